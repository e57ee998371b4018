package org.honegumi.building.load;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.input.CalData;
import org.honegumi.building.stiffness.Frame;
import org.honegumi.building.weight.SlabTransfer;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.CaseLoad;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.LoadCaseKind;
import org.honegumi.stb.model.StbBeam;
import org.honegumi.stb.model.StbCalAreaLoad;
import org.honegumi.stb.model.StbCalBeamMemberLoadArr;
import org.honegumi.stb.model.StbCalColumnMemberLoadArr;
import org.honegumi.stb.model.StbCalEarthHydrostaticPressureLoad;
import org.honegumi.stb.model.StbCalGirderMemberLoadArr;
import org.honegumi.stb.model.StbCalLoadCase;
import org.honegumi.stb.model.StbCalMemberLoad;
import org.honegumi.stb.model.StbCalNodeAddedWeight;
import org.honegumi.stb.model.StbCalNodePointLoadArr;
import org.honegumi.stb.model.StbCalNodeWeightArr;
import org.honegumi.stb.model.StbCalPointLoad;
import org.honegumi.stb.model.StbCalSelectedNodeAddedWeight;
import org.honegumi.stb.model.StbCalSelectedPointLoad;
import org.honegumi.stb.model.StbCalSlabAreaLoadArr;
import org.honegumi.stb.model.StbCalSlabPressureLoadArr;
import org.honegumi.stb.model.StbCalWallAreaLoadArr;
import org.honegumi.stb.model.StbCalWallPressureLoadArr;
import org.honegumi.stb.model.StbColumn;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbSlab;
import org.honegumi.stb.model.StbWall;

/** Takes each load and added weight of {@code StbCalData} to its targets and into its case. */
final class AdditionalLoads {
  private final CalData data;
  private final LoadCases cases;
  private final Findings findings;
  private final Set<CaseLoad> placed = new HashSet<>();
  private final Set<List<Object>> lateralWeights = new HashSet<>();

  AdditionalLoads(CalData data, LoadCases cases, Findings findings) {
    this.data = data;
    this.cases = cases;
    this.findings = findings;
  }

  void add(BuildingGeometry geometry, Frame frame, SlabTransfer slabs) {
    addOnMembers(geometry.skeleton(), new MemberLoads(frame, findings));
    SurfaceLoads surfaces = new SurfaceLoads(geometry, slabs, findings);
    add(StbCalSlabAreaLoadArr.class, StbCalAreaLoad.class, StbSlab.class, surfaces::onSlab);
    add(StbCalWallAreaLoadArr.class, StbCalAreaLoad.class, StbWall.class, surfaces::onWall);
    add(
        StbCalSlabPressureLoadArr.class,
        StbCalEarthHydrostaticPressureLoad.class,
        StbSlab.class,
        surfaces::onSlab);
    add(
        StbCalWallPressureLoadArr.class,
        StbCalEarthHydrostaticPressureLoad.class,
        StbWall.class,
        surfaces::onWall);
    PointLoads points = new PointLoads(geometry, slabs, data, findings);
    add(StbCalNodePointLoadArr.class, StbCalPointLoad.class, StbNode.class, points::atNode);
    data.index()
        .all(StbCalSelectedPointLoad.class)
        .forEach(load -> join(load, points.atPoint(load)));
    data.forEach(
        StbCalNodeWeightArr.class,
        StbCalNodeAddedWeight.class,
        StbNode.class,
        (weight, node) ->
            joinWeight(weight, points.atNode(weight, node), List.of(node, weight.getWeight())));
    for (StbCalSelectedNodeAddedWeight weight :
        data.index().all(StbCalSelectedNodeAddedWeight.class)) {
      joinWeight(
          weight,
          points.atPoint(weight),
          List.of(weight.getIdStory(), weight.getX(), weight.getY(), weight.getWeight()));
    }
    data.index().all(CaseLoad.class).stream()
        .filter(load -> !placed.contains(load))
        .forEach(load -> findings.warnOfMany("building.load-not-arranged", load));
  }

  private void addOnMembers(Skeleton skeleton, MemberLoads members) {
    BiConsumer<StbCalMemberLoad, Identified> place =
        (load, target) ->
            skeleton
                .runOf(target)
                .ifPresentOrElse(
                    run -> join(load, members.of(load, run)),
                    () -> findings.error("building.load-off-frame", load, StbNames.label(target)));
    data.forEachMember(
        StbCalColumnMemberLoadArr.class, StbCalMemberLoad.class, StbColumn.class, place);
    data.forEachMember(
        StbCalGirderMemberLoadArr.class, StbCalMemberLoad.class, StbGirder.class, place);
    data.forEach(
        StbCalBeamMemberLoadArr.class, StbCalMemberLoad.class, StbBeam.class, place::accept);
  }

  private <L extends CaseLoad, T> void add(
      Class<? extends EObject> arrangement,
      Class<L> kind,
      Class<T> target,
      BiFunction<L, T, Loads> loadsOn) {
    data.forEach(arrangement, kind, target, (load, on) -> join(load, loadsOn.apply(load, on)));
  }

  private void join(CaseLoad given, Loads loads) {
    placed.add(given);
    boolean isWeightless =
        switch (given) {
          // Despite its name, isAddnode keeps a load out of the weights.
          case StbCalMemberLoad onMember -> onMember.isIsAddnode();
          // Soil on a slab is mass, but water under it makes the building no lighter to shake.
          case StbCalEarthHydrostaticPressureLoad _ ->
              loads.weightsAtJoints().values().stream().mapToDouble(Double::doubleValue).sum() < 1;
          default -> false;
        };
    for (Loads receiver : cases.receiving(given)) {
      if (!(isWeightless && receiver == cases.seismicWeight())) {
        receiver.addAll(loads, 1);
      }
    }
  }

  /**
   * A weight in a seismic case is mass. A file may repeat it for each direction: it counts once.
   */
  private void joinWeight(CaseLoad given, Loads loads, List<Object> what) {
    StbCalLoadCase loadCase =
        data.index().find(StbCalLoadCase.class, given.getIdLoadcase()).orElseThrow();
    if (loadCase.getKind() != LoadCaseKind.SEISMICLOAD) {
      join(given, loads);
      return;
    }
    placed.add(given);
    findings.warnOfMany("building.weight-in-seismic-case", given);
    int repeat = 1;
    while (!lateralWeights.add(List.of(what, loadCase, repeat))) {
      repeat++;
    }
    if (lateralWeights.add(List.of(what, repeat))) {
      cases.seismicWeight().addAll(loads, 1);
    }
  }
}
