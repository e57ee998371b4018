package org.honegumi.stb.compare;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.InvalidInputException;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.core.xml.XmlReader;
import org.honegumi.stb.References;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbVersion;
import org.honegumi.stb.StbWriter;
import org.honegumi.stb.binding.Layout;
import org.honegumi.stb.binding.Numbers;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbExtension;
import org.honegumi.stb.model.SteelShapeEntry;
import org.jspecify.annotations.Nullable;

/**
 * What a file says and its model does not: unknown attributes and elements, unreadable values, and
 * the data of an older version that has no conversion. All of it shows in the file saved as 2.1.
 */
final class Unmodelled {
  /** Begins the name of a value that only an older version has. */
  static final String OLDER = "2.0:";

  private static final String KEPT = "org.honegumi.kept.";
  private static final Pattern KEY = Pattern.compile("([^\\[~]*)(?:\\[(.*)])?(?:~\\d+)?");

  /** The defaults of 2.0, and what the model holds in another form. */
  private static final Pattern SAYS_NOTHING =
      Pattern.compile(
          "(guid|xmlns.*|xsi:.*)=.*|condition_.*=FIX|kind_joint.*=WELD|kind_haunch.*=SLOPE"
              + "|type_haunch_H=BOTH|type_haunch(_V)?=BOTTOM|type=SINGLE|.*=(FALSE|0)");

  private final References references;
  private final StBridge root;
  private final Map<String, EObject> shapes = new HashMap<>();
  private final Map<EObject, Facts> found = new IdentityHashMap<>();

  private Unmodelled(StBridge root, References references) {
    this.root = root;
    this.references = references;
    references
        .index()
        .all(SteelShapeEntry.class)
        .forEach(one -> shapes.putIfAbsent(one.getName(), one));
  }

  /** By the object that each belongs to. */
  static Map<EObject, Facts> of(StbDocument document, References references) {
    XmlElement tree = StbWriter.toXml(document, StbVersion.V2_1_0, new Diagnostics()).root();
    String prefix = tree.name().substring(0, tree.name().indexOf(':') + 1);
    if (!prefix.isEmpty()) {
      // The tree may share elements with the document.
      tree = tree.copy();
      tree.walk(element -> element.rename(element.name().replace(prefix, "")));
    }
    Unmodelled unmodelled = new Unmodelled(document.root(), references);
    // Kept data that reading has refused is in the model, and comes first.
    tree.select("StbExtensions", "StbExtension").stream()
        .skip(references.index().all(StbExtension.class).size())
        .filter(extension -> String.valueOf(extension.get("identifier")).startsWith(KEPT))
        .forEach(extension -> extension.elements().forEach(unmodelled::readPatch));
    unmodelled.walk(document.root(), tree);
    unmodelled.found.values().removeIf(Facts::isEmpty);
    return unmodelled.found;
  }

  private Facts factsOf(EObject object) {
    return found.computeIfAbsent(object, _ -> Facts.of(""));
  }

  private void walk(EObject object, XmlElement element) {
    Layout layout = Layout.of(object.eClass());
    for (String name : element.attributeNames()) {
      EAttribute attribute = layout.attributes().get(name);
      if (attribute == null ? !name.matches("xmlns.*|xsi:.*") : !object.eIsSet(attribute)) {
        put(factsOf(object), name, element.get(name));
      }
    }
    if (!element.text().isBlank()
        && (layout.content() == null || !object.eIsSet(layout.content()))) {
      put(factsOf(object), "#text", element.text());
    }
    Map<String, Integer> seen = new HashMap<>();
    for (XmlElement child : element.elements()) {
      int index = seen.merge(child.name(), 1, Integer::sum) - 1;
      EStructuralFeature feature = layout.children().get(child.name());
      List<?> modelled = feature == null ? List.of() : valuesOf(object, feature);
      if (index >= modelled.size()) {
        addElement(object, child);
      } else if (modelled.get(index) instanceof EObject next) {
        walk(next, child);
      }
    }
  }

  private static List<?> valuesOf(EObject object, EStructuralFeature feature) {
    if (!object.eIsSet(feature)) {
      return List.of();
    }
    return feature.isMany() ? (List<?>) object.eGet(feature) : List.of(object.eGet(feature));
  }

  /** The form of a patch is in docs/versions.md. */
  private void readPatch(XmlElement patch) {
    List<Map.Entry<String, StringBuilder>> properties = new ArrayList<>();
    for (XmlElement property : patch.elements()) {
      String key = String.valueOf(property.get("key"));
      String value = Objects.toString(property.get("value"), "");
      if (key.equals("more") && !properties.isEmpty()) {
        properties.getLast().getValue().append(value);
      } else {
        properties.add(Map.entry(key, new StringBuilder(value)));
      }
    }
    Place place = new Place(root, "");
    String was = "";
    for (Map.Entry<String, StringBuilder> property : properties) {
      String key = property.getKey();
      String value = property.getValue().toString();
      if (key.equals("path")) {
        place = placeOf(value);
      } else if (key.startsWith("set:")) {
        String name = key.substring("set:".length());
        if (!name.equals("id")
            && !isSame(name, was, value)
            && (!was.isEmpty() || saysSomething(name, value))) {
          put(factsOf(place.owner()), OLDER + place.below() + name, value);
        }
      } else if (key.startsWith("add:")) {
        addKept(place.owner(), value);
      }
      was = key.equals("was") ? value : "";
    }
  }

  private void addKept(EObject owner, String xml) {
    try {
      XmlReader.readElement("<kept>" + xml + "</kept>", "", new Diagnostics())
          .elements()
          .forEach(child -> addElement(owner, child));
    } catch (InvalidInputException _) {
      // Reading has reported the damage, and the extension is compared as anyone's would be.
    }
  }

  /** The nearest object of the model on a path, and the rest of the way. */
  private record Place(EObject owner, String below) {}

  private Place placeOf(String path) {
    Place place = new Place(root, "");
    for (String step : path.split("/")) {
      Matcher key = KEY.matcher(step);
      Optional<EObject> owner = key.matches() ? find(key.group(1), key.group(2)) : Optional.empty();
      if (owner.isPresent()) {
        place = new Place(owner.get(), "");
      } else if (!step.isEmpty()) {
        place = new Place(place.owner(), step + ".");
      }
    }
    return place;
  }

  private Optional<EObject> find(String element, @Nullable String mark) {
    if (mark == null) {
      return Optional.ofNullable(element.equals("StbCommon") ? root.getStbCommon() : null);
    }
    if (element.matches(
        "StbSec(Roll|Build|Pipe|Lip|FlatBar|RoundBar|SteelProduct|SteelUndefined).*")) {
      return Optional.ofNullable(shapes.get(URLDecoder.decode(mark, StandardCharsets.UTF_8)));
    }
    Integer id = Numbers.whole(mark);
    return id == null ? Optional.empty() : Describer.find(references, element, id);
  }

  private void addElement(EObject owner, XmlElement element) {
    Facts facts = describe(element);
    if (!facts.isEmpty()) {
      factsOf(owner).parts().add(facts);
    }
  }

  private static Facts describe(XmlElement element) {
    Facts facts = Facts.of(element.name());
    if (String.valueOf(element.get("identifier")).startsWith(KEPT)) {
      return facts;
    }
    for (String name : element.attributeNames()) {
      if (saysSomething(name, String.valueOf(element.get(name)))) {
        put(facts, name, element.get(name));
      }
    }
    put(facts, "#text", element.text());
    element.elements().stream()
        .map(Unmodelled::describe)
        .filter(part -> !part.isEmpty())
        .forEach(facts.parts()::add);
    return facts;
  }

  private static boolean saysSomething(String name, String text) {
    Value value = valueOf(name, text);
    return value != null
        && !SAYS_NOTHING.matcher(name + "=" + value.shown().toUpperCase(Locale.ROOT)).matches();
  }

  private static boolean isSame(String name, String one, String other) {
    Value first = valueOf(name, one);
    Value second = valueOf(name, other);
    return first == null || second == null
        ? first == second
        : first.shown().equalsIgnoreCase(second.shown());
  }

  private static void put(Facts facts, String name, @Nullable String text) {
    Value value = text == null ? null : valueOf(name, text);
    if (value != null) {
      facts.values().put(name, value);
    }
  }

  /** With no schema to say its type, what looks like a number or a truth value is one. */
  private static @Nullable Value valueOf(String name, String text) {
    Double number = Numbers.real(text);
    if (number != null) {
      return Value.Quantity.exact(number);
    }
    String word = Numbers.trim(text);
    return word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false")
        ? Value.Text.of(word.toLowerCase(Locale.ROOT))
        : Spelling.text(name, String.join(" ", Numbers.words(word)));
  }
}
