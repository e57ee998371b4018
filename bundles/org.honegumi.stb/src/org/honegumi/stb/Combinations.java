package org.honegumi.stb;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Messages;
import org.honegumi.stb.binding.Numbers;
import org.honegumi.stb.model.ExtensionValueType;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbExtObject;
import org.honegumi.stb.model.StbExtProperty;
import org.honegumi.stb.model.StbExtension;
import org.honegumi.stb.model.StbExtensions;
import org.honegumi.stb.model.StbFactory;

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
    for (StbExtObject object : objectsOf(document.root(), IDENTIFIER)) {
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

  /** Replaces the model's combinations. */
  public static void write(StBridge root, List<Combination> combinations) {
    StbExtensions extensions = root.getStbExtensions();
    if (extensions != null
        && extensions.getStbExtension().removeIf(old -> IDENTIFIER.equals(old.getIdentifier()))
        && extensions.getStbExtension().isEmpty()) {
      root.setStbExtensions(null);
    }
    if (combinations.isEmpty()) {
      return;
    }
    StbExtension extension = StbFactory.eINSTANCE.createStbExtension();
    extension.setIdentifier(IDENTIFIER);
    extension.setDescription("Load combinations");
    for (Combination combination : combinations) {
      StbExtObject object = StbFactory.eINSTANCE.createStbExtObject();
      object.setObjectName("StbCalLoadCases");
      object.setIdObject(extension.getStbExtObject().size() + 1);
      addProperty(object, NAME, ExtensionValueType.STRING, combination.name());
      for (Term term : combination.terms()) {
        addProperty(
            object,
            CASE + term.caseName(),
            ExtensionValueType.DOUBLE,
            Numbers.format(term.factor()));
      }
      extension.getStbExtObject().add(object);
    }
    Containers.add(root, extension);
  }

  /** The objects of every extension with an identifier. */
  static List<StbExtObject> objectsOf(StBridge root, String identifier) {
    if (root.getStbExtensions() == null) {
      return List.of();
    }
    return root.getStbExtensions().getStbExtension().stream()
        .filter(extension -> identifier.equals(extension.getIdentifier()))
        .flatMap(extension -> extension.getStbExtObject().stream())
        .toList();
  }

  private static void addProperty(
      StbExtObject object, String key, ExtensionValueType type, String value) {
    StbExtProperty property = StbFactory.eINSTANCE.createStbExtProperty();
    property.setKey(key);
    property.setType(type);
    property.setValue(value);
    object.getStbExtProperty().add(property);
  }
}
