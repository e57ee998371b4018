package org.honegumi.building.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.seismic.SeismicDirection;
import org.honegumi.stb.Combination;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.Term;
import org.honegumi.stb.model.CaseLoad;
import org.honegumi.stb.model.LoadCaseCategory;
import org.honegumi.stb.model.StbCalLoadCase;

/** The load cases of a building by name, and where the loads of each of the file's cases go. */
public final class LoadCases {
  private static final String DEAD = "G";
  private static final String LIVE = "P";

  private final Map<String, Loads> byName = new LinkedHashMap<>();
  private final Map<Integer, List<Loads>> byCaseId = new HashMap<>();
  private final Loads dead = named(DEAD);
  private final Loads live = named(LIVE);
  private final Loads seismicWeight = new Loads();

  public LoadCases(StbIndex index, Findings findings) {
    Stream.of(SeismicDirection.values()).forEach(this::seismic);
    for (StbCalLoadCase given : index.all(StbCalLoadCase.class)) {
      byCaseId.put(given.getId(), route(given, findings));
    }
  }

  public Loads dead() {
    return dead;
  }

  public Loads live() {
    return live;
  }

  /** No case of its own: it is what the seismic forces are worked out from. */
  public Loads seismicWeight() {
    return seismicWeight;
  }

  public Loads seismic(SeismicDirection direction) {
    return named(direction.name());
  }

  /** The sets that a load joins. The model's references were checked before. */
  public List<Loads> receiving(CaseLoad load) {
    return Objects.requireNonNull(byCaseId.get(load.getIdLoadcase()));
  }

  /** The cases, then the law's long-term and seismic combinations, then the user's. */
  public Map<String, Loads> withCombinations(
      List<Combination> given, EObject declaredIn, Findings findings) {
    Map<String, Loads> all = new LinkedHashMap<>(byName);
    for (Combination combination : Stream.concat(standardCombinations(), given.stream()).toList()) {
      Loads sum = new Loads();
      for (Term term : combination.terms()) {
        Loads part = all.get(term.caseName());
        if (part == null) {
          findings.error("building.unknown-case", declaredIn, combination.name(), term.caseName());
        } else {
          sum.addAll(part, term.factor());
        }
      }
      if (all.putIfAbsent(combination.name(), sum) != null) {
        findings.error("building.duplicate-case", declaredIn, combination.name());
      }
    }
    return all;
  }

  private static Stream<Combination> standardCombinations() {
    String longTerm = DEAD + "+" + LIVE;
    List<Combination> all = new ArrayList<>();
    all.add(new Combination(longTerm, List.of(term(DEAD, 1), term(LIVE, 1))));
    for (SeismicDirection direction : SeismicDirection.values()) {
      String name = direction.name();
      all.add(new Combination(longTerm + "+" + name, List.of(term(longTerm, 1), term(name, 1))));
      all.add(new Combination(longTerm + "-" + name, List.of(term(longTerm, 1), term(name, -1))));
    }
    return all.stream();
  }

  private static Term term(String caseName, double factor) {
    return new Term(caseName, factor);
  }

  private List<Loads> route(StbCalLoadCase given, Findings findings) {
    boolean isWeight = given.getCategory() == LoadCaseCategory.STANDARD;
    return switch (given.getKind()) {
      case DEADLOAD -> List.of(dead, seismicWeight);
      case LIVELOAD_FRAME -> List.of(live);
      case LIVELOAD_SEISMIC -> List.of(seismicWeight);
      case TOTALLOAD -> isWeight ? List.of(dead, seismicWeight) : List.of(dead);
      case OTHER -> List.of(ownCase(given, findings));
      case SEISMICLOAD, SNOWLOAD, WINDLOAD ->
          List.of(
              SeismicDirection.of(given)
                  .map(this::seismic)
                  .orElseGet(
                      () -> {
                        findings.warnOfMany("building.case-not-generated", given);
                        return ownCase(given, findings);
                      }));
    };
  }

  private Loads ownCase(StbCalLoadCase given, Findings findings) {
    String name =
        given.getName() == null || given.getName().isBlank()
            ? "case" + given.getId()
            : given.getName();
    if (byName.containsKey(name)) {
      findings.error("building.duplicate-case", given, name);
    }
    return named(name);
  }

  private Loads named(String name) {
    return byName.computeIfAbsent(name, _ -> new Loads());
  }
}
