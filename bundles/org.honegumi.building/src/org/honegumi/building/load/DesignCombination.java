package org.honegumi.building.load;

import java.util.SequencedMap;

/** A combination, in terms of load cases alone. */
public record DesignCombination(
    String name, Duration duration, SequencedMap<String, Double> factors) {}
