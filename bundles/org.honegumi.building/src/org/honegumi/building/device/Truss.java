package org.honegumi.building.device;

import java.util.List;
import java.util.Optional;
import org.honegumi.building.MemberStiffness;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.model.FramePart;
import org.honegumi.building.model.ModelDraft;
import org.honegumi.design.SectionProperties;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbAnaTruss;
import org.honegumi.stb.model.StbAnaTrussRel;
import org.honegumi.stb.model.StbBrace;
import org.honegumi.stb.model.StbFactory;
import org.jspecify.annotations.Nullable;

/**
 * A pin-ended bar.
 *
 * @param section the definition of a brace's section; null for a device
 */
record Truss(
    Identified source,
    @Nullable Identified section,
    Joint start,
    Joint end,
    double e,
    double g,
    double area)
    implements FramePart {
  @Override
  public List<Joint> joints() {
    return List.of(start, end);
  }

  @Override
  public void writeTo(ModelDraft draft) {
    StbAnaTruss truss = StbFactory.eINSTANCE.createStbAnaTruss();
    truss.setIdNodeStart(draft.node(start).getId());
    truss.setIdNodeEnd(draft.node(end).getId());
    int property = draft.properties().trussProperty(e, g, area);
    truss.setIdProperty(
        section == null ? property : draft.properties().relateTruss(property, section));
    int id = draft.addElement(truss, source);
    // The format can relate a truss to a brace only. Any other has its member's label as a name.
    if (source instanceof StbBrace brace) {
      StbAnaTrussRel relation = StbFactory.eINSTANCE.createStbAnaTrussRel();
      relation.setIdAnaTruss(id);
      relation.setMemberKind(StbNames.elementName(brace));
      relation.setValue(List.of(brace.getId()));
      draft.add(relation);
    }
  }

  @Override
  public Optional<MemberStiffness> stiffness() {
    return Optional.of(
        new MemberStiffness(
            StbNames.elementName(source),
            source.getId(),
            e,
            g,
            new SectionProperties(area, 0, 0, 0, 0, 0),
            0,
            0));
  }
}
