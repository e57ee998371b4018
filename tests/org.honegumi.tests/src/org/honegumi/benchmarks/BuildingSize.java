package org.honegumi.benchmarks;

/** The grid of a generated building. */
record BuildingSize(int baysX, int baysY, int storeys) {
  /** For each bay and storey: a column, two girders and a beam. */
  private static final int MEMBERS_PER_CELL = 4;

  /** About so many columns, girders and beams, on a plan that is nearly square. */
  static BuildingSize ofMembers(double members, int storeys) {
    double bays = members / MEMBERS_PER_CELL / storeys;
    int baysY = Math.max(1, (int) Math.sqrt(bays));
    return new BuildingSize(Math.max(1, (int) Math.round(bays / baysY)), baysY, storeys);
  }
}
