package org.honegumi.building.model;

import java.util.List;
import java.util.function.Consumer;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.section.MemberSection;
import org.honegumi.building.stiffness.Beam;
import org.honegumi.building.stiffness.Frame;
import org.honegumi.building.stiffness.Restraint;
import org.honegumi.building.stiffness.Truss;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.AnaLineElement;
import org.honegumi.stb.model.Fixity;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.RelatedMemberKind;
import org.honegumi.stb.model.StbAnaBeam;
import org.honegumi.stb.model.StbAnaBeamEndSpring;
import org.honegumi.stb.model.StbAnaBeamRel;
import org.honegumi.stb.model.StbAnaBeamRigidzone;
import org.honegumi.stb.model.StbAnaBoundary;
import org.honegumi.stb.model.StbAnaFloorDiaphragm;
import org.honegumi.stb.model.StbAnaModel;
import org.honegumi.stb.model.StbAnaNode;
import org.honegumi.stb.model.StbAnaNodeRel;
import org.honegumi.stb.model.StbAnaNodeid;
import org.honegumi.stb.model.StbAnaSupport;
import org.honegumi.stb.model.StbAnaTruss;
import org.honegumi.stb.model.StbAnaTrussRel;
import org.honegumi.stb.model.StbBrace;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.SupportDirection;

/** Writes nodes, elements, supports and rigid floors, each related to where it came from. */
final class StructureWriter {
  private static final StbFactory FACTORY = StbFactory.eINSTANCE;

  private final StbAnaModel model;
  private final PropertyTable properties;

  /** The model must have every container. */
  StructureWriter(StbAnaModel model) {
    this.model = model;
    this.properties = new PropertyTable(model);
  }

  void write(Skeleton skeleton, Frame frame) {
    for (Joint joint : skeleton.frameJoints()) {
      StbAnaNode node = node(joint, skeleton.joints().nodeIds(joint));
      frame.supports().at(joint).ifPresent(restraints -> support(node, restraints));
    }
    frame.beams().forEach(this::beam);
    frame.trusses().forEach(this::truss);
    frame.rigidFloors().forEach(this::rigidFloor);
  }

  private StbAnaNode node(Joint joint, List<Integer> sourceIds) {
    StbAnaNode node = FACTORY.createStbAnaNode();
    node.setId(joint.id());
    node.setX(joint.at().x());
    node.setY(joint.at().y());
    node.setZ(joint.at().z());
    model.getStbAnaNodes().getStbAnaNode().add(node);
    if (!sourceIds.isEmpty()) {
      StbAnaNodeRel relation = FACTORY.createStbAnaNodeRel();
      relation.setIdAnaNode(joint.id());
      relation.setValue(List.copyOf(sourceIds));
      model.getStbAnaRelations().getStbAnaNodeRel().add(relation);
    }
    return node;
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
        PropertyTable.append(
            model.getStbAnaMembers().getStbAnaSupports().getStbAnaSupport(), spring);
      }
    }
    node.setStbAnaBoundary(boundary);
  }

  private void beam(Beam given) {
    Element element = given.element();
    PlacedMember source = element.member().source();
    MemberSection section = element.member().section();
    StbAnaBeam beam = FACTORY.createStbAnaBeam();
    place(beam, element.id(), source, element.start(), element.end());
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
    beam.setStbAnaBeamRigidzone(zones);
    StbAnaBeamEndSpring springs = FACTORY.createStbAnaBeamEndSpring();
    spring(given.start().joint().aboutY(), springs::setIdPropertyStartY);
    spring(given.start().joint().aboutZ(), springs::setIdPropertyStartZ);
    spring(given.end().joint().aboutY(), springs::setIdPropertyEndY);
    spring(given.end().joint().aboutZ(), springs::setIdPropertyEndZ);
    beam.setStbAnaBeamEndSpring(springs);
    model.getStbAnaMembers().getStbAnaBeams().getStbAnaBeam().add(beam);

    StbAnaBeamRel relation = FACTORY.createStbAnaBeamRel();
    relation.setIdAnaBeam(element.id());
    relation.setMemberKind(RelatedMemberKind.get(StbNames.elementName(source)));
    relation.setValue(List.of(source.getId()));
    model.getStbAnaRelations().getStbAnaBeamRel().add(relation);
  }

  private void truss(Truss given) {
    StbAnaTruss truss = FACTORY.createStbAnaTruss();
    place(truss, given.id(), given.source(), given.start(), given.end());
    truss.setIdProperty(properties.trussProperty(given.e(), given.g(), given.area()));
    model.getStbAnaMembers().getStbAnaTrusses().getStbAnaTruss().add(truss);
    // The format can relate a truss to a brace only. A wall's diagonals have its label as a name.
    if (given.source() instanceof StbBrace brace) {
      StbAnaTrussRel relation = FACTORY.createStbAnaTrussRel();
      relation.setIdAnaTruss(given.id());
      relation.setMemberKind(StbNames.elementName(brace));
      relation.setValue(List.of(brace.getId()));
      model.getStbAnaRelations().getStbAnaTrussRel().add(relation);
    }
  }

  private void rigidFloor(List<Joint> joints) {
    StbAnaFloorDiaphragm floor = FACTORY.createStbAnaFloorDiaphragm();
    floor.setStbAnaNodeidList(FACTORY.createStbAnaNodeidList());
    for (Joint joint : joints) {
      StbAnaNodeid node = FACTORY.createStbAnaNodeid();
      node.setId(joint.id());
      floor.getStbAnaNodeidList().getStbAnaNodeid().add(node);
    }
    PropertyTable.append(model.getStbAnaFloorDiaphragms().getStbAnaFloorDiaphragm(), floor);
  }

  private static void place(
      AnaLineElement element, int id, PlacedMember source, Joint start, Joint end) {
    element.setId(id);
    element.setName(StbNames.label(source));
    element.setIdNodeStart(start.id());
    element.setIdNodeEnd(end.id());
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
