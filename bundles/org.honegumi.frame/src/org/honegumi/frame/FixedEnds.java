package org.honegumi.frame;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * What span loads do to a beam whose nodes are fixed and whose end springs are locked.
 *
 * <p>Releasing a spring takes the moment at the face of its rigid zone, and CMQ values give that
 * only if the zone is unloaded. So loads on such a zone go to its node, which is exact.
 *
 * @param atNodes those loads: six local values for each node
 */
record FixedEnds(Cmq cmq, double[] atNodes) {
  /** As a share of the length: how far rounding may put a load from where it is meant to be. */
  static final double POSITION_TOLERANCE = 1e-7;

  static FixedEnds of(Bar beam, List<SpanLoad> loads) {
    double length = beam.line().length();
    double[] breaks =
        DoubleStream.concat(beam.faces(), DoubleStream.of(length / 2)).sorted().toArray();
    List<Action> actions = Action.of(loads, breaks);
    FixedEnds result =
        new FixedEnds(
            new Cmq(new double[2 * Nodes.FREEDOMS], new double[2]), new double[2 * Nodes.FREEDOMS]);
    Span whole = new Span(length, 0, 0);
    for (Action action : actions) {
      result.share(0, beam.axialSpan(), action.at(), action.force().x());
      result.share(3, whole, action.at(), action.moment().x());
    }
    beam.bendings().forEach(bending -> result.bend(bending, actions));
    return result;
  }

  /** Whether a load is finite and lies on a beam of this length. */
  static boolean fits(SpanLoad load, double length) {
    double slack = POSITION_TOLERANCE * length;
    return switch (load) {
      case SpanLoad.Point point ->
          point.force().isFinite() && point.at() >= -slack && point.at() <= length + slack;
      case SpanLoad.Couple couple ->
          couple.moment().isFinite() && couple.at() >= -slack && couple.at() <= length + slack;
      case SpanLoad.Distributed line ->
          line.atFrom().plus(line.atTo()).isFinite()
              && line.from() >= -slack
              && line.from() <= line.to() + slack
              && line.to() <= length + slack;
    };
  }

  /** An axial force or a torque divides by the lever rule on the length that deforms. */
  private void share(int direction, Span span, double at, double value) {
    double towardEnd = Math.clamp((at - span.startZone()) / span.clear(), 0, 1);
    cmq.ends()[direction] -= value * (1 - towardEnd);
    cmq.ends()[Nodes.FREEDOMS + direction] -= value * towardEnd;
  }

  private void bend(Bending bending, List<Action> actions) {
    BendingPlane plane = bending.plane();
    Span span = bending.span();
    double[] rotations = new double[2];
    for (Action action : actions) {
      double at = Math.clamp(action.at(), 0, span.length());
      double force = plane.forceOf(action);
      double couple = plane.coupleOf(action);
      if (at < span.startZone() || at > span.endFace()) {
        int end = at < span.startZone() ? 0 : 1;
        double moment = couple + force * (at - end * span.length());
        if (bending.hasOffsetSpring(end)) {
          plane.add(atNodes, end, force, moment);
          continue;
        }
        plane.add(cmq.ends(), end, -force, -moment);
      } else {
        double inSpan = at - span.startZone();
        double atEnd = -(force * inSpan + couple) / span.clear();
        double atStart = -force - atEnd;
        plane.add(cmq.ends(), 0, atStart, atStart * span.startZone());
        plane.add(cmq.ends(), 1, atEnd, -atEnd * span.endZone());
        Matrices.addMultiple(bending.simpleRotations(inSpan, force, couple), 1, rotations, 0);
      }
      cmq.middle()[plane.ordinal()] += plane.sense * simpleMoment(span.length(), at, force, couple);
    }
    double[] faceMoments = Matrices.times(bending.rigidStiffness(), rotations);
    Matrices.addMultiple(
        Matrices.transposedTimes(bending.deformations(), faceMoments), -1, cmq.ends(), 0);
  }

  /** Along θ, just before the middle of a simple beam, on the part toward the end. */
  private static double simpleMoment(double length, double at, double force, double couple) {
    boolean before = at < length * (0.5 - POSITION_TOLERANCE);
    return before ? (force * at + couple) / 2 : (force * (length - at) - couple) / 2;
  }
}
