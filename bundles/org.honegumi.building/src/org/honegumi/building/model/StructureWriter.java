package org.honegumi.building.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.section.MemberSection;
import org.honegumi.building.stiffness.Beam;
import org.honegumi.building.stiffness.BendingEnd;
import org.honegumi.building.stiffness.ElementEnd;
import org.honegumi.building.stiffness.EndJoint;
import org.honegumi.building.stiffness.Frame;
import org.honegumi.building.stiffness.Restraint;
import org.honegumi.design.SectionProperties;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.AnaEndDistances;
import org.honegumi.stb.model.Fixity;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.RelatedCalMemberKind;
import org.honegumi.stb.model.RelatedMemberKind;
import org.honegumi.stb.model.StbAnaBeam;
import org.honegumi.stb.model.StbAnaBeamCriticalPosition;
import org.honegumi.stb.model.StbAnaBeamEndSpring;
import org.honegumi.stb.model.StbAnaBeamRel;
import org.honegumi.stb.model.StbAnaBeamRigidzone;
import org.honegumi.stb.model.StbAnaBoundary;
import org.honegumi.stb.model.StbAnaCalMemberRel;
import org.honegumi.stb.model.StbAnaNode;
import org.honegumi.stb.model.StbAnaSupport;
import org.honegumi.stb.model.StbAnaSupportRel;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.SupportDirection;

/** Writes nodes, elements and supports, each related to where it came from. */
final class StructureWriter {
  private static final StbFactory FACTORY = StbFactory.eINSTANCE;

  /** What decides a beam's property and the section that it is related to. */
  private record BeamKind(Identified section, double e, double g, SectionProperties properties) {}

  private final ModelDraft draft;
  private final PropertyTable properties;
  private final Map<BeamKind, Integer> propertyIds = new HashMap<>();

  StructureWriter(ModelDraft draft) {
    this.draft = draft;
    properties = draft.properties();
  }

  void write(Skeleton skeleton, Frame frame) {
    skeleton.frameJoints().forEach(draft::node);
    frame.beams().forEach(this::beam);
    frame.parts().forEach(part -> part.writeTo(draft));
    for (Joint joint : skeleton.frameJoints()) {
      frame
          .supports()
          .at(joint)
          .ifPresent(
              restraints ->
                  support(draft.node(joint), skeleton.joints().nodeIds(joint), restraints));
    }
    properties.writeRelations();
  }

  private void support(StbAnaNode node, List<Integer> sourceIds, List<Restraint> restraints) {
    StbAnaBoundary boundary = FACTORY.createStbAnaBoundary();
    List<Consumer<Fixity>> freedoms =
        List.of(
            boundary::setX,
            boundary::setY,
            boundary::setZ,
            boundary::setTx,
            boundary::setTy,
            boundary::setTz);
    for (int i = 0; i < freedoms.size(); i++) {
      Restraint restraint = restraints.get(i);
      freedoms.get(i).accept(restraint.isFixed() ? Fixity.FIX : Fixity.FREE);
      if (!restraint.isFixed() && !restraint.isFree()) {
        StbAnaSupport spring = FACTORY.createStbAnaSupport();
        spring.setIdNode(node.getId());
        spring.setDirection(SupportDirection.VALUES.get(i));
        spring.setIdProperty(properties.springProperty(restraint.stiffness()));
        StbAnaSupportRel relation = FACTORY.createStbAnaSupportRel();
        relation.setIdAnaSupport(draft.addNumbered(spring));
        relation.setMemberKind("StbNode");
        relation.setValue(List.copyOf(sourceIds));
        draft.add(relation);
      }
    }
    node.setStbAnaBoundary(boundary);
  }

  private void beam(Beam given) {
    Element element = given.element();
    ElementEnd start = given.start();
    ElementEnd end = given.end();
    StbAnaBeam beam = FACTORY.createStbAnaBeam();
    beam.setIdNodeStart(draft.node(start.node()).getId());
    beam.setIdNodeEnd(draft.node(end.node()).getId());
    beam.setIdProperty(propertyOf(given));
    if (given.coordAngle() != 0) {
      beam.setCoordAngle(given.coordAngle());
    }

    StbAnaBeamRigidzone zones = FACTORY.createStbAnaBeamRigidzone();
    length(start.axialZone(), zones::setStartX);
    length(end.axialZone(), zones::setEndX);
    if (lengths(given, BendingEnd::zone, zones)) {
      beam.setStbAnaBeamRigidzone(zones);
    }
    StbAnaBeamCriticalPosition positions = FACTORY.createStbAnaBeamCriticalPosition();
    if (lengths(given, BendingEnd::critical, positions)) {
      beam.setStbAnaBeamCriticalPosition(positions);
    }
    if (!start.joint().equals(EndJoint.RIGID) || !end.joint().equals(EndJoint.RIGID)) {
      StbAnaBeamEndSpring springs = FACTORY.createStbAnaBeamEndSpring();
      spring(start.aboutY().restraint(), springs::setIdPropertyStartY);
      spring(start.aboutZ().restraint(), springs::setIdPropertyStartZ);
      spring(end.aboutY().restraint(), springs::setIdPropertyEndY);
      spring(end.aboutZ().restraint(), springs::setIdPropertyEndZ);
      beam.setStbAnaBeamEndSpring(springs);
    }
    draft.addElement(beam, element.id(), element.member().source());
    relate(element);
  }

  private int propertyOf(Beam beam) {
    MemberSection section = beam.element().member().section();
    return propertyIds.computeIfAbsent(
        new BeamKind(section.definition(), section.e(), section.g(), beam.properties()),
        kind ->
            properties.relateBeam(
                properties.beamProperty(kind.e(), kind.g(), kind.properties()), kind.section()));
  }

  private void relate(Element element) {
    PlacedMember source = element.member().source();
    element
        .member()
        .split()
        .ifPresent(
            split -> {
              StbAnaCalMemberRel relation = FACTORY.createStbAnaCalMemberRel();
              relation.setIdAnaBeam(element.id());
              relation.setMemberKind(RelatedCalMemberKind.get(StbNames.elementName(split)));
              relation.setValue(List.of(split.getId()));
              draft.add(relation);
            });
    // The format relates no beam to a device.
    RelatedMemberKind kind = RelatedMemberKind.get(StbNames.elementName(source));
    if (kind != null) {
      StbAnaBeamRel relation = FACTORY.createStbAnaBeamRel();
      relation.setIdAnaBeam(element.id());
      relation.setMemberKind(kind);
      relation.setValue(List.of(source.getId()));
      draft.add(relation);
    }
  }

  /** The format names a length by the direction of deflection. Tells whether there was any. */
  private static boolean lengths(
      Beam beam, ToDoubleFunction<BendingEnd> which, AnaEndDistances to) {
    length(which.applyAsDouble(beam.start().aboutY()), to::setStartZ);
    length(which.applyAsDouble(beam.start().aboutZ()), to::setStartY);
    length(which.applyAsDouble(beam.end().aboutY()), to::setEndZ);
    length(which.applyAsDouble(beam.end().aboutZ()), to::setEndY);
    return to.isSetStartY() || to.isSetStartZ() || to.isSetEndY() || to.isSetEndZ();
  }

  private static void length(double length, DoubleConsumer setter) {
    if (length > 0) {
      setter.accept(length);
    }
  }

  private void spring(Restraint restraint, Consumer<Integer> setter) {
    if (!restraint.isFixed()) {
      setter.accept(properties.springProperty(restraint.stiffness()));
    }
  }
}
