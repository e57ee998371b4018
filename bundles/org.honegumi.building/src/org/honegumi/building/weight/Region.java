package org.honegumi.building.weight;

import java.util.ArrayList;
import java.util.List;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.Outline;
import org.honegumi.frame.Vector3;

/** A part of the plan, as anticlockwise polygons that do not overlap. */
record Region(List<List<Vector3>> polygons) {
  /** Smaller pieces, in mm², are what rounding leaves along a cut. */
  private static final double SLIVER = 1e-3;

  Region {
    polygons = polygons.stream().filter(piece -> area(piece) > SLIVER).toList();
  }

  double area() {
    return polygons.stream().mapToDouble(Region::area).sum();
  }

  /** The area times its centroid. */
  Vector3 firstMoment() {
    Vector3 sum = Vector3.ZERO;
    for (List<Vector3> polygon : polygons) {
      for (Line side : new Outline(polygon).edges()) {
        sum = sum.plus(side.start().plus(side.end()).times(side.start().cross(side.end()).z() / 6));
      }
    }
    return sum;
  }

  Region within(List<HalfPlane> bounds) {
    List<List<Vector3>> inside = new ArrayList<>(polygons.size());
    for (List<Vector3> polygon : polygons) {
      inside.add(HalfPlane.clip(polygon, bounds));
    }
    return new Region(inside);
  }

  /** What is not inside all the bounds at once. */
  Region without(List<HalfPlane> bounds) {
    if (within(bounds).polygons.isEmpty()) {
      return this;
    }
    List<List<Vector3>> outside = new ArrayList<>();
    Region rest = this;
    for (HalfPlane bound : bounds) {
      outside.addAll(rest.within(bound.opposite()).polygons);
      rest = rest.within(bound);
    }
    return new Region(outside);
  }

  private Region within(HalfPlane bound) {
    return new Region(polygons.stream().map(bound::clip).toList());
  }

  private static double area(List<Vector3> polygon) {
    return new Outline(polygon).areaVector().z();
  }
}
