package org.honegumi.building.stiffness;

import java.util.ArrayList;
import java.util.List;
import org.honegumi.building.device.Devices;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.input.CalData;
import org.honegumi.building.seismic.Diaphragms;
import org.honegumi.building.wall.WallModels;
import org.honegumi.design.SectionProperties;

/** Applies the stiffness rules to a building's geometry. */
public final class FrameRules {
  /** Rigid zones leave at least this part of an element to bend. */
  private static final double LEAST_FLEXIBLE = 0.1;

  private final Skeleton skeleton;
  private final SlabAction slabAction;
  private final EndConditions ends;
  private final Findings findings;

  private FrameRules(
      BuildingGeometry geometry, Supports supports, CalData data, Findings findings) {
    skeleton = geometry.skeleton();
    slabAction = new SlabAction(geometry, data.options(), findings);
    ends = new EndConditions(skeleton, supports, data, findings);
    this.findings = findings;
  }

  public static Frame apply(
      BuildingGeometry geometry,
      WallModels walls,
      Devices devices,
      CalData data,
      Findings findings) {
    Supports supports = new Supports(geometry, data, findings);
    FrameRules rules = new FrameRules(geometry, supports, data, findings);
    List<Beam> beams = new ArrayList<>();
    for (Member member : geometry.skeleton().members()) {
      if (member.kind() != MemberKind.BRACE) {
        member.elements().forEach(element -> beams.add(rules.beam(element)));
      }
      rules.warnOfLooseEnds(member, supports);
    }
    return new Frame(
        beams,
        walls,
        devices,
        supports,
        Diaphragms.of(geometry, supports, data, findings),
        rules.slabAction);
  }

  private Beam beam(Element element) {
    if (element.member().isMadeByRule()) {
      ElementEnd plain = new ElementEnd(EndJoint.RIGID, 0, 0);
      return new Beam(element, element.section().properties(), plain, plain);
    }
    SectionProperties own = element.section().properties();
    double iy = slabAction.iyOf(element);
    SectionProperties properties =
        new SectionProperties(
            own.area(), own.shearAreaY(), own.shearAreaZ(), iy, own.iz(), own.j());

    ElementEnd start = end(element, element.start());
    ElementEnd end = end(element, element.end());
    double rigid =
        Math.max(start.zoneAboutY() + end.zoneAboutY(), start.zoneAboutZ() + end.zoneAboutZ());
    double room = (1 - LEAST_FLEXIBLE) * element.length();
    if (rigid > 0) {
      findings.assume("rigid-zones");
    }
    if (rigid <= room) {
      return new Beam(element, properties, start, end);
    }
    findings.warnOfMany("building.zone-shortened", element.member().source());
    return new Beam(element, properties, scaled(start, room / rigid), scaled(end, room / rigid));
  }

  private ElementEnd end(Element element, Joint joint) {
    return RigidZones.at(element, joint, ends.at(element, joint), skeleton);
  }

  private static ElementEnd scaled(ElementEnd end, double factor) {
    return new ElementEnd(end.joint(), factor * end.zoneAboutY(), factor * end.zoneAboutZ());
  }

  /** An end that just misses its girder would otherwise pass for a cantilever. */
  private void warnOfLooseEnds(Member member, Supports supports) {
    if (member.isMadeByRule() || member.isCantilever()) {
      return;
    }
    for (Joint end : List.of(member.start(), member.end())) {
      if (skeleton.elementsAt(end).size() == 1
          && !skeleton.isAttached(end)
          && supports.at(end).isEmpty()) {
        findings.warnOfMany("building.loose-end", member.source());
      }
    }
  }
}
