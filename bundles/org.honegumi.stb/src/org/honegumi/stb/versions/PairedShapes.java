package org.honegumi.stb.versions;

import java.util.Map;
import org.honegumi.core.xml.XmlElement;

/**
 * Channels and angles in pairs: a type of the single shape in 2.0, elements of their own in 2.1.
 */
final class PairedShapes implements Conversion {
  private static final Map<String, String> PAIRS =
      Map.of(
          "StbSecRoll-C", "StbSecRoll-2C",
          "StbSecRoll-L", "StbSecRoll-2L",
          "StbSecLipC", "StbSecLip2C");

  @Override
  public void raise(XmlElement root, Findings findings) {
    for (XmlElement steel : Trees.sections(root, "StbSecSteel")) {
      PAIRS.forEach(
          (single, pair) -> steel.children(single).forEach(shape -> raise(shape, pair, findings)));
      Trees.sort(steel, Trees.schemaOrder(steel));
    }
  }

  private static void raise(XmlElement shape, String pair, Findings findings) {
    String type = findings.choice(shape, "type", "SINGLE", "BACKTOBACK", "FACETOFACE");
    if (Trees.word(shape, "type").isEmpty()) {
      findings.warn("stb.single-assumed", shape);
    }
    if (type.isEmpty() || type.equals("SINGLE")) {
      shape.remove("type");
    } else {
      shape.rename(pair);
    }
  }

  @Override
  public void lower(XmlElement root) {
    for (XmlElement steel : Trees.sections(root, "StbSecSteel")) {
      PAIRS.forEach(
          (single, pair) -> {
            steel.children(single).forEach(shape -> shape.set("type", "SINGLE"));
            steel.children(pair).forEach(shape -> shape.rename(single).remove("gap"));
          });
    }
  }
}
