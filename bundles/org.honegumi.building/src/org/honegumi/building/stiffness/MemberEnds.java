package org.honegumi.building.stiffness;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.ByElement;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.input.CalData;
import org.honegumi.building.working.Unit;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.options.JointOptions;
import org.honegumi.stb.options.JointOptions.Place;
import org.honegumi.stb.options.Options;

/** Gives every element its two ends: releases, rigid zones and critical positions. */
final class MemberEnds {
  /** The zones of our rules leave at least this part of a span to bend. */
  private static final double LEAST_FLEXIBLE = 0.1;

  /** The two ends of one element. */
  record Pair(ElementEnd start, ElementEnd end) {}

  private final ByElement<Pair> laid = new ByElement<>();
  private final Skeleton skeleton;
  private final EndConditions conditions;
  private final StructuralFaces faces;
  private final RigidZones zones;
  private final NodePanels panels;
  private final StatedLengths statedZones;
  private final StatedLengths statedCriticals;
  private final Options options;
  private final Findings findings;

  MemberEnds(
      Skeleton skeleton,
      EndConditions conditions,
      StructuralFaces faces,
      RigidZones zones,
      NodePanels panels,
      CalData data,
      Findings findings) {
    this.skeleton = skeleton;
    this.conditions = conditions;
    this.faces = faces;
    this.zones = zones;
    this.panels = panels;
    this.findings = findings;
    statedZones = StatedLengths.zones(skeleton, data, findings);
    statedCriticals = StatedLengths.criticalPositions(skeleton, data, findings);
    options = data.options();
  }

  Pair of(Element element) {
    boolean isMain = element.kind() == MemberKind.COLUMN || element.kind() == MemberKind.GIRDER;
    if (!isMain || element.member().isMadeByRule()) {
      return new Pair(
          ElementEnd.plain(element.start(), conditions.at(element, element.start())),
          ElementEnd.plain(element.end(), conditions.at(element, element.end())));
    }
    if (laid.get(element) == null) {
      lay(Span.through(element, skeleton, this::stops));
    }
    return Objects.requireNonNull(laid.get(element));
  }

  private boolean stops(Element element, Joint joint) {
    return !faces.crossing(element, joint).isEmpty()
        || statedZones.has(element, joint)
        || statedCriticals.has(element, joint);
  }

  private void lay(Span span) {
    Vector3 alongZ = Plane.ABOUT_Y.deflection(span.first());
    SpanPlane first = lay(span, alongZ);
    SpanPlane second = lay(span, Plane.ABOUT_Z.deflection(span.first()));
    for (int i = 0; i < span.legs().size(); i++) {
      Span.Leg leg = span.legs().get(i);
      Element element = leg.element();
      boolean isTurned = Plane.nearest(element, alongZ) != Plane.ABOUT_Y;
      SpanPlane aboutY = isTurned ? second : first;
      SpanPlane aboutZ = isTurned ? first : second;
      ElementEnd near = end(element, leg.from(), aboutY.near(i), aboutZ.near(i));
      ElementEnd far = end(element, leg.to(), aboutY.far(i), aboutZ.far(i));
      laid.put(
          element, leg.from().equals(element.start()) ? new Pair(near, far) : new Pair(far, near));
    }
  }

  private ElementEnd end(Element element, Joint joint, BendingEnd aboutY, BendingEnd aboutZ) {
    boolean isAxial = options.get(JointOptions.AXIAL_ZONES, element.member().source());
    return new ElementEnd(
        joint, aboutY, aboutZ, isAxial ? Math.min(aboutY.zone(), aboutZ.zone()) : 0);
  }

  private SpanPlane lay(Span span, Vector3 deflection) {
    SpanPlane ahead = SpanPlane.of(span, deflection, conditions);
    SpanPlane back = ahead.reversed();
    Zone atStart = markStart(ahead, deflection);
    Zone atEnd = markStart(back, deflection);
    double room = Math.max(0, (1 - LEAST_FLEXIBLE) * span.length() - atStart.stated - atEnd.stated);
    double wanted = atStart.byRule + atEnd.byRule;
    double kept = wanted > room ? room / wanted : 1;
    if (kept < 1 || atStart.stated + atEnd.stated >= span.length()) {
      findings.warnOfMany("building.zone-shortened", span.first().member().source());
      findings.warnOfMany("building.zone-shortened", back.span().first().member().source());
    }
    ahead.layZone(Math.max(atStart.stated + kept * atStart.byRule, atStart.panel));
    back.layZone(Math.max(atEnd.stated + kept * atEnd.byRule, atEnd.panel));

    return ahead;
  }

  /** A zone is the file's or else our rules', and reaches at least the face of a panel. */
  private record Zone(double stated, double byRule, double panel) {}

  /** Marks the critical position at the start, and gives the zone that is wanted there. */
  private Zone markStart(SpanPlane ends, Vector3 deflection) {
    Span span = ends.span();
    Plane plane = Plane.nearest(span.first(), deflection);
    List<Element> crossing = faces.crossing(span.first(), span.start(), plane);
    Zone zone = zone(span, plane, crossing);
    ends.markCritical(critical(span, plane, crossing));
    return zone;
  }

  private Zone zone(Span span, Plane plane, List<Element> crossing) {
    Element element = span.first();
    double panel = panels.faceFor(element, span.start(), plane);
    Optional<Double> stated = statedZones.at(element, span.start(), plane);
    stated.ifPresent(it -> explain(span, plane, "stated-zone", "λ", it));
    return stated.isPresent()
        ? new Zone(stated.get(), 0, panel)
        : new Zone(0, zones.of(span, plane, crossing), panel);
  }

  private double critical(Span span, Plane plane, List<Element> crossing) {
    Element element = span.first();
    boolean isAtFace =
        options.get(JointOptions.CRITICAL_POSITION, element.member().source()) == Place.FACE;
    double position =
        statedCriticals
            .at(element, span.start(), plane)
            .orElseGet(() -> isAtFace ? faces.of(span, plane, crossing, _ -> 0) : 0);
    if (position > 0) {
      explain(span, plane, "critical-position", "x", position);
    }
    return position;
  }

  private void explain(Span span, Plane plane, String key, String symbol, double length) {
    PlacedMember source = span.first().member().source();
    if (findings.explains(source)) {
      findings.explain(
          source,
          key,
          step -> step.gives(symbol, length, Unit.MM),
          String.valueOf(span.start().id()),
          plane.axisName());
    }
  }
}
