package org.honegumi.building.seismic;

import java.util.List;
import java.util.OptionalDouble;
import org.honegumi.building.findings.Findings;
import org.honegumi.design.SeismicCoefficients;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StbCalSeismicCondition;

/**
 * The design earthquake of one group in one case: the file's figures, and ours for the rest.
 *
 * @param c0 for allowable stresses, and {@code ultimateC0} for the lateral strength
 * @param penthouse the seismic coefficient of a penthouse, before Z
 */
record SeismicConditions(Site site, double c0, double ultimateC0, double penthouse, Period period) {
  /** Z, the importance factor and Tc in s. */
  record Site(double zone, double importance, double groundPeriod) {
    static Site of(StbIndex index, Findings findings) {
      List<StbCalSeismicCondition> stated = index.all(StbCalSeismicCondition.class);
      if (stated.isEmpty()) {
        findings.assume("seismic-site");
        return new Site(1, 1, 0.6);
      }
      StbCalSeismicCondition given = stated.getFirst();
      double ofSoil =
          switch (given.getSoil()) {
            case CLASS1 -> 0.4;
            case CLASS2 -> 0.6;
            case CLASS3 -> 0.8;
          };
      Site site =
          new Site(
              given.getZone(), given.getImportance(), given.isSetTc() ? given.getTc() : ofSoil);
      if (!(site.zone > 0 && site.importance > 0 && site.groundPeriod > 0)) {
        findings.error("building.seismic-not-positive", given);
      }
      return site;
    }

    /** Z·I. */
    double factor() {
      return zone * importance;
    }
  }

  /** The height in mm and its steel part, unless the period is given in s. */
  record Period(double height, double steelPart, OptionalDouble given) {
    double seconds() {
      return given.orElse(SeismicCoefficients.period(height, steelPart));
    }
  }

  double rt() {
    return SeismicCoefficients.rt(period.seconds(), site.groundPeriod());
  }

  /** Z·I·Rt·C0, the shear coefficient where Ai is 1. */
  double baseCoefficient() {
    return site.factor() * rt() * c0;
  }
}
