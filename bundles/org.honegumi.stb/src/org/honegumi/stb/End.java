package org.honegumi.stb;

/** An end of a line member. A column or a post starts at its bottom. */
public enum End {
  START,
  END
}
