package org.honegumi.building.model;

import java.util.List;
import java.util.Optional;
import org.honegumi.building.MemberStiffness;
import org.honegumi.building.geometry.Joint;
import org.honegumi.stb.model.Identified;

/** A piece of the analysis model other than the beams of members: a truss, a wall, a spring. */
public interface FramePart {
  /** What it stands for in the file. */
  Identified source();

  /** The joints that it ties together. */
  List<Joint> joints();

  void writeTo(ModelDraft draft);

  /** Its row of {@code stiffness.csv}. Equal rows of one source are written once. */
  Optional<MemberStiffness> stiffness();
}
