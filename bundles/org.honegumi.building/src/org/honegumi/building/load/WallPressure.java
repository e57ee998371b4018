package org.honegumi.building.load;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.honegumi.building.geometry.Bearing;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.Outline;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.geometry.Wall;
import org.honegumi.frame.Vector3;

/**
 * Takes a pressure on a wall to the frame. Each upright strip spans from the wall's foot to its
 * head as a simple beam, so that the force and its height are both kept.
 */
final class WallPressure {
  /** A pressure that varies linearly between two heights, and is 0 outside them. */
  record Band(double bottom, double top, double atBottom, double atTop) {
    static Band uniform(Outline outline, double pressure) {
      return new Band(outline.bottom(), outline.top(), pressure, pressure);
    }

    double at(double z) {
      return atBottom + (atTop - atBottom) * (z - bottom) / (top - bottom);
    }
  }

  private final Skeleton skeleton;
  private final Wall wall;
  private final Vector3 origin;
  private final Vector3 along;
  private final Vector3 normal;

  WallPressure(Wall wall, Skeleton skeleton) {
    this.wall = wall;
    this.skeleton = skeleton;
    Outline outline = wall.outline();
    Vector3 area = outline.areaVector();
    Vector3 level = Vector3.Z.cross(area).unit();
    // The wall's X runs from its first node towards its second, its Y is up, and Z = X × Y.
    double heading =
        outline.edges().stream()
            .mapToDouble(edge -> edge.end().minus(edge.start()).dot(level))
            .filter(run -> Math.abs(run) > Joint.TOLERANCE)
            .findFirst()
            .orElse(1);
    origin = outline.corners().getFirst();
    along = level.times(Math.signum(heading));
    normal = area.unit().times(Math.signum(heading));
  }

  /** The wall's own Z. */
  Vector3 normal() {
    return normal;
  }

  /** The level direction nearest to its Z. */
  Vector3 levelNormal() {
    return along.cross(Vector3.Z);
  }

  /** Adds a pressure per true area, and gives the force that it makes. */
  double add(Band band, Vector3 direction, Loads loads) {
    Vector3 unit = direction.times(1 / normal.dot(levelNormal()));
    double[] cuts = wall.outline().corners().stream().mapToDouble(this::across).sorted().toArray();
    double total = 0;
    for (int i = 1; i < cuts.length; i++) {
      double from = cuts[i - 1];
      double to = cuts[i];
      if (to - from < 1e-6) {
        continue;
      }
      double middle = (from + to) / 2;
      List<Line> edges =
          wall.outline().edges().stream()
              .filter(edge -> across(edge.start()) < middle != across(edge.end()) < middle)
              .sorted(Comparator.comparingDouble(edge -> pointOf(edge, middle).z()))
              .toList();
      for (int foot = 0; foot < edges.size(); foot += 2) {
        total += addEdge(edges.get(foot), edges.get(foot + 1), from, to, band, unit, loads);
        total += addEdge(edges.get(foot + 1), edges.get(foot), from, to, band, unit, loads);
      }
    }
    return total * unit.length();
  }

  private double addEdge(
      Line edge, Line opposite, double from, double to, Band band, Vector3 unit, Loads loads) {
    Line line = new Line(pointOf(edge, from), pointOf(edge, to));
    double run = (to - from) / line.length();
    DoubleUnaryOperator intensity =
        s ->
            run
                * reaction(
                    band, pointOf(edge, from + s * run).z(), pointOf(opposite, from + s * run).z());
    LoadShape shape =
        edge.start().z() == edge.end().z() && opposite.start().z() == opposite.end().z()
            ? new LoadShape()
                .through(0, intensity.applyAsDouble(0), line.length(), intensity.applyAsDouble(0))
            : new LoadShape().curve(0, line.length(), intensity);
    List<Bearing> bearings = skeleton.bearingsUnder(line);
    for (LoadShape.Stretch stretch : shape.stretches()) {
      double reached = stretch.from();
      for (Bearing bearing : bearings) {
        double start = Math.max(bearing.from(), stretch.from());
        double end = Math.min(bearing.to(), stretch.to());
        double onElement = Math.abs(bearing.onElement(end) - bearing.onElement(start));
        if (start < end && onElement > 0) {
          addUnborne(line, stretch, reached, start, unit, loads);
          Vector3 scaled = unit.times((end - start) / onElement);
          loads.addDistributed(
              bearing.element(),
              bearing.onElement(start),
              bearing.onElement(end),
              scaled.times(stretch.at(start)),
              scaled.times(stretch.at(end)));
          reached = end;
        }
      }
      addUnborne(line, stretch, reached, stretch.to(), unit, loads);
    }
    return shape.total();
  }

  /** What one end of a strip takes of the band. Simpson's rule is exact for it. */
  private static double reaction(Band band, double here, double other) {
    double low = Math.max(band.bottom(), Math.min(here, other));
    double high = Math.min(band.top(), Math.max(here, other));
    DoubleUnaryOperator share = z -> band.at(z) * (z - other) / (here - other);
    return high <= low
        ? 0
        : (high - low)
            / 6
            * (share.applyAsDouble(low)
                + 4 * share.applyAsDouble((low + high) / 2)
                + share.applyAsDouble(high));
  }

  /** Where no beam lies along an edge, the frame's joints round the wall take its load. */
  private void addUnborne(
      Line line, LoadShape.Stretch stretch, double from, double to, Vector3 unit, Loads loads) {
    if (to - from <= 1e-6) {
      return;
    }
    double half = (to - from) / 2;
    List<Joint> holding = holdingJoints();
    RigidSpread.over(
        holding,
        line.at(from + (to - from) / 3),
        new Loads.JointLoad(unit.times(half * stretch.at(from)), Vector3.ZERO),
        loads);
    RigidSpread.over(
        holding,
        line.at(to - (to - from) / 3),
        new Loads.JointLoad(unit.times(half * stretch.at(to)), Vector3.ZERO),
        loads);
  }

  /** Its corners that are part of the frame. A wall with none cannot be loaded. */
  List<Joint> holdingJoints() {
    return wall.source().getStbNodeIdOrder().stream()
        .map(skeleton.joints()::of)
        .distinct()
        .filter(skeleton.frameJoints()::contains)
        .toList();
  }

  private double across(Vector3 point) {
    return point.minus(origin).dot(along);
  }

  private Vector3 pointOf(Line edge, double position) {
    double start = across(edge.start());
    return edge.start()
        .plus(
            edge.end()
                .minus(edge.start())
                .times((position - start) / (across(edge.end()) - start)));
  }
}
