package org.honegumi.stb.versions;

import java.util.EnumMap;
import java.util.Map;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.versions.BeamFamily.Piece;

/**
 * The cuts at one end of a beam section of 2.0, from the outside in. A cut that the file leaves out
 * is the next one inward.
 *
 * @param middle the HAUNCH_S or HAUNCH_E cut of a section of five types
 */
record BeamEnd(XmlElement outer, XmlElement middle, XmlElement centre) {
  /** The pieces that an end can have, from the outside in. */
  enum Slot {
    OUTER,
    OUTER_TAPER,
    MIDDLE,
    INNER_TAPER
  }

  static BeamEnd of(Map<String, XmlElement> cuts, String outerPosition, String middlePosition) {
    XmlElement centre = cuts.get("CENTER");
    XmlElement middle = cuts.getOrDefault(middlePosition, centre);
    return new BeamEnd(cuts.getOrDefault(outerPosition, middle), middle, centre);
  }

  /**
   * How far from the reference point each piece of one member reaches (ST-Bridge 2.0.2, 6.7.1).
   *
   * @param haunch in mm, or 0 for none; likewise {@code joint}
   * @param drops whether the haunch is a step and not a slope
   */
  static Map<Slot, Double> reaches(boolean hasMiddle, double haunch, double joint, boolean drops) {
    Map<Slot, Double> reaches = new EnumMap<>(Slot.class);
    Slot first = drops ? Slot.OUTER : Slot.OUTER_TAPER;
    if (haunch <= 0) {
      reaches.put(hasMiddle ? Slot.MIDDLE : Slot.OUTER, joint);
    } else if (!hasMiddle || joint <= 0) {
      reaches.put(first, haunch);
    } else if (joint >= haunch) {
      reaches.put(first, haunch);
      reaches.put(Slot.MIDDLE, joint);
    } else {
      reaches.put(first, joint);
      reaches.put(drops ? Slot.MIDDLE : Slot.INNER_TAPER, haunch);
    }
    reaches.values().removeIf(reach -> reach <= 0);
    return reaches;
  }

  boolean isPlain() {
    return outer == centre;
  }

  boolean hasMiddle() {
    return middle != centre;
  }

  /** The piece of a slot, from the outside in. */
  Piece piece(Slot slot) {
    return switch (slot) {
      case OUTER -> new Piece(outer, outer);
      case OUTER_TAPER -> new Piece(outer, middle);
      case MIDDLE -> new Piece(middle, middle);
      case INNER_TAPER -> new Piece(middle, centre);
    };
  }
}
