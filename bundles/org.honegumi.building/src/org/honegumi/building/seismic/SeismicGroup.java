package org.honegumi.building.seismic;

import java.util.OptionalInt;

/**
 * A part of a building with seismic forces of its own, such as one of twin towers.
 *
 * @param name empty where the building is one part
 * @param id of its {@code StbCalSeismicConditionGroup}, if it has one
 */
record SeismicGroup(String name, OptionalInt id) {}
