package org.honegumi.building.weight;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Bearing;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.options.Options;
import org.honegumi.stb.options.WeightOptions;

/**
 * Holds the moment that is left when loads move to the nearest edge. It is nil for a bay that rests
 * on beams all round, and is otherwise held by the bay's own span, by the span behind the edge, or
 * by twisting the beam.
 */
final class EdgeMoments {
  /** The moment is taken as even over a slice of an edge no longer than this, in mm. */
  private static final double SLICE = 1000;

  /** Slabs further apart in level than this, in mm, are not continuous. */
  private static final double STEP = 300;

  /** A lever under this, in mm, is rounding. */
  private static final double NO_LEVER = 0.01;

  /**
   * A piece of an edge's beam.
   *
   * @param moment load times lever, with the lever along {@code travel}
   * @param lever the mean distance of the load
   */
  record Slice(
      Element element, double from, double to, Vector3 travel, double moment, double lever) {
    /** A span under half the lever would turn the load into more than twice as much. */
    boolean isHeldOver(double span) {
      return span >= Math.abs(lever) / 2;
    }

    Vector3 middle() {
      return element.line().at((from + to) / 2);
    }
  }

  private final Map<Element, List<BayPlan>> baysOn = new HashMap<>();
  private final Options options;
  private final Findings findings;

  EdgeMoments(List<BayPlan> bays, Options options, Findings findings) {
    this.options = options;
    this.findings = findings;
    for (BayPlan bay : bays) {
      for (Bearing bearing : bay.bay().bearings()) {
        baysOn.computeIfAbsent(bearing.element(), _ -> new ArrayList<>(2)).add(bay);
      }
    }
  }

  /** Opposite edges balance each other, so each holds only its part of what is left over. */
  void hold(BayPlan bay, List<EdgeProfile> profiles, double area, LoadShape shape) {
    Vector3 left = Vector3.ZERO;
    PlanTensor spread = PlanTensor.ZERO;
    for (EdgeProfile profile : profiles) {
      Vector3 travel = profile.edge().travel();
      left = left.plus(travel.times(profile.moment()));
      spread = spread.plus(travel, Math.abs(profile.moment()));
    }
    if (left.length() <= NO_LEVER * area) {
      return;
    }
    Vector3 tilt = spread.solve(left);
    for (EdgeProfile profile : profiles) {
      double part = tilt.dot(profile.edge().travel()) * Math.signum(profile.moment());
      if (Math.abs(part) > 1e-9) {
        for (SupportedEdge.Stretch stretch : profile.edge().stretches()) {
          slices(bay, profile, stretch, part).forEach(slice -> hold(bay, slice, shape));
        }
      }
    }
  }

  void hold(BayPlan bay, Slice slice, LoadShape shape) {
    Optional<Element> opposite =
        bay.beamReached(slice.middle(), slice.travel)
            .filter(far -> slice.isHeldOver(new Strip(slice.middle(), slice.travel).lengthTo(far)));
    if (opposite.isPresent()) {
      addPair(slice, 1, opposite.get(), shape);
      return;
    }
    Optional<Element> behind = backSpanEnd(bay, slice);
    if (behind.isPresent()) {
      findings.assume("cantilever-slabs");
      addPair(slice, -1, behind.get(), shape);
      return;
    }
    findings.warnOfMany("building.cantilever-unbalanced", bay.slab().source());
    shape.addCouple(slice.element, (slice.from + slice.to) / 2, slice.travel.times(slice.moment));
  }

  private Optional<Element> backSpanEnd(BayPlan bay, Slice slice) {
    if (options.get(WeightOptions.CANTILEVER_MOMENT, bay.slab().source())
        == WeightOptions.CantileverMoment.TORSION) {
      return Optional.empty();
    }
    Vector3 root = slice.middle();
    Strip strip = new Strip(root, slice.travel.times(-1));
    for (BayPlan back : baysOn.getOrDefault(slice.element, List.of())) {
      if (Math.abs(back.slab().levelOffset() - bay.slab().levelOffset()) <= STEP
          && spansFrom(back, strip)) {
        return back.beamReached(root, strip.direction())
            .filter(far -> slice.isHeldOver(strip.lengthTo(far)))
            .filter(far -> !back.isOpenBetween(root, far.line().at(strip.positionOn(far))));
      }
    }
    return Optional.empty();
  }

  /** Whether a bay loads the beam at the start of a strip, from the side that the strip is on. */
  private static boolean spansFrom(BayPlan bay, Strip strip) {
    Vector3 root = bay.inPlan(strip.from());
    return bay.edges().stream()
        .anyMatch(
            edge ->
                edge.inward().dot(strip.direction()) > 0
                    && edge.distanceTo(root) <= Joint.TOLERANCE);
  }

  /** Opposite forces at the two ends of a span, which lies ahead (1) or behind (−1). */
  private static void addPair(Slice slice, int side, Element far, LoadShape shape) {
    Vector3 direction = slice.travel.times(side);
    double force = side * slice.moment / new Strip(slice.middle(), direction).lengthTo(far);
    Line root = slice.element.line();
    shape.addHolding(slice.element, slice.from, slice.to, -force);
    shape.addHolding(
        far,
        new Strip(root.at(slice.from), direction).positionOn(far),
        new Strip(root.at(slice.to), direction).positionOn(far),
        force);
  }

  private List<Slice> slices(
      BayPlan bay, EdgeProfile profile, SupportedEdge.Stretch stretch, double part) {
    List<Double> stations = stations(bay, profile.edge(), stretch);
    double length = profile.edge().line().length();
    List<Slice> slices = new ArrayList<>();
    for (int i = 1; i < stations.size(); i++) {
      double from = stations.get(i - 1);
      double to = stations.get(i);
      double first = from < NO_LEVER ? Double.NEGATIVE_INFINITY : from;
      double last = to > length - NO_LEVER ? Double.POSITIVE_INFINITY : to;
      double moment = profile.moment(first, last);
      if (Math.abs(moment) > 1) {
        slices.add(
            new Slice(
                stretch.element(),
                stretch.onElement(from),
                stretch.onElement(to),
                profile.edge().travel(),
                part * moment,
                part * moment / profile.area(first, last)));
      }
    }
    return slices;
  }

  /** Cuts a stretch so that the strips of each slice all end on one element. */
  private List<Double> stations(BayPlan bay, SupportedEdge edge, SupportedEdge.Stretch stretch) {
    TreeSet<Double> breaks = new TreeSet<>(List.of(stretch.to()));
    for (BayPlan beside : baysOn.getOrDefault(stretch.element(), List.of())) {
      beside.bay().outline().corners().forEach(at -> breaks.add(edge.arrival(bay.inPlan(at))));
      for (Bearing bearing : beside.bay().bearings()) {
        breaks.add(edge.arrival(bay.inPlan(bearing.edge().at(bearing.from()))));
        breaks.add(edge.arrival(bay.inPlan(bearing.edge().at(bearing.to()))));
      }
    }
    List<Double> stations = new ArrayList<>(List.of(stretch.from()));
    for (double next : breaks.headSet(stretch.to(), true)) {
      double last = stations.getLast();
      if (next == stretch.to() || next - last > NO_LEVER && stretch.to() - next > NO_LEVER) {
        int count = (int) Math.ceil((next - last) / SLICE - 1e-6);
        for (int i = 1; i <= count; i++) {
          stations.add(last + (next - last) * i / count);
        }
      }
    }
    return stations;
  }
}
