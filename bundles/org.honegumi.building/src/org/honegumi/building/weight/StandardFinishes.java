package org.honegumi.building.weight;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.honegumi.building.findings.Findings;
import org.honegumi.stb.model.ConcreteFinishDefaults;
import org.honegumi.stb.model.FinishMemberKind;
import org.honegumi.stb.model.SteelFinishDefaults;
import org.jspecify.annotations.Nullable;

/** The finishes of a storey or of the whole building, for members that have none of their own. */
final class StandardFinishes {
  private final Map<FinishMemberKind, FaceFinish> concrete = new EnumMap<>(FinishMemberKind.class);
  private final Map<FinishMemberKind, SteelFinish> steel = new EnumMap<>(FinishMemberKind.class);
  private final Findings findings;
  private @Nullable FaceFinish wall;
  private @Nullable FaceFinish slab;

  StandardFinishes(
      @Nullable ConcreteFinishDefaults ofConcrete,
      List<? extends SteelFinishDefaults> ofSteel,
      Findings findings) {
    this.findings = findings;
    if (ofConcrete != null) {
      readBeams(ofConcrete);
      readOthers(ofConcrete);
    }
    for (SteelFinishDefaults given : ofSteel) {
      steel.put(given.getMemberType(), SteelFinish.of(given, findings));
    }
  }

  Optional<FaceFinish> concrete(FinishMemberKind kind) {
    return Optional.ofNullable(concrete.get(kind));
  }

  Optional<SteelFinish> steel(FinishMemberKind kind) {
    return Optional.ofNullable(steel.get(kind));
  }

  Optional<FaceFinish> wall() {
    return Optional.ofNullable(wall);
  }

  Optional<FaceFinish> slab() {
    return Optional.ofNullable(slab);
  }

  private void readBeams(ConcreteFinishDefaults it) {
    FaceFinish girder = FaceFinish.ofBeam(it, it.getWeightGirder(), it.getTypeGirder());
    stated(girder, it.isSetTypeGirder())
        .ifPresent(finish -> concrete.put(FinishMemberKind.GIRDER, finish));
    FaceFinish beam = FaceFinish.ofBeam(it, it.getWeightBeam(), it.getTypeBeam());
    stated(beam, it.isSetTypeBeam())
        .ifPresent(finish -> concrete.put(FinishMemberKind.BEAM, finish));
    FaceFinish cantilever = FaceFinish.ofBeam(it, it.getWeightCanti(), it.getTypeCanti());
    stated(cantilever, it.isSetTypeCanti())
        .ifPresent(finish -> concrete.put(FinishMemberKind.CANTI, finish));
  }

  private void readOthers(ConcreteFinishDefaults it) {
    FaceFinish column = FaceFinish.ofColumn(it, it.getWeightColumn(), it.getTypeColumn());
    stated(column, it.isSetTypeColumn())
        .ifPresent(finish -> concrete.put(FinishMemberKind.COLUMN, finish));
    FaceFinish ofWall = FaceFinish.ofWall(it, it.getWeightWall(), it.getTypeWall());
    wall = stated(ofWall, it.isSetTypeWall()).orElse(null);
    if (it.isSetWeightSlab()) {
      slab = FaceFinish.ofSlab(it, it.getWeightSlab()).warnedOfIfNegative(findings);
    }
  }

  private Optional<FaceFinish> stated(FaceFinish finish, boolean typeGiven) {
    return typeGiven ? Optional.of(finish.warnedOfIfNegative(findings)) : Optional.empty();
  }
}
