package org.honegumi.building.wall;

import java.util.Optional;
import org.honegumi.building.geometry.Floors;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Outline;
import org.honegumi.building.geometry.WallPlane;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.StbWall;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** A wall that the analysis leaves out, but that a second eccentricity ratio counts. */
public final class OutOfFrameWall {
  /**
   * Its level section in one storey.
   *
   * @param area n·Aw, in mm²
   */
  public record Cut(StbWall source, Vector3 centre, Vector3 along, double area) {}

  private final Panel panel;
  private final double nValue;

  OutOfFrameWall(Panel panel, double nValue) {
    this.panel = panel;
    this.nValue = nValue;
  }

  /** At mid-height, less the width of every opening. Empty unless it joins the two floors. */
  public Optional<Cut> between(double foot, double head) {
    Outline outline = panel.wall().outline();
    if (outline.bottom() > foot + Floors.ON_FLOOR
        || outline.top() < head - Floors.ON_FLOOR
        || Side.BOTTOM.slitOf(panel.source()).isPresent()
        || Side.TOP.slitOf(panel.source()).isPresent()) {
      return Optional.empty();
    }
    double low = heightOf(foot);
    double high = heightOf(head);
    double middle = (low + high) / 2;
    Envelope box = panel.box();
    if (middle <= box.getMinY() || middle > box.getMaxY()) {
      return Optional.empty();
    }
    GeometryFactory shapes = panel.shape().getFactory();
    Coordinate[] across = {
      new Coordinate(box.getMinX(), middle), new Coordinate(box.getMaxX(), middle)
    };
    Geometry solid = shapes.createLineString(across).intersection(panel.shape());
    for (Envelope hole : panel.openings()) {
      if (Math.min(hole.getMaxY(), high) - Math.max(hole.getMinY(), low) > Joint.TOLERANCE) {
        solid =
            solid.difference(
                shapes.toGeometry(new Envelope(hole.getMinX(), hole.getMaxX(), low, high)));
      }
    }
    if (solid.getLength() <= Joint.TOLERANCE) {
      return Optional.empty();
    }
    WallPlane plane = panel.wall().plane();
    return Optional.of(
        new Cut(
            panel.source(),
            plane.at(solid.getCentroid().getCoordinate()),
            plane.along(),
            nValue * panel.thickness() * solid.getLength()));
  }

  private double heightOf(double level) {
    WallPlane plane = panel.wall().plane();
    return (level - plane.origin().z()) / plane.up().z();
  }
}
