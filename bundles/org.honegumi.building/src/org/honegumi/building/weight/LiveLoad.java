package org.honegumi.building.weight;

import org.honegumi.building.findings.Findings;
import org.honegumi.stb.model.LiveLoadUse;
import org.honegumi.stb.model.StbCalLiveload;

/** A live load for frames and for seismic weight, in N/mm². */
record LiveLoad(double frame, double seismic) {
  static final LiveLoad OFFICES = new LiveLoad(1800e-6, 800e-6);

  /** The standard uses are those of Article 85 of the Building Standard Law's Enforcement Order. */
  static LiveLoad of(StbCalLiveload given, Findings findings) {
    if (given.getType() != LiveLoadUse.INPUT_VALUES
        && (given.isSetLiveloadFrame() || given.isSetLiveloadSeismic())) {
      findings.warnOfMany("building.live-load-values-ignored", given);
    }
    return switch (given.getType()) {
      case HABITABLEROOMS -> new LiveLoad(1300e-6, 600e-6);
      case OFFICES -> OFFICES;
      case CLASSROOMS -> new LiveLoad(2100e-6, 1100e-6);
      case STORES -> new LiveLoad(2400e-6, 1300e-6);
      case MEETINGROOMS_FIXEDSEATING -> new LiveLoad(2600e-6, 1600e-6);
      case MEETINGROOMS_OTHERSEATS -> new LiveLoad(3200e-6, 2100e-6);
      case AUTOMOBILEGARAGES -> new LiveLoad(3900e-6, 2000e-6);
      case INPUT_VALUES -> {
        if (!given.isSetLiveloadFrame() || !given.isSetLiveloadSeismic()) {
          findings.error("building.live-load-incomplete", given);
        }
        yield new LiveLoad(given.getLiveloadFrame(), given.getLiveloadSeismic());
      }
    };
  }
}
