package org.honegumi.building.load;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.input.CalData;
import org.honegumi.stb.Combination;
import org.honegumi.stb.StandardCases;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.CaseLoad;
import org.honegumi.stb.model.LoadCaseCategory;
import org.honegumi.stb.model.StbCalLoadCase;

/** The load cases of a building by name, and where the loads of each of the file's cases go. */
public final class LoadCases {
  static final String DEAD = "G";
  static final String LIVE = "P";
  static final String BEAM_LIVE = StandardCases.BEAM_LIVE;
  static final String ROOF_SUCTION = StandardCases.ROOF_SUCTION;

  private final Map<String, Loads> byName = new LinkedHashMap<>();
  private final Map<String, String> aliases = new HashMap<>();
  private final Map<Integer, List<Loads>> byCaseId = new HashMap<>();
  private final Set<String> madeByRules = new HashSet<>();
  private final Loads dead = named(DEAD);
  private final Loads live = named(LIVE);
  private final Loads seismicWeight = Loads.ofWeights();
  private final List<LateralCase> seismic = new ArrayList<>(alongAxes("KX", "KY"));
  private final List<LateralCase> wind = new ArrayList<>();
  private final Map<String, EObject> namedByFile = new HashMap<>();
  private final StandardCases standard;
  private final Optional<String> snowName;
  private final Findings findings;

  LoadCases(CalData data, List<Combination> combinations, Findings findings) {
    this.findings = findings;
    StbIndex index = data.index();
    standard = StandardCases.of(index);
    combinations.forEach(given -> namedByFile.put(given.name(), data.root()));
    index.all(StbCalLoadCase.class).stream()
        .filter(standard::standsAlone)
        .forEach(given -> namedByFile.put(nameOf(given), given));
    snowName = standard.snow().map(_ -> freeName(StandardCases.SNOW));
    snowName.ifPresent(this::named);
    if (standard.wind().isPresent()) {
      wind.addAll(
          alongAxes(
              freeName(StandardCases.WIND.getFirst()), freeName(StandardCases.WIND.getLast())));
    }
    for (StbCalLoadCase given : index.all(StbCalLoadCase.class)) {
      byCaseId.put(given.getId(), route(given));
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

  /** KX and KY, and then the file's seismic cases in other directions. */
  public List<LateralCase> seismicCases() {
    return List.copyOf(seismic);
  }

  /** A case that a rule makes. It has results, and joins no combination. */
  public Loads extra(String name, EObject cause) {
    madeByRules.add(name);
    return added(name, cause);
  }

  boolean isMadeByRule(String name) {
    return madeByRules.contains(name);
  }

  private Loads added(String name, EObject cause) {
    if (byName.containsKey(name)) {
      findings.error("building.duplicate-case", cause, name);
    }
    return named(name);
  }

  /** None unless the file has a wind condition. */
  List<LateralCase> windCases() {
    return List.copyOf(wind);
  }

  /** Empty unless the file has a snow condition. */
  Optional<Loads> snow() {
    return snowName.map(this::named);
  }

  Optional<String> snowName() {
    return snowName;
  }

  StandardCases standard() {
    return standard;
  }

  /** The file's own case or combination keeps its name, and a standard one gives way. */
  String freeName(String wanted) {
    String name = wanted;
    while (namedByFile.containsKey(name)) {
      name += "*";
    }
    if (!name.equals(wanted)) {
      findings.warn("building.case-name-taken", namedByFile.get(wanted), wanted, name);
    }
    return name;
  }

  /** The sets that a load joins. The model's references were checked before. */
  List<Loads> receiving(CaseLoad load) {
    List<Loads> sets = Objects.requireNonNull(byCaseId.get(load.getIdLoadcase()));
    return sets.contains(live) && madeByRules.contains(BEAM_LIVE)
        ? List.of(live, named(BEAM_LIVE))
        : sets;
  }

  /** In the order of the results. */
  Map<String, Loads> all() {
    return Collections.unmodifiableMap(byName);
  }

  /** The name in the results of a case that the file calls otherwise. */
  String resultName(String name) {
    return byName.containsKey(name) ? name : aliases.getOrDefault(name, name);
  }

  private List<LateralCase> alongAxes(String x, String y) {
    return List.of(
        new LateralCase(x, 0, true, new ArrayList<>(), named(x)),
        new LateralCase(y, 90, true, new ArrayList<>(), named(y)));
  }

  private List<Loads> route(StbCalLoadCase given) {
    boolean isWeight = given.getCategory() == LoadCaseCategory.STANDARD;
    return switch (given.getKind()) {
      case DEADLOAD -> List.of(dead, seismicWeight);
      case LIVELOAD_FRAME -> List.of(live);
      case LIVELOAD_SEISMIC -> List.of(seismicWeight);
      case TOTALLOAD -> isWeight ? List.of(dead, seismicWeight) : List.of(dead);
      case OTHER -> List.of(added(nameOf(given), given));
      case SNOWLOAD ->
          List.of(snowName.map(name -> joined(given, name)).orElseGet(() -> notGenerated(given)));
      case SEISMICLOAD -> List.of(lateral(given, seismic));
      case WINDLOAD -> List.of(lateral(given, wind));
    };
  }

  private Loads lateral(StbCalLoadCase given, List<LateralCase> kind) {
    if (kind.isEmpty() || !given.isSetDirection()) {
      return notGenerated(given);
    }
    int degrees = StandardCases.degreesOf(given);
    for (LateralCase alongAxis : kind.subList(0, 2)) {
      if (alongAxis.degrees() == degrees) {
        alongAxis.given().add(given);
        return joined(given, alongAxis.name());
      }
    }
    Loads loads = added(nameOf(given), given);
    kind.add(
        new LateralCase(nameOf(given), degrees, given.getDirection() < 0, List.of(given), loads));
    return loads;
  }

  private Loads joined(StbCalLoadCase given, String name) {
    if (aliases.containsValue(name)) {
      findings.warn("building.cases-merged", given, name);
    }
    aliases.put(nameOf(given), name);
    return named(name);
  }

  private Loads notGenerated(StbCalLoadCase given) {
    findings.warnOfMany("building.case-not-generated", given);
    return added(nameOf(given), given);
  }

  private static String nameOf(StbCalLoadCase given) {
    return given.getName() == null || given.getName().isBlank()
        ? "case" + given.getId()
        : given.getName();
  }

  private Loads named(String name) {
    return byName.computeIfAbsent(name, _ -> new Loads());
  }
}
