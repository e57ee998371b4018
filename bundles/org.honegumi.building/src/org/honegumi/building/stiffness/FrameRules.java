package org.honegumi.building.stiffness;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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
import org.honegumi.building.wall.WallEffects;
import org.honegumi.building.wall.WallModels;
import org.honegumi.building.working.Unit;
import org.honegumi.design.SectionProperties;

/** Applies the stiffness rules to a building's geometry. */
public final class FrameRules {
  private final Skeleton skeleton;
  private final SlabAction slabAction;
  private final WallEffects walls;
  private final StatedProperties stated;
  private final StructuralFaces faces;
  private final NodePanels panels;
  private final MemberEnds ends;
  private final Links links;
  private final NeededTorsion torsion;
  private final Findings findings;

  private FrameRules(
      BuildingGeometry geometry,
      Supports supports,
      WallEffects walls,
      CalData data,
      Findings findings) {
    this.walls = walls;
    this.findings = findings;
    skeleton = geometry.skeleton();
    slabAction = new SlabAction(geometry, data.options(), findings);
    stated = new StatedProperties(skeleton, data, findings);
    Eccentricities eccentricities = new Eccentricities(skeleton, data.options(), findings);
    faces = new StructuralFaces(skeleton, eccentricities, data.options());
    EndConditions conditions = new EndConditions(skeleton, supports, walls, data, findings);
    RigidZones zones = new RigidZones(faces, conditions, walls, data.options(), findings);
    panels = new NodePanels(skeleton, faces, eccentricities, data, findings);
    ends = new MemberEnds(skeleton, conditions, faces, zones, panels, data, findings);
    torsion = new NeededTorsion(skeleton, supports, conditions, data.options(), findings);
    links = new Links(skeleton, eccentricities, findings);
  }

  public static Frame apply(
      BuildingGeometry geometry,
      WallModels walls,
      Devices devices,
      CalData data,
      Findings findings) {
    Supports supports = new Supports(geometry, data, findings);
    FrameRules rules = new FrameRules(geometry, supports, walls.effects(), data, findings);
    List<Beam> beams = new ArrayList<>();
    for (Member member : geometry.skeleton().members()) {
      if (member.kind() != MemberKind.BRACE) {
        member.elements().forEach(element -> beams.add(rules.beam(element)));
      }
      rules.warnOfLooseEnds(member, supports);
    }
    if (beams.stream().anyMatch(Beam::hasZone)) {
      findings.assume("rigid-zones");
      if (rules.faces.shortensAColumn()) {
        findings.assume("girder-centres");
      }
    }
    Diaphragms diaphragms = Diaphragms.of(geometry, supports, data, findings);
    Set<Joint> floorOnly = new HashSet<>();
    diaphragms.rigid().forEach(floor -> floorOnly.addAll(floor.joints()));
    Stream.concat(walls.parts().stream(), devices.parts().stream())
        .forEach(part -> part.joints().forEach(floorOnly::remove));
    return new Frame(
        FilledBayLimit.apply(beams, walls.effects(), findings),
        Stream.concat(rules.links.parts(floorOnly).stream(), rules.panels.parts().stream())
            .toList(),
        walls,
        devices,
        supports,
        diaphragms,
        rules.slabAction);
  }

  private Beam beam(Element element) {
    MemberEnds.Pair pair = ends.of(element);
    explainRelease(element, pair.start());
    explainRelease(element, pair.end());
    return new Beam(
        element,
        properties(element),
        links.place(element, pair.start()),
        links.place(element, pair.end()));
  }

  private SectionProperties properties(Element element) {
    SectionProperties own = element.section().properties();
    if (element.member().isMadeByRule()) {
      return own;
    }
    SectionProperties withSlab =
        new SectionProperties(
            own.area(),
            own.shearAreaY(),
            own.shearAreaZ(),
            slabAction.iyOf(element),
            own.iz(),
            torsion.j(element));
    return stated.apply(
        element, walls.properties(element, withSlab, () -> slabAction.flangeOf(element)));
  }

  private void explainRelease(Element element, ElementEnd end) {
    if (findings.explains(element.member().source()) && !end.joint().equals(EndJoint.RIGID)) {
      findings.explain(
          element.member().source(),
          "end-condition",
          step ->
              step.gives("ky", end.aboutY().restraint().stiffness(), Unit.KN_M_PER_RAD)
                  .gives("kz", end.aboutZ().restraint().stiffness(), Unit.KN_M_PER_RAD),
          String.valueOf(end.node().id()));
    }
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
