package org.honegumi.building.stiffness;

import java.util.List;
import java.util.Optional;
import org.honegumi.building.MemberStiffness;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.model.FramePart;
import org.honegumi.building.model.ModelDraft;
import org.honegumi.design.SectionProperties;
import org.honegumi.design.Steel;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbAnaBeam;
import org.honegumi.stb.model.StbAnaBeamEndSpring;
import org.honegumi.stb.model.StbFactory;

/**
 * A stiff bar from a joint to the axis of an eccentric member.
 *
 * @param size the side of its solid square of steel, in mm
 * @param atAxis how it is joined at {@code to}
 */
record Link(Identified source, Joint from, Joint to, double size, EndJoint atAxis)
    implements FramePart {
  Link pinned() {
    return new Link(source, from, to, size, EndJoint.PINNED);
  }

  @Override
  public List<Joint> joints() {
    return List.of(from, to);
  }

  @Override
  public void writeTo(ModelDraft draft) {
    double area = size * size;
    double inertia = area * area / 12;
    SectionProperties square =
        new SectionProperties(area, area, area, inertia, inertia, 2 * inertia);
    StbAnaBeam beam = StbFactory.eINSTANCE.createStbAnaBeam();
    beam.setIdNodeStart(draft.node(from).getId());
    beam.setIdNodeEnd(draft.node(to).getId());
    beam.setIdProperty(draft.properties().beamProperty(Steel.E, Steel.G, square));
    if (atAxis.equals(EndJoint.PINNED)) {
      StbAnaBeamEndSpring pin = StbFactory.eINSTANCE.createStbAnaBeamEndSpring();
      pin.setIdPropertyEndY(draft.properties().springProperty(0));
      pin.setIdPropertyEndZ(draft.properties().springProperty(0));
      beam.setStbAnaBeamEndSpring(pin);
    }
    draft.addElement(beam, source);
  }

  @Override
  public Optional<MemberStiffness> stiffness() {
    return Optional.empty();
  }
}
