package org.honegumi.frame;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/**
 * The three or four corners of a flat element, seen in their mean plane.
 *
 * @param corners from the centre, in the axes; z is the warp
 */
record Facet(Vector3 centre, MemberAxes axes, List<Vector3> corners, double area) {
  /** How far one corner may be off the plane of the others, against the root of the area. */
  private static final double MOST_WARP = 0.1;

  /** In rad: a corner may be straight, and an element this slender is a line. */
  private static final double STRAIGHT = 1e-6;

  /**
   * Empty, and reported, unless the points go round a convex and nearly flat figure.
   *
   * @param along x is its part in the plane; z is the side from which the points run anticlockwise
   */
  static Optional<Facet> of(
      EObject source, List<Vector3> points, Vector3 along, Findings findings) {
    Vector3 first = points.get(2).minus(points.get(0));
    Vector3 second = points.get(3 % points.size()).minus(points.get(1));
    Vector3 normal = first.cross(second);
    double area = normal.length() / 2;
    Vector3 across = normal.cross(along);
    if (!(area > STRAIGHT * (first.dot(first) + second.dot(second))) || !(across.length() > 0)) {
      findings.error("frame.bad-outline", source);
      return Optional.empty();
    }
    Vector3 z = normal.unit();
    MemberAxes axes = new MemberAxes(across.unit().cross(z), across.unit(), z);
    Vector3 centre = Nodes.centreOf(points);
    Facet facet =
        new Facet(
            centre, axes, points.stream().map(at -> axes.toLocal(at.minus(centre))).toList(), area);
    if (!facet.isConvex()) {
      findings.error("frame.bad-outline", source);
      return Optional.empty();
    }
    double warp = 4 * Math.abs(facet.corners.getFirst().z());
    if (warp > MOST_WARP * Math.sqrt(area)) {
      findings.error("frame.warped", source, warp, MOST_WARP * Math.sqrt(area));
      return Optional.empty();
    }
    return Optional.of(facet);
  }

  /**
   * A deformation as a row over the global freedoms of the corners. Those of a warped element get
   * the least forces across the plane that balance it, so that no rigid turn strains it.
   *
   * @param alongX its share of each corner's displacement along x; {@code alongY} likewise
   */
  double[] row(double[] alongX, double[] alongY) {
    double xx = 0;
    double xy = 0;
    double yy = 0;
    double tiltX = 0;
    double tiltY = 0;
    for (int i = 0; i < corners.size(); i++) {
      Vector3 at = corners.get(i);
      xx += at.x() * at.x();
      xy += at.x() * at.y();
      yy += at.y() * at.y();
      tiltX += at.z() * alongX[i];
      tiltY += at.z() * alongY[i];
    }
    double determinant = xx * yy - xy * xy;
    double perX = (yy * tiltX - xy * tiltY) / determinant;
    double perY = (xx * tiltY - xy * tiltX) / determinant;
    double[] row = new double[Nodes.FREEDOMS * corners.size()];
    for (int i = 0; i < corners.size(); i++) {
      double across = perX * corners.get(i).x() + perY * corners.get(i).y();
      axes.toGlobal(new Vector3(alongX[i], alongY[i], across)).addTo(row, Nodes.FREEDOMS * i);
    }
    return row;
  }

  /** The same figure seen from its other side, with the same x. */
  Facet turnedOver() {
    return new Facet(
        centre,
        new MemberAxes(axes.x(), axes.y().times(-1), axes.z().times(-1)),
        corners.stream().map(at -> new Vector3(at.x(), -at.y(), -at.z())).toList(),
        area);
  }

  /** The corner that many steps round from the first. */
  Vector3 corner(int steps) {
    return corners.get(Math.floorMod(steps, corners.size()));
  }

  private boolean isConvex() {
    for (int i = 0; i < corners.size(); i++) {
      Vector3 in = corner(i).minus(corner(i - 1));
      Vector3 out = corner(i + 1).minus(corner(i));
      if (Math.hypot(out.x(), out.y()) <= Nodes.SHORTEST
          || in.cross(out).z() < -STRAIGHT * in.length() * out.length()) {
        return false;
      }
    }
    return true;
  }
}
