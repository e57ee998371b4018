package org.honegumi.stb.version1;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.honegumi.core.xml.XmlElement;

/** The catalogue of steel shapes. */
final class SteelShapes {
  private final Map<String, XmlElement> byName = new HashMap<>();
  private final XmlElement model;
  private final Findings findings;

  SteelShapes(XmlElement model, Findings findings) {
    this.model = model;
    this.findings = findings;
    catalogues().stream()
        .flatMap(steel -> steel.elements().stream())
        .forEach(shape -> byName.putIfAbsent(Values.text(shape, "name"), shape));
  }

  void convert(Leftovers leftovers, XmlElement root) {
    Set<String> used = new HashSet<>();
    for (XmlElement sections : model.children("StbSections")) {
      sections.walk(
          part ->
              part.attributeNames().stream()
                  .filter(name -> name.startsWith("shape"))
                  .forEach(name -> used.add(Values.text(part, name))));
    }
    for (XmlElement steel : catalogues()) {
      for (XmlElement shape : steel.elements()) {
        if (hasNoSize(shape) && !used.contains(Values.text(shape, "name"))) {
          steel.children().remove(shape);
          leftovers.keepElement(root, shape);
        } else if (shape.name().matches("StbSecRoll[-_](C|L|LipC)")) {
          convertPairing(shape);
        }
      }
    }
  }

  /** Whether the parts differ in their plates at most. */
  boolean haveOneOutline(Collection<XmlElement> parts) {
    Set<List<Double>> outlines = new HashSet<>();
    for (XmlElement part : parts) {
      XmlElement shape = byName.get(Values.text(part, "shape"));
      if (shape == null) {
        return false;
      }
      outlines.add(List.of(Values.number(shape, "A"), Values.number(shape, "B")));
    }
    return outlines.size() == 1;
  }

  /** Whether a quarter turn leaves a part's shape as it is. */
  boolean isAlikeBothWays(XmlElement part) {
    XmlElement shape = byName.get(Values.text(part, "shape"));
    return shape != null
        && (shape.is("StbSecPipe")
            || shape.name().endsWith("-BOX")
                && Values.number(shape, "A") == Values.number(shape, "B")
                && Values.number(shape, "t1") == Values.number(shape, "t2"));
  }

  private List<XmlElement> catalogues() {
    return model.select("StbSections", "StbSecSteel");
  }

  private static boolean hasNoSize(XmlElement shape) {
    return shape.attributeNames().stream()
        .filter(name -> !List.of("name", "type", "side").contains(name))
        .allMatch(name -> Values.isPlaceholder(shape.get(name)));
  }

  /** Version 1 says whether there are two in {@code type}, and how they lie in {@code side}. */
  private void convertPairing(XmlElement shape) {
    String type = Values.word(shape, "type");
    String side = Values.word(shape, "side");
    if (!type.matches("2[CL]")) {
      shape.remove("side");
      shape.set("type", type.matches("[CL]") ? "SINGLE" : type);
    } else if (side.matches("TRUE|1|FALSE|0|")) {
      shape.remove("side");
      shape.set("type", side.matches("FALSE|0") ? "FACETOFACE" : "BACKTOBACK");
      if (side.isEmpty()) {
        findings.warn("stb.v1-assumed", shape, "side", "side", "true");
      }
    } else {
      findings.error("stb.v1-bad-value", shape, "side", side);
    }
  }
}
