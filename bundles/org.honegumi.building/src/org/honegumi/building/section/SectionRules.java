package org.honegumi.building.section;

import java.util.Optional;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.ColumnMember;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.options.Options;
import org.honegumi.stb.options.SectionOptions;

/**
 * The options that bear on one member's section.
 *
 * @param upper the concrete of a beam's top, where it is of two strengths
 */
record SectionRules(
    boolean torsion,
    boolean countsBars,
    double flangeLoss,
    double webLoss,
    boolean openWeb,
    Optional<Upper> upper) {
  static final SectionRules PLAIN = new SectionRules(true, false, 0, 0, false, Optional.empty());

  /** What is left of J without torsion: enough to keep a freely twisting member from spinning. */
  static final double RESIDUAL_TORSION = 1e-6;

  /** The upper concrete's strength, and its depth from the top. */
  record Upper(double fc, double depth) {}

  /** Braces and devices have none of these options. Empty after an error. */
  static Optional<SectionRules> of(Identified member, Structure structure, Findings findings) {
    if (!(member instanceof BeamMember || member instanceof ColumnMember)) {
      return Optional.of(PLAIN);
    }
    Options options = findings.options();
    boolean isConcrete = structure == Structure.RC || structure == Structure.SRC;
    Optional<Upper> upper = Optional.empty();
    if (isConcrete && member instanceof BeamMember) {
      Optional<Double> fc = options.find(SectionOptions.UPPER_CONCRETE_STRENGTH, member);
      Optional<Double> depth = options.find(SectionOptions.UPPER_CONCRETE_DEPTH, member);
      if (fc.isPresent() && depth.isEmpty()) {
        return findings.error("building.upper-concrete-depth", member);
      }
      if (fc.isEmpty() && depth.isPresent()) {
        findings.assume("assume.one-concrete");
      }
      upper = fc.map(strength -> new Upper(strength, depth.orElseThrow()));
    }
    return Optional.of(
        new SectionRules(
            options.get(SectionOptions.TORSION, member),
            isConcrete && options.get(SectionOptions.REINFORCEMENT, member),
            options.get(SectionOptions.FLANGE_LOSS, member),
            options.get(SectionOptions.WEB_LOSS, member),
            structure == Structure.SRC && options.get(SectionOptions.OPEN_WEB, member),
            upper));
  }

  boolean hasLoss() {
    return flangeLoss > 0 || webLoss > 0;
  }
}
