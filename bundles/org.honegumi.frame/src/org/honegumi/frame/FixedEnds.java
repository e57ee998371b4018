package org.honegumi.frame;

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

  /** Nearly every beam has no load to pass to its nodes, and those share this one's zeros. */
  static final FixedEnds NONE = new FixedEnds(Cmq.NONE, new double[2 * Nodes.FREEDOMS]);

  boolean loadsNodes() {
    return atNodes != NONE.atNodes && Matrices.dot(atNodes, atNodes) != 0;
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
          line.atFrom().isFinite()
              && line.atTo().isFinite()
              && line.from() >= -slack
              && line.from() <= line.to() + slack
              && line.to() <= length + slack;
    };
  }
}
