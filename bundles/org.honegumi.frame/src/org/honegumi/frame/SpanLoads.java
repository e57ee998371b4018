package org.honegumi.frame;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The shapes of span loads, by {@code StbAnaLoadCase} id and {@code StbAnaBeam} id. ST-Bridge holds
 * only their fixed-end forces, which do not give the forces between a beam's ends.
 */
public final class SpanLoads {
  private final Map<Integer, Map<Integer, List<SpanLoad>>> byCase = new LinkedHashMap<>();
  private final Map<Integer, Map<Integer, Double>> combinations = new HashMap<>();

  /** A new, empty collection. */
  public static SpanLoads none() {
    return new SpanLoads();
  }

  public void add(int caseId, int beamId, SpanLoad load) {
    addAll(caseId, beamId, List.of(load));
  }

  /** The list is kept as it is, so the caller must not change it afterwards. */
  public void addAll(int caseId, int beamId, List<SpanLoad> loads) {
    if (!loads.isEmpty()) {
      byCase
          .computeIfAbsent(caseId, _ -> new LinkedHashMap<>())
          .merge(beamId, loads, SpanLoads::join);
    }
  }

  /**
   * Gives a case the span loads of others, multiplied, beside any of its own. Nodal loads are not
   * touched.
   *
   * @throws IllegalArgumentException if the case would be a part of itself
   */
  public void combine(int caseId, Map<Integer, Double> factorsByCaseId) {
    if (factorsByCaseId.keySet().stream().anyMatch(term -> factors(term).containsKey(caseId))) {
      throw new IllegalArgumentException("Case " + caseId + " is a part of itself");
    }
    byCase.computeIfAbsent(caseId, _ -> new LinkedHashMap<>());
    Map<Integer, Double> terms = combinations.computeIfAbsent(caseId, _ -> new TreeMap<>());
    factorsByCaseId.forEach((term, factor) -> terms.merge(term, factor, Double::sum));
  }

  public List<SpanLoad> of(int caseId, int beamId) {
    return of(terms(caseId), beamId);
  }

  /** The cases that have loads, in the order of their first. */
  public Set<Integer> caseIds() {
    return Collections.unmodifiableSet(byCase.keySet());
  }

  /** The factor of each case whose own loads are a part of this one's. */
  Map<Integer, Double> terms(int caseId) {
    Map<Integer, Double> terms = factors(caseId);
    terms.entrySet().removeIf(term -> term.getValue() == 0 || own(term.getKey()).isEmpty());
    return terms;
  }

  /** By beam, without those of the cases that it combines. */
  Map<Integer, List<SpanLoad>> own(int caseId) {
    return byCase.getOrDefault(caseId, Map.of());
  }

  List<SpanLoad> of(Map<Integer, Double> terms, int beamId) {
    List<SpanLoad> all = new ArrayList<>();
    terms.forEach(
        (term, factor) -> {
          for (SpanLoad load : own(term).getOrDefault(beamId, List.of())) {
            all.add(factor == 1 ? load : load.times(factor));
          }
        });
    return Collections.unmodifiableList(all);
  }

  private Map<Integer, Double> factors(int caseId) {
    Map<Integer, Double> factors = new TreeMap<>(Map.of(caseId, 1.0));
    combinations
        .getOrDefault(caseId, Map.of())
        .forEach(
            (term, outer) ->
                factors(term)
                    .forEach((id, inner) -> factors.merge(id, outer * inner, Double::sum)));
    return factors;
  }

  /** Only a list of our own is added to. */
  private static List<SpanLoad> join(List<SpanLoad> first, List<SpanLoad> more) {
    Joined joined = first instanceof Joined own ? own : new Joined(first);
    joined.addAll(more);
    return joined;
  }

  /** Marks the lists that this class has made. */
  private static final class Joined extends ArrayList<SpanLoad> {
    private static final long serialVersionUID = 1;

    Joined(List<SpanLoad> first) {
      super(first);
    }
  }
}
