package org.honegumi.building.stiffness;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.section.CrossSection;
import org.honegumi.building.section.SlabFlange;
import org.honegumi.building.section.Structure;
import org.honegumi.building.stiffness.SlabStrips.Strip;
import org.honegumi.building.working.Unit;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.CompositeAction;
import org.honegumi.stb.options.Options;
import org.honegumi.stb.options.SectionOptions;
import org.honegumi.stb.options.SectionOptions.SlabStiffness;

/** What the slabs beside a girder or beam add to its second moment about y. */
public final class SlabAction {
  private final SlabStrips strips;
  private final Options options;
  private final Findings findings;
  private final Map<Member, List<Strip>> known = new HashMap<>();

  SlabAction(BuildingGeometry geometry, Options options, Findings findings) {
    strips = new SlabStrips(geometry, options, findings);
    this.options = options;
    this.findings = findings;
  }

  /** An element's second moment about y with its slabs, by whichever rule is chosen. */
  public double iyOf(Element element) {
    CrossSection section = element.section();
    double own = section.properties().iy();
    List<Strip> acting = acting(element);
    if (acting.isEmpty()) {
      return own;
    }
    if (rule(element.member()) == SlabStiffness.RATIO) {
      return own * ratio(element);
    }
    SlabFlange flange = flangeOf(element, acting).orElse(null);
    if (flange == null) {
      return own;
    }
    double iy = section.iyWith(flange);
    findings.assume("effective-width");
    if (findings.explains(element.member().source())) {
      new SlabWorking(element, findings).write(acting, flange, iy);
    }
    return iy;
  }

  /**
   * The slab that bends with an element, with widths averaged along the whole member. Empty unless
   * the rule is that of the effective width.
   */
  public Optional<SlabFlange> flangeOf(Element element) {
    return rule(element.member()) == SlabStiffness.EFFECTIVE_WIDTH
        ? flangeOf(element, acting(element))
        : Optional.empty();
  }

  private static Optional<SlabFlange> flangeOf(Element element, List<Strip> acting) {
    Member member = element.member();
    double area = 0;
    double thickness = 0;
    double deckHeight = 0;
    double stiffness = 0;
    for (Strip strip : acting) {
      double plan = strip.length() * strip.width();
      area += plan;
      thickness += plan * strip.thickness();
      deckHeight += plan * strip.deckHeight();
      stiffness += plan * strip.slab().section().e();
    }
    if (area <= 0) {
      return Optional.empty();
    }
    return Optional.of(
        new SlabFlange(
            element.section().width() + area / member.length(),
            thickness / area,
            deckHeight / area,
            stiffness / area));
  }

  /** Each given ratio counts for the part of the length that has slab on so many sides. */
  private double ratio(Element element) {
    Member member = element.member();
    List<Strip> acting = acting(element);
    double left = acting.stream().filter(Strip::onLeft).mapToDouble(Strip::length).sum();
    double right = acting.stream().mapToDouble(Strip::length).sum() - left;
    double one = options.get(SectionOptions.SLAB_RATIO_ONE_SIDE, member.source());
    double both = options.get(SectionOptions.SLAB_RATIO_BOTH_SIDES, member.source());
    double ratio =
        1
            + ((one - 1) * Math.abs(left - right) + (both - 1) * Math.min(left, right))
                / member.length();
    double own = element.section().properties().iy();
    findings.assume("slab-ratios", one, both);
    findings.explain(
        member.source(),
        "slab-ratio",
        step ->
            step.by("φ = 1 + ((φ1 − 1)·|lL − lR| + (φ2 − 1)·min(lL, lR))/L, Iy = φ·I0")
                .with("φ1", one, Unit.NONE)
                .with("φ2", both, Unit.NONE)
                .with("lL", left, Unit.MM)
                .with("lR", right, Unit.MM)
                .with("L", member.length(), Unit.MM)
                .with("I0", own, Unit.MM4)
                .gives("φ", ratio, Unit.NONE)
                .gives("Iy", ratio * own, Unit.MM4));
    return ratio;
  }

  private List<Strip> acting(Element element) {
    Member member = element.member();
    CrossSection section = element.section();
    if (!(member.drawn() instanceof BeamMember beam)
        || rule(member) == SlabStiffness.OFF
        || section.makeup().stem().isEmpty()
        || section.structure() == Structure.STEEL && !isComposite(member, beam)) {
      return List.of();
    }
    return known.computeIfAbsent(member, strips::along);
  }

  private boolean isComposite(Member member, BeamMember beam) {
    Optional<Boolean> chosen = options.find(SectionOptions.COMPOSITE, member.source());
    if (chosen.isPresent() || !beam.isSetCompositeBeam()) {
      return chosen.orElse(true);
    }
    if (beam.getCompositeBeam() == CompositeAction.INCOMPLETE) {
      findings.assume("incomplete-composite");
    }
    return beam.getCompositeBeam() != CompositeAction.NONE;
  }

  private SlabStiffness rule(Member member) {
    return options.get(SectionOptions.SLAB_STIFFNESS, member.source());
  }
}
