package org.honegumi.stb.versions;

import java.util.List;
import java.util.Objects;
import org.honegumi.core.xml.XmlElement;

/**
 * The concrete or the steel of one kind of beam section, and the names that it has in both
 * versions. A <em>cut</em> is one cross-section, as an element with the attributes of 2.0.
 */
enum BeamFamily {
  RC("RC", false),
  S("S", true),
  SRC_CONCRETE("SRC", false),
  SRC_STEEL("SRC", true);

  /** A stretch of a beam: straight where both cuts are one object, else tapered. */
  record Piece(XmlElement from, XmlElement to) {
    boolean isStraight() {
      return from == to;
    }

    Piece reversed() {
      return new Piece(to, from);
    }
  }

  private static final List<String> STRENGTHS = List.of("strength_main", "strength_web");
  private static final List<String> OFFSETS = List.of("horizontal_offset", "vertical_offset");

  private final String structure;
  private final boolean steel;

  BeamFamily(String structure, boolean steel) {
    this.structure = structure;
    this.steel = steel;
  }

  /** A member's {@code kind_structure}. */
  String structure() {
    return structure;
  }

  boolean isSteel() {
    return steel;
  }

  String sectionName() {
    return "StbSecBeam_" + structure;
  }

  /** The element that holds the cuts in 2.0. */
  String figureName() {
    return (steel ? "StbSecSteelFigureBeam_" : "StbSecFigureBeam_") + structure;
  }

  /** What the name of a cut of 2.0 begins with; Straight, Haunch and so on follow. */
  String cutPrefix() {
    return (steel ? "StbSecSteelBeam_" : "StbSecBeam_") + structure + "_";
  }

  /** The element that holds one piece in 2.1. */
  String pieceName() {
    return steel ? cutPrefix() + "Shape" : figureName();
  }

  String switchName(XmlElement member) {
    return member.name() + (steel ? "SteelSwitch" : "ConcreteSwitch");
  }

  boolean haveSameSize(XmlElement cut, XmlElement other) {
    return sizes().stream()
        .allMatch(
            size ->
                steel
                    ? Objects.equals(cut.get(size), other.get(size))
                    : Trees.number(cut, size) == Trees.number(other, size));
  }

  /** A piece as an element of 2.1. A taper has one grade of steel, that of {@code source}. */
  XmlElement write(Piece piece, XmlElement source, int order) {
    XmlElement shape;
    if (piece.isStraight()) {
      shape = piece.from().copy().rename(shapeName("Straight"));
      shape.remove("pos");
      shape.remove("pos_name");
    } else {
      shape = source.derive(shapeName("Taper"));
      sizes().forEach(size -> shape.set("start_" + size, piece.from().get(size)));
      sizes().forEach(size -> shape.set("end_" + size, piece.to().get(size)));
      Trees.copy(source, shape, STRENGTHS);
      OFFSETS.forEach(offset -> shape.set("start_" + offset, piece.from().get(offset)));
      OFFSETS.forEach(offset -> shape.set("end_" + offset, piece.to().get(offset)));
    }
    return source.derive(pieceName()).set("order", String.valueOf(order)).add(shape);
  }

  /** The piece that an element of 2.1 holds: one, or none if it is empty. */
  List<Piece> read(XmlElement holder) {
    XmlElement straight = holder.child(shapeName("Straight"));
    XmlElement taper = holder.child(shapeName("Taper"));
    if (straight != null) {
      XmlElement cut = straight.copy();
      OFFSETS.forEach(cut::remove);
      return List.of(new Piece(cut, cut));
    }
    return taper == null ? List.of() : List.of(new Piece(cut(taper, "start_"), cut(taper, "end_")));
  }

  private XmlElement cut(XmlElement taper, String end) {
    XmlElement cut = taper.derive(taper.name());
    sizes().forEach(size -> cut.set(size, taper.get(end + size)));
    return Trees.copy(taper, cut, STRENGTHS);
  }

  private String shapeName(String form) {
    return (steel ? "StbSecSteelBeam" : "StbSecBeam") + form;
  }

  private List<String> sizes() {
    return steel ? List.of("shape") : List.of("width", "depth");
  }
}
