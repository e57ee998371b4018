package org.honegumi.building.section;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.honegumi.building.bars.Reinforcement;
import org.honegumi.stb.model.Identified;

/**
 * The section of one line member along its length.
 *
 * @param e Young's modulus in N/mm²: the concrete's, unless the member is of steel alone
 * @param definition the {@code StbSec…} element
 * @param segments from the start or bottom node to the other, without gaps
 * @param bars reads them only when asked, so that faults in bars matter only to what uses them
 */
public record MemberSection(
    Structure structure,
    double e,
    double g,
    Identified definition,
    List<Segment> segments,
    DoubleFunction<Optional<Reinforcement>> bars) {
  public MemberSection {
    segments = List.copyOf(segments);
  }

  /** Without bars. */
  public MemberSection(
      Structure structure, double e, double g, Identified definition, List<Segment> segments) {
    this(structure, e, g, definition, segments, _ -> Optional.empty());
  }

  /** The section at a distance from the start node. */
  public CrossSection at(double position) {
    return segmentAt(position).section();
  }

  /** The segment at a distance from the start node; the nearest one beyond an end. */
  public Segment segmentAt(double position) {
    for (Segment segment : segments) {
      if (position <= segment.to()) {
        return segment;
      }
    }
    return segments.getLast();
  }

  /** The bars at a distance from the start node; empty if none are stated, or after an error. */
  public Optional<Reinforcement> barsAt(double position) {
    return bars.apply(position);
  }
}
