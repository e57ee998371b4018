package org.honegumi.building.seismic;

/** What a storey is to the rules of the earthquake. */
public enum StoryRole {
  ORDINARY,
  BASEMENT,
  PENTHOUSE,
  ISOLATION
}
