package org.honegumi.stb.versions;

import java.util.List;

/** What differs between 2.0.2 and 2.1 in reinforcement, in working order. */
final class ReinforcementConversions {
  static final List<Conversion> ALL = List.of(new BeamBars(), new ColumnBars());

  private ReinforcementConversions() {}
}
