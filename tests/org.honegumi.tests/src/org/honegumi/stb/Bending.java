package org.honegumi.stb;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.schema.RandomFiles;

/** Does to a tree what real programs do to the format. */
final class Bending {
  private static final List<String> BAD_VALUES =
      List.of("", " ", "0", "-1", "1,5", "NaN", "?", "\uFFFD");
  private static final int ONE_IN = 25;

  private Bending() {}

  /** Breaches of the schema, here and there. */
  static XmlElement withBreaches(XmlElement root, Random random) {
    List<XmlElement> all = new ArrayList<>();
    root.children().forEach(child -> child.walk(all::add));
    for (XmlElement element : all) {
      if (random.nextInt(ONE_IN) == 0) {
        breach(element, random);
      }
    }
    return root;
  }

  private static void breach(XmlElement element, Random random) {
    List<String> names = element.attributeNames();
    String name = names.isEmpty() ? "extra" : names.get(random.nextInt(names.size()));
    List<XmlElement> children = element.children();
    boolean takesChildren = element.text().isEmpty();
    switch (random.nextInt(9)) {
      case 0 -> element.set("vendor_note", "メモ");
      case 1 -> element.set(name, BAD_VALUES.get(random.nextInt(BAD_VALUES.size())));
      case 2 -> element.remove(name);
      case 3 -> element.set(name, element.remove(name));
      case 4 -> Collections.shuffle(children, random);
      case 5 -> children.clear();
      case 6 -> children.addAll(children.stream().limit(1).map(XmlElement::copy).toList());
      default -> {
        if (takesChildren) {
          XmlElement stranger =
              random.nextBoolean()
                  ? new XmlElement("VendorData").set("id", "1")
                  : new XmlElement(XmlElement.COMMENT).setText(" 注 ");
          children.add(random.nextInt(children.size() + 1), stranger);
        }
      }
    }
  }

  /** The same meaning, with blanks round numbers and any letter case in booleans and choices. */
  static XmlElement respelt(XmlElement root, RandomFiles schema, Random random) {
    root.walk(
        element -> {
          for (String name : element.attributeNames()) {
            String value = String.valueOf(element.get(name));
            if (schema.isChoice(element.name(), name)) {
              element.set(
                  name,
                  random.nextBoolean()
                      ? value.toUpperCase(Locale.ROOT)
                      : value.toLowerCase(Locale.ROOT));
            } else if (schema.isNumber(element.name(), name) && random.nextBoolean()) {
              element.set(name, " " + value + " ");
            }
          }
        });
    return root;
  }
}
