package org.honegumi.frame;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.honegumi.stb.model.StbAnaAnalysisStaticLinear;
import org.honegumi.stb.model.StbAnaLoadCase;
import org.honegumi.stb.model.StbAnaModel;
import org.jspecify.annotations.Nullable;

/** A loading under the name that its results bear. */
record StaticCase(String name, Loading loading) {
  /** One for each analysis, then one for each load case that no analysis names. */
  static List<StaticCase> list(
      StbAnaModel model,
      List<Loading> loadings,
      Structure structure,
      ModelIndex index,
      Findings findings) {
    Map<StbAnaLoadCase, Loading> bySource = new HashMap<>();
    loadings.forEach(loading -> bySource.put(loading.source(), loading));
    Map<String, StaticCase> cases = new LinkedHashMap<>();
    Set<StbAnaLoadCase> analysed = new HashSet<>();
    for (StbAnaAnalysisStaticLinear analysis : index.all(StbAnaAnalysisStaticLinear.class)) {
      Optional<Loading> standing =
          analysis.isSetIdInitialStressLoadCase()
              ? index
                  .resolve(analysis, StbAnaLoadCase.class, analysis.getIdInitialStressLoadCase())
                  .map(bySource::get)
              : Optional.empty();
      standing.ifPresent(it -> analysed.add(it.source()));
      Optional<Loading> own =
          index
              .resolve(analysis, StbAnaLoadCase.class, analysis.getIdLoadCase())
              .map(bySource::get);
      if (own.isPresent()) {
        analysed.add(own.get().source());
        add(
            cases,
            nameOr(analysis.getName(), nameOf(own.get().source())),
            combine(analysis, own.get(), standing, structure, findings),
            findings);
      }
    }
    for (Loading loading : loadings) {
      if (!analysed.contains(loading.source())) {
        add(cases, nameOf(loading.source()), released(loading, findings), findings);
      }
    }
    if (loadings.isEmpty()) {
      findings.warning("frame.no-load-cases", model);
    }
    return List.copyOf(cases.values());
  }

  private static Loading combine(
      StbAnaAnalysisStaticLinear analysis,
      Loading own,
      Optional<Loading> standing,
      Structure structure,
      Findings findings) {
    if (standing.isEmpty()) {
      return released(own, findings);
    }
    Loading before = standing.get();
    int id = before.source().getId();
    if (!before.initial().isEmpty()) {
      findings.info("frame.initial-state", analysis, id);
    }
    if (before.source() == own.source()) {
      // One case in both roles gives its stresses as the state and its loads as the loads.
      return new Loading(
              own.source(), structure.nodes().newVector(), Map.of(), InitialStresses.NONE)
          .after(before, structure);
    }
    if (before.hasLoads()) {
      findings.warning("frame.initial-case-loads", analysis, id);
    }
    return released(own, findings).after(before, structure);
  }

  private static Loading released(Loading loading, Findings findings) {
    if (!loading.initial().isEmpty()) {
      findings.info("frame.initial-stress-released", loading.source());
    }
    return loading;
  }

  /** Result tables tell cases apart by name alone. */
  private static void add(
      Map<String, StaticCase> cases, String wanted, Loading loading, Findings findings) {
    String name = wanted;
    for (int copy = 2; cases.containsKey(name); copy++) {
      name = wanted + " (" + copy + ")";
    }
    if (!name.equals(wanted)) {
      findings.warning("frame.duplicate-case-name", loading.source(), wanted, name);
    }
    cases.put(name, new StaticCase(name, loading));
  }

  private static String nameOf(StbAnaLoadCase source) {
    return nameOr(source.getName(), Integer.toString(source.getId()));
  }

  private static String nameOr(@Nullable String name, String fallback) {
    return name == null || name.isBlank() ? fallback : name;
  }
}
