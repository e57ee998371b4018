package org.honegumi.building.load;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Floor;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Outline;
import org.honegumi.building.input.CalData;
import org.honegumi.building.weight.SlabTransfer;
import org.honegumi.building.working.Unit;
import org.honegumi.design.WindPressure;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.StbCalWindCondition;
import org.honegumi.stb.model.StbStory;
import org.honegumi.stb.model.StoryKind;
import org.honegumi.stb.model.TerrainRoughness;
import org.honegumi.stb.options.LoadOptions;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Wind on a closed building, by Article 87 of the Enforcement Order. Each storey is as wide as the
 * floor at its head, and gives the wind on each half of its height to the nearer floor.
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
  private final FloorBodies bodies;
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
    bodies = new FloorBodies(geometry);
    pressure =
        wind.getReductionCoefficient()
            * (wind.isSetVelocityPressure()
                ? wind.getVelocityPressure()
                : category.velocityPressure(wind.getHeight(), wind.getWindSpeed()));
    boolean hasSpeed = wind.isSetVelocityPressure() || wind.getWindSpeed() > 0;
    if (pressure <= 0 || !hasSpeed || wind.getHeight() < 0) {
      findings.error("building.climate-not-positive", wind);
    } else if (!wind.isSetVelocityPressure()
        && (wind.getWindSpeed() < 30_000 || wind.getWindSpeed() > 46_000)) {
      findings.warn("building.unusual-wind-speed", wind, wind.getWindSpeed() / 1000);
    }
    findings.assume("wind", pressure * 1e6);
  }

  void addTo(LateralCase lateral) {
    for (int i = 1; i < aboveGround.size(); i++) {
      Floor foot = aboveGround.get(i - 1);
      Floor head = aboveGround.get(i);
      double middle = (foot.level() + head.level()) / 2;
      List<Joint> atFoot = bodies.on(foot).stream().flatMap(List::stream).toList();
      for (List<Joint> body : bodies.on(head)) {
        double top =
            i < aboveGround.size() - 1
                ? head.level()
                : topOfFrame() + data.options().get(LoadOptions.WIND_PARAPET);
        blow(lateral, body, middle, top, head, body);
        blow(lateral, body, foot.level(), middle, foot, under(body, atFoot));
      }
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

  private void blow(
      LateralCase lateral,
      List<Joint> body,
      double from,
      double to,
      Floor floor,
      List<Joint> receivers) {
    if (receivers.isEmpty() || to <= from) {
      return;
    }
    Vector3 across = Vector3.Z.cross(lateral.direction());
    DoubleSummaryStatistics extent =
        body.stream().mapToDouble(joint -> joint.at().dot(across)).summaryStatistics();
    double width = extent.getMax() - extent.getMin();
    double ground = aboveGround.getFirst().level();
    double kz = category.meanKz(wind.getHeight(), from - ground, to - ground);
    double force =
        (WindPressure.WINDWARD * kz + WindPressure.LEEWARD) * pressure * width * (to - from);
    Vector3 centre =
        receivers.stream()
            .map(Joint::at)
            .reduce(Vector3.ZERO, Vector3::plus)
            .times(1.0 / receivers.size());
    Vector3 point = centre.plus(across.times(extent.getMin() + width / 2 - centre.dot(across)));
    RigidSpread.over(
        receivers,
        point,
        new Loads.JointLoad(lateral.direction().times(force), Vector3.ZERO),
        lateral.loads());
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
  }

  private void explainPressure(StbStory story) {
    findings.explain(
        story,
        "velocity-pressure",
        step ->
            (wind.isSetVelocityPressure()
                    ? step.by("q = r·q0").with("q0", wind.getVelocityPressure(), Unit.N_PER_M2)
                    : step.by("q = r·0.6·Er²·Gf·V0²")
                        .with("H", wind.getHeight(), Unit.M)
                        .with("Er", category.speedProfile(wind.getHeight()), Unit.NONE)
                        .with("Gf", category.gustFactor(wind.getHeight()), Unit.NONE)
                        .with("V0", wind.getWindSpeed(), Unit.M_PER_S))
                .with("r", wind.getReductionCoefficient(), Unit.NONE)
                .gives("q", pressure, Unit.N_PER_M2));
  }

  private double topOfFrame() {
    return geometry.skeleton().frameJoints().stream()
        .mapToDouble(joint -> joint.at().z())
        .max()
        .orElseThrow();
  }

  /** The joints of the floor below that are within a body's plan, or all if there are none. */
  private static List<Joint> under(List<Joint> body, List<Joint> below) {
    Geometry plan =
        new ConvexHull(
                body.stream().map(WindLoads::inPlan).toArray(Coordinate[]::new),
                new GeometryFactory())
            .getConvexHull();
    List<Joint> within =
        below.stream()
            .filter(
                joint ->
                    plan.isWithinDistance(
                        plan.getFactory().createPoint(inPlan(joint)), Joint.TOLERANCE))
            .toList();
    return within.isEmpty() ? below : within;
  }

  private static Coordinate inPlan(Joint joint) {
    return new Coordinate(joint.at().x(), joint.at().y());
  }
}
