package org.honegumi.building.seismic;

import java.util.List;
import java.util.Optional;
import org.honegumi.building.findings.Findings;
import org.honegumi.design.SeismicCoefficients;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StbCalLoadCase;
import org.honegumi.stb.model.StbCalSeismicCondition;
import org.honegumi.stb.model.StbCalSeismicDirection;

/**
 * The design earthquake in one direction: the file's figures, and ours for the rest.
 *
 * @param zone Z, times the importance factor
 * @param penthouse the seismic coefficient of a penthouse, before Z
 * @param period in s
 */
record SeismicConditions(
    double zone, double groundPeriod, double c0, double penthouse, double period) {

  /** The height and the steel part are the building's own, which the file may override. */
  static SeismicConditions of(
      SeismicDirection direction,
      double height,
      double steelPart,
      StbIndex index,
      Findings findings) {
    Optional<StbCalSeismicCondition> site =
        index.all(StbCalSeismicCondition.class).stream().findFirst();
    List<StbCalSeismicDirection> stated =
        index.all(StbCalSeismicDirection.class).stream()
            .filter(
                given ->
                    index
                        .find(StbCalLoadCase.class, given.getIdLoadcase())
                        .flatMap(SeismicDirection::of)
                        .equals(Optional.of(direction)))
            .toList();
    if (site.isEmpty()) {
      findings.assume("seismic-site");
    }
    if (stated.isEmpty()) {
      findings.assume("seismic-c0", direction);
    }
    stated.reversed().stream()
        .skip(1)
        .forEach(earlier -> findings.warnOfMany("building.condition-ignored", earlier));
    Optional<StbCalSeismicDirection> given = stated.reversed().stream().findFirst();

    double h = given.filter(it -> it.isSetHeight()).map(it -> it.getHeight()).orElse(height);
    double alpha = given.filter(it -> it.isSetAlpha()).map(it -> it.getAlpha()).orElse(steelPart);
    Optional<Double> period =
        given.filter(it -> it.isSetNaturalPeriod()).map(it -> it.getNaturalPeriod());
    if (period.isEmpty()) {
      findings.assume("period", SeismicCoefficients.period(h, alpha), h / 1000, alpha);
    }
    SeismicConditions conditions =
        new SeismicConditions(
            site.map(it -> it.getZone() * it.getImportance()).orElse(1.0),
            site.map(SeismicConditions::groundPeriod).orElse(0.6),
            given.map(StbCalSeismicDirection::getBaseshearCoefficient1).orElse(0.2),
            given.map(StbCalSeismicDirection::getLateralCoefficient).orElse(1.0),
            period.orElse(SeismicCoefficients.period(h, alpha)));
    if (conditions.zone <= 0 || conditions.groundPeriod <= 0) {
      site.ifPresent(it -> findings.error("building.seismic-not-positive", it));
    }
    if (conditions.c0 <= 0 || conditions.period < 0 || period.orElse(1.0) == 0) {
      given.ifPresent(it -> findings.error("building.seismic-not-positive", it));
    }
    return conditions;
  }

  /** Z · Rt · C0, the shear coefficient where Ai is 1. */
  double baseCoefficient() {
    return zone * SeismicCoefficients.rt(period, groundPeriod) * c0;
  }

  private static double groundPeriod(StbCalSeismicCondition site) {
    if (site.isSetTc()) {
      return site.getTc();
    }
    return switch (site.getSoil()) {
      case CLASS1 -> 0.4;
      case CLASS2 -> 0.6;
      case CLASS3 -> 0.8;
    };
  }
}
