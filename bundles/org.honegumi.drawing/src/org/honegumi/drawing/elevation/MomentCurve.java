package org.honegumi.drawing.elevation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.honegumi.drawing.Point;
import org.honegumi.frame.CaseResult;
import org.honegumi.frame.LineElement;
import org.honegumi.frame.MemberAxes;
import org.honegumi.frame.SectionForces;
import org.honegumi.frame.Vector3;

/**
 * The in-plane bending moment along a whole member, from its start to its end.
 *
 * @param exact false where a span load is known by its CMQ values only, and so only a few points
 */
record MomentCurve(SolvedMember member, List<Ordinate> ordinates, boolean exact) {
  private static final double N_MM_PER_KN_M = 1e6;

  /** In kN·m: moments closer than this are the same. */
  private static final double ROUNDING = 1e-3;

  /** In mm: ordinates closer than this stand at one place. */
  private static final double SAME_PLACE = 0.5;

  /**
   * The moment at one place.
   *
   * @param distance from the member's start, in mm in the elevation
   * @param moment in kN·m; positive when it stretches the side to the left of the member's run
   * @param slope of the moment along the run, in kN·m/mm: the shear
   */
  record Ordinate(Point at, double distance, double moment, double slope) {}

  static MomentCurve of(SolvedMember member, Axis axis, CaseResult result) {
    Point along = member.along();
    List<Ordinate> ordinates = new ArrayList<>();
    for (LineElement piece : member.pieces()) {
      MemberAxes axes = piece.axes();
      Vector3 left = axis.normal().cross(axes.x()).times(-1).unit();
      double sense = Math.signum(axis.projectDirection(axes.x()).dot(along));
      List<Ordinate> own = new ArrayList<>();
      for (SectionForces forces : result.diagram(piece)) {
        double moment = sense * forces.tensionSide(axes).dot(left) / N_MM_PER_KN_M;
        double slope =
            -(axes.z().dot(left) * forces.qz() + axes.y().dot(left) * forces.qy()) / N_MM_PER_KN_M;
        Point at = axis.project(piece.pointAt(forces.position()));
        if (!Double.isNaN(moment)) {
          own.add(new Ordinate(at, at.minus(member.start()).dot(along), moment, slope));
        }
      }
      ordinates.addAll(sense > 0 ? own : own.reversed());
    }
    return new MomentCurve(
        member, ordinates, member.pieces().stream().allMatch(result::isDiagramExact));
  }

  double length() {
    return ordinates.getLast().distance();
  }

  double largest() {
    return ordinates.stream().mapToDouble(ordinate -> Math.abs(ordinate.moment())).max().orElse(0);
  }

  /** At half the length, if it is known. Where the diagram steps there, the larger side counts. */
  Optional<Ordinate> middle() {
    double half = length() / 2;
    return ordinates.stream()
        .filter(ordinate -> Math.abs(ordinate.distance() - half) < SAME_PLACE)
        .max(Comparator.comparingDouble(ordinate -> Math.abs(ordinate.moment())))
        .or(() -> exact ? Optional.of(between(half)) : Optional.empty());
  }

  /** Between two ordinates the load is linear, so the cubic through them is the moment itself. */
  private Ordinate between(double distance) {
    int after = 1;
    while (ordinates.get(after).distance() < distance) {
      after++;
    }
    Ordinate a = ordinates.get(after - 1);
    Ordinate b = ordinates.get(after);
    double span = b.distance() - a.distance();
    double t = (distance - a.distance()) / span;
    double rise = b.moment() - a.moment();
    double bulge = (1 - t) * (a.slope() * span - rise) - t * (b.slope() * span - rise);
    double moment = a.moment() + t * rise + t * (1 - t) * bulge;
    return new Ordinate(a.at().towards(b.at(), t), distance, moment, Double.NaN);
  }

  /** The largest moment between the ends that neither end reaches on its side of the member. */
  Optional<Ordinate> peak() {
    return ordinates.stream()
        .filter(
            ordinate ->
                passes(ordinate, ordinates.getFirst()) && passes(ordinate, ordinates.getLast()))
        .max(Comparator.comparingDouble(ordinate -> Math.abs(ordinate.moment())));
  }

  private static boolean passes(Ordinate ordinate, Ordinate end) {
    return Math.signum(ordinate.moment()) * (ordinate.moment() - end.moment()) > ROUNDING;
  }
}
