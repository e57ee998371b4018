package org.honegumi.building.section;

import java.util.List;
import org.honegumi.stb.model.Identified;

/**
 * The section of one line member along its length.
 *
 * @param e Young's modulus in N/mm²: the concrete's, unless the member is of steel alone
 * @param definition the {@code StbSec…} element
 * @param segments from the start or bottom node to the other, without gaps
 */
public record MemberSection(
    Structure structure, double e, double g, Identified definition, List<Segment> segments) {
  public MemberSection {
    segments = List.copyOf(segments);
  }

  /** The section at a distance from the start node. */
  public CrossSection at(double position) {
    for (Segment segment : segments) {
      if (position <= segment.to()) {
        return segment.section();
      }
    }
    return segments.getLast().section();
  }
}
