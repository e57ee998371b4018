package org.honegumi.building.geometry;

import java.util.Comparator;
import java.util.List;
import org.honegumi.building.section.WallSection;
import org.honegumi.stb.model.StbWall;

/**
 * A wall between its nodes.
 *
 * @param clearArea what is left of the outline between the concrete members round it
 * @param openArea what its openings take from that
 */
public record Wall(
    StbWall source,
    WallSection section,
    Outline outline,
    WallPlane plane,
    List<Outline> openings,
    double clearArea,
    double openArea) {

  public double weight() {
    return section.weightPerArea() * netArea();
  }

  /** The clear area less the openings. */
  public double netArea() {
    return Math.max(0, clearArea - openArea);
  }

  public Line bottomEdge() {
    return edgesUpwards().getFirst();
  }

  public Line topEdge() {
    return edgesUpwards().getLast();
  }

  /** The edges that have a length in plan, from the lowest up. */
  private List<Line> edgesUpwards() {
    return outline.edges().stream()
        .filter(edge -> !Walls.isUpright(edge))
        .sorted(Comparator.comparingDouble(edge -> edge.middle().z()))
        .toList();
  }
}
