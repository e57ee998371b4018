package org.honegumi.building.stiffness;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.wall.FilledBay;
import org.honegumi.building.wall.WallEffects;
import org.honegumi.building.working.Unit;
import org.honegumi.design.SectionProperties;

/**
 * Rigid zones hide the shear deformation of a wall that nearly fills its bay. This puts it back, by
 * lowering the columns' shear areas until the bay is no stiffer than with a solid wall.
 */
final class FilledBayLimit {
  private record Bending(Element element, Plane plane) {}

  /** The sway of a column under 1 N with neither end turning, in mm. */
  private record Sway(double bending, double shear) {
    double stiffness() {
      return bending + shear > 0 ? 1 / (bending + shear) : 0;
    }
  }

  private record Limit(Sway sway, double stiffness) {}

  private final Map<Element, Beam> beams = new HashMap<>();
  private final Map<Bending, Limit> limits = new HashMap<>();
  private final WallEffects walls;
  private final Findings findings;

  private FilledBayLimit(WallEffects walls, Findings findings) {
    this.walls = walls;
    this.findings = findings;
  }

  static List<Beam> apply(List<Beam> beams, WallEffects walls, Findings findings) {
    if (walls.filledBays().isEmpty()) {
      return beams;
    }
    FilledBayLimit rule = new FilledBayLimit(walls, findings);
    beams.forEach(beam -> rule.beams.put(beam.element(), beam));
    walls.filledBays().forEach(rule::share);
    return beams.stream().map(rule::limited).toList();
  }

  /** Each column may have half, or all that the other leaves. */
  private void share(FilledBay bay) {
    Sway left = sway(bay.left(), bay);
    Sway right = sway(bay.right(), bay);
    double whole = bay.solidStiffness();
    allow(bay.left(), bay, left, Math.max(whole / 2, whole - right.stiffness()));
    allow(bay.right(), bay, right, Math.max(whole / 2, whole - left.stiffness()));
  }

  /** A column between two such bays has a share of each. */
  private void allow(List<Element> column, FilledBay bay, Sway sway, double share) {
    for (Element element : column) {
      Plane plane = Plane.nearest(element, bay.along());
      // A thin wall between stout columns must not make them softer than they are bare.
      double bare =
          12
              * element.section().e()
              * moment(element.section().properties(), plane)
              / Math.pow(bay.clearHeight(), 3);
      if (!walls.hasNoZone(element, bay.along())) {
        limits.merge(
            new Bending(element, plane),
            new Limit(sway, Math.max(share, bare)),
            (one, other) -> new Limit(one.sway(), one.stiffness() + other.stiffness()));
      }
    }
  }

  private Sway sway(List<Element> column, FilledBay bay) {
    double length = 0;
    double bending = 0;
    double shear = 0;
    for (Element element : column) {
      Beam beam = beams.get(element);
      Plane plane = Plane.nearest(element, bay.along());
      double flexible = element.length() - zone(beam.start(), plane) - zone(beam.end(), plane);
      double area = shearArea(beam.properties(), plane);
      length += flexible;
      bending += flexible / (12 * element.section().e() * moment(beam.properties(), plane));
      shear += area > 0 ? flexible / (element.section().g() * area) : 0;
    }
    return new Sway(length * length * bending, shear);
  }

  private Beam limited(Beam beam) {
    SectionProperties own = beam.properties();
    return new Beam(
        beam.element(),
        new SectionProperties(
            own.area(),
            limitedArea(beam, Plane.ABOUT_Z),
            limitedArea(beam, Plane.ABOUT_Y),
            own.iy(),
            own.iz(),
            own.j()),
        beam.start(),
        beam.end());
  }

  private double limitedArea(Beam beam, Plane plane) {
    double area = shearArea(beam.properties(), plane);
    Limit limit = limits.get(new Bending(beam.element(), plane));
    if (limit == null || limit.sway().stiffness() <= limit.stiffness()) {
      return area;
    }
    Sway sway = limit.sway();
    double lowered = area * sway.shear() / (1 / limit.stiffness() - sway.bending());
    findings.explain(
        beam.element().member().source(),
        "filled-bay",
        step ->
            step.by("As = As0·δs/(δw − δb)")
                .with("As0", area, Unit.MM2)
                .with("δs", 1e6 * sway.shear(), Unit.MM)
                .with("δb", 1e6 * sway.bending(), Unit.MM)
                .with("δw", 1e6 / limit.stiffness(), Unit.MM)
                .gives("As", lowered, Unit.MM2),
        plane.axisName());
    return lowered;
  }

  private static double zone(ElementEnd end, Plane plane) {
    return plane == Plane.ABOUT_Y ? end.zoneAboutY() : end.zoneAboutZ();
  }

  private static double moment(SectionProperties section, Plane plane) {
    return plane == Plane.ABOUT_Y ? section.iy() : section.iz();
  }

  private static double shearArea(SectionProperties section, Plane plane) {
    return plane == Plane.ABOUT_Y ? section.shearAreaZ() : section.shearAreaY();
  }
}
