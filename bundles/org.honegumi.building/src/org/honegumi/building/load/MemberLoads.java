package org.honegumi.building.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.MemberRun;
import org.honegumi.building.section.MemberSection;
import org.honegumi.building.stiffness.Beam;
import org.honegumi.building.stiffness.ElementEnd;
import org.honegumi.building.stiffness.Frame;
import org.honegumi.building.working.Step;
import org.honegumi.building.working.Unit;
import org.honegumi.design.SectionProperties;
import org.honegumi.frame.MemberAxes;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.LoadCoordinates;
import org.honegumi.stb.model.MemberLoadKind;
import org.honegumi.stb.model.PlanAxis;
import org.honegumi.stb.model.StbCalMemberLoad;

/** Puts a {@code StbCalMemberLoad} on a column, a girder or a beam. */
final class MemberLoads {
  /**
   * An element as a load sees it.
   *
   * @param scale the part of its length that counts: less than 1 for a projected load
   */
  private record Leg(Element element, Vector3 direction, double from, double scale) {
    double to() {
      return from + scale * element.length();
    }

    double onElement(double position) {
      return Math.clamp((position - from) / scale, 0, element.length());
    }
  }

  private final Frame frame;
  private final Findings findings;
  private final Map<Element, Beam> beams = new HashMap<>();

  MemberLoads(Frame frame, Findings findings) {
    this.frame = frame;
    this.findings = findings;
  }

  /** Empty after an error. */
  Loads of(StbCalMemberLoad given, MemberRun run) {
    Member member = run.members().getFirst();
    Loads loads = new Loads();
    List<Leg> legs = legs(given, run);
    double length = legs.isEmpty() ? 0 : legs.getLast().to();
    String name = StbNames.label(member.source());
    if (length <= Joint.TOLERANCE) {
      findings.error("building.load-not-across", given, name);
      return loads;
    }
    try {
      LoadShape shape =
          given.getType() == MemberLoadKind.INPUT_CMQ
              ? CmqShape.of(given, length, flexibleParts(legs))
              : MemberLoadShapes.of(given, length);
      place(shape, legs, loads);
      explain(given, member, shape);
    } catch (MemberLoadShapes.Misfit misfit) {
      findings.error(misfit.getMessage(), given, name, misfit.value(), length);
    }
    if (MemberLoadShapes.isOurReading(given.getType())) {
      findings.warnOfMany("building.load-shape-assumed", given);
    }
    return loads;
  }

  private static List<Leg> legs(StbCalMemberLoad given, MemberRun run) {
    List<Leg> legs = new ArrayList<>();
    for (Element element : run.elements()) {
      Vector3 direction = direction(given, element);
      double scale =
          given.getDirectionLoad() == LoadCoordinates.PROJECTION
              ? element.axes().x().cross(direction).length()
              : 1;
      if (scale > 1e-9) {
        legs.add(new Leg(element, direction, legs.isEmpty() ? 0 : legs.getLast().to(), scale));
      }
    }
    return legs;
  }

  /** Positive is against the axis. A column's own X is its element's −z, and its Y is y. */
  private static Vector3 direction(StbCalMemberLoad given, Element element) {
    boolean local = given.getDirectionLoad() == LoadCoordinates.LOCAL;
    MemberAxes axes = element.axes();
    if (!element.kind().isUpright()) {
      return (local ? axes.z() : Vector3.Z).times(-1);
    }
    if (given.getCoordinateLoad() == PlanAxis.Y) {
      return (local ? axes.y() : Vector3.Y).times(-1);
    }
    return local ? axes.z() : Vector3.X.times(-1);
  }

  private static void place(LoadShape shape, List<Leg> legs, Loads loads) {
    for (LoadShape.Spot force : shape.forces()) {
      Leg leg = legAt(force.at(), legs);
      loads.addPoint(leg.element(), leg.onElement(force.at()), leg.direction().times(force.size()));
    }
    for (LoadShape.Spot moment : shape.moments()) {
      Leg leg = legAt(moment.at(), legs);
      Vector3 normal = leg.element().axes().x().cross(leg.direction());
      if (normal.length() < 1e-9) {
        throw new MemberLoadShapes.Misfit("building.load-not-across", 0);
      }
      loads.addCouple(
          leg.element(), leg.onElement(moment.at()), normal.unit().times(moment.size()));
    }
    for (LoadShape.Stretch stretch : shape.stretches()) {
      for (Leg leg : legs) {
        double from = Math.max(stretch.from(), leg.from());
        double to = Math.min(stretch.to(), leg.to());
        if (from < to) {
          Vector3 unit = leg.direction().times(leg.scale());
          loads.addDistributed(
              leg.element(),
              leg.onElement(from),
              leg.onElement(to),
              unit.times(stretch.at(from)),
              unit.times(stretch.at(to)));
        }
      }
    }
  }

  private static Leg legAt(double position, List<Leg> legs) {
    return legs.stream().filter(leg -> position <= leg.to()).findFirst().orElse(legs.getLast());
  }

  private List<CmqShape.Flexible> flexibleParts(List<Leg> legs) {
    if (beams.isEmpty()) {
      frame.beams().forEach(beam -> beams.put(beam.element(), beam));
    }
    return legs.stream().map(leg -> flexiblePart(leg, beams.get(leg.element()))).toList();
  }

  private static CmqShape.Flexible flexiblePart(Leg leg, Beam beam) {
    MemberAxes axes = leg.element().axes();
    MemberSection section = leg.element().member().section();
    SectionProperties properties = beam.properties();
    boolean aboutY =
        Math.abs(leg.direction().dot(axes.z())) >= Math.abs(leg.direction().dot(axes.y()));
    ToDoubleFunction<ElementEnd> zone =
        end -> leg.scale() * (aboutY ? end.zoneAboutY() : end.zoneAboutZ());
    return new CmqShape.Flexible(
        leg.from() + zone.applyAsDouble(beam.start()),
        leg.to() - zone.applyAsDouble(beam.end()),
        section.e() * (aboutY ? properties.iy() : properties.iz()),
        section.g() * (aboutY ? properties.shearAreaZ() : properties.shearAreaY()));
  }

  private void explain(StbCalMemberLoad given, Member member, LoadShape shape) {
    findings.explain(
        member.source(),
        "member-load",
        step -> {
          Step listed = step;
          for (LoadShape.Spot force : shape.forces()) {
            listed = listed.with("P(" + Unit.MM.show(force.at()) + ")", force.size(), Unit.KN);
          }
          for (LoadShape.Spot moment : shape.moments()) {
            listed = listed.with("M(" + Unit.MM.show(moment.at()) + ")", moment.size(), Unit.KN_M);
          }
          for (LoadShape.Stretch stretch : shape.stretches()) {
            listed =
                listed
                    .with(
                        "w(" + Unit.MM.show(stretch.from()) + ")", stretch.atFrom(), Unit.KN_PER_M)
                    .with("w(" + Unit.MM.show(stretch.to()) + ")", stretch.atTo(), Unit.KN_PER_M);
          }
          return listed.by("W = ΣP + ∫w·dx").gives("W", shape.total(), Unit.KN);
        },
        given.getId(),
        given.getType(),
        given.getIdLoadcase());
  }
}
