package org.honegumi.loads.syntax;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.StreamSupport;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.honegumi.loads.language.LoadsStandaloneSetupGenerated;
import org.honegumi.loads.language.ast.ScriptFile;
import org.honegumi.loads.problems.Problems;
import org.honegumi.loads.problems.ScriptFault;

/** Parses scripts with the generated parser. */
public final class ScriptParser {
  private static final Injector INJECTOR =
      new LoadsStandaloneSetupGenerated() {
        @Override
        public Injector createInjector() {
          return Guice.createInjector(new ScriptModule());
        }
      }.createInjectorAndDoEMFRegistration();

  static {
    // Under OSGi log4j finds no configuration, and would complain of that at Xtext's first timing.
    Logger.getLogger("org.eclipse.xtext").setLevel(Level.WARN);
  }

  private ScriptParser() {}

  /** The language's Xtext services. */
  public static Injector injector() {
    return INJECTOR;
  }

  /** The syntax tree, or nothing after the first syntax error: later ones only follow from it. */
  public static Optional<ScriptFile> parse(String text, Problems problems) {
    List<Token> tokens = Tokens.withoutComments(text);
    Optional<ScriptFault> fault = LexicalFaults.first(tokens);
    if (fault.isEmpty()) {
      IParseResult result = run(text);
      OptionalInt failure =
          StreamSupport.stream(result.getSyntaxErrors().spliterator(), false)
              .mapToInt(SyntaxErrorOffsets::of)
              .min();
      if (failure.isEmpty()) {
        return Optional.of((ScriptFile) result.getRootASTElement());
      }
      SyntaxFaults faults = new SyntaxFaults(text, tokens, part -> !run(part).hasSyntaxErrors());
      fault = Optional.of(faults.explain(failure.getAsInt()));
    }
    fault.get().reportTo(problems);
    return Optional.empty();
  }

  private static IParseResult run(String text) {
    return INJECTOR.getInstance(IParser.class).parse(new StringReader(text));
  }
}
