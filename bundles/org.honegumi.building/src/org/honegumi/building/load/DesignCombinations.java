package org.honegumi.building.load;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.input.CalData;
import org.honegumi.stb.Combination;
import org.honegumi.stb.Combinations;
import org.honegumi.stb.StandardCases;
import org.honegumi.stb.Term;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.options.LoadOptions;

/** The combinations of Article 82 of the Enforcement Order, and then the user's. */
final class DesignCombinations {
  /** In a heavy-snow area, the share of snow that acts with an earthquake or wind. */
  static final double SNOW_WITH_LATERAL = 0.35;

  private static final double SNOW_LONG_TERM = 0.7;

  private final LoadCases cases;
  private final StBridge root;
  private final Findings findings;
  private final Map<String, DesignCombination> byName = new LinkedHashMap<>();

  private DesignCombinations(LoadCases cases, StBridge root, Findings findings) {
    this.cases = cases;
    this.root = root;
    this.findings = findings;
  }

  static List<DesignCombination> of(
      LoadCases cases, List<Combination> given, CalData data, Findings findings) {

    DesignCombinations all = new DesignCombinations(cases, data.root(), findings);
    all.addStandard(
        cases.snow().isPresent() && data.options().get(LoadOptions.HEAVY_SNOW),
        cases.isMadeByRule(LoadCases.ROOF_SUCTION));
    if (cases.isMadeByRule(LoadCases.BEAM_LIVE)) {
      all.add(
          LoadCases.DEAD + "+" + LoadCases.BEAM_LIVE,
          Duration.UNSTATED,
          List.of(new Term(LoadCases.DEAD, 1), new Term(LoadCases.BEAM_LIVE, 1)));
    }
    given.forEach(
        combination -> all.add(combination.name(), Duration.UNSTATED, combination.terms()));
    return List.copyOf(all.byName.values());
  }

  private void addStandard(boolean heavySnow, boolean roofSuction) {
    String snowName = cases.snowName().orElse(StandardCases.SNOW);
    Term snow = new Term(snowName, SNOW_WITH_LATERAL);
    standard(Duration.LONG_TERM, List.of());
    if (heavySnow) {
      standard(Duration.LONG_TERM, List.of(new Term(snowName, SNOW_LONG_TERM)));
    }
    cases
        .seismicCases()
        .forEach(
            earthquake -> lateral(earthquake, heavySnow ? List.of(snow) : List.of(), List.of()));
    cases.snow().ifPresent(_ -> standard(Duration.SHORT_TERM, List.of(new Term(snowName, 1))));
    List<Term> suction = roofSuction ? List.of(new Term(LoadCases.ROOF_SUCTION, 1)) : List.of();
    for (LateralCase wind : cases.windCases()) {
      lateral(wind, List.of(), suction);
      if (heavySnow) {
        lateral(wind, List.of(snow), suction);
      }
    }
  }

  private void lateral(LateralCase lateral, List<Term> before, List<Term> after) {
    for (int sign : lateral.bothWays() ? List.of(1, -1) : List.of(1)) {
      standard(
          Duration.SHORT_TERM,
          Stream.of(before, List.of(new Term(lateral.name(), sign)), after)
              .flatMap(List::stream)
              .toList());
    }
  }

  /** G + P and some more, under a name such as {@code G+P+0.35S-KX}. */
  private void standard(Duration duration, List<Term> more) {
    List<Term> terms =
        new ArrayList<>(List.of(new Term(LoadCases.DEAD, 1), new Term(LoadCases.LIVE, 1)));
    terms.addAll(more);
    String name =
        terms.stream()
            .map(
                term ->
                    (term.factor() < 0 ? "-" : "+")
                        + (Math.abs(term.factor()) == 1 ? "" : term.factor())
                        + term.caseName())
            .collect(Collectors.joining());
    // Those that every building has cannot be renamed.
    boolean isAlwaysThere =
        more.stream().allMatch(term -> List.of("KX", "KY").contains(term.caseName()));
    add(isAlwaysThere ? name.substring(1) : cases.freeName(name.substring(1)), duration, terms);
  }

  private void add(String name, Duration duration, List<Term> terms) {
    SequencedMap<String, Double> factors = new LinkedHashMap<>();
    for (Term term : terms) {
      String part = cases.resultName(term.caseName());
      if (cases.all().containsKey(part)) {
        factors.merge(part, term.factor(), Double::sum);
      } else if (byName.containsKey(part)) {
        byName
            .get(part)
            .factors()
            .forEach((inner, factor) -> factors.merge(inner, factor * term.factor(), Double::sum));
      } else {
        findings.error("building.unknown-case", declarationOf(name), name, part);
      }
    }
    if (cases.all().containsKey(name)
        || byName.putIfAbsent(name, new DesignCombination(name, duration, factors)) != null) {
      findings.error("building.duplicate-case", declarationOf(name), name);
    }
  }

  /** Its place in the file, or in the script that made it. */
  private EObject declarationOf(String name) {
    return Combinations.declarationOf(root, name).map(EObject.class::cast).orElse(root);
  }
}
