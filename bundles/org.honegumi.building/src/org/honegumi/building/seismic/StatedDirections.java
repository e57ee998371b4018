package org.honegumi.building.seismic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.load.LateralCase;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StbCalSeismicDirection;

/** Finds the {@code StbCalSeismicDirection} that holds for each case and group. */
final class StatedDirections {
  private static final Set<String> ALWAYS = Set.of("KX", "KY");

  private record Stated(LateralCase loadCase, SeismicGroup group, StbCalSeismicDirection given) {}

  private final List<Stated> stated = new ArrayList<>();
  private final SeismicConditions.Site site;
  private final Stories stories;
  private final Findings findings;

  StatedDirections(List<LateralCase> cases, Stories stories, StbIndex index, Findings findings) {
    this.stories = stories;
    this.findings = findings;
    site = SeismicConditions.Site.of(index, findings);
    for (StbCalSeismicDirection given : index.all(StbCalSeismicDirection.class)) {
      SeismicGroup group = stories.groups().withId(given.getIdSeismicCondition());
      GivenValues.caseWithId(cases, given.getIdLoadcase())
          .ifPresentOrElse(
              loadCase -> add(new Stated(loadCase, group, given)),
              () -> findings.warnOfMany("building.condition-ignored", given));
    }
  }

  SeismicConditions conditions(LateralCase loadCase, SeismicGroup group) {
    Optional<Stated> found = closest(loadCase, group);
    String label = label(loadCase, group);
    if (found.isEmpty()) {
      findings.assume("seismic-c0", loadCase.name());
    } else if (!isFor(found.get(), loadCase, group)) {
      findings.assume(
          "seismic-borrowed", label, label(found.get().loadCase(), found.get().group()));
    }
    Optional<StbCalSeismicDirection> given = found.map(Stated::given);
    SeismicConditions.Period period =
        period(found.filter(it -> it.group().equals(group)).map(Stated::given), group);
    if (period.given().isEmpty()) {
      findings.assume("period", period.seconds(), period.height() / 1000, period.steelPart());
    }
    return new SeismicConditions(
        site,
        given.map(StbCalSeismicDirection::getBaseshearCoefficient1).orElse(0.2),
        given.map(StbCalSeismicDirection::getBaseshearCoefficient2).orElse(1.0),
        given.map(StbCalSeismicDirection::getLateralCoefficient).orElse(1.0),
        period);
  }

  private void add(Stated next) {
    for (Stated earlier : List.copyOf(stated)) {
      if (isFor(earlier, next.loadCase(), next.group())) {
        stated.remove(earlier);
        findings.warnOfMany("building.condition-ignored", earlier.given());
      }
    }
    stated.add(next);
    StbCalSeismicDirection given = next.given();
    // Programs write 0 for what they do not use.
    boolean hasPenthouse =
        stories.all().stream().anyMatch(it -> it.position() == StoryRole.PENTHOUSE);
    boolean lacksPeriod =
        given.isSetNaturalPeriod()
            ? given.getNaturalPeriod() <= 0
            : given.isSetHeight() && given.getHeight() <= 0;
    if (given.getBaseshearCoefficient1() <= 0
        || hasPenthouse && given.getLateralCoefficient() <= 0
        || lacksPeriod) {
      findings.error("building.seismic-not-positive", given);
    }
    if (given.getAlpha() < 0 || given.getAlpha() > 1) {
      findings.error("building.alpha-out-of-range", given, given.getAlpha());
    }
  }

  /** Its own, else that of the nearest axis, else another group's; of equals, the severest. */
  private Optional<Stated> closest(LateralCase loadCase, SeismicGroup group) {
    return stated.stream()
        .filter(it -> !ALWAYS.contains(loadCase.name()) || angle(it, loadCase) == 0)
        .min(
            Comparator.comparingInt((Stated it) -> angle(it, loadCase))
                .thenComparing(it -> !it.group().equals(group))
                .thenComparing(it -> it.loadCase() != loadCase)
                .thenComparingDouble(it -> -it.given().getBaseshearCoefficient1())
                .thenComparingDouble(it -> it.given().getNaturalPeriod()));
  }

  private SeismicConditions.Period period(
      Optional<StbCalSeismicDirection> given, SeismicGroup group) {
    Story summit = stories.summitOf(group);
    double height = summit.heightAboveGround();
    double steelPart = height > 0 ? summit.steelHeight() / height : 0;
    return new SeismicConditions.Period(
        given.filter(it -> it.isSetHeight()).map(it -> it.getHeight()).orElse(height),
        given.filter(it -> it.isSetAlpha()).map(it -> it.getAlpha()).orElse(steelPart),
        given.stream()
            .filter(StbCalSeismicDirection::isSetNaturalPeriod)
            .mapToDouble(StbCalSeismicDirection::getNaturalPeriod)
            .findFirst());
  }

  private static boolean isFor(Stated stated, LateralCase loadCase, SeismicGroup group) {
    return stated.loadCase() == loadCase && stated.group().equals(group);
  }

  /** Between the two axes, from 0 to 90 degrees. */
  private static int angle(Stated stated, LateralCase loadCase) {
    int turn = Math.floorMod(stated.loadCase().degrees() - loadCase.degrees(), 180);
    return Math.min(turn, 180 - turn);
  }

  private static String label(LateralCase loadCase, SeismicGroup group) {
    return group.name().isEmpty() ? loadCase.name() : loadCase.name() + " (" + group.name() + ")";
  }
}
