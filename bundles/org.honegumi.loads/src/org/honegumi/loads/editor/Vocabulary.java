package org.honegumi.loads.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.honegumi.loads.Script;
import org.honegumi.loads.compile.Names;
import org.honegumi.loads.compile.TargetModel;
import org.honegumi.loads.language.ast.ElementKind;
import org.honegumi.loads.syntax.SyntaxFaults;
import org.honegumi.loads.syntax.Token;
import org.honegumi.loads.syntax.Token.Kind;
import org.honegumi.loads.syntax.Tokens;
import org.honegumi.stb.options.Option;
import org.honegumi.stb.options.OptionType;
import org.honegumi.stb.options.Options;

/**
 * The names that make sense at one place of a script. They come from its tokens, since a script
 * being typed seldom parses.
 */
final class Vocabulary {
  private static final List<String> FORCES = List.of("kN", "N", "tf", "kgf");
  private static final List<String> LENGTHS = List.of("m", "mm", "cm");
  private static final List<String> LINE_LOADS = List.of("kN/m", "N/mm", "N/m", "tf/m", "kgf/m");
  private static final List<String> PRESSURES =
      List.of("kN/m2", "N/m2", "N/mm2", "tf/m2", "kgf/m2");
  private static final List<String> MOMENTS = List.of("kN*m", "N*mm", "tf*m");

  private final Script script;
  private final Optional<TargetModel> model;
  private final List<Token> all;
  private final List<Token> before;
  private final List<Token> statement;
  private final String gap;

  Vocabulary(Script script, int offset, Optional<TargetModel> model) {
    this.script = script;
    this.model = model;
    all = Tokens.withoutComments(script.text());
    before = all.stream().filter(token -> token.span().end() <= offset).toList();
    statement = before.subList(statementStart(), before.size());
    gap = script.text().substring(before.isEmpty() ? 0 : before.getLast().span().end(), offset);
  }

  /** The last statement that starts before the place, ending in a space. */
  String statementSoFar() {
    return statement.stream().map(token -> token.text() + " ").collect(Collectors.joining());
  }

  /** Whether only space comes between a line's start or a brace and the place. */
  boolean startsStatement() {
    return statement.isEmpty() || gap.contains("\n") || gap.contains("\r");
  }

  boolean isInsideCase() {
    return before.stream().filter(token -> token.is("{")).count()
        > before.stream().filter(token -> token.is("}")).count();
  }

  /** The kinds of element that the statement applies to. */
  List<String> targets() {
    return switch (statement.isEmpty() ? "" : statement.getFirst().text()) {
      case "support", "force" -> List.of("nodes");
      case "live", "finish", "area" -> List.of("slabs");
      case "option" ->
          option().stream()
              .flatMap(option -> option.targets().stream().sorted())
              .map(target -> target.name().toLowerCase(Locale.ROOT))
              .toList();
      default -> List.of("girders", "beams");
    };
  }

  /** The units of the value being written. */
  List<String> units() {
    for (Token token : statement.reversed()) {
      List<String> units =
          switch (token.kind() == Kind.KEYWORD ? token.text() : "") {
            case "point", "fx", "fy", "fz" -> FORCES;
            case "at" -> LENGTHS;
            case "option" -> option().map(Vocabulary::unitsOf).orElse(List.of());
            case "uniform" -> LINE_LOADS;
            case "area", "finish", "live" -> PRESSURES;
            case "mx", "my", "mz" -> MOMENTS;
            case "let" ->
                Stream.of(FORCES, LENGTHS, LINE_LOADS, PRESSURES, MOMENTS)
                    .flatMap(List::stream)
                    .toList();
            default -> List.of();
          };
      if (!units.isEmpty()) {
        return units;
      }
    }
    return List.of();
  }

  /** The values defined so far, and in a combination the cases. */
  List<String> names() {
    if (option().map(Option::type).orElse(null) instanceof OptionType.Words<?> words) {
      return List.copyOf(words.values().keySet());
    }
    List<Token> earlier = before.subList(0, before.size() - statement.size());
    List<String> names = new ArrayList<>();
    if (!statement.isEmpty() && statement.getFirst().is("combination")) {
      names.addAll(Names.STANDARD_CASES);
      names.addAll(declared(all, "case", "{"));
      model.ifPresent(target -> names.addAll(target.combinableCases()));
      model.ifPresent(target -> names.addAll(target.furtherCases()));
      names.addAll(declared(earlier, "combination", "="));
    }
    names.addAll(declared(outsideClosedCases(earlier), "let", "="));
    return names.stream().distinct().toList();
  }

  /** The storeys, axes, marks or model files that the next string may name. */
  Collection<String> strings() {
    for (Token token : statement.reversed()) {
      if (token.is("model")) {
        return modelFiles();
      } else if (token.is("story")) {
        return model.map(m -> List.copyOf(m.view().stories().byName().keySet())).orElse(List.of());
      } else if (token.is("axis")) {
        return model.map(m -> List.copyOf(m.view().axes().names())).orElse(List.of());
      } else if (token.is("named")) {
        return model.map(m -> List.copyOf(m.view().names(selectedKind()))).orElse(List.of());
      }
    }
    return List.of();
  }

  private Optional<Option<?>> option() {
    return statement.size() > 1 && statement.getFirst().is("option")
        ? Options.named(statement.get(1).text())
        : Optional.empty();
  }

  private static List<String> unitsOf(Option<?> option) {
    return option.type() instanceof OptionType.Amount amount && !amount.unit().isEmpty()
        ? List.of(amount.unit())
        : List.of();
  }

  private ElementKind selectedKind() {
    return statement.reversed().stream()
        .flatMap(token -> Stream.ofNullable(ElementKind.get(token.text())))
        .findFirst()
        .orElse(ElementKind.NODES);
  }

  private List<String> modelFiles() {
    try (Stream<Path> files = Files.list(Path.of(script.file()).toAbsolutePath().getParent())) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".stb"))
          .sorted()
          .toList();
    } catch (IOException | InvalidPathException _) {
      return List.of();
    }
  }

  private int statementStart() {
    for (int i = before.size() - 1; i >= 0; i--) {
      Token token = before.get(i);
      if (token.is("{") || token.is("}")) {
        return i + 1;
      }
      if (token.startsLine() && SyntaxFaults.STATEMENTS.contains(token.text())) {
        return i;
      }
    }
    return 0;
  }

  private static List<Token> outsideClosedCases(List<Token> tokens) {
    List<Token> visible = new ArrayList<>();
    int opened = 0;
    for (Token token : tokens) {
      if (token.is("}")) {
        visible.subList(Math.min(opened, visible.size()), visible.size()).clear();
      } else if (token.is("{")) {
        opened = visible.size();
      } else {
        visible.add(token);
      }
    }
    return visible;
  }

  private static List<String> declared(List<Token> tokens, String keyword, String sign) {
    List<String> names = new ArrayList<>();
    for (int i = 2; i < tokens.size(); i++) {
      if (tokens.get(i - 2).is(keyword) && tokens.get(i).is(sign)) {
        names.add(tokens.get(i - 1).text());
      }
    }
    return names;
  }
}
