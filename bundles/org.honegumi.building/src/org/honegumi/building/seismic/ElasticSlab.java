package org.honegumi.building.seismic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.honegumi.building.MemberStiffness;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Bay;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Slab;
import org.honegumi.building.model.FramePart;
import org.honegumi.building.model.ModelDraft;
import org.honegumi.building.working.Unit;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.PlaneElementKind;
import org.honegumi.stb.model.RelatedSlabSectionKind;
import org.honegumi.stb.model.StbAnaPlaneProperty;
import org.honegumi.stb.model.StbAnaPlanePropertyRel;
import org.honegumi.stb.model.StbAnaPlaneRectangle;
import org.honegumi.stb.model.StbAnaPlaneRectangleRel;
import org.honegumi.stb.model.StbAnaPlaneTriangle;
import org.honegumi.stb.model.StbAnaPlaneTriangleRel;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.StbSlab;

/** A slab as plane-stress elements, which stiffen the frame in the slab's plane alone. */
record ElasticSlab(StbSlab source, SlabProperties.Plate plate, List<BayMesh.Cell> cells)
    implements FramePart {
  private static final StbFactory FACTORY = StbFactory.eINSTANCE;

  static ElasticSlab of(Slab slab, SlabProperties.Plate solid, Findings findings) {
    double area = slab.outline().area();
    double thickness = solid.thickness() * (1 - slab.openArea() / area);
    List<BayMesh.Cell> cells = new ArrayList<>();
    for (Bay bay : slab.bays()) {
      List<BayMesh.Cell> ofBay = thickness > 0 ? BayMesh.of(bay, slab.joints()) : List.of();
      if (ofBay.isEmpty() && !(thickness > 0 && bay.hasFreeEdge())) {
        findings.warnOfMany("building.slab-not-meshed", slab.source());
      }
      cells.addAll(ofBay);
    }
    findings.assume("elastic-slabs");
    findings.explain(
        slab.source(),
        "elastic-slab",
        step ->
            step.by("te = t·(1 − Ao/A)")
                .with("t", solid.thickness(), Unit.MM)
                .with("Ao", slab.openArea(), Unit.M2)
                .with("A", area, Unit.M2)
                .gives("te", thickness, Unit.MM)
                .gives("E", solid.e(), Unit.N_PER_MM2)
                .gives("G", solid.g(), Unit.N_PER_MM2));
    return new ElasticSlab(
        slab.source(), new SlabProperties.Plate(thickness, solid.e(), solid.g()), cells);
  }

  @Override
  public List<Joint> joints() {
    return cells.stream().flatMap(cell -> cell.corners().stream()).distinct().toList();
  }

  @Override
  public void writeTo(ModelDraft draft) {
    Map<Double, Integer> properties = new HashMap<>();
    for (BayMesh.Cell cell : cells) {
      int property = properties.computeIfAbsent(cell.share(), share -> property(share, draft));
      int[] nodes = cell.corners().stream().mapToInt(it -> draft.node(it).getId()).toArray();
      if (nodes.length == 3) {
        writeTriangle(nodes, property, draft);
      } else {
        writeRectangle(nodes, property, draft);
      }
    }
  }

  @Override
  public Optional<MemberStiffness> stiffness() {
    return Optional.empty();
  }

  private int property(double share, ModelDraft draft) {
    StbAnaPlaneProperty property = FACTORY.createStbAnaPlaneProperty();
    property.setElementType(PlaneElementKind.PLANE_STRESS);
    property.setIdMaterial(draft.properties().material(plate.e(), plate.g()));
    property.setThickness(share * plate.thickness());
    int id = draft.addNumbered(property);
    sectionKind()
        .ifPresent(
            kind -> {
              StbAnaPlanePropertyRel relation = FACTORY.createStbAnaPlanePropertyRel();
              relation.setIdAnaSlabProperty(id);
              relation.setSectionKind(kind);
              relation.setValue(List.of(source.getIdSection()));
              draft.add(relation);
            });
    return id;
  }

  private Optional<RelatedSlabSectionKind> sectionKind() {
    return switch (source.getKindStructure()) {
      case RC -> Optional.of(RelatedSlabSectionKind.STB_SEC_SLAB_RC);
      case DECK -> Optional.of(RelatedSlabSectionKind.STB_SEC_SLAB_DECK);
      case PRECAST -> Optional.of(RelatedSlabSectionKind.STB_SEC_SLAB_PRECAST);
      case LOAD -> Optional.empty();
    };
  }

  private void writeTriangle(int[] nodes, int property, ModelDraft draft) {
    StbAnaPlaneTriangle element = FACTORY.createStbAnaPlaneTriangle();
    element.setIdProperty(property);
    element.setIdNode1(nodes[0]);
    element.setIdNode2(nodes[1]);
    element.setIdNode3(nodes[2]);
    StbAnaPlaneTriangleRel relation = FACTORY.createStbAnaPlaneTriangleRel();
    relation.setIdAnaSlab(draft.addElement(element, source));
    relation.setMemberKind(StbNames.elementName(source));
    relation.setValue(List.of(source.getId()));
    draft.add(relation);
  }

  private void writeRectangle(int[] nodes, int property, ModelDraft draft) {
    StbAnaPlaneRectangle element = FACTORY.createStbAnaPlaneRectangle();
    element.setIdProperty(property);
    element.setIdNode1(nodes[0]);
    element.setIdNode2(nodes[1]);
    element.setIdNode3(nodes[2]);
    element.setIdNode4(nodes[3]);
    StbAnaPlaneRectangleRel relation = FACTORY.createStbAnaPlaneRectangleRel();
    relation.setIdAnaSlab(draft.addElement(element, source));
    relation.setMemberKind(StbNames.elementName(source));
    relation.setValue(List.of(source.getId()));
    draft.add(relation);
  }
}
