package org.honegumi.stb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.eclipse.emf.ecore.xml.type.XMLTypePackage;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.InvalidInputException;
import org.honegumi.core.Severity;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbPackage;
import org.honegumi.stb.xmi.XmiReader;
import org.honegumi.stb.xmi.XmiWriter;
import org.honegumi.workflow.ModelFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The model as XMI, to and from a tool that knows only EMF. */
class XmiTest {
  private static final String HEAD =
      "<stb:StBridge xmi:version=\"2.0\" xmlns:xmi=\"http://www.omg.org/XMI\" xmlns:stb=\"https://www.building-smart.or.jp/dl\">\n";

  @Property(seed = "306", tries = 12, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void anyModelComesBack(@ForAll long seed) {
    StbDocument document = GeneratedFiles.sample(StbVersion.V2_1_0, seed).read();
    Diagnostics diagnostics = new Diagnostics();
    StbDocument again =
        XmiReader.read(XmiWriter.toBytes(document, diagnostics), "a.xmi", diagnostics);
    assertThat(Models.described(again.root())).isEqualTo(Models.described(document.root()));
    assertThat(diagnostics.all())
        .extracting(Diagnostic::code)
        .noneMatch(code -> code.matches("stb\\.(unknown|xmi).*"));
  }

  @Test
  void aToolWithoutOurClassesReadsEditsAndSavesIt(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("建物.XMI");
    StbDocument document = Sample.BAY.read();
    ModelFiles.write(document, file, StbVersion.V2_1_0, new Diagnostics());

    ResourceSet tool = new ResourceSetImpl();
    tool.setPackageRegistry(new EPackageRegistryImpl());
    tool.getPackageRegistry().put(EcorePackage.eNS_URI, EcorePackage.eINSTANCE);
    tool.getPackageRegistry().put(XMLTypePackage.eNS_URI, XMLTypePackage.eINSTANCE);
    tool.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new XMIResourceFactoryImpl());
    Resource metamodel =
        tool.getResource(
            URI.createFileURI(folder.resolve(XmiWriter.METAMODEL_FILE).toString()), true);
    tool.getPackageRegistry().put(StbPackage.eNS_URI, metamodel.getContents().getFirst());
    Resource resource = tool.getResource(URI.createFileURI(file.toString()), true);
    EObject root = resource.getContents().getFirst();
    assertThat(root).isNotInstanceOf(StBridge.class);
    assertThat(Models.described(root)).isEqualTo(Models.described(document.root()));
    assertThat(Files.readString(file))
        .contains("xsi:schemaLocation=\"" + StbPackage.eNS_URI + " " + XmiWriter.METAMODEL_FILE);

    EObject common = root.eContents().getFirst();
    common.eSet(common.eClass().getEStructuralFeature("projectName"), "改");
    resource.save(Map.of(XMLResource.OPTION_ENCODING, "ASCII"));
    document.root().getStbCommon().setProjectName("改");
    assertThat(Models.described(ModelFiles.read(file, new Diagnostics()).root()))
        .isEqualTo(Models.described(document.root()));
  }

  @Test
  void whatTheModelLacksIsReported() {
    Diagnostics diagnostics = new Diagnostics();
    XmiWriter.toBytes(
        Sample.BEAM.with("<StbCommon ", "<StbCommon vendor=\"x\" ").read(), diagnostics);
    assertThat(diagnostics.all())
        .singleElement()
        .asString()
        .contains("StbCommon@vendor ×1", "[stb.xmi-left-behind]");
  }

  @Test
  void aBadValueIsLocated() {
    Diagnostics diagnostics = new Diagnostics();
    read(
        HEAD
            + "<stbModel><stbNodes>\n<stbNode id=\"1\" x=\"NaN\"/></stbNodes></stbModel></stb:StBridge>",
        diagnostics);
    assertThat(diagnostics.of(Severity.ERROR))
        .singleElement()
        .asString()
        .contains("a.xmi:3:", "StbNode 1", "[stb.bad-number]");
  }

  @Test
  void linksAndOtherModelsAreRefused() {
    assertRefused(HEAD + "<stbModel href=\"part.xmi#/\"/></stb:StBridge>", "stb.xmi-link");
    assertRefused("<uml:Model xmlns:uml=\"urn:uml\"/>", "stb.xmi-foreign");
  }

  private static void assertRefused(String text, String code) {
    Diagnostics diagnostics = new Diagnostics();
    assertThatThrownBy(() -> read(text, diagnostics)).isInstanceOf(InvalidInputException.class);
    assertThat(diagnostics.all()).extracting(Diagnostic::code).containsExactly(code);
  }

  private static void read(String text, Diagnostics diagnostics) {
    XmiReader.read(text.getBytes(StandardCharsets.UTF_8), "a.xmi", diagnostics);
  }
}
