package org.honegumi.stb.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A section as it looks from the member's other end: pieces in reverse, and left for right. */
final class SectionMirror {
  static final Turn TURN =
      new Turn() {
        @Override
        public Facts member(Facts facts) {
          return of(facts);
        }

        @Override
        public Facts attachment(Facts facts) {
          return facts;
        }
      };

  /** A word of a name, which ends at anything but a letter. */
  private static final Pattern WORD = Pattern.compile("[A-Za-z]+");

  private static final Map<String, String> ENDS = Map.of("start", "end", "end", "start");
  private static final Map<String, String> SIDES = Map.of("left", "right", "right", "left");

  /** What is placed from one face or one end, by a rule that the comparison does not know. */
  private static final Pattern ONE_WAY =
      Pattern.compile(
          "StbSec(Bar(Beam|Column)(Additional|.*Complex.*)|Base.*|SteelColumn_SRC_Shape(T|Cross2)"
              + "|IsolatingDevice|BarWall_RC_(TopStart|BottomEnd))");

  private static final Pattern LOPSIDED_SHAPE =
      Pattern.compile("StbSec(Roll-C|Roll-L|LipC|SteelProduct|SteelUndefined)");

  private SectionMirror() {}

  /** A section that runs from outer end to inner is laid by its member, and turns only sideways. */
  static Facts of(Facts section) {
    return mirrored(section, !section.word("isOutin").equals("true"));
  }

  /** The section with its pieces in reverse, whatever lays it. */
  static Facts lengthwise(Facts section) {
    return mirrored(section, true);
  }

  /** The name with start for end and left for right. */
  static String opposite(String name) {
    return exchanged(exchanged(name, ENDS), SIDES);
  }

  static String sideways(String name) {
    return exchanged(name, SIDES);
  }

  static String exchanged(String name, Map<String, String> words) {
    return WORD.matcher(name).replaceAll(word -> words.getOrDefault(word.group(), word.group()));
  }

  /** Counts the parts of each kind from the other end. */
  static void reverseOrder(Facts owner) {
    Map<String, Double> last = new HashMap<>();
    owner.parts().forEach(part -> last.merge(part.element(), part.number("order"), Math::max));
    for (Facts part : owner.parts()) {
      if (part.get("order") != null) {
        double order = last.get(part.element()) + 1 - part.number("order");
        part.values().put("order", Value.Quantity.exact(order));
      }
    }
  }

  private static Facts mirrored(Facts section, boolean lengthwise) {
    Facts mirror = section.renamed(lengthwise ? SectionMirror::opposite : SectionMirror::sideways);
    boolean upright = section.element().matches("StbSec(Column|Brace).*");
    for (Facts part : mirror.all().toList()) {
      flipSides(part, upright);
      if (lengthwise) {
        reverseOrder(part);
        part.exchange("pos", "START", "END");
        part.exchange("pos", "VERTICAL_START", "VERTICAL_END");
      }
      if (upright) {
        part.exchange("pos", "TOP", "BOTTOM");
      }
    }
    return mirror;
  }

  private static void flipSides(Facts part, boolean upright) {
    if (ONE_WAY.matcher(part.element()).matches()) {
      part.markReversed();
    }
    part.exchange("type", "RIGHT_L", "LEFT_L");
    for (String name : List.copyOf(part.values().keySet())) {
      if (name.endsWith("horizontal_offset") || upright && name.matches("offset_.?X")) {
        part.negate(name);
      } else if (part.get(name) instanceof Value.Content(Facts shape, String label)
          && LOPSIDED_SHAPE.matcher(shape.element()).matches()) {
        Facts flipped = shape.copy();
        flipped.markReversed();
        part.values().put(name, new Value.Content(flipped, label));
      }
    }
  }
}
