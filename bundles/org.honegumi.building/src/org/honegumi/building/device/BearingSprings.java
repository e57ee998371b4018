package org.honegumi.building.device;

import java.util.List;
import java.util.Optional;
import org.honegumi.building.MemberStiffness;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.model.FramePart;
import org.honegumi.building.model.ModelDraft;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.SpringDirection;
import org.honegumi.stb.model.StbAnaSpring;
import org.honegumi.stb.model.StbFactory;

/**
 * An isolator that passes no moment. Equal springs along X and Y act alike in every direction.
 *
 * @param shear in N/mm, like {@code vertical}
 */
record BearingSprings(Identified source, Joint bottom, Joint top, double vertical, double shear)
    implements FramePart {
  @Override
  public List<Joint> joints() {
    return List.of(bottom, top);
  }

  @Override
  public void writeTo(ModelDraft draft) {
    write(draft, SpringDirection.UZ, vertical);
    if (shear > 0) {
      write(draft, SpringDirection.UX, shear);
      write(draft, SpringDirection.UY, shear);
    }
  }

  @Override
  public Optional<MemberStiffness> stiffness() {
    double length = new Line(bottom.at(), top.at()).length();
    return Optional.of(StiffnessRow.of(source, length, vertical, shear, shear));
  }

  private void write(ModelDraft draft, SpringDirection direction, double stiffness) {
    StbAnaSpring spring = StbFactory.eINSTANCE.createStbAnaSpring();
    spring.setIdNodeStart(draft.node(bottom).getId());
    spring.setIdNodeEnd(draft.node(top).getId());
    spring.setDirection(direction);
    spring.setIdProperty(draft.properties().springProperty(stiffness));
    draft.addElement(spring, source);
  }
}
