package org.honegumi.building.device;

import java.util.List;
import java.util.Optional;
import org.honegumi.building.MemberStiffness;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.model.FramePart;
import org.honegumi.building.model.ModelDraft;
import org.honegumi.stb.model.Identified;

/** A damper without static stiffness: no element, and a row of zeros. */
record IdleDevice(Identified source) implements FramePart {
  @Override
  public List<Joint> joints() {
    return List.of();
  }

  @Override
  public void writeTo(ModelDraft draft) {
    // Only its weight is in the model.
  }

  @Override
  public Optional<MemberStiffness> stiffness() {
    return Optional.of(StiffnessRow.of(source, 0, 0, 0, 0));
  }
}
