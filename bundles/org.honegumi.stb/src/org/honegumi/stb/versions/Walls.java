package org.honegumi.stb.versions;

import java.util.List;
import java.util.Objects;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.binding.Numbers;

/**
 * Slits and tapers of walls. In 2.1 a slit of 0 lies at the face of the frame and cuts the wall
 * off. Version 2.0 forbids 0, so where a program writes one it is read as no slit.
 */
final class Walls implements Conversion {
  private static final List<String> SLITS =
      List.of("slit_upper", "slit_bottom", "slit_right", "slit_left");

  @Override
  public void raise(XmlElement root, Findings findings) {
    for (XmlElement wall : Trees.members(root, "StbWall")) {
      List<String> zeros = zeroSlits(wall);
      zeros.forEach(wall::remove);
      if (!zeros.isEmpty()) {
        findings.warn("stb.zero-slit", wall, String.join(", ", zeros));
      }
    }
  }

  @Override
  public void lower(XmlElement root) {
    for (XmlElement wall : Trees.members(root, "StbWall")) {
      zeroSlits(wall).forEach(slit -> wall.set(slit, Trees.millimetres(BeamFigures.NEGLIGIBLE)));
    }
    for (XmlElement section : Trees.sections(root, "StbSecWall_RC")) {
      section.children("StbSecFigureWall_RC").forEach(Walls::straighten);
    }
  }

  /** A tapered wall becomes one of its mean thickness. */
  private static void straighten(XmlElement figure) {
    for (XmlElement taper : figure.children("StbSecWall_RC_Taper")) {
      double mean = (Trees.number(taper, "t_bottom") + Trees.number(taper, "t_top")) / 2;
      XmlElement straight =
          taper.derive("StbSecWall_RC_Straight").set("t", Trees.millimetres(mean));
      Trees.replace(figure, taper, List.of(straight));
    }
  }

  private static List<String> zeroSlits(XmlElement wall) {
    return SLITS.stream()
        .filter(slit -> Objects.equals(Numbers.real(Trees.word(wall, slit)), 0.0))
        .toList();
  }
}
