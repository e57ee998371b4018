package org.honegumi.frame;

import java.util.List;

/** Sums the {@link FixedEnds} of one beam's span loads, as forces and moments at points. */
final class SpanIntegral {
  /** Of the outer two of three Gauss points. */
  private static final double GAUSS_POINT = Math.sqrt(0.6);

  private final Bar beam;
  private final Bending aboutY;
  private final Bending aboutZ;
  private final double[] breaks;
  private final double[] ends = new double[2 * Nodes.FREEDOMS];
  private final double[] middle = new double[2];
  private final double[] rotationsY = new double[2];
  private final double[] rotationsZ = new double[2];
  private double[] atNodes = FixedEnds.NONE.atNodes();

  private SpanIntegral(Bar beam) {
    this.beam = beam;
    aboutY = beam.bendings().get(BendingPlane.ABOUT_Y.ordinal());
    aboutZ = beam.bendings().get(BendingPlane.ABOUT_Z.ordinal());
    breaks = beam.stations(2);
  }

  /** Not for a truss. */
  static FixedEnds of(Bar beam, List<SpanLoad> loads) {
    SpanIntegral sum = new SpanIntegral(beam);
    for (SpanLoad load : loads) {
      switch (load) {
        case SpanLoad.Point(double at, Vector3 force) ->
            sum.force(at, force.x(), force.y(), force.z());
        case SpanLoad.Couple(double at, Vector3 moment) -> sum.couple(at, moment);
        case SpanLoad.Distributed line -> sum.line(line);
      }
    }
    sum.fixFaces(sum.aboutY, sum.rotationsY);
    sum.fixFaces(sum.aboutZ, sum.rotationsZ);
    return new FixedEnds(new Cmq(sum.ends, sum.middle), sum.atNodes);
  }

  /**
   * Between two breaks every influence line is at most a cubic, so three Gauss points are exact.
   */
  private void line(SpanLoad.Distributed line) {
    double from = line.from();
    for (double position : breaks) {
      if (position > from && position < line.to()) {
        gaussPoints(line, from, position);
        from = position;
      }
    }
    gaussPoints(line, from, line.to());
  }

  private void gaussPoints(SpanLoad.Distributed line, double from, double to) {
    double half = (to - from) / 2;
    for (int i = -1; i <= 1; i++) {
      double at = from + half * (1 + i * GAUSS_POINT);
      double weight = half * (i == 0 ? 8.0 / 9 : 5.0 / 9);
      Vector3 intensity = line.at(at);
      force(at, intensity.x() * weight, intensity.y() * weight, intensity.z() * weight);
    }
  }

  private void force(double at, double x, double y, double z) {
    share(0, beam.axialSpan(), at, x);
    bend(aboutY, at, z, 0, rotationsY);
    bend(aboutZ, at, y, 0, rotationsZ);
  }

  private void couple(double at, Vector3 moment) {
    share(3, new Span(beam.axialSpan().length(), 0, 0), at, moment.x());
    bend(aboutY, at, 0, -moment.y(), rotationsY);
    bend(aboutZ, at, 0, moment.z(), rotationsZ);
  }

  /** Adds the forces that turn the faces of the simple beam back. */
  private void fixFaces(Bending bending, double[] rotations) {
    if (rotations[0] != 0 || rotations[1] != 0) {
      double[] faceMoments = Matrices.times(bending.rigidStiffness(), rotations);
      bending.addEndForces(-faceMoments[0], -faceMoments[1], ends);
    }
  }

  /** An axial force or a torque divides by the lever rule on the length that deforms. */
  private void share(int direction, Span span, double at, double value) {
    if (value == 0) {
      return;
    }
    double towardEnd = Math.clamp((at - span.startZone()) / span.clear(), 0, 1);
    ends[direction] -= value * (1 - towardEnd);
    ends[Nodes.FREEDOMS + direction] -= value * towardEnd;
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
        if (atNodes == FixedEnds.NONE.atNodes()) {
          atNodes = new double[2 * Nodes.FREEDOMS];
        }
        plane.add(atNodes, end, force, moment);
        return;
      }
      plane.add(ends, end, -force, -moment);
    } else {
      double inSpan = at - span.startZone();
      double atEnd = -(force * inSpan + couple) / span.clear();
      double atStart = -force - atEnd;
      plane.add(ends, 0, atStart, atStart * span.startZone());
      plane.add(ends, 1, atEnd, -atEnd * span.endZone());
      bending.addSimpleRotations(inSpan, force, couple, rotations);
    }
    middle[plane.ordinal()] += plane.sense * simpleMoment(span.length(), at, force, couple);
  }

  /** Along θ, just before the middle of a simple beam, on the part toward the end. */
  private static double simpleMoment(double length, double at, double force, double couple) {
    boolean before = at < length * (0.5 - FixedEnds.POSITION_TOLERANCE);
    return before ? (force * at + couple) / 2 : (force * (length - at) - couple) / 2;
  }
}
