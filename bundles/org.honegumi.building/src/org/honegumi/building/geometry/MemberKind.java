package org.honegumi.building.geometry;

/** The line members of ST-Bridge. */
public enum MemberKind {
  COLUMN,
  POST,
  GIRDER,
  BEAM,
  BRACE;

  public boolean isUpright() {
    return this == COLUMN || this == POST;
  }

  /** Whether slabs and walls can rest on it. */
  public boolean isFloorMember() {
    return this == GIRDER || this == BEAM;
  }
}
