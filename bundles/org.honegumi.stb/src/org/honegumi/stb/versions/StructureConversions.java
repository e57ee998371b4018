package org.honegumi.stb.versions;

import java.util.List;

/** What differs between 2.0.2 and 2.1 in members, shapes and calculation data, in working order. */
final class StructureConversions {
  static final List<Conversion> ALL =
      List.of(
          new FrameConditions(),
          new SecondaryConditions(),
          new EncasedSteel(),
          new BeamFigures(),
          new ColumnSwitches(),
          new Joints(),
          new JointPlaces(),
          new ColumnBases(),
          new Piles(),
          new SlabFigures(),
          new SlabProducts(),
          new Walls(),
          new Openings(),
          new PairedShapes(),
          new AnalysisKinds(),
          new AnalysisRelations());

  private StructureConversions() {}
}
