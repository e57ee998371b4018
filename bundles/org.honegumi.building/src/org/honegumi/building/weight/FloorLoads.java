package org.honegumi.building.weight;

import java.util.List;
import java.util.Map;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Outline;
import org.honegumi.building.geometry.Slab;
import org.honegumi.building.input.CalData;
import org.honegumi.building.load.LoadCases;
import org.honegumi.stb.model.StbCalLiveload;
import org.honegumi.stb.model.StbCalSlabFinishRC;
import org.honegumi.stb.model.StbCalSlabFinishRCArr;
import org.honegumi.stb.model.StbCalSlabLiveLoadArr;
import org.honegumi.stb.model.StbSlab;

/** The weight, finishes and live loads of slabs. */
final class FloorLoads {
  private FloorLoads() {}

  static void add(
      List<Slab> slabs, SlabTransfer transfer, CalData data, LoadCases cases, Findings findings) {
    Map<StbSlab, StbCalLiveload> uses =
        data.latest(StbCalSlabLiveLoadArr.class, StbCalLiveload.class, StbSlab.class);
    Map<StbSlab, StbCalSlabFinishRC> finishes =
        data.latest(StbCalSlabFinishRCArr.class, StbCalSlabFinishRC.class, StbSlab.class);
    int withoutUse = 0;
    int withoutFinish = 0;
    for (Slab slab : slabs) {
      StbCalLiveload use = uses.get(slab.source());
      StbCalSlabFinishRC finish = finishes.get(slab.source());
      withoutUse += use == null ? 1 : 0;
      withoutFinish += finish == null ? 1 : 0;

      Outline outline = slab.outline();
      double dead =
          slab.section().weightPerArea() * (outline.area() - slab.openArea())
              + (finish == null ? 0 : finish.getWeight() * outline.area());
      LiveLoad live = use == null ? LiveLoad.OFFICES : LiveLoad.of(use, findings);
      transfer.spread(slab, dead, cases.dead());
      transfer.spread(slab, live.frame() * outline.planArea(), cases.live());
      transfer.spread(slab, dead + live.seismic() * outline.planArea(), cases.seismicWeight());
      if (slab.openArea() > 0) {
        findings.assume("slab-openings");
      }
    }
    if (withoutUse > 0) {
      findings.assume("office-live-load", withoutUse, slabs.size());
    }
    if (withoutFinish > 0) {
      findings.assume("no-finish", withoutFinish, slabs.size());
    }
    findings.assume("no-cladding");
  }
}
