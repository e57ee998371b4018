package org.honegumi.stb.versions;

import java.util.List;

/**
 * What differs between 2.0.2 and 2.1 in reinforcement, in working order. It comes before the
 * conversions of structure both ways, so it sees each version's own figures.
 */
final class ReinforcementConversions {
  static final List<Conversion> ALL =
      List.of(
          new BarDefaults(),
          new BeamBars(),
          new ColumnBars(),
          new SlabBars(),
          new WallBars(),
          new StripFootingBars(),
          new PileBarGrades(),
          ChangeTable.load("bars-2.1.0.txt"));

  private ReinforcementConversions() {}
}
