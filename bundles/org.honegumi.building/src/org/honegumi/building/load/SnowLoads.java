package org.honegumi.building.load;

import java.util.List;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Outline;
import org.honegumi.building.weight.SlabTransfer;
import org.honegumi.building.working.Unit;
import org.honegumi.design.Snow;
import org.honegumi.stb.model.StbCalSnowCondition;
import org.honegumi.stb.options.LoadOptions;
import org.honegumi.stb.options.Options;

/** Snow, by Article 86 of the Enforcement Order, on every roof. */
final class SnowLoads {
  /** Article 86 asks for 20 N/m² for each cm at least, and ice has 90. In N/mm³. */
  private static final double LIGHTEST = 2e-6;

  private static final double HEAVIEST = 9e-6;

  /** A depth under this, in mm, is likely to be in cm or m. */
  private static final double SHALLOWEST = 100;

  private SnowLoads() {}

  static void add(
      StbCalSnowCondition snow,
      List<Roof> roofs,
      SlabTransfer slabs,
      Options options,
      Loads loads,
      Findings findings) {
    if (snow.getUnitWeight() <= 0 || snow.getSnowDepth() <= 0) {
      findings.error("building.climate-not-positive", snow);
    } else if (snow.getUnitWeight() < LIGHTEST
        || snow.getUnitWeight() > HEAVIEST
        || snow.getSnowDepth() < SHALLOWEST) {
      findings.warn(
          "building.unusual-snow", snow, snow.getUnitWeight() * 1e7, snow.getSnowDepth() / 10);
    }
    if (roofs.isEmpty()) {
      findings.warn("building.no-roof", snow);
    }
    findings.assume("snow", roofs.size());
    for (Roof roof : roofs) {
      Outline outline = roof.slab().outline();
      double slope = Math.acos(Math.min(1, outline.planArea() / outline.area()));
      double factor = options.get(LoadOptions.SNOW_FACTOR, roof.slab().source());
      double weight =
          factor
              * snow.getUnitWeight()
              * snow.getSnowDepth()
              * Snow.roofShapeFactor(slope)
              * roof.openArea();
      slabs.spread(roof.slab(), weight, loads);
      findings.explain(
          roof.slab().source(),
          "snow",
          step ->
              step.by("S = k·ρ·d·√cos(1.5β)·A")
                  .with("k", factor, Unit.NONE)
                  .with("ρ", snow.getUnitWeight(), Unit.KN_PER_M3)
                  .with("d", snow.getSnowDepth(), Unit.M)
                  .with("β", slope, Unit.DEGREES)
                  .with("A", roof.openArea(), Unit.M2)
                  .gives("S", weight, Unit.KN));
    }
  }
}
