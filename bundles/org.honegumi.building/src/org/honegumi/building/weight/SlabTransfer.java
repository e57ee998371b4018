package org.honegumi.building.weight;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Bay;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Slab;
import org.honegumi.building.load.Loads;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.SlabKind;
import org.honegumi.stb.model.SlabLoadDirection;
import org.honegumi.stb.model.StbSlab;

/** Carries pressure on slabs to the girders and beams under them. */
public final class SlabTransfer {
  /** The part of a slab's load that may go astray by rounding. */
  private static final double BALANCE = 1e-4;

  private final Map<StbSlab, Slab> slabs = new LinkedHashMap<>();
  private final Map<StbSlab, Loads> unitLoads = new HashMap<>();
  private final Findings findings;

  public SlabTransfer(List<Slab> all, Findings findings) {
    this.findings = findings;
    for (Slab slab : all) {
      Loads unit = new Loads();
      slab.bays().forEach(bay -> carry(slab, bay, unit));
      double area = slab.bays().stream().mapToDouble(bay -> bay.outline().planArea()).sum();
      double carried = unit.weightsAtJoints().values().stream().mapToDouble(w -> w).sum();
      if (!(Math.abs(carried - area) <= BALANCE * area && carried > 0)) {
        findings.error("building.slab-unsupported", slab.source());
      }
      slabs.put(slab.source(), slab);
      // Cutting into bays snaps corners, which changes the area a little.
      Loads exact = new Loads();
      exact.addAll(unit, carried > 0 ? slab.outline().planArea() / carried : 0);
      unitLoads.put(slab.source(), exact);
    }
  }

  /** Empty for a slab on the ground, which loads no member. */
  public Optional<Slab> carried(StbSlab source) {
    return Optional.ofNullable(slabs.get(source));
  }

  public Optional<Slab> slabUnder(Vector3 point) {
    return slabs.values().stream().filter(slab -> slab.outline().covers(point)).findFirst();
  }

  /** Spreads a downward force, in N, evenly over a slab. */
  public void spread(Slab slab, double force, Loads loads) {
    loads.addAll(
        Objects.requireNonNull(unitLoads.get(slab.source())), force / slab.outline().planArea());
  }

  private void carry(Slab slab, Bay bay, Loads loads) {
    Optional<Vector3> span = oneWaySpan(slab);
    List<SupportedEdge> edges = SupportedEdge.of(bay, span);
    if (span.isPresent() && edges.isEmpty()) {
      findings.warnOfMany("building.one-way-unusable", slab.source());
      span = Optional.empty();
      edges = SupportedEdge.of(bay, span);
    }
    if (edges.isEmpty()) {
      restOnColumns(slab, bay, loads);
      return;
    }
    if (slab.source().getKindSlab() != SlabKind.CANTI && bay.hasFreeEdge()) {
      findings.warnOfMany("building.slab-free-edge", slab.source());
    }
    findings.assume("tributary-areas");
    Vector3 origin = bay.outline().corners().getFirst();
    List<Vector3> plan =
        bay.outline().corners().stream().map(at -> SupportedEdge.inPlan(at, origin)).toList();
    TributaryAreas areas =
        span.isPresent() ? TributaryAreas.oneWay(edges) : TributaryAreas.twoWay(edges);
    List<Region> shares = areas.share(new Region(List.of(plan)));
    for (int i = 0; i < edges.size(); i++) {
      EdgeLoad.add(edges.get(i), shares.get(i), origin, loads);
    }
  }

  private void restOnColumns(Slab slab, Bay bay, Loads loads) {
    List<Joint> joints = slab.joints().stream().filter(j -> bay.outline().covers(j.at())).toList();
    if (joints.size() >= 3) {
      findings.warnOfMany("building.slab-on-joints", slab.source());
      joints.forEach(
          j -> loads.addAtJoint(j, Loads.down(bay.outline().planArea() / joints.size())));
    }
  }

  /** The angle is measured from the slab's first edge. */
  private Optional<Vector3> oneWaySpan(Slab slab) {
    StbSlab source = slab.source();
    boolean stated = source.isSetDirectionLoad();
    boolean oneWay =
        stated
            ? source.getDirectionLoad() == SlabLoadDirection._1WAY
            : source.getKindSlab() == SlabKind.CANTI;
    if (!oneWay || !source.isSetAngleLoad()) {
      if (oneWay && stated) {
        findings.warnOfMany("building.one-way-unusable", source);
      }
      return Optional.empty();
    }
    Vector3 x = slab.outline().edges().getFirst().direction();
    double angle = Math.atan2(x.y(), x.x()) + Math.toRadians(source.getAngleLoad());
    return Optional.of(new Vector3(Math.cos(angle), Math.sin(angle), 0));
  }
}
