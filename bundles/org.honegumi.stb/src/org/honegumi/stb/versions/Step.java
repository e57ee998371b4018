package org.honegumi.stb.versions;

import java.util.List;
import java.util.stream.Stream;
import org.honegumi.core.xml.XmlElement;

/**
 * All that differs between two neighbouring dialects. The table of renames comes last both ways.
 */
record Step(Dialect older, Dialect newer, List<Conversion> conversions) {
  /** Oldest first. */
  static final List<Step> ALL =
      List.of(
          new Step(Dialect.V2_0_1, Dialect.V2_0_2, List.of(ChangeTable.load("changes-2.0.2.txt"))),
          new Step(
              Dialect.V2_0_2,
              Dialect.V2_1_0,
              Stream.of(
                      ReinforcementConversions.ALL,
                      StructureConversions.ALL,
                      List.<Conversion>of(ChangeTable.load("changes-2.1.0.txt")))
                  .flatMap(List::stream)
                  .toList()));

  /** A converted copy. */
  XmlElement raised(XmlElement tree, Findings findings) {
    XmlElement copy = tree.copy();
    conversions.forEach(conversion -> conversion.raise(copy, findings));
    return copy;
  }

  /** A converted copy. */
  XmlElement lowered(XmlElement tree) {
    return lowerInPlace(tree.copy());
  }

  /** Converts a tree and gives it back. */
  XmlElement lowerInPlace(XmlElement tree) {
    conversions.forEach(conversion -> conversion.lower(tree));
    return tree;
  }
}
