package org.honegumi.building.weight;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Slab;
import org.honegumi.building.input.CalData;
import org.honegumi.building.load.LoadCases;
import org.honegumi.building.load.Loads;
import org.honegumi.stb.model.StbBeam;
import org.honegumi.stb.model.StbCalLiveload;
import org.honegumi.stb.model.StbCalSlabLiveLoadArr;
import org.honegumi.stb.model.StbSlab;
import org.honegumi.stb.options.WeightOptions;

/** Puts the weight, finishes and live loads of slabs into their cases. */
final class FloorLoads {
  /** The case that holds the live load for secondary beams. */
  static final String FOR_BEAMS = "PB";

  private final CalData data;
  private final LoadCases cases;
  private final Findings findings;
  private final Map<StbCalLiveload, LiveLoad> liveLoads = new LinkedHashMap<>();

  FloorLoads(CalData data, LoadCases cases, Findings findings) {
    this.data = data;
    this.cases = cases;
    this.findings = findings;
  }

  void add(BuildingGeometry geometry, SlabTransfer transfer, Finishes finishes) {
    Map<StbSlab, StbCalLiveload> uses =
        data.latest(StbCalSlabLiveLoadArr.class, StbCalLiveload.class, StbSlab.class);
    List<FloorLoad> floors = new ArrayList<>();
    for (Slab slab : geometry.slabs()) {
      StbCalLiveload use = uses.get(slab.source());
      floors.add(
          new FloorLoad(
              transfer.of(slab),
              finishes.of(slab.source()),
              use == null
                  ? LiveLoad.OFFICES
                  : liveLoads.computeIfAbsent(use, _ -> LiveLoad.of(use, findings)),
              data.options().get(WeightOptions.LIVE_LOAD_ON_OPENINGS, slab.source())));
    }
    for (FloorLoad floor : floors) {
      floor.addTo(cases.dead(), floor.dead(), 0);
      floor.addTo(cases.live(), 0, floor.live().frame());
      floor.addTo(cases.seismicWeight(), floor.dead(), floor.live().seismic());
      if (findings.explainsAny()) {
        floor.explain(findings);
      }
    }
    if (!floors.isEmpty() && !data.index().all(StbBeam.class).isEmpty()) {
      addForBeams(floors);
    }
    long withoutUse =
        geometry.slabs().stream().filter(it -> !uses.containsKey(it.source())).count();
    if (withoutUse > 0) {
      findings.assume("office-live-load", withoutUse, floors.size());
    }
    long withoutFinish = floors.stream().filter(it -> it.finish().isEmpty()).count();
    if (withoutFinish > 0) {
      findings.assume("no-finish", withoutFinish, floors.size());
    }
    if (geometry.slabs().stream().anyMatch(slab -> !slab.openings().isEmpty())) {
      findings.assume("slab-openings");
    }
  }

  private void addForBeams(List<FloorLoad> floors) {
    if (!data.options().get(WeightOptions.BEAM_LIVE_LOAD)) {
      findings.assume("beams-under-frame-load");
      return;
    }
    liveLoads.forEach(
        (given, live) -> {
          if (live.beam().isEmpty()) {
            findings.error("building.beam-live-load-missing", given);
          }
        });
    Loads loads = cases.extra(FOR_BEAMS, data.root().getStbModel());
    floors.forEach(floor -> floor.addTo(loads, 0, floor.live().beam().orElse(0)));
    findings.assume("beam-live-load");
  }
}
