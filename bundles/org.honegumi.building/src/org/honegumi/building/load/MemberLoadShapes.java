package org.honegumi.building.load;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.honegumi.building.geometry.Joint;
import org.honegumi.stb.model.MemberLoadKind;
import org.honegumi.stb.model.StbCalMemberLoad;

/** The shape of each type of {@code StbCalMemberLoad}. docs/loads.md gives our readings. */
final class MemberLoadShapes {
  /** A parameter that does not fit the member or the type. Its message is a diagnostic's code. */
  static final class Misfit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final double value;

    Misfit(String code, double value) {
      super(code);
      this.value = value;
    }

    double value() {
      return value;
    }
  }

  private static final int MOST_POINTS = 1000;

  private final LoadShape shape = new LoadShape();
  private final double length;

  private MemberLoadShapes(double length) {
    this.length = length;
  }

  /** Of any type but {@code INPUT_CMQ}, whose shape depends on the member's stiffness. */
  static LoadShape of(StbCalMemberLoad load, double length) {
    return new MemberLoadShapes(length).build(load);
  }

  /** Whether the specification defines the type by a picture alone. */
  static boolean isOurReading(MemberLoadKind type) {
    return switch (type) {
      case CONCENTRATED,
          CONCENTRATED_BYNUMBER,
          DISTRIBUTED_UNIFORM,
          DISTRIBUTED_ISOSCELESTRIANGLE ->
          false;
      default -> true;
    };
  }

  private LoadShape build(StbCalMemberLoad load) {
    double p1 = load.getP1();
    double p2 = load.getP2();
    double p3 = load.getP3();
    double p4 = load.getP4();
    double p5 = load.getP5();
    double p6 = load.getP6();
    return switch (load.getType()) {
      case CONCENTRATED -> shape.force(within(p2), p1).force(within(p4), p3).force(within(p6), p5);
      case MOMENT -> shape.moment(within(p2), p1).moment(within(p4), p3).moment(within(p6), p5);
      case CONCENTRATED_BYNUMBER -> evenlySpaced(p1, p2);
      case DISTRIBUTED_UNIFORM -> shape.through(0, p1, length, p1);
      case DISTRIBUTED_TRIANGLE -> through(0, 0, p2, p1, length, 0);
      case DISTRIBUTED_ISOSCELESTRIANGLE -> through(0, 0, length / 2, p1, length, 0);
      case DISTRIBUTED_QUADRILATERAL1 -> through(0, 0, p3, p1, length - within(p4), p2, length, 0);
      case DISTRIBUTED_QUADRILATERAL2 -> between(p3, p1, length - within(p4), p2);
      case DISTRIBUTED_3POINT_SPECIFY1 -> through(0, 0, p4, p1, p5, p2, p6, p3, length, 0);
      case DISTRIBUTED_3POINT_SPECIFY2 -> between(p4, p1, p5, p2, p6, p3);
      case TORTOISE_SHELL1 -> varyingBay(p1, p2, span(p3));
      case TORTOISE_SHELL2 -> bays(span(p3), new double[] {0, p2, length}, _ -> p1);
      case TORTOISE_SHELL3 ->
          bays(span(p6), new double[] {0, p4, p5, length}, List.of(p1, p2, p3)::get);
      case TORTOISE_SHELL4 -> bays(span(p3), evenPositions(p2), _ -> p1);
      case INPUT_CMQ -> throw new IllegalArgumentException("CMQ values have no shape of their own");
    };
  }

  private LoadShape evenlySpaced(double force, double count) {
    double[] positions = evenPositions(count);
    for (int i = 1; i < positions.length - 1; i++) {
      shape.force(positions[i], force);
    }
    return shape;
  }

  /** Both ends, and {@code count} places that divide the length equally. */
  private double[] evenPositions(double count) {
    if (count < 0 || count > MOST_POINTS || count != Math.rint(count)) {
      throw new Misfit("building.load-count", count);
    }
    return IntStream.rangeClosed(0, (int) count + 1)
        .mapToDouble(i -> length * i / (count + 1))
        .toArray();
  }

  /** A load that starts at its first point and ends at its last, which must be another. */
  private LoadShape between(double... points) {
    if (through(points).stretches().isEmpty()) {
      throw new Misfit("building.load-order", points[0]);
    }
    return shape;
  }

  private LoadShape through(double... points) {
    for (int i = 0; i < points.length; i += 2) {
      points[i] = after(i == 0 ? 0 : points[i - 2], points[i]);
    }
    return shape.through(points);
  }

  /** Bays of slab on one side, parted by cross beams that bring half their load to the member. */
  private LoadShape bays(double span, double[] edges, IntToDoubleFunction pressure) {
    for (int bay = 0; bay < edges.length - 1; bay++) {
      edges[bay + 1] = after(edges[bay], edges[bay + 1]);
      double from = edges[bay];
      double to = edges[bay + 1];
      double q = pressure.applyAsDouble(bay);
      double rise = Math.min(span, to - from) / 2;
      shape.through(from, 0, from + rise, q * rise, to - rise, q * rise, to, 0);
      // What is left of the half bay on this side, after the member's own trapezoid, in two.
      double corner = q * ((to - from) * span / 2 - rise * (to - from - rise)) / 2;
      shape.force(from, bay > 0 ? corner : 0).force(to, bay < edges.length - 2 ? corner : 0);
    }
    return shape;
  }

  private LoadShape varyingBay(double atStart, double atEnd, double span) {
    double rise = Math.min(span, length) / 2;
    DoubleUnaryOperator intensity =
        x -> (atStart + (atEnd - atStart) * x / length) * Math.min(rise, Math.min(x, length - x));
    return shape
        .curve(0, rise, intensity)
        .through(
            rise,
            intensity.applyAsDouble(rise),
            length - rise,
            intensity.applyAsDouble(length - rise))
        .curve(length - rise, length, intensity);
  }

  private static double span(double span) {
    if (span <= 0) {
      throw new Misfit("building.load-span", span);
    }
    return span;
  }

  private double after(double previous, double position) {
    if (within(position) < previous - Joint.TOLERANCE) {
      throw new Misfit("building.load-order", position);
    }
    return Math.max(previous, within(position));
  }

  private double within(double position) {
    if (position < 0 || position > length + Joint.TOLERANCE) {
      throw new Misfit("building.load-beyond-member", position);
    }
    return Math.min(position, length);
  }
}
