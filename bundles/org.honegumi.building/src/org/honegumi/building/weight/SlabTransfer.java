package org.honegumi.building.weight;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Slab;
import org.honegumi.building.geometry.SlabFinder;
import org.honegumi.building.load.Loads;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.StbSlab;
import org.honegumi.stb.options.Options;

/**
 * Carries loads on slabs to the girders and beams under them, and keeps their force and their
 * moment. Pressures are in N/mm², and cover a slab's openings too.
 */
public final class SlabTransfer {
  /** The part of a bay's load that may go astray by rounding. */
  private static final double BALANCE = 1e-4;

  /**
   * A slab and its bays.
   *
   * @param fit corrects the area for the snapping of corners when it was cut
   */
  record Carried(Slab slab, List<BayLoad> bays, double fit) {}

  private final Map<StbSlab, Carried> slabs = new IdentityHashMap<>();
  private final SlabFinder finder;
  private final EdgeMoments moments;

  public SlabTransfer(List<Slab> all, Options options, Findings findings) {
    finder = new SlabFinder(all);
    List<List<BayPlan>> plans =
        all.stream()
            .map(slab -> slab.bays().stream().map(bay -> BayPlan.of(slab, bay, findings)).toList())
            .toList();
    moments = new EdgeMoments(plans.stream().flatMap(List::stream).toList(), options, findings);
    for (int i = 0; i < all.size(); i++) {
      List<BayLoad> bays = plans.get(i).stream().map(plan -> BayLoad.of(plan, moments)).toList();
      slabs.put(all.get(i).source(), checked(all.get(i), bays, findings));
    }
    if (!all.isEmpty()) {
      findings.assume("tributary-areas");
    }
  }

  /** Empty for a slab on the ground, which loads no member. */
  public Optional<Slab> carried(StbSlab source) {
    return Optional.ofNullable(slabs.get(source)).map(Carried::slab);
  }

  public Optional<Slab> slabUnder(Vector3 point) {
    return finder.covering(point).stream().findFirst();
  }

  /** Spreads a downward force, in N, evenly over a slab's plan. */
  public void spread(Slab slab, double force, Loads loads) {
    pressOnPlan(slab, Loads.down(force / slab.outline().planArea()), loads);
  }

  /** A pressure in any direction, per true area. */
  public void press(Slab slab, Vector3 pressure, Loads loads) {
    pressEach(slab, bay -> pressure.times(bay.slope()), loads);
  }

  /** A pressure in any direction, per area of the plan. */
  public void pressOnPlan(Slab slab, Vector3 pressure, Loads loads) {
    pressEach(slab, _ -> pressure, loads);
  }

  /** A pressure square to each bay, such as that of water, positive towards the slab's top. */
  public void pressAlongNormal(Slab slab, double upward, Loads loads) {
    pressEach(
        slab, bay -> bay.plan().bay().outline().areaVector().times(upward / bay.planArea()), loads);
  }

  /** A force on a slab, over or under a point. */
  public void addPoint(Slab slab, Vector3 at, Vector3 force, Loads loads) {
    of(slab).bays.stream()
        .map(BayLoad::plan)
        .min(Comparator.comparingDouble(plan -> plan.bay().outline().distanceInPlan(at)))
        .ifPresent(plan -> PointOnBay.shape(plan, at, moments).addTo(loads, force));
  }

  /** Several, if the point is on an edge. */
  List<Slab> slabsUnder(Vector3 point) {
    return finder.covering(point);
  }

  Carried of(Slab slab) {
    return Objects.requireNonNull(slabs.get(slab.source()));
  }

  private void pressEach(Slab slab, Function<BayLoad, Vector3> onPlan, Loads loads) {
    Carried carried = of(slab);
    carried.bays.forEach(bay -> bay.whole().addTo(loads, onPlan.apply(bay).times(carried.fit)));
  }

  private static Carried checked(Slab slab, List<BayLoad> bays, Findings findings) {
    double carried = 0;
    boolean lost = bays.isEmpty();
    for (BayLoad bay : bays) {
      double total = bay.whole().total();
      carried += total;
      if (!(Math.abs(total - bay.planArea()) <= BALANCE * slab.outline().planArea())) {
        lost = true;
      } else if (bay.plan().edges().isEmpty()) {
        findings.warnOfMany("building.slab-on-joints", slab.source());
      } else if (!bay.plan().isCantilever() && bay.plan().bay().hasFreeEdge()) {
        findings.warnOfMany("building.slab-free-edge", slab.source());
      }
    }
    if (lost) {
      findings.error("building.slab-unsupported", slab.source());
    }
    return new Carried(slab, bays, lost ? 0 : slab.outline().planArea() / carried);
  }
}
