package org.honegumi.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.Sketch.bay;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.honegumi.frame.LineElement;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.StbAnaLoadBeam;
import org.honegumi.stb.model.StbAnaLoadCase;
import org.junit.jupiter.api.Test;

/** Areas are worked by hand, in m². Case P is the office live load, 1,800 N/m², alone. */
class SlabLoadTest {
  private static final double LIVE = 1800;

  @Test
  void rectangleGivesTrapezoidsAndTriangles() {
    Solved solved = Solved.of(Sketch.tower(1));
    // (6 + 2) / 2 × 2 on the long sides, and 4 × 2 / 2 on the short ones.
    assertThat(areas(solved, 4)).containsExactly(new double[] {8, 4, 8, 4}, within(1e-9));
  }

  @Test
  void trapezoidHasTheTextbookFixedEndMoment() {
    StbAnaLoadCase live =
        Solved.of(steelBay().slab("", bay(4000)))
            .analysis()
            .solution()
            .model()
            .getStbAnaLoadCases()
            .getStbAnaLoadCase()
            .get(1);
    StbAnaLoadBeam onLongSide =
        live.getStbAnaLoadBeam().stream()
            .filter(it -> it.getIdMember() == 5)
            .findFirst()
            .orElseThrow();
    // C = w/12 (l² − 2a² + a³/l), with w = 3.6 N/mm, l = 6000 and a = 2000.
    assertThat(onLongSide.getStbAnaLoadBeamCMQ().getFirst().getStartCy())
        .isCloseTo(-8.8e6, within(1e-2));
  }

  @Test
  void oneWaySlabLoadsOnlyTheEdgesAcrossItsSpan() {
    Sketch sketch = new Sketch().frameUnder(bay(4000));
    Solved solved = Solved.of(sketch.slab("direction_load='1WAY' angle_load='90'", bay(4000)));
    assertThat(areas(solved, 4)).containsExactly(new double[] {12, 0, 12, 0}, within(1e-9));
  }

  @Test
  void triangleIsSharedAboutItsIncentre() {
    Vector3[] corners = {at(0, 0, 4000), at(4000, 0, 4000), at(0, 3000, 4000)};
    Solved solved = Solved.of(new Sketch().frameUnder(corners).slab("", corners));
    // A 3-4-5 triangle has an inradius of 1 m.
    assertThat(areas(solved, 3)).containsExactly(new double[] {2, 2.5, 1.5}, within(1e-9));
  }

  @Test
  void concaveSlabFollowsItsBisectors() {
    Vector3[] corners = {
      at(0, 0, 4000),
      at(6000, 0, 4000),
      at(6000, 2000, 4000),
      at(2000, 2000, 4000),
      at(2000, 6000, 4000),
      at(0, 6000, 4000)
    };
    Solved solved = Solved.of(new Sketch().frameUnder(corners).slab("", corners));
    // Arms 2 m wide: outer trapezoids (6 + 4) / 2, end triangles, inner parallelograms 4 × 1.
    assertThat(areas(solved, 6)).containsExactly(new double[] {5, 1, 4, 4, 1, 5}, within(1e-9));
  }

  @Test
  void cantileverSlabHangsWhollyOnItsRoot() {
    Sketch sketch = new Sketch().frameUnder(bay(4000));
    sketch.slab(
        "kind_slab='CANTI'",
        at(0, 0, 4000),
        at(6000, 0, 4000),
        at(6000, -1500, 4000),
        at(0, -1500, 4000));
    assertThat(areas(Solved.of(sketch), 4))
        .containsExactly(new double[] {9, 0, 0, 0}, within(1e-9));
  }

  @Test
  void beamUnderAnUncutSlabCarriesItsShareToTheGirders() {
    Solved solved = Solved.of(Sketch.tower(1).beam(at(3000, 0, 4000), at(3000, 4000, 4000)));
    // Two bays of 3 × 4: trapezoids of (4 + 1) / 2 × 1.5, and triangles of 3 × 1.5 / 2.
    assertThat(solved.spanLoad("P", "StbBeam", 1) / LIVE).isCloseTo(7.5, within(1e-9));
    assertThat(areas(solved, 4)).containsExactly(new double[] {4.5, 3.75, 4.5, 3.75}, within(1e-9));

    // At its columns the long girder holds its own 4.5 and half of the beam's 7.5.
    List<LineElement> halves = solved.elements("StbGirder", 1);
    double atColumns =
        solved.result("P").globalEndForces(halves.getFirst())[2]
            + solved.result("P").globalEndForces(halves.getLast())[8];
    assertThat(atColumns / LIVE).isCloseTo(8.25, within(1e-9));
  }

  @Test
  void slopingSlabWeighsItsTrueAreaAndCarriesLiveLoadOnItsPlan() {
    Vector3[] corners = {
      at(0, 0, 4000), at(6000, 0, 4000), at(6000, 4000, 7000), at(0, 4000, 7000)
    };
    Sketch frame = new Sketch();
    for (int i = 0; i < 4; i++) {
      frame.column(at(corners[i].x(), corners[i].y(), 0), corners[i], 3, "");
      frame.girder(corners[i], corners[(i + 1) % 4], 3, "");
    }
    double bare = Solved.of(frame).weight("G");
    Solved solved = Solved.of(frame.slab("", corners));
    assertThat(solved.weight("G") - bare).isCloseTo(6 * 5 * 3600, within(1e-6));
    assertThat(solved.weight("P")).isCloseTo(6 * 4 * LIVE, within(1e-6));
    assertThat(solved.warning("building.sloping-slab")).contains("StbSlab 1");
  }

  @Test
  void slabOverNothingIsAnError() {
    Sketch sketch =
        Sketch.tower(1).slab("", at(9000, 0, 4000), at(12000, 0, 4000), at(9000, 3000, 4000));
    assertThat(Solved.errorsOf(sketch))
        .singleElement()
        .matches(error -> error.code().equals("building.slab-unsupported"))
        .matches(error -> error.location().element().equals("StbSlab 2"));
  }

  /** The builder refuses a slab whose shares miss its area, so each analysis is a check too. */
  @Test
  void noLoadIsLostOnRandomShapesWithFreeEdges() {
    Random random = new Random(20261221);
    for (int trial = 0; trial < 150; trial++) {
      Vector3[] corners = new Vector3[4 + random.nextInt(6)];
      for (int i = 0; i < corners.length; i++) {
        double angle = 2 * Math.PI * (i + 0.6 * random.nextDouble()) / corners.length;
        double radius = 2000 + 5000 * random.nextDouble();
        corners[i] = at(radius * Math.cos(angle), radius * Math.sin(angle), 4000);
      }
      Sketch sketch = new Sketch();
      double twiceArea = 0;
      for (int i = 0; i < corners.length; i++) {
        Vector3 next = corners[(i + 1) % corners.length];
        twiceArea += corners[i].x() * next.y() - next.x() * corners[i].y();
        sketch.column(corners[i].minus(at(0, 0, 4000)), corners[i], 1, "");
        if (i == 0 || random.nextInt(4) > 0) {
          sketch.girder(corners[i], next, 1, "");
        }
      }
      String oneWay = "direction_load='1WAY' angle_load='" + random.nextInt(360) + "'";
      Solved solved = Solved.of(sketch.slab(trial % 3 == 0 ? oneWay : "", corners));
      assertThat(solved.result("P").reactionTotal()[2])
          .as("trial %s", trial)
          .isCloseTo(twiceArea / 2e6 * LIVE, within(1e-4));
    }
  }

  private static Sketch steelBay() {
    Sketch sketch = new Sketch();
    Vector3[] corners = bay(4000);
    for (int i = 0; i < 4; i++) {
      sketch.column(bay(0)[i], corners[i], 3, "").girder(corners[i], corners[(i + 1) % 4], 3, "");
    }
    return sketch;
  }

  private static double[] areas(Solved solved, int girders) {
    return IntStream.rangeClosed(1, girders)
        .mapToDouble(id -> solved.spanLoad("P", "StbGirder", id) / LIVE)
        .toArray();
  }
}
