package org.honegumi.stb.rules;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.binding.Numbers;
import org.honegumi.stb.model.StbCalConditionArrangements;
import org.honegumi.stb.rules.Breach.Kind;
import org.jspecify.annotations.Nullable;

/** The demands that the notation cannot say. A table calls one as {@code code NAME PATH…}. */
final class CodedDemands {
  private static final Path TYPE = new Path("type");

  private CodedDemands() {}

  static Demand named(String name, List<Path> paths) {
    return switch (name) {
      case "bar-grade" -> (object, model) -> model.grades().ofBar(object, model, paths);
      case "concrete-grade" -> (object, model) -> model.grades().ofConcrete(object, model, paths);
      case "main-bar-total" -> MainBarTotal::breach;
      case "square-needs-angle" -> NodeOrders::squareNeedsAngle;
      case "anticlockwise" -> NodeOrders::anticlockwise;
      case "from-start-to-end" -> NodeOrders::fromStartToEnd;
      case "quadrilateral" -> NodeOrders::quadrilateral;
      case "has-properties" -> CodedDemands::hasProperties;
      case "of-its-type" -> (object, model) -> ofItsType(object, model, paths.getFirst());
      default -> throw new IllegalStateException("No coded rule " + name);
    };
  }

  private static @Nullable Breach hasProperties(EObject section, Model model) {
    return model.references().referrersOf(section).stream()
            .anyMatch(it -> it.object().eContainer() instanceof StbCalConditionArrangements)
        ? null
        : Kind.REQUIRED.at(null, "has-properties");
  }

  private static @Nullable Breach ofItsType(EObject property, Model model, Path path) {
    for (Object type : TYPE.given(property, model)) {
      for (Object value : path.given(property, model)) {
        if (!isOfType(Numbers.trim(value.toString()), Wording.value(type))) {
          return Kind.VALUE.at(
              path.featureOf(property), "of-its-type", path, value, Wording.value(type));
        }
      }
    }
    return null;
  }

  private static boolean isOfType(String text, String type) {
    return switch (type) {
      case "integer" -> text.matches("[-+]?\\d+");
      case "double" -> Numbers.real(text) != null;
      case "boolean" -> text.toLowerCase(Locale.ROOT).matches("true|false|0|1");
      default -> true;
    };
  }
}
