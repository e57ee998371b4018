package org.honegumi.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.xtext.generator.CodeConfig;
import org.eclipse.xtext.xtext.generator.DefaultGeneratorModule;
import org.eclipse.xtext.xtext.generator.StandardLanguage;
import org.eclipse.xtext.xtext.generator.XtextGenerator;
import org.eclipse.xtext.xtext.generator.model.project.SubProjectConfig;
import org.eclipse.xtext.xtext.generator.model.project.XtextProjectConfig;

/** Turns the load language's grammar into its syntax tree, parsers and Xtext modules. */
public final class LanguageGenerator {
  private static final String PROJECT = "org.honegumi.loads";
  private static final String LANGUAGE = PROJECT + ".language.Loads";
  private static final String PARSER =
      "org/honegumi/loads/language/parser/antlr/internal/InternalLoadsParser.java";

  private LanguageGenerator() {}

  /** Argument: the bundle's folder. */
  public static void main(String[] arguments) throws IOException {
    Path bundle = Path.of(arguments[0]).toAbsolutePath().normalize();
    Path grammar = bundle.resolve("src/" + LANGUAGE.replace('.', '/') + ".xtext");
    GeneratedFolder output = new GeneratedFolder(bundle);
    // ANTLR writes this path into a grammar, where it cannot read a Japanese folder's name.
    Path project = Path.of("").toAbsolutePath().relativize(bundle).resolve("target/xtext");
    output.refresh(
        List.of(grammar),
        List.of(LanguageGenerator.class),
        () -> generate(grammar, project, output.path()));
  }

  /** Xtext writes a whole project, so it works apart and the sources move. */
  private static void generate(Path grammar, Path project, Path output) throws IOException {
    GeneratedFolder.delete(project);
    Path sources = Files.createDirectories(project.resolve("src-gen"));

    StandardLanguage language = new StandardLanguage();
    language.setName(LANGUAGE);
    language.setGrammarUri(URI.createFileURI(grammar.toString()).toString());
    language.setFileExtensions("loads");

    XtextGenerator generator = new XtextGenerator();
    generator.setConfiguration(configuration(project, sources));
    generator.addLanguage(language);
    generator.preInvoke();
    generator.invoke(null);
    generator.postInvoke();
    // Xtext logs a failure and carries on.
    if (!Files.exists(sources.resolve(PARSER))) {
      throw new IllegalStateException("No parser was generated from " + grammar);
    }
    Files.move(sources, output);
  }

  private static DefaultGeneratorModule configuration(Path project, Path sources) {
    XtextProjectConfig layout = new XtextProjectConfig();
    for (SubProjectConfig part :
        List.<SubProjectConfig>of(layout.getRuntime(), layout.getGenericIde())) {
      part.setEnabled(true);
      part.setName(PROJECT);
      part.setRoot(project.toString());
      // The stubs count as generated code: the bundle overrides bindings in modules of its own.
      part.setSrc(sources.toString());
      part.setSrcGen(sources.toString());
    }
    layout.getRuntime().setEcoreModel(project.resolve("model").toString());

    CodeConfig code = new CodeConfig();
    code.setEncoding("UTF-8");
    code.setLineDelimiter("\n");
    code.setPreferXtendStubs(false);

    DefaultGeneratorModule module = new DefaultGeneratorModule();
    module.setProject(layout);
    module.setCode(code);
    return module;
  }
}
