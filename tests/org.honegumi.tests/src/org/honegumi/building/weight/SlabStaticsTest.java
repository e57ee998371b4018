package org.honegumi.building.weight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.honegumi.building.Sketch.at;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.honegumi.building.Sketch;
import org.honegumi.building.load.Loads;
import org.honegumi.frame.SpanLoad;
import org.honegumi.frame.Vector3;

/** On any slab, the loads on the frame have the force and the moment of the load on the slab. */
class SlabStaticsTest {
  /** A star-shaped slab, so often concave, round the origin. */
  private record Shape(List<Vector3> corners, Sketch bare, Sketch withSlab, Vector3 slope) {
    /** Triangles fanned from the origin, which is inside. */
    Resultant underPlanPressure(Vector3 pressure) {
      Resultant sum = new Resultant(Vector3.ZERO, Vector3.ZERO);
      for (int i = 0; i < corners.size(); i++) {
        Vector3 a = corners.get(i);
        Vector3 b = corners.get((i + 1) % corners.size());
        Vector3 centre = a.plus(b).plus(at(0, 0, 4000)).times(1.0 / 3);
        sum = sum.plus(Resultant.of(centre, pressure.times(Math.abs(a.cross(b).z()) / 2)));
      }
      return sum;
    }

    Vector3 over(double x, double y) {
      return at(x, y, 4000 + slope.x() * x + slope.y() * y);
    }

    double trueOverPlan() {
      return Math.sqrt(1 + slope.dot(slope));
    }
  }

  @Property(tries = 150, seed = "4", shrinking = ShrinkingMode.OFF)
  void pressureInAnyDirectionKeepsItsForceAndMoment(@ForAll long seed) {
    Random random = new Random(seed);
    Shape shape = shape(random);
    Built built = Built.of(shape.withSlab);
    Vector3 pressure = anyVector(random).times(1e-3);
    Loads loads = new Loads();
    built.transfer().press(built.slab(), pressure, loads);
    assertSame(Resultant.of(loads), shape.underPlanPressure(pressure.times(shape.trueOverPlan())));
    assertSame(Resultant.of(built.loads("P")), shape.underPlanPressure(Loads.down(1800e-6)));
  }

  @Property(tries = 150, seed = "5", shrinking = ShrinkingMode.OFF)
  void pointLoadKeepsItsForceAndMoment(@ForAll long seed) {
    Random random = new Random(seed);
    Shape shape = shape(random);
    Built built = Built.of(shape.withSlab);
    for (Vector3 corner : shape.corners) {
      double part = random.nextInt(6) == 0 ? 1 : random.nextDouble();
      Vector3 point = shape.over(corner.x() * part, corner.y() * part);
      Vector3 force = anyVector(random).times(1e4);
      Loads loads = new Loads();
      built.transfer().addPoint(built.slab(), point, force, loads);
      assertSame(Resultant.of(loads), Resultant.of(point, force));
    }
  }

  /** The members are of steel, so that the slab is all that the two dead loads differ by. */
  @Property(tries = 100, seed = "6", shrinking = ShrinkingMode.OFF)
  void openingTakesItsWeightOffWhereItIs(@ForAll long seed) {
    Random random = new Random(seed);
    Shape shape = shape(random);
    Vector3 origin = shape.corners.getFirst();
    Vector3 x = shape.corners.get(1).minus(origin).unit();
    Vector3 up = at(-shape.slope.x(), -shape.slope.y(), 1).unit();
    Vector3 y = up.cross(x).times(Math.signum(origin.cross(shape.corners.get(1)).z()));
    // No edge comes within 700 mm of the origin, so an opening of 400 × 500 from there is inside.
    Vector3 corner = shape.over(0, 0);
    double turn = 2 * Math.PI * random.nextDouble();
    double[] place = {corner.minus(origin).dot(x), corner.minus(origin).dot(y), 400, 500};
    Vector3 centre =
        corner
            .plus(x.times(200 * Math.cos(turn) - 250 * Math.sin(turn)))
            .plus(y.times(200 * Math.sin(turn) + 250 * Math.cos(turn)));
    Built built = Built.of(Built.opened(shape.withSlab, 1, place, Math.toDegrees(turn)));
    Resultant frame = Resultant.of(Built.of(shape.bare).loads("G"));
    assertSame(
        Resultant.of(built.loads("G"))
            .plus(new Resultant(frame.force().times(-1), frame.moment().times(-1))),
        shape
            .underPlanPressure(Loads.down(3.6e-3 * shape.trueOverPlan()))
            .plus(Resultant.of(centre, Loads.down(-3.6e-3 * 400 * 500))));
  }

  @Property(tries = 100, seed = "7", shrinking = ShrinkingMode.OFF)
  void twoWaySharesDoNotDependOnTheOrderOfNodes(@ForAll long seed) {
    Random random = new Random(seed);
    List<Vector3> corners = shape(random).corners;
    List<Vector3> reordered = new ArrayList<>(corners.reversed());
    Collections.rotate(reordered, random.nextInt(corners.size()));
    Loads first = Built.of(frame(corners, seed).slab("", array(corners))).loads("P");
    Loads second = Built.of(frame(corners, seed).slab("", array(reordered))).loads("P");
    for (int id = 1; id <= corners.size(); id++) {
      assertThat(Resultant.on(second, "StbGirder", id))
          .isCloseTo(Resultant.on(first, "StbGirder", id), within(1e-3));
    }
  }

  /** Here the nearest edge keeps the centroid by itself, so nothing may be added to hold it. */
  @Property(tries = 50, seed = "8", shrinking = ShrinkingMode.OFF)
  void convexSlabOnBeamsAllRoundOnlyPressesOnThem(@ForAll long seed) {
    Random random = new Random(seed);
    Vector3[] corners = new Vector3[3 + random.nextInt(6)];
    for (int i = 0; i < corners.length; i++) {
      double angle = 2 * Math.PI * (i + 0.4 * random.nextDouble()) / corners.length;
      corners[i] = at(7000 * Math.cos(angle), 3000 * Math.sin(angle), 4000);
    }
    Sketch sketch = new Sketch().frameUnder(corners).slab("", corners);
    Loads loads = Built.of(sketch).loads("P");
    assertSame(
        Resultant.of(loads),
        new Shape(List.of(corners), sketch, sketch, Vector3.ZERO)
            .underPlanPressure(Loads.down(1800e-6)));
    assertThat(loads.onElements().values().stream().flatMap(List::stream))
        .filteredOn(SpanLoad.Distributed.class::isInstance)
        .map(SpanLoad.Distributed.class::cast)
        .allMatch(it -> Math.max(it.atFrom().z(), it.atTo().z()) < 1e-9);
  }

  /** A lever under 1 mm is let go, as the rounding of coordinates. */
  private static void assertSame(Resultant found, Resultant expected) {
    double size = expected.force().length();
    assertThat(found.force().minus(expected.force()).length()).isLessThan(1e-8 * size);
    assertThat(found.moment().minus(expected.moment()).length()).isLessThan(size);
  }

  private static Shape shape(Random random) {
    Vector3 slope =
        random.nextBoolean()
            ? Vector3.ZERO
            : at(0.3 * random.nextDouble(), -0.2 * random.nextDouble(), 0);
    int count = 4 + random.nextInt(6);
    boolean convex = random.nextInt(4) == 0;
    List<Vector3> corners = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * (i + 0.5 * random.nextDouble()) / count;
      double radius = convex ? 5000 : 2000 + 5000 * random.nextDouble();
      Vector3 plan = at(radius * Math.cos(angle), radius * Math.sin(angle), 0);
      Vector3 corner = plan.plus(at(0, 0, 4000 + plan.dot(slope)));
      if (i > 0 && random.nextInt(5) == 0) {
        corners.add(corners.getLast().plus(corner).times(0.5));
      }
      corners.add(corner);
    }
    Collections.rotate(corners, random.nextInt(corners.size()));
    if (random.nextBoolean()) {
      Collections.reverse(corners);
    }
    String attributes =
        switch (random.nextInt(5)) {
          case 0 -> "direction_load='1WAY' angle_load='" + random.nextInt(360) + "'";
          case 1 -> "direction_load='1WAY'";
          case 2 -> "kind_slab='CANTI'";
          default -> "";
        };
    long seed = random.nextLong();
    return new Shape(
        corners,
        frame(corners, seed),
        frame(corners, seed).slab(attributes, array(corners)),
        slope);
  }

  /** Columns under all corners, and girders under all edges, under some or under one. */
  private static Sketch frame(List<Vector3> corners, long seed) {
    Random random = new Random(seed * 31 + 7);
    double supported = new double[] {1, 0.7, 0.4, 0}[random.nextInt(4)];
    Sketch sketch = new Sketch().story("1F", 0, "GENERAL").story("2F", 4000, "GENERAL");
    for (int i = 0; i < corners.size(); i++) {
      Vector3 corner = corners.get(i);
      sketch.column(at(corner.x(), corner.y(), 0), corner, 3, "");
      if (i == 0 || random.nextDouble() < supported) {
        sketch.girder(corner, corners.get((i + 1) % corners.size()), 3, "");
      }
    }
    if (random.nextInt(3) == 0) {
      // It cuts the slab into bays.
      Vector3 centre = at(0, 0, 4000);
      sketch.girder(corners.getFirst(), centre, 3, "");
      sketch.girder(centre, corners.get(corners.size() / 2), 3, "");
    }
    return sketch;
  }

  private static Vector3[] array(List<Vector3> corners) {
    return corners.toArray(Vector3[]::new);
  }

  private static Vector3 anyVector(Random random) {
    return at(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }
}
