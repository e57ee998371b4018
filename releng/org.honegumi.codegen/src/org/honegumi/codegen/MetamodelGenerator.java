package org.honegumi.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenJDKLevel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenResourceKind;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.codegen.util.CodeGenUtil;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.xsd.ecore.XSDEcoreBuilder;

/** Turns a format's XSD into Ecore, and that into the model's Java or its item providers. */
public final class MetamodelGenerator {
  private enum Part {
    MODEL,
    EDIT
  }

  private static final String MODEL_PROJECT = "model";
  private static final String EDIT_PROJECT = "edit";

  private MetamodelGenerator() {}

  /** Arguments: {@code MODEL} or {@code EDIT}, the entry schema, and the bundle's folder. */
  public static void main(String[] arguments) throws IOException {
    Part part = Part.valueOf(arguments[0]);
    Path schema = Path.of(arguments[1]).toAbsolutePath();
    Path bundle = Path.of(arguments[2]).toAbsolutePath();
    GeneratedFolder output = new GeneratedFolder(bundle);
    try (Stream<Path> files = Files.walk(schema.getParent())) {
      output.refresh(
          files.filter(Files::isRegularFile).sorted().toList(),
          List.of(MetamodelGenerator.class, SchemaOrderBuilder.class),
          () -> generate(part, schema, bundle.resolve("target/emf"), output.path()));
    }
  }

  /** EMF writes a whole project, manifest included, so it works apart and the sources move. */
  private static void generate(Part part, Path schema, Path project, Path output)
      throws IOException {
    GeneratedFolder.delete(project);
    for (String name : List.of(MODEL_PROJECT, EDIT_PROJECT)) {
      EcorePlugin.getPlatformResourceMap().put(name, URI.createFileURI(project + "/"));
    }
    GenModel genModel = genModel(ecore(schema));
    Generator generator = new Generator();
    generator
        .getAdapterFactoryDescriptorRegistry()
        .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    generator.setInput(genModel);
    String projectType =
        part == Part.MODEL
            ? GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE
            : GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE;
    Diagnostic result = generator.generate(genModel, projectType, new BasicMonitor());
    if (result.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(result.toString());
    }
    Files.move(project.resolve("src"), output);
    if (part == Part.EDIT) {
      Files.move(project.resolve("plugin.properties"), output.resolve("plugin.properties"));
    }
  }

  private static EPackage ecore(Path schema) {
    XSDEcoreBuilder builder = new SchemaOrderBuilder();
    builder.setValidate(true);
    EPackage ecore =
        (EPackage) builder.generate(URI.createFileURI(schema.toString())).iterator().next();
    if (!builder.getDiagnostics().isEmpty()) {
      throw new IllegalStateException(builder.getDiagnostics().toString());
    }
    return ecore;
  }

  private static GenModel genModel(EPackage ecore) {
    // The builder names the package in full, as the schema's ecore:package does.
    String javaPackage = ecore.getName();
    int lastDot = javaPackage.lastIndexOf('.');
    ecore.setName(javaPackage.substring(lastDot + 1));
    String prefix = CodeGenUtil.capName(ecore.getNsPrefix());

    GenModel genModel = GenModelFactory.eINSTANCE.createGenModel();
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    URI base = URI.createPlatformResourceURI(MODEL_PROJECT + "/" + prefix, true);
    resources.createResource(base.appendFileExtension("ecore")).getContents().add(ecore);
    resources.createResource(base.appendFileExtension("genmodel")).getContents().add(genModel);

    genModel.setModelName(prefix);
    genModel.setModelPluginID(javaPackage.substring(0, lastDot));
    genModel.setModelDirectory("/" + MODEL_PROJECT + "/src");
    genModel.setEditPluginID(genModel.getModelPluginID() + ".edit");
    genModel.setEditDirectory("/" + EDIT_PROJECT + "/src");
    genModel.setComplianceLevel(GenJDKLevel.JDK210_LITERAL);
    genModel.setImportOrganizing(true);
    genModel.setUpdateClasspath(false);
    // ST-Bridge has hundreds of types: one class for each and no icons keep the build short.
    genModel.setSuppressInterfaces(true);
    genModel.setCreationIcons(false);
    genModel.setRootExtendsClass("org.eclipse.emf.ecore.impl.MinimalEObjectImpl$Container");
    genModel.initialize(List.of(ecore));

    GenPackage genPackage = genModel.getGenPackages().getFirst();
    genPackage.setPrefix(prefix);
    genPackage.setBasePackage(javaPackage.substring(0, lastDot));
    genPackage.setResource(GenResourceKind.NONE_LITERAL);
    genPackage.getGenClasses().forEach(genClass -> genClass.setImage(false));
    genModel.reconcile();
    genModel.setCanGenerate(true);
    return genModel;
  }
}
