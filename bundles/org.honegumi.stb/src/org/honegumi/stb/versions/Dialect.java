package org.honegumi.stb.versions;

/** The forms of the format, oldest first. Version 2.0.0 has the form of 2.0.1. */
public enum Dialect {
  V2_0_1,
  V2_0_2,
  V2_1_0;

  String text() {
    return name().substring(1).replace('_', '.');
  }
}
