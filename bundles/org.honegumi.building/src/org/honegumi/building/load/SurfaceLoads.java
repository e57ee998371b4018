package org.honegumi.building.load;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Outline;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.geometry.Wall;
import org.honegumi.building.weight.SlabTransfer;
import org.honegumi.building.working.Unit;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.AreaLoadKind;
import org.honegumi.stb.model.CaseLoad;
import org.honegumi.stb.model.FaceSign;
import org.honegumi.stb.model.LoadCoordinates;
import org.honegumi.stb.model.StbCalAreaLoad;
import org.honegumi.stb.model.StbCalEarthHydrostaticPressureLoad;
import org.honegumi.stb.model.StbSlab;
import org.honegumi.stb.model.StbWall;

/** Area loads, and earth and water pressure, on slabs and walls. */
final class SurfaceLoads {
  private final Skeleton skeleton;
  private final SlabTransfer slabs;
  private final Map<StbWall, Wall> walls = new HashMap<>();
  private final Findings findings;

  SurfaceLoads(BuildingGeometry geometry, SlabTransfer slabs, Findings findings) {
    skeleton = geometry.skeleton();
    this.slabs = slabs;
    this.findings = findings;
    geometry.walls().forEach(wall -> walls.put(wall.source(), wall));
  }

  /** A slab on the ground takes nothing to the frame, and has a warning of its own. */
  Loads onSlab(StbCalAreaLoad given, StbSlab target) {
    Loads loads = new Loads();
    slabs
        .carried(target)
        .ifPresent(
            slab -> {
              boolean projected = given.getCoordinateLoad() == LoadCoordinates.PROJECTION;
              double area = projected ? slab.outline().planArea() : slab.outline().area();
              double pressure = pressureOf(given, area);
              switch (given.getCoordinateLoad()) {
                case LOCAL -> slabs.pressAlongNormal(slab, -pressure, loads);
                case GLOBAL -> slabs.press(slab, Loads.down(pressure), loads);
                case PROJECTION -> slabs.pressOnPlan(slab, Loads.down(pressure), loads);
                default ->
                    throw new IllegalArgumentException(given.getCoordinateLoad().getLiteral());
              }
              explain(target, given, pressure, area);
            });
    return loads;
  }

  /** From below, as water presses on a mat, unless the file names the top face. */
  Loads onSlab(StbCalEarthHydrostaticPressureLoad given, StbSlab target) {
    Loads loads = new Loads();
    findings.warnOfMany("building.pressure-on-slab", given);
    double pressure =
        given.isSetP3() && given.isSetP4()
            ? (given.getP3() + given.getP4()) / 2
            : given.getP3() + given.getP4();
    boolean onTop = given.isSetCoordinateLoad() && given.getCoordinateLoad() == FaceSign.TYPE_PLUS;
    slabs
        .carried(target)
        .ifPresent(
            slab -> {
              slabs.pressAlongNormal(slab, onTop ? -pressure : pressure, loads);
              explain(target, given, onTop ? pressure : -pressure, slab.outline().area());
            });
    return loads;
  }

  Loads onWall(StbCalAreaLoad given, StbWall target) {
    Loads loads = new Loads();
    findings.assume("wall-area-load");
    transferOf(given, target)
        .ifPresent(
            transfer -> {
              Outline outline = walls.get(target).outline();
              boolean projected = given.getCoordinateLoad() == LoadCoordinates.PROJECTION;
              double counted = projected ? transfer.normal().dot(transfer.levelNormal()) : 1;
              double pressure = pressureOf(given, counted * outline.area());
              Vector3 against =
                  given.getCoordinateLoad() == LoadCoordinates.LOCAL
                      ? transfer.normal()
                      : transfer.levelNormal();
              transfer.add(
                  WallPressure.Band.uniform(outline, counted * pressure), against.times(-1), loads);
              explain(target, given, pressure, counted * outline.area());
            });
    return loads;
  }

  Loads onWall(StbCalEarthHydrostaticPressureLoad given, StbWall target) {
    Loads loads = new Loads();
    transferOf(given, target)
        .ifPresent(
            transfer -> {
              Outline outline = walls.get(target).outline();
              var band =
                  new WallPressure.Band(
                      outline.bottom() + given.getP1(),
                      outline.top() - given.getP2(),
                      given.getP4(),
                      given.getP3());
              if (given.getP1() < 0 || given.getP2() < 0 || band.top() <= band.bottom()) {
                findings.error(
                    "building.pressure-beyond-wall",
                    given,
                    StbNames.label(target),
                    outline.top() - outline.bottom());
                return;
              }
              Vector3 push =
                  transfer
                      .normal()
                      .times(pressedFace(given, target) == FaceSign.TYPE_PLUS ? -1 : 1);
              double force = transfer.add(band, push, loads);
              findings.explain(
                  target,
                  "pressure",
                  step ->
                      step.by("P = ∫p·dA")
                          .with(
                              "p(" + Unit.MM.show(band.bottom()) + ")",
                              band.atBottom(),
                              Unit.KN_PER_M2)
                          .with("p(" + Unit.MM.show(band.top()) + ")", band.atTop(), Unit.KN_PER_M2)
                          .gives("Px", force * push.x(), Unit.KN)
                          .gives("Py", force * push.y(), Unit.KN),
                  StbNames.label(given));
            });
    return loads;
  }

  private FaceSign pressedFace(StbCalEarthHydrostaticPressureLoad given, StbWall wall) {
    if (given.isSetCoordinateLoad()) {
      if (!wall.isSetTypeOutside() || wall.getTypeOutside() != given.getCoordinateLoad()) {
        findings.warnOfMany("building.pressure-face", wall);
      }
      return given.getCoordinateLoad();
    }
    if (!wall.isSetTypeOutside()) {
      findings.error("building.pressure-without-face", given, StbNames.label(wall));
    }
    return wall.getTypeOutside();
  }

  private Optional<WallPressure> transferOf(CaseLoad given, StbWall target) {
    Optional<WallPressure> transfer =
        Optional.ofNullable(walls.get(target))
            .filter(wall -> !wall.outline().isLevel())
            .map(wall -> new WallPressure(wall, skeleton))
            .filter(pressure -> !pressure.holdingJoints().isEmpty());
    if (transfer.isEmpty()) {
      findings.error("building.load-off-frame", given, StbNames.label(target));
    }
    return transfer;
  }

  private static double pressureOf(StbCalAreaLoad given, double area) {
    return given.getType() == AreaLoadKind.UNIFORM ? given.getP1() : given.getP1() / area;
  }

  private void explain(EObject target, CaseLoad given, double pressure, double area) {
    findings.explain(
        target,
        "pressure",
        step ->
            step.by("W = q·A")
                .with("q", pressure, Unit.KN_PER_M2)
                .with("A", area, Unit.M2)
                .gives("W", pressure * area, Unit.KN),
        StbNames.label(given));
  }
}
