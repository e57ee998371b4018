package org.honegumi.building.stiffness;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.input.CalData;
import org.honegumi.building.working.Step;
import org.honegumi.building.working.Unit;
import org.honegumi.design.SectionProperties;
import org.honegumi.stb.model.StbCalColumnSecPropertyArr;
import org.honegumi.stb.model.StbCalColumnSectionProperty;
import org.honegumi.stb.model.StbCalColumnStiffness;
import org.honegumi.stb.model.StbCalColumnStiffnessArr;
import org.honegumi.stb.model.StbCalGirderSecPropertyArr;
import org.honegumi.stb.model.StbCalGirderSectionProperty;
import org.honegumi.stb.model.StbCalGirderStiffness;
import org.honegumi.stb.model.StbCalGirderStiffnessArr;
import org.honegumi.stb.model.StbColumn;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.model.StbSecBeamRC;
import org.honegumi.stb.model.StbSecBeamS;
import org.honegumi.stb.model.StbSecBeamSRC;
import org.honegumi.stb.model.StbSecColumnCFT;
import org.honegumi.stb.model.StbSecColumnRC;
import org.honegumi.stb.model.StbSecColumnS;
import org.honegumi.stb.model.StbSecColumnSRC;

/** The section properties and stiffness ratios that the file gives as numbers. */
final class StatedProperties {
  /** A ratio of 0 leaves this much, since a beam needs every stiffness to be solved. */
  private static final double LEAST_RATIO = 1e-6;

  private final Map<EObject, SectionProperties> bySection = new IdentityHashMap<>();
  private final Map<Member, SectionProperties> ratios = new HashMap<>();
  private final Set<EObject> judged = new HashSet<>();
  private final Findings findings;

  StatedProperties(Skeleton skeleton, CalData data, Findings findings) {
    this.findings = findings;
    List<Class<? extends EObject>> ofColumns =
        List.of(
            StbSecColumnRC.class,
            StbSecColumnS.class,
            StbSecColumnSRC.class,
            StbSecColumnCFT.class);
    for (int i = 0; i < ofColumns.size(); i++) {
      data.forEachListed(
          StbCalColumnSecPropertyArr.class,
          StbCalColumnSectionProperty.class,
          i + 1,
          ofColumns.get(i),
          (given, section) -> bySection.put(section, of(given)));
    }
    List<Class<? extends EObject>> ofGirders =
        List.of(StbSecBeamRC.class, StbSecBeamS.class, StbSecBeamSRC.class);
    for (int i = 0; i < ofGirders.size(); i++) {
      data.forEachListed(
          StbCalGirderSecPropertyArr.class,
          StbCalGirderSectionProperty.class,
          i + 1,
          ofGirders.get(i),
          (given, section) -> bySection.put(section, of(given)));
    }
    data.latestOnMembers(
            skeleton, StbCalColumnStiffnessArr.class, StbCalColumnStiffness.class, StbColumn.class)
        .forEach((member, given) -> ratios.put(member, of(given)));
    data.latestOnMembers(
            skeleton, StbCalGirderStiffnessArr.class, StbCalGirderStiffness.class, StbGirder.class)
        .forEach((member, given) -> ratios.put(member, of(given)));
    if (!bySection.isEmpty()) {
      findings.assume("stated-properties");
    }
    if (!ratios.isEmpty()) {
      findings.assume("stiffness-ratios");
    }
  }

  /** Each number that the file gives replaces ours, and then the member's ratios apply. */
  SectionProperties apply(Element element, SectionProperties ours) {
    Member member = element.member();
    boolean isFirst = element.offset() == 0;
    SectionProperties properties = ours;
    SectionProperties given = bySection.get(member.section().definition());
    if (given != null) {
      properties = combined(ours, given, (own, stated) -> stated > 0 ? stated : own);
      if (isFirst) {
        findings.explain(member.source(), "stated-properties", step -> givenIn(step, given));
      }
    }
    SectionProperties ratio = ratios.get(member);
    if (ratio != null) {
      properties =
          combined(properties, ratio, (own, factor) -> own * Math.max(factor, LEAST_RATIO));
      if (isFirst) {
        findings.explain(
            member.source(),
            "stiffness-ratios",
            step ->
                step.gives("φA", ratio.area(), Unit.NONE)
                    .gives("φAy", ratio.shearAreaY(), Unit.NONE)
                    .gives("φAz", ratio.shearAreaZ(), Unit.NONE)
                    .gives("φIy", ratio.iy(), Unit.NONE)
                    .gives("φIz", ratio.iz(), Unit.NONE)
                    .gives("φJ", ratio.j(), Unit.NONE));
      }
    }
    return properties;
  }

  /** A column's X is its element's z. */
  private SectionProperties of(StbCalColumnSectionProperty it) {
    return judged(
        it,
        new SectionProperties(
            it.getA(), it.getAsY(), it.getAsX(), it.getIY(), it.getIX(), it.getJ()));
  }

  private SectionProperties of(StbCalGirderSectionProperty it) {
    return judged(
        it, new SectionProperties(it.getA(), it.getAsY(), it.getAsZ(), it.getIY(), it.getIZ(), 0));
  }

  private SectionProperties of(StbCalColumnStiffness it) {
    if (it.isSetRatioAxialY() && it.getRatioAxialY() != it.getRatioAxialX()) {
      findings.warnOfMany("building.axial-ratio-y", it);
    }
    return judged(
        it,
        new SectionProperties(
            it.getRatioAxialX(),
            it.getRatioShearY(),
            it.getRatioShearX(),
            it.getRatioBendingY(),
            it.getRatioBendingX(),
            it.getRatioTorsion()));
  }

  private SectionProperties of(StbCalGirderStiffness it) {
    return judged(
        it,
        new SectionProperties(
            it.getRatioAxial(),
            it.getRatioShearY(),
            it.getRatioShearZ(),
            it.getRatioBendingY(),
            it.getRatioBendingZ(),
            it.getRatioTorsion()));
  }

  private SectionProperties judged(EObject given, SectionProperties it) {
    if (judged.add(given)
        && !DoubleStream.of(it.area(), it.shearAreaY(), it.shearAreaZ(), it.iy(), it.iz(), it.j())
            .allMatch(value -> value >= 0 && Double.isFinite(value))) {
      findings.error("building.negative-stiffness", given);
    }
    return it;
  }

  private static Step givenIn(Step step, SectionProperties given) {
    Step all =
        step.gives("A", given.area(), Unit.MM2)
            .gives("Ay", given.shearAreaY(), Unit.MM2)
            .gives("Az", given.shearAreaZ(), Unit.MM2)
            .gives("Iy", given.iy(), Unit.MM4)
            .gives("Iz", given.iz(), Unit.MM4)
            .gives("J", given.j(), Unit.MM4);
    return new Step(
        all.title(), "", List.of(), all.results().stream().filter(it -> it.value() > 0).toList());
  }

  private static SectionProperties combined(
      SectionProperties a, SectionProperties b, DoubleBinaryOperator rule) {
    return new SectionProperties(
        rule.applyAsDouble(a.area(), b.area()),
        rule.applyAsDouble(a.shearAreaY(), b.shearAreaY()),
        rule.applyAsDouble(a.shearAreaZ(), b.shearAreaZ()),
        rule.applyAsDouble(a.iy(), b.iy()),
        rule.applyAsDouble(a.iz(), b.iz()),
        rule.applyAsDouble(a.j(), b.j()));
  }
}
