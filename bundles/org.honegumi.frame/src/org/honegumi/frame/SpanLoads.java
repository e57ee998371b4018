package org.honegumi.frame;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The shapes of span loads, by {@code StbAnaLoadCase} id and {@code StbAnaBeam} id. ST-Bridge holds
 * only their fixed-end forces, which do not give the forces between a beam's ends.
 */
public final class SpanLoads {
  private final Map<Integer, Map<Integer, List<SpanLoad>>> byCase = new LinkedHashMap<>();

  /** A new, empty collection. */
  public static SpanLoads none() {
    return new SpanLoads();
  }

  public void add(int caseId, int beamId, SpanLoad load) {
    byCase
        .computeIfAbsent(caseId, _ -> new LinkedHashMap<>())
        .computeIfAbsent(beamId, _ -> new ArrayList<>())
        .add(load);
  }

  public List<SpanLoad> of(int caseId, int beamId) {
    return List.copyOf(byCase.getOrDefault(caseId, Map.of()).getOrDefault(beamId, List.of()));
  }

  /** The cases that have loads, in the order of their first. */
  public Set<Integer> caseIds() {
    return Collections.unmodifiableSet(byCase.keySet());
  }

  /** The beams that a case loads, in the order of their first load. */
  public Set<Integer> beamIds(int caseId) {
    return Collections.unmodifiableSet(byCase.getOrDefault(caseId, Map.of()).keySet());
  }
}
