package org.honegumi.frame;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.honegumi.stb.model.StbAnaAnalysisStaticLinear;
import org.honegumi.stb.model.StbAnaLoadCase;
import org.honegumi.stb.model.StbAnaModel;
import org.jspecify.annotations.Nullable;

/** A loading under the name that its results bear. */
record StaticCase(String name, Loading loading) {
  /** One for each analysis, then one for each load case that no analysis names. */
  static List<StaticCase> list(
      StbAnaModel model, List<Loading> loadings, ModelIndex index, Findings findings) {
    Map<StbAnaLoadCase, Loading> bySource = new HashMap<>();
    loadings.forEach(loading -> bySource.put(loading.source(), loading));
    Map<String, StaticCase> cases = new LinkedHashMap<>();
    Set<StbAnaLoadCase> analysed = new HashSet<>();
    for (StbAnaAnalysisStaticLinear analysis : index.all(StbAnaAnalysisStaticLinear.class)) {
      if (analysis.isSetIdInitialStressLoadCase()) {
        findings.error("frame.unsupported-initial-stress", analysis);
      }
      index
          .resolve(analysis, StbAnaLoadCase.class, analysis.getIdLoadCase())
          .ifPresent(
              source -> {
                analysed.add(source);
                add(
                    cases,
                    nameOr(analysis.getName(), nameOf(source)),
                    bySource.get(source),
                    findings);
              });
    }
    for (Loading loading : loadings) {
      if (!analysed.contains(loading.source())) {
        add(cases, nameOf(loading.source()), loading, findings);
      }
    }
    if (loadings.isEmpty()) {
      findings.warning("frame.no-load-cases", model);
    }
    return List.copyOf(cases.values());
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
