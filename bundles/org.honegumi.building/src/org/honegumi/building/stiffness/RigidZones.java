package org.honegumi.building.stiffness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.wall.WallEffects;
import org.honegumi.building.working.Step;
import org.honegumi.building.working.Unit;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.options.JointOptions;
import org.honegumi.stb.options.JointOptions.Place;
import org.honegumi.stb.options.Options;

/** The length of the rigid zone at the start of a span, in one plane of bending. */
final class RigidZones {
  private final StructuralFaces faces;
  private final EndConditions ends;
  private final WallEffects walls;
  private final Options options;
  private final Findings findings;

  RigidZones(
      StructuralFaces faces,
      EndConditions ends,
      WallEffects walls,
      Options options,
      Findings findings) {
    this.faces = faces;
    this.ends = ends;
    this.walls = walls;
    this.options = options;
    this.findings = findings;
  }

  double of(Span span, Plane plane, List<Element> crossing) {
    Element element = span.first();
    PlacedMember source = element.member().source();
    if (crossing.isEmpty()
        || !options.get(JointOptions.RIGID_ZONES, source)
        || walls.hasNoZone(element, plane.deflection(element))) {
      return 0;
    }

    if (isPinnedAtNode(span, plane, crossing)) {
      return 0;
    }
    List<Element> concrete = new ArrayList<>(crossing.size());
    for (Element other : crossing) {
      if (other.member().isConcrete()) {
        concrete.add(other);
      }
    }
    if (concrete.isEmpty()) {
      return options
          .find(JointOptions.STEEL_ZONE_INSET, source)
          .map(inset -> onSteel(span, plane, crossing, inset))
          .orElse(0.0);
    }
    double inset = element.member().isConcrete() ? options.get(JointOptions.ZONE_INSET, source) : 0;
    double plain = onConcrete(span, plane, concrete, inset);
    return element.member().isConcrete() && element.member().endsAt(span.start())
        ? Math.max(plain, ofHaunch(span, plane, inset))
        : plain;
  }

  /** An arm that only pins hold would turn freely. */
  private boolean isPinnedAtNode(Span span, Plane plane, List<Element> crossing) {
    Element element = span.first();
    if (!plane.of(ends.at(element, span.start())).isFree()) {
      return false;
    }
    return options.get(JointOptions.PIN_POSITION, element.member().source()) == Place.NODE
        || crossing.stream()
            .allMatch(other -> isFreeAbout(other, span.start(), plane.axis(element)));
  }

  private boolean isFreeAbout(Element element, Joint end, Vector3 axis) {
    EndJoint joint = ends.at(element, end);
    return Stream.of(Plane.values())
        .anyMatch(
            plane -> plane.of(joint).isFree() && Math.abs(plane.axis(element).dot(axis)) > 0.1);
  }

  private double onSteel(Span span, Plane plane, List<Element> crossing, double inset) {
    double face = faces.of(span, plane, crossing, _ -> 0);
    double zone = Math.max(0, face - inset);
    explain(
        span,
        plane,
        "steel-zone",
        step ->
            step.by("λ = max(0, f − a)")
                .with("f", face, Unit.MM)
                .with("a", inset, Unit.MM)
                .gives("λ", zone, Unit.MM));
    return zone;
  }

  private double onConcrete(Span span, Plane plane, List<Element> concrete, double inset) {
    Element element = span.first();
    Joint joint = span.start();
    Vector3 inward = element.directionFrom(joint);
    Vector3 deflection = plane.deflection(element);
    // A wing wall stiffens a girder in its own plane alone, and stands on no steel.
    boolean feelsWalls =
        element.member().isConcrete()
            && (element.kind() == MemberKind.COLUMN || plane == Plane.nearest(element, Vector3.Z));
    double face =
        faces.of(span, plane, concrete, it -> feelsWalls ? walls.reach(it, joint, inward) : 0);
    double depth =
        depthAt(span, plane, face)
            + walls.reach(element, joint, deflection)
            + walls.reach(element, joint, deflection.times(-1));
    double zone = Math.max(0, face - inset * depth);
    explain(
        span,
        plane,
        "rigid-zone",
        step ->
            step.by("λ = max(0, f − α·D)")
                .with("f", face, Unit.MM)
                .with("α", inset, Unit.NONE)
                .with("D", depth, Unit.MM)
                .gives("λ", zone, Unit.MM));
    return zone;
  }

  private static double depthAt(Span span, Plane plane, double distance) {
    Element element = span.first();
    double position =
        element.start().equals(span.start())
            ? element.offset() + distance
            : element.offset() + element.length() - distance;
    return element.member().sizeAt(position, plane::depth);
  }

  private double ofHaunch(Span span, Plane plane, double inset) {
    Optional<Haunch> found = Haunch.at(span.first().member(), span.start(), plane);
    if (found.isEmpty()) {
      return 0;
    }
    Haunch haunch = found.get();
    explain(
        span,
        plane,
        "haunch-zone",
        step ->
            step.by(haunch.isSteep() ? "θ ≥ 60°: λ = xh − α·D" : "θ ≥ 25°: λ = x(1.5 D)")
                .with("θ", haunch.slope(), Unit.DEGREES)
                .with("xh", haunch.toe(), Unit.MM)
                .with("x(1.5 D)", haunch.deepUntil(), Unit.MM)
                .with("α", inset, Unit.NONE)
                .with("D", haunch.depth(), Unit.MM)
                .gives("λ", haunch.zone(inset), Unit.MM));
    return haunch.zone(inset);
  }

  private void explain(Span span, Plane plane, String key, UnaryOperator<Step> step) {
    PlacedMember source = span.first().member().source();
    if (findings.explains(source)) {
      findings.explain(source, key, step, String.valueOf(span.start().id()), plane.axisName());
    }
  }
}
