package org.honegumi.building.device;

import org.honegumi.building.MemberStiffness;
import org.honegumi.design.SectionProperties;
import org.honegumi.design.Steel;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.Identified;

/** A device's row of {@code stiffness.csv}. */
final class StiffnessRow {
  private StiffnessRow() {}

  /** The areas of a steel bar from node to node that has these stiffnesses, in N/mm. */
  static MemberStiffness of(
      Identified source, double length, double axial, double shearY, double shearZ) {
    SectionProperties areas =
        new SectionProperties(
            axial * length / Steel.E,
            shearY * length / Steel.G,
            shearZ * length / Steel.G,
            0,
            0,
            0);
    return new MemberStiffness(
        StbNames.elementName(source), source.getId(), Steel.E, Steel.G, areas, 0, 0);
  }
}
