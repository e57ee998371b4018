package org.honegumi.stb.versions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.binding.Numbers;

/**
 * Bolted splices. Version 2.0 counts a plate's rows of bolts, all alike; 2.1 lists each row. A
 * joint that the other version cannot describe is left out whole.
 */
final class Joints implements Conversion {
  /**
   * The bolts of a flange or a web.
   *
   * @param rows the attribute of 2.0 that counts the rows along the member
   * @param perRow the attribute that counts the bolts of a row
   */
  private record Bolts(String part, String rows, String perRow) {}

  private static final List<Bolts> BOLTS =
      List.of(new Bolts("Flange", "nf", "mf"), new Bolts("Web", "nw", "mw"));

  /** Far beyond any real splice. A mistyped count must not fill the memory. */
  private static final int MOST_ROWS = 200;

  private static final String LONG_TEE = "StbJointShapeCrossTFlangeLong";
  private static final String SHORT_TEE = "StbJointShapeCrossTFlangeShort";

  @Override
  public void raise(XmlElement root, Findings findings) {
    for (XmlElement joints : root.select("StbModel", "StbJoints")) {
      for (XmlElement joint : joints.elements()) {
        if (!raise(joint)) {
          findings.leftOut(joint);
          joints.children().remove(joint);
        }
      }
    }
  }

  @Override
  public void lower(XmlElement root) {
    for (XmlElement joints : root.select("StbModel", "StbJoints")) {
      joints.children().removeIf(joint -> !lower(joint, rowName(joint)));
    }
  }

  static boolean hasBoltedFlanges(XmlElement joint) {
    return joint.children().stream().anyMatch(plate -> plate.name().contains("Flange"));
  }

  /** What the name of a row begins with: the joint's shape is H, T or Cross. */
  private static String rowName(XmlElement joint) {
    return joint.name().replaceFirst("StbJoint(Beam|Column)", "StbJoint");
  }

  private static boolean raise(XmlElement joint) {
    for (Bolts bolts : BOLTS) {
      for (XmlElement plate : plates(joint, bolts)) {
        int rows = Trees.whole(plate, bolts.rows());
        if (rows < 1 || rows > MOST_ROWS) {
          return false;
        }
        plate.remove(bolts.rows());
        if (plate.has("outside_length") || plate.has("plate_length")) {
          // In 2.0 the length outranks this edge distance, and 2.1 allows only one of them.
          plate.remove("e2");
        }
        String perRow = plate.remove(bolts.perRow());
        for (int row = 1; row <= rows; row++) {
          plate.add(
              plate
                  .derive(rowName(joint) + bolts.part() + "Bolt")
                  .set("id_order", String.valueOf(row))
                  .set(bolts.perRow(), perRow));
        }
      }
    }
    // The H along Y is two tees in 2.1, each with a flange of its own.
    joint
        .children("StbJointShapeCrossYFlange")
        .forEach(flange -> joint.add(flange.copy().rename(SHORT_TEE)));
    return true;
  }

  private static boolean lower(XmlElement joint, String rowName) {
    for (Bolts bolts : BOLTS) {
      for (XmlElement plate : plates(joint, bolts)) {
        List<XmlElement> rows = plate.children(rowName + bolts.part() + "Bolt");
        if (rows.stream().map(row -> Trees.whole(row, bolts.perRow())).distinct().count() != 1) {
          return false;
        }
        plate.set(bolts.rows(), String.valueOf(rows.size()));
        plate.set(bolts.perRow(), rows.getFirst().get(bolts.perRow()));
        plate.children().removeAll(rows);
      }
    }
    if (!hasBoltedFlanges(joint)) {
      // The one grade of 2.0 is then that of the web's plates.
      for (XmlElement part : joint.elements()) {
        Trees.copy(part, part, List.of("strength_plate_web=strength_plate_flange"));
      }
    }
    return values(joint, LONG_TEE).equals(values(joint, SHORT_TEE));
  }

  private static List<XmlElement> plates(XmlElement joint, Bolts bolts) {
    return joint.elements().stream().filter(part -> part.name().contains(bolts.part())).toList();
  }

  private static Map<String, Object> values(XmlElement joint, String plateName) {
    Map<String, Object> values = new HashMap<>();
    for (XmlElement plate : joint.children(plateName)) {
      for (String name : plate.attributeNames()) {
        String word = Trees.word(plate, name);
        values.put(name, Objects.<Object>requireNonNullElse(Numbers.real(word), word));
      }
    }
    return values;
  }
}
