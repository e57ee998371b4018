package org.honegumi.building.weight;

import java.util.Objects;
import org.honegumi.building.Building;
import org.honegumi.building.Sketch;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Slab;
import org.honegumi.building.load.Loads;
import org.honegumi.building.working.Workings;
import org.honegumi.core.Assumptions;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Progress;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.options.Options;

/** A sketch that is built and not solved, so that its slabs can be given any load. */
record Built(Building building, SlabTransfer transfer) {
  static Built of(Sketch sketch) {
    StbDocument document = sketch.document();
    Diagnostics diagnostics = new Diagnostics();
    Building building = Building.of(document, diagnostics, Progress.NONE);
    Findings findings = new Findings(document, diagnostics, new Assumptions(), Workings.none());
    Options options = Options.of(document, StbIndex.of(document.root()), diagnostics);
    return new Built(building, new SlabTransfer(building.geometry().slabs(), options, findings));
  }

  Slab slab() {
    return building.geometry().slabs().getFirst();
  }

  Loads loads(String caseName) {
    return Objects.requireNonNull(building.loads().cases().get(caseName));
  }

  /** Adds an opening to the first slab. */
  static Sketch opened(Sketch sketch, int id, double[] xyWidthHeight, double rotate) {
    return sketch
        .section(
            "<StbSecOpen_RC id='%s' name='O' length_X='%s' length_Y='%s'/>"
                .formatted(id, xyWidthHeight[2], xyWidthHeight[3]))
        .member(
            "OpenArrangement",
            "id_section='%s' kind_member='SLAB' id_member='1' position_X='%s' position_Y='%s' rotate='%s'"
                .formatted(id, xyWidthHeight[0], xyWidthHeight[1], rotate),
            "");
  }
}
