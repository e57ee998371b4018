package org.honegumi.frame;

import java.util.List;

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

  /** Nearly every beam has no load to pass to its nodes, and those share this array. */
  private static final double[] NONE_AT_NODES = new double[2 * Nodes.FREEDOMS];

  static final FixedEnds NONE = new FixedEnds(Cmq.NONE, NONE_AT_NODES);

  static FixedEnds of(Bar beam, List<SpanLoad> loads) {
    FixedEnds result =
        new FixedEnds(
            new Cmq(new double[2 * Nodes.FREEDOMS], new double[2]), new double[2 * Nodes.FREEDOMS]);
    Span whole = new Span(beam.axialSpan().length(), 0, 0);
    Bending[] bendings = beam.bendings().toArray(new Bending[2]);
    double[][] rotations = new double[bendings.length][2];
    Action action =
        (at, force, moment) -> {
          result.share(0, beam.axialSpan(), at, force.x());
          result.share(3, whole, at, moment.x());
          for (int i = 0; i < bendings.length; i++) {
            BendingPlane plane = bendings[i].plane();
            result.bend(
                bendings[i], at, plane.forceOf(force), plane.coupleOf(moment), rotations[i]);
          }
        };
    double[] breaks = beam.stations(2);
    loads.forEach(load -> action.apply(load, breaks));
    for (int i = 0; i < bendings.length; i++) {
      if (rotations[i][0] != 0 || rotations[i][1] != 0) {
        double[] faceMoments = Matrices.times(bendings[i].rigidStiffness(), rotations[i]);
        bendings[i].addEndForces(-faceMoments[0], -faceMoments[1], result.cmq.ends());
      }
    }
    return Matrices.dot(result.atNodes, result.atNodes) == 0
        ? new FixedEnds(result.cmq, NONE_AT_NODES)
        : result;
  }

  boolean loadsNodes() {
    return atNodes != NONE_AT_NODES && Matrices.dot(atNodes, atNodes) != 0;
  }

  /** These with a multiple of others. */
  FixedEnds plus(FixedEnds other, double factor) {
    return new FixedEnds(
        new Cmq(
            Matrices.sum(cmq.ends(), other.cmq.ends(), factor),
            Matrices.sum(cmq.middle(), other.cmq.middle(), factor)),
        other.loadsNodes() ? Matrices.sum(atNodes, other.atNodes, factor) : atNodes);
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
    if (value == 0) {
      return;
    }
    double towardEnd = Math.clamp((at - span.startZone()) / span.clear(), 0, 1);
    cmq.ends()[direction] -= value * (1 - towardEnd);
    cmq.ends()[Nodes.FREEDOMS + direction] -= value * towardEnd;
  }

  /** Adds the reactions of the simple beam, and to {@code rotations} those of its faces. */
  private void bend(
      Bending bending, double position, double force, double couple, double[] rotations) {
    if (force == 0 && couple == 0) {
      return;
    }
    BendingPlane plane = bending.plane();
    Span span = bending.span();
    double at = Math.clamp(position, 0, span.length());
    if (at < span.startZone() || at > span.endFace()) {
      int end = at < span.startZone() ? 0 : 1;
      double moment = couple + force * (at - end * span.length());
      if (bending.hasOffsetSpring(end)) {
        plane.add(atNodes, end, force, moment);
        return;
      }
      plane.add(cmq.ends(), end, -force, -moment);
    } else {
      double inSpan = at - span.startZone();
      double atEnd = -(force * inSpan + couple) / span.clear();
      double atStart = -force - atEnd;
      plane.add(cmq.ends(), 0, atStart, atStart * span.startZone());
      plane.add(cmq.ends(), 1, atEnd, -atEnd * span.endZone());
      bending.addSimpleRotations(inSpan, force, couple, rotations);
    }
    cmq.middle()[plane.ordinal()] += plane.sense * simpleMoment(span.length(), at, force, couple);
  }

  /** Along θ, just before the middle of a simple beam, on the part toward the end. */
  private static double simpleMoment(double length, double at, double force, double couple) {
    boolean before = at < length * (0.5 - POSITION_TOLERANCE);
    return before ? (force * at + couple) / 2 : (force * (length - at) - couple) / 2;
  }
}
