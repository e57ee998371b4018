package org.honegumi.building.load;

import java.util.List;
import java.util.Map;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Floor;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Outline;
import org.honegumi.building.input.CalData;
import org.honegumi.building.load.WindBody.Strip;
import org.honegumi.building.weight.SlabTransfer;
import org.honegumi.building.working.Unit;
import org.honegumi.design.WindPressure;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.StbCalWindCondition;
import org.honegumi.stb.model.StbStory;
import org.honegumi.stb.model.StoryKind;
import org.honegumi.stb.model.TerrainRoughness;
import org.honegumi.stb.options.LoadOptions;

/**
 * Wind on a closed building, by Article 87 of the Enforcement Order. Each storey gives the wind on
 * each half of its height to the nearer floor.
 */
final class WindLoads {
  private static final Map<TerrainRoughness, WindPressure> CATEGORIES =
      Map.of(
          TerrainRoughness.DIVISION1, WindPressure.CATEGORY_1,
          TerrainRoughness.DIVISION2, WindPressure.CATEGORY_2,
          TerrainRoughness.DIVISION3, WindPressure.CATEGORY_3,
          TerrainRoughness.DIVISION4, WindPressure.CATEGORY_4);

  private final StbCalWindCondition wind;
  private final WindPressure category;
  private final BuildingGeometry geometry;
  private final CalData data;
  private final Findings findings;
  private final List<Floor> aboveGround;
  private final WindBodies bodies;
  private final double pressure;

  WindLoads(StbCalWindCondition wind, BuildingGeometry geometry, CalData data, Findings findings) {
    this.wind = wind;
    this.geometry = geometry;
    this.data = data;
    this.findings = findings;
    category = CATEGORIES.get(wind.getRoughness());
    List<Floor> floors = geometry.floors().all();
    int basements = floors.stream().map(Floor::kind).toList().lastIndexOf(StoryKind.BASEMENT) + 1;
    aboveGround = floors.subList(basements, floors.size());
    bodies = new WindBodies(geometry, aboveGround);
    pressure =
        wind.getReductionCoefficient()
            * (isPressureGiven()
                ? wind.getVelocityPressure()
                : category.velocityPressure(wind.getHeight(), wind.getWindSpeed()));
    boolean hasSpeed = isPressureGiven() || wind.getWindSpeed() > 0;
    if (pressure <= 0 || !hasSpeed || wind.getHeight() < 0) {
      findings.error("building.climate-not-positive", wind);
    } else if (!isPressureGiven()
        && (wind.getWindSpeed() < 30_000 || wind.getWindSpeed() > 46_000)) {
      findings.warn("building.unusual-wind-speed", wind, wind.getWindSpeed() / 1000);
    }
    double height =
        aboveGround.isEmpty() ? 0 : aboveGround.getLast().level() - aboveGround.getFirst().level();
    if (!isPressureGiven() && wind.getHeight() < height / 2) {
      findings.warn("building.wind-height", wind, wind.getHeight() / 1000, height / 1000);
    }
    findings.assume("wind", pressure * 1e6);
  }

  /** Programs write 0 for a pressure that they work out themselves. */
  private boolean isPressureGiven() {
    return wind.getVelocityPressure() != 0;
  }

  void addTo(LateralCase lateral) {
    Vector3 across = Vector3.Z.cross(lateral.direction());
    double parapet = data.options().get(LoadOptions.WIND_PARAPET);
    double total = 0;
    for (int i = 1; i < aboveGround.size(); i++) {
      Floor foot = aboveGround.get(i - 1);
      Floor head = aboveGround.get(i);
      double middle = (foot.level() + head.level()) / 2;
      for (WindBody body : bodies.under(i)) {
        Strip width = Strip.of(body.plan(), across);
        double top = body.carried().isEmpty() ? Math.max(head.level(), body.top()) : head.level();
        total += blow(lateral, width, foot.level(), middle, foot, body.foot());
        total += blow(lateral, width, middle, top, head, body.head());
        for (Strip edge : body.roofEdges(across)) {
          total += blow(lateral, edge, top, top + parapet, head, body.head());
        }
      }
    }
    if (total == 0) {
      findings.warn("building.no-wind", wind, lateral.name());
    }
  }

  /** Suction at right angles to each roof. */
  void addSuction(double coefficient, List<Roof> roofs, SlabTransfer slabs, Loads loads) {
    for (Roof roof : roofs) {
      Outline outline = roof.slab().outline();
      Vector3 outward = outline.areaVector().unit().times(Math.signum(outline.areaVector().z()));
      double suction = coefficient * pressure * roof.openArea() / outline.planArea();
      slabs.press(roof.slab(), outward.times(suction), loads);
      findings.explain(
          roof.slab().source(),
          "roof-suction",
          step ->
              step.by("W = Cf·q·A")
                  .with("Cf", coefficient, Unit.NONE)
                  .with("q", pressure, Unit.N_PER_M2)
                  .with("A", outline.area() * roof.openArea() / outline.planArea(), Unit.M2)
                  .gives("W", suction * outline.area(), Unit.KN));
    }
  }

  /** Loads a floor with the wind on a strip between two levels, and gives that force. */
  private double blow(
      LateralCase lateral, Strip strip, double from, double to, Floor floor, WindBody.Edge edge) {
    double width = strip.width();
    if (width <= Joint.TOLERANCE || to <= from) {
      return 0;
    }
    double ground = aboveGround.getFirst().level();
    double kz = category.meanKz(wind.getHeight(), from - ground, to - ground);
    double force =
        (WindPressure.WINDWARD * kz + WindPressure.LEEWARD) * pressure * width * (to - from);
    if (edge.joints().isEmpty() && edge.passing().isEmpty()) {
      findings.error("building.load-on-empty-floor", wind);
      return force;
    }
    new WindTransfer(lateral, force / width).add(strip, edge, floor.level());
    geometry
        .floors()
        .storiesOf(floor)
        .forEach(
            story -> {
              explainPressure(story);
              findings.explain(
                  story,
                  "wind-force",
                  step ->
                      step.by("P = (0.8·kz + 0.4)·q·B·(Z2 − Z1)")
                          .with("kz", kz, Unit.NONE)
                          .with("q", pressure, Unit.N_PER_M2)
                          .with("B", width, Unit.M)
                          .with("Z1", from - ground, Unit.M)
                          .with("Z2", to - ground, Unit.M)
                          .gives("P", force, Unit.KN),
                  lateral.name());
            });
    return force;
  }

  private void explainPressure(StbStory story) {
    findings.explain(
        story,
        "velocity-pressure",
        step ->
            (isPressureGiven()
                    ? step.by("q = r·q0").with("q0", wind.getVelocityPressure(), Unit.N_PER_M2)
                    : step.by("q = r·0.6·Er²·Gf·V0²")
                        .with("H", wind.getHeight(), Unit.M)
                        .with("Er", category.speedProfile(wind.getHeight()), Unit.NONE)
                        .with("Gf", category.gustFactor(wind.getHeight()), Unit.NONE)
                        .with("V0", wind.getWindSpeed(), Unit.M_PER_S))
                .with("r", wind.getReductionCoefficient(), Unit.NONE)
                .gives("q", pressure, Unit.N_PER_M2));
  }
}
