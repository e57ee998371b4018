package org.honegumi.building.weight;

import java.util.OptionalDouble;
import org.honegumi.building.findings.Findings;
import org.honegumi.stb.model.LiveLoadUse;
import org.honegumi.stb.model.StbCalLiveload;

/** The four live loads of a use, in N/mm². A file may leave out those for slabs and beams. */
record LiveLoad(OptionalDouble slab, OptionalDouble beam, double frame, double seismic) {
  static final LiveLoad OFFICES = standard(2900e-6, 1800e-6, 800e-6);

  /** The standard uses are those of Article 85 of the Building Standard Law's Enforcement Order. */
  static LiveLoad of(StbCalLiveload given, Findings findings) {
    boolean hasValues =
        given.isSetLiveloadSlab()
            || given.isSetLiveloadBeam()
            || given.isSetLiveloadFrame()
            || given.isSetLiveloadSeismic();
    if (given.getType() != LiveLoadUse.INPUT_VALUES && hasValues) {
      findings.warnOfMany("building.live-load-values-ignored", given);
    }
    return switch (given.getType()) {
      case HABITABLEROOMS -> standard(1800e-6, 1300e-6, 600e-6);
      case OFFICES -> OFFICES;
      case CLASSROOMS -> standard(2300e-6, 2100e-6, 1100e-6);
      case STORES -> standard(2900e-6, 2400e-6, 1300e-6);
      case MEETINGROOMS_FIXEDSEATING -> standard(2900e-6, 2600e-6, 1600e-6);
      case MEETINGROOMS_OTHERSEATS -> standard(3500e-6, 3200e-6, 2100e-6);
      case AUTOMOBILEGARAGES -> standard(5400e-6, 3900e-6, 2000e-6);
      case INPUT_VALUES -> stated(given, findings);
    };
  }

  /** The Order has one value for floors, which serves slabs and secondary beams. */
  private static LiveLoad standard(double floor, double frame, double seismic) {
    return new LiveLoad(OptionalDouble.of(floor), OptionalDouble.of(floor), frame, seismic);
  }

  private static LiveLoad stated(StbCalLiveload given, Findings findings) {
    if (!given.isSetLiveloadFrame() || !given.isSetLiveloadSeismic()) {
      findings.error("building.live-load-incomplete", given);
    }
    if (Math.min(given.getLiveloadSlab(), given.getLiveloadBeam()) < 0
        || Math.min(given.getLiveloadFrame(), given.getLiveloadSeismic()) < 0) {
      findings.warnOfMany("building.weight-negative", given);
    }
    OptionalDouble slab =
        given.isSetLiveloadSlab()
            ? OptionalDouble.of(given.getLiveloadSlab())
            : OptionalDouble.empty();
    return new LiveLoad(
        slab,
        given.isSetLiveloadBeam() ? OptionalDouble.of(given.getLiveloadBeam()) : slab,
        given.getLiveloadFrame(),
        given.getLiveloadSeismic());
  }
}
