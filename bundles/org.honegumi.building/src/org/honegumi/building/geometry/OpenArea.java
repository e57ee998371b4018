package org.honegumi.building.geometry;

import java.util.List;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.section.Opening;
import org.honegumi.building.section.Sections;
import org.honegumi.stb.model.PlacedMember;

/** The area that openings take from a slab or a wall. */
final class OpenArea {
  private OpenArea() {}

  /** In mm². More than the outline's own area is an error. */
  static double of(PlacedMember source, Outline outline, Sections sections, Findings findings) {
    List<Opening> openings = sections.openings(source);
    if (openings.isEmpty()) {
      return 0;
    }
    double area = openings.stream().mapToDouble(open -> open.width() * open.height()).sum();
    if (area > outline.area()) {
      findings.error("building.openings-too-large", source);
    }
    return area;
  }
}
