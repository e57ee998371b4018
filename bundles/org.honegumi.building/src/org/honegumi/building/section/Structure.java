package org.honegumi.building.section;

/** What a line member is made of. */
public enum Structure {
  RC,
  STEEL,
  SRC,
  CFT
}
