package org.honegumi.building.load;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Floors;
import org.honegumi.building.input.CalData;
import org.honegumi.building.weight.SlabTransfer;
import org.honegumi.stb.model.StbCalSnowCondition;
import org.honegumi.stb.model.StbCalWindCondition;
import org.honegumi.stb.options.LoadOptions;
import org.honegumi.stb.options.Options;

/** Snow and wind, where the file sets their conditions. */
final class Climate {
  /** Notification 1455 makes an area with this depth one of heavy snow. */
  private static final double HEAVY_SNOW_DEPTH = 1000;

  private Climate() {}

  static void add(
      BuildingGeometry geometry,
      SlabTransfer slabs,
      CalData data,
      LoadCases cases,
      Findings findings) {
    Options options = data.options();
    Optional<StbCalSnowCondition> snow = cases.standard().snow();
    Optional<StbCalWindCondition> wind = cases.standard().wind();
    warnOfUnused(snow, data.index().all(StbCalSnowCondition.class), findings);
    warnOfUnused(wind, data.index().all(StbCalWindCondition.class), findings);
    Optional<Double> suction = wind.flatMap(_ -> options.find(LoadOptions.ROOF_SUCTION));
    List<Roof> roofs =
        snow.isEmpty() && suction.isEmpty()
            ? List.of()
            : Roof.among(
                geometry.slabs().stream()
                    .filter(slab -> slabs.carried(slab.source()).isPresent())
                    .toList(),
                findings);
    if (!roofs.isEmpty()) {
      warnOfBareRoof(geometry, roofs, findings);
    }
    snow.ifPresent(
        condition -> {
          Loads loads = cases.snow().orElseThrow();
          SnowLoads.add(condition, roofs, slabs, options, loads, findings);
          if (options.get(LoadOptions.HEAVY_SNOW)) {
            cases.seismicWeight().addAll(loads, DesignCombinations.SNOW_WITH_LATERAL);
          } else if (condition.getSnowDepth() >= HEAVY_SNOW_DEPTH) {
            findings.warn("building.deep-snow", condition);
          }
        });
    wind.ifPresent(
        condition -> {
          WindLoads loads = new WindLoads(condition, geometry, data, findings);
          cases.windCases().forEach(loads::addTo);
          suction.ifPresentOrElse(
              coefficient ->
                  loads.addSuction(
                      coefficient, roofs, slabs, cases.extra(LoadCases.ROOF_SUCTION, condition)),
              () -> findings.assume("no-roof-suction"));
        });
    if (snow.isEmpty() && options.get(LoadOptions.HEAVY_SNOW)
        || wind.isEmpty() && options.find(LoadOptions.ROOF_SUCTION).isPresent()) {
      findings.warn("building.climate-not-set", data.root());
    }
  }

  /** A roof that is drawn as beams alone leaves its load to the floor under it. */
  private static void warnOfBareRoof(
      BuildingGeometry geometry, List<Roof> roofs, Findings findings) {
    double highest =
        roofs.stream().mapToDouble(roof -> roof.slab().outline().top()).max().orElseThrow();
    geometry.skeleton().members().stream()
        .filter(member -> member.kind().isFloorMember())
        .filter(
            member -> member.joints().allMatch(joint -> joint.at().z() > highest + Floors.ON_FLOOR))
        .forEach(member -> findings.warnOfMany("building.roof-without-slab", member.source()));
  }

  private static <T extends EObject> void warnOfUnused(
      Optional<T> used, List<T> given, Findings findings) {
    if (used.isEmpty()) {
      given.forEach(condition -> findings.warn("building.climate-zero", condition));
    }
  }
}
