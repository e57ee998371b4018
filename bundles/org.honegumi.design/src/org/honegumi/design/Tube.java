package org.honegumi.design;

/** A closed steel profile, which concrete may fill. */
public sealed interface Tube extends Profile permits Box, Pipe {
  /** The solid within the outer face. */
  Shape envelope();

  /** The solid within the inner face. */
  Shape core();
}
