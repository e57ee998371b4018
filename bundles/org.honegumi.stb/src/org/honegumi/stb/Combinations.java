package org.honegumi.stb;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Messages;
import org.honegumi.stb.binding.Numbers;
import org.honegumi.stb.model.ExtensionValueType;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbExtObject;
import org.honegumi.stb.model.StbExtProperty;

/**
 * Load combinations, which ST-Bridge has no element for. Each is an object of our extension, with a
 * property {@code name} and then a property {@code case:NAME} for each factor.
 */
public final class Combinations {
  public static final String IDENTIFIER = "org.honegumi.combinations";

  private static final Messages MESSAGES = Messages.of(Combinations.class);
  private static final String NAME = "name";
  private static final String CASE = "case:";

  private Combinations() {}

  /** The combinations in the file's order. One that is damaged is an error, and is left out. */
  public static List<Combination> read(StbDocument document, Diagnostics diagnostics) {
    List<Combination> combinations = new ArrayList<>();
    for (StbExtObject object : OwnExtensions.objectsOf(document.root(), IDENTIFIER)) {
      String name = "";
      List<Term> terms = new ArrayList<>();
      for (StbExtProperty property : object.getStbExtProperty()) {
        String key = Objects.requireNonNullElse(property.getKey(), "");
        String value = Objects.requireNonNullElse(property.getValue(), "");
        Double factor = Numbers.real(value);
        if (key.equals(NAME)) {
          name = value;
        } else if (key.startsWith(CASE) && factor != null) {
          terms.add(new Term(key.substring(CASE.length()), factor));
        }
      }
      if (name.isBlank()
          || terms.isEmpty()
          || terms.size() != object.getStbExtProperty().size() - 1) {
        diagnostics.add(MESSAGES.error("stb.bad-combination", document.locate(object), name));
      } else {
        combinations.add(new Combination(name, terms));
      }
    }
    return combinations;
  }

  /** The object that holds the last combination of this name. */
  public static Optional<StbExtObject> declarationOf(StBridge root, String name) {
    return OwnExtensions.objectsOf(root, IDENTIFIER).reversed().stream()
        .filter(
            object ->
                object.getStbExtProperty().stream()
                    .anyMatch(it -> NAME.equals(it.getKey()) && name.equals(it.getValue())))
        .findFirst();
  }

  /** Replaces the model's combinations. */
  public static void write(StBridge root, List<Combination> combinations) {
    List<StbExtObject> objects = new ArrayList<>();
    for (Combination combination : combinations) {
      StbExtObject object = OwnExtensions.object("StbCalLoadCases", objects.size() + 1);
      OwnExtensions.addProperty(object, NAME, ExtensionValueType.STRING, combination.name());
      for (Term term : combination.terms()) {
        OwnExtensions.addProperty(
            object,
            CASE + term.caseName(),
            ExtensionValueType.DOUBLE,
            Numbers.format(term.factor()));
      }
      objects.add(object);
    }
    OwnExtensions.replace(root, IDENTIFIER, "Load combinations", objects);
  }
}
