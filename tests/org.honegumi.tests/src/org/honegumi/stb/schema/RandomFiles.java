package org.honegumi.stb.schema;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.honegumi.core.xml.XmlElement;

/**
 * Makes files that a schema accepts, from any of its elements. They need not make sense as
 * buildings. Ids are small, so most references find something.
 */
public final class RandomFiles {
  private static final int CONTAINER_DEPTH = 2;
  private static final int MOST_REPEATS = 3;

  /** Kinds of element that draw on one run of ids. */
  private static final String SHARED_KEYS = "(StbJoint|StbSecPile_S_).*";

  private final Map<String, ElementFacts> elements;
  private final String version;

  public RandomFiles(Path schema, String version) {
    elements = SchemaFacts.read(schema);
    this.version = version;
  }

  public Set<String> elementNames() {
    return elements.keySet();
  }

  /** Whether an attribute is a boolean or one of a list of words. */
  public boolean isChoice(String element, String attribute) {
    return typeOf(element, attribute)
        .filter(
            type ->
                type.primitive().equals("boolean")
                    || !RandomValues.facets(type, "enumeration").isEmpty())
        .isPresent();
  }

  public boolean isNumber(String element, String attribute) {
    return typeOf(element, attribute)
        .filter(type -> type.primitive().matches("integer|double"))
        .isPresent();
  }

  private Optional<ValueFacts> typeOf(String element, String attribute) {
    return Optional.ofNullable(elements.get(element).attributes().get(attribute))
        .map(ElementFacts.Attribute::values);
  }

  /** The same tree for the same seed. */
  public XmlElement tree(long seed) {
    return new Draw(new Random(seed))
        .element("ST_BRIDGE", 0)
        .set("version", version)
        .set("xmlns", "https://www.building-smart.or.jp/dl");
  }

  private final class Draw {
    private final Random random;
    private final RandomValues values;
    private final double density;
    private final Map<String, Integer> counts = new HashMap<>();

    Draw(Random random) {
      this.random = random;
      values = new RandomValues(random);
      density = values.oneOf(List.of(0.3, 0.6, 0.8, 0.95));
    }

    XmlElement element(String name, int depth) {
      ElementFacts facts = elements.get(name);
      XmlElement element = new XmlElement(name);
      int number = counts.merge(name.replaceFirst(SHARED_KEYS, "$1"), 1, Integer::sum);
      facts
          .attributes()
          .forEach(
              (attribute, type) -> {
                if (type.required() || attribute.equals("id") || random.nextDouble() < density) {
                  element.set(attribute, value(attribute, type, name, number));
                }
              });
      facts.text().ifPresent(type -> element.setText(values.of(type)));
      List<List<String>> orders =
          facts.childOrders().stream().sorted(Comparator.comparing(String::valueOf)).toList();
      for (String particle : values.oneOf(orders)) {
        String[] words = particle.split(" |\\.\\.");
        int count = count(Integer.parseInt(words[1]), words[2], depth);
        for (int place = 0; place < count; place++) {
          element.add(placed(element(words[0], depth + 1), place));
        }
      }
      return element;
    }

    private String value(String attribute, ElementFacts.Attribute type, String owner, int number) {
      boolean isText = type.values().primitive().equals("string");
      if (!type.fixedValue().isEmpty()) {
        return type.fixedValue();
      }
      if (attribute.equals("guid")) {
        return values.guid();
      }
      if (isKey(attribute, owner)) {
        return isText ? owner.substring("Stb".length()) + number : String.valueOf(number);
      }
      return values.of(type.values());
    }

    /** Whether one of the schemas wants the attribute unique. */
    private static boolean isKey(String attribute, String owner) {
      return attribute.equals("id")
          || attribute.equals("id_order")
          || attribute.equals("id_node") && owner.equals("StbPanelZoneArrangement")
          || attribute.equals("name")
              && owner.matches("StbSec(Roll|Build|Pipe|Lip|Flat|Round|Steel).*");
    }

    private int count(int least, String most, int depth) {
      if (least == 0 && random.nextDouble() > (depth < CONTAINER_DEPTH ? 0.9 : density)) {
        return 0;
      }
      int from = Math.max(1, least);
      int to = most.equals("unbounded") ? from + MOST_REPEATS - 1 : Integer.parseInt(most);
      return from + random.nextInt(Math.max(1, Math.min(to, from + 4) - from + 1));
    }

    /** Mostly gives the parts of a section their proper places, so that conversions take them. */
    private XmlElement placed(XmlElement part, int place) {
      if (random.nextInt(10) > 0) {
        if (part.has("order")) {
          part.set("order", String.valueOf(place + 1));
        }
        if (part.has("pos")) {
          List<String> positions =
              RandomValues.facets(
                  elements.get(part.name()).attributes().get("pos").values(), "enumeration");
          if (place < positions.size()) {
            part.set("pos", positions.get(place));
          }
        }
      }
      return part;
    }
  }
}
