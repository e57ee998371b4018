package org.honegumi.building.bars;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.honegumi.stb.model.BeamDetailingRules;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbApplyConditionListRC;
import org.honegumi.stb.model.StbApplyConditionsList;
import org.honegumi.stb.model.StbApplyRCColumn;
import org.honegumi.stb.model.StbCommon;
import org.honegumi.stb.model.StbGirder;
import org.jspecify.annotations.Nullable;

/** The file's defaults for covers, switches and grades. */
public final class Detailing {
  private final @Nullable StbApplyConditionListRC rules;
  private final Map<String, String> gradeOfSize = new HashMap<>();

  public Detailing(StBridge root) {
    Optional<StbCommon> common = Optional.ofNullable(root.getStbCommon());
    rules =
        common
            .map(StbCommon::getStbApplyConditionsList)
            .map(StbApplyConditionsList::getStbApplyConditionListRC)
            .orElse(null);
    common
        .map(StbCommon::getStbReinforcementStrengthList)
        .ifPresent(
            list ->
                list.getStbReinforcementStrength()
                    .forEach(entry -> gradeOfSize.put(entry.getD(), entry.getStrength())));
  }

  public @Nullable BeamDetailingRules of(BeamMember beam) {
    if (rules == null) {
      return null;
    }
    if (beam instanceof StbGirder) {
      return beam.isIsFoundation()
          ? rules.getStbApplyRCFoundationGirder()
          : rules.getStbApplyRCGirder();
    }
    return beam.isIsFoundation() ? rules.getStbApplyRCFoundationBeam() : rules.getStbApplyRCBeam();
  }

  public @Nullable StbApplyRCColumn ofColumns() {
    return rules == null ? null : rules.getStbApplyRCColumn();
  }

  Optional<String> grade(@Nullable String own, @Nullable String size) {
    return Optional.ofNullable(own == null || own.isBlank() ? gradeOfSize.get(size) : own);
  }
}
