package org.honegumi.building.model;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.section.MemberSection;
import org.honegumi.building.stiffness.Beam;
import org.honegumi.building.stiffness.Frame;
import org.honegumi.building.stiffness.Restraint;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.Fixity;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.RelatedMemberKind;
import org.honegumi.stb.model.StbAnaBeam;
import org.honegumi.stb.model.StbAnaBeamEndSpring;
import org.honegumi.stb.model.StbAnaBeamRel;
import org.honegumi.stb.model.StbAnaBeamRigidzone;
import org.honegumi.stb.model.StbAnaBoundary;
import org.honegumi.stb.model.StbAnaNode;
import org.honegumi.stb.model.StbAnaSupport;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.SupportDirection;
import org.jspecify.annotations.Nullable;

/** Writes nodes, elements and supports, each related to where it came from. */
final class StructureWriter {
  private static final StbFactory FACTORY = StbFactory.eINSTANCE;

  private final ModelDraft draft;
  private final PropertyTable properties;

  StructureWriter(ModelDraft draft) {
    this.draft = draft;
    properties = draft.properties();
  }

  void write(Skeleton skeleton, Frame frame) {
    skeleton.frameJoints().forEach(draft::node);
    frame.beams().forEach(this::beam);
    frame.parts().forEach(part -> part.writeTo(draft));
    for (Joint joint : skeleton.frameJoints()) {
      frame.supports().at(joint).ifPresent(restraints -> support(draft.node(joint), restraints));
    }
  }

  private void support(StbAnaNode node, List<Restraint> restraints) {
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
        draft.addNumbered(spring);
      }
    }
    node.setStbAnaBoundary(boundary);
  }

  private void beam(Beam given) {
    Element element = given.element();
    PlacedMember source = element.member().source();
    MemberSection section = element.member().section();
    StbAnaBeam beam = FACTORY.createStbAnaBeam();
    beam.setIdNodeStart(element.start().id());
    beam.setIdNodeEnd(element.end().id());
    beam.setIdProperty(properties.beamProperty(section.e(), section.g(), given.properties()));
    if (element.coordAngle() != 0) {
      beam.setCoordAngle(element.coordAngle());
    }

    // The format names a zone by the direction of deflection, and a spring by its axis.
    StbAnaBeamRigidzone zones = FACTORY.createStbAnaBeamRigidzone();
    zone(given.start().zoneAboutY(), zones::setStartZ);
    zone(given.start().zoneAboutZ(), zones::setStartY);
    zone(given.end().zoneAboutY(), zones::setEndZ);
    zone(given.end().zoneAboutZ(), zones::setEndY);
    beam.setStbAnaBeamRigidzone(unlessEmpty(zones));
    StbAnaBeamEndSpring springs = FACTORY.createStbAnaBeamEndSpring();
    spring(given.start().joint().aboutY(), springs::setIdPropertyStartY);
    spring(given.start().joint().aboutZ(), springs::setIdPropertyStartZ);
    spring(given.end().joint().aboutY(), springs::setIdPropertyEndY);
    spring(given.end().joint().aboutZ(), springs::setIdPropertyEndZ);
    beam.setStbAnaBeamEndSpring(unlessEmpty(springs));
    draft.addElement(beam, element.id(), source);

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

  private static <T extends EObject> @Nullable T unlessEmpty(T part) {
    return part.eClass().getEAllAttributes().stream().anyMatch(part::eIsSet) ? part : null;
  }

  private static void zone(double length, Consumer<Double> setter) {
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
