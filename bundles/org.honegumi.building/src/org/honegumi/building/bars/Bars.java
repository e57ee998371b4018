package org.honegumi.building.bars;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.honegumi.design.Profile;
import org.honegumi.stb.model.BeamBarSegment;
import org.honegumi.stb.model.SectionDefinition;
import org.honegumi.stb.model.StbSecBarArrangementColumnRC;
import org.honegumi.stb.model.StbSecBarArrangementColumnSRC;
import org.honegumi.stb.model.StbSecBarBeamComplex;
import org.honegumi.stb.model.StbSecBarBeamSimple;
import org.honegumi.stb.model.StbSecBarBeamXReinforced;
import org.honegumi.stb.model.StbSecBarColumnXReinforced;
import org.honegumi.stb.model.TopOrBottom;

/** Reads the longitudinal bars of sections. Web bars and X-shaped bars are not among them. */
public final class Bars {
  /**
   * One stretch of a section's bars.
   *
   * @param arrangement empty where the section says that there are no bars
   */
  public record Stretch(int order, Optional<EObject> arrangement) {}

  private record Key(BarSet set, Profile concrete) {}

  private final Detailing detailing;
  private final BarFindings findings;
  private final Map<Key, Optional<Reinforcement>> known = new HashMap<>();

  public Bars(Detailing detailing, BarFindings findings) {
    this.detailing = detailing;
    this.findings = findings;
  }

  /** From the start, the outer end or the foot; none if the section states no bars. */
  public List<Stretch> stretchesOf(SectionDefinition section) {
    List<Stretch> stretches = new ArrayList<>();
    for (EObject child : section.eContents()) {
      if (child instanceof BeamBarSegment segment) {
        stretches.add(
            new Stretch(
                segment.getOrder(), withoutCrossedBars(section, segment).stream().findFirst()));
      } else if (child instanceof StbSecBarArrangementColumnRC
          || child instanceof StbSecBarArrangementColumnSRC) {
        // The schema of 2.1.0 has the pair of foot and head written twice.
        withoutCrossedBars(section, child).stream()
            .findFirst()
            .ifPresent(holder -> stretches.addAll(levels(holder)));
      }
    }
    stretches.sort(Comparator.comparingInt(Stretch::order));
    return stretches;
  }

  /** The bars placed in concrete of one size; empty after an error. */
  public Optional<Reinforcement> placed(BarSet set, Profile concrete) {
    return known.computeIfAbsent(new Key(set, concrete), _ -> place(set, concrete));
  }

  private Optional<Reinforcement> place(BarSet set, Profile concrete) {
    Cage cage = new Cage(set, detailing, findings);
    switch (set.arrangement()) {
      case StbSecBarBeamSimple simple ->
          new BeamBars(cage, set.rules(), concrete.shape()).place(simple);
      case StbSecBarBeamComplex complex ->
          new BeamBars(cage, set.rules(), concrete.shape()).place(complex);
      default -> new ColumnBars(cage, set.rules(), concrete.shape()).place(set.arrangement());
    }
    return cage.within(concrete);
  }

  private List<EObject> withoutCrossedBars(SectionDefinition section, EObject holder) {
    List<EObject> straight = new ArrayList<>(holder.eContents());
    if (straight.removeIf(
        it -> it instanceof StbSecBarBeamXReinforced || it instanceof StbSecBarColumnXReinforced)) {
      findings.warn("building.bars-crossed", section);
    }
    return straight;
  }

  private static List<Stretch> levels(EObject holder) {
    List<Stretch> levels = new ArrayList<>();
    for (EObject level : holder.eContents()) {
      EStructuralFeature pos = level.eClass().getEStructuralFeature("pos");
      levels.add(
          new Stretch(
              pos != null && level.eGet(pos) == TopOrBottom.TOP ? 2 : 1, Optional.of(level)));
    }
    return levels;
  }
}
