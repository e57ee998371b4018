package org.honegumi.building.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.bars.Bar;
import org.honegumi.building.bars.Reinforcement;
import org.honegumi.building.working.Step;
import org.honegumi.building.working.Unit;
import org.honegumi.design.Angle;
import org.honegumi.design.Box;
import org.honegumi.design.Channel;
import org.honegumi.design.Circle;
import org.honegumi.design.Concrete;
import org.honegumi.design.HProfile;
import org.honegumi.design.LipChannel;
import org.honegumi.design.Pipe;
import org.honegumi.design.Profile;
import org.honegumi.design.ProfilePair;
import org.honegumi.design.Rectangle;
import org.honegumi.design.SectionProperties;
import org.honegumi.design.Shape;
import org.honegumi.design.Steel;
import org.honegumi.design.TeeProfile;
import org.jspecify.annotations.Nullable;

/** Writes the steps by which a section's properties are reached, for a member that is asked for. */
final class SectionWorking {
  private final Findings findings;
  private final @Nullable EObject member;
  private final String place;

  /** With a null member, nothing is written. */
  SectionWorking(Findings findings, @Nullable EObject member) {
    this(findings, member, "");
  }

  private SectionWorking(Findings findings, @Nullable EObject member, String place) {
    this.findings = findings;
    this.member = member;
    this.place = place;
  }

  boolean isWanted() {
    return member != null && findings.explains(member);
  }

  /** For one stretch, or one point, of a member whose section varies. */
  SectionWorking at(double from, double to) {
    if (!isWanted()) {
      return this;
    }
    String range = from == to ? "" : Unit.MM.show(from) + " … ";
    return new SectionWorking(findings, member, " (x = " + range + Unit.MM.show(to) + ")");
  }

  void concrete(Concrete concrete) {
    add(
        "concrete",
        step ->
            step.by("Ec = 33500·(γ/24)²·(Fc/60)^(1/3), Gc = Ec/2.4")
                .with("Fc", concrete.fc(), Unit.N_PER_MM2)
                .with("γ", concrete.gamma() / 1e6, Unit.KN_PER_M3)
                .gives("Ec", concrete.e(), Unit.N_PER_MM2)
                .gives("Gc", concrete.g(), Unit.N_PER_MM2));
  }

  void twoStrengths(double upperE, double upperDepth, double lowerE, double depth, double e) {
    add(
        "two-strengths",
        step ->
            step.by("Ece = Ecu·T/D + Ecd·(D − T)/D, Gce = Ece/2.4")
                .with("Ecu", upperE, Unit.N_PER_MM2)
                .with("Ecd", lowerE, Unit.N_PER_MM2)
                .with("T", upperDepth, Unit.MM)
                .with("D", depth, Unit.MM)
                .gives("Ece", e, Unit.N_PER_MM2)
                .gives("Gce", Concrete.shearModulus(e), Unit.N_PER_MM2));
  }

  void solid(Profile outer) {
    add("concrete-section", step -> results(sizes(step, outer), outer.shape().properties()));
  }

  void bars(Reinforcement placed, double e, Shape result) {
    if (member == null) {
      return;
    }
    Map<Long, List<Bar>> rows = new TreeMap<>(Comparator.reverseOrder());
    placed
        .bars()
        .forEach(
            bar ->
                rows.computeIfAbsent(Math.round(bar.z() * 100), _ -> new ArrayList<>()).add(bar));
    for (List<Bar> row : rows.values()) {
      add(
          "bar-row",
          step ->
              step.with("N", row.size(), Unit.NONE)
                  .gives("z", placed.depth() / 2 + row.getFirst().z(), Unit.MM)
                  .gives("Σa", row.stream().mapToDouble(bar -> bar.size().area()).sum(), Unit.MM2)
                  .gives(
                      "Σa·y²",
                      row.stream().mapToDouble(bar -> bar.size().area() * bar.y() * bar.y()).sum(),
                      Unit.MM4));
    }
    add(
        "reinforced",
        step ->
            results(
                step.by(
                        "A = Ac + (n − 1)·Σa, g = (Ac·D/2 + (n − 1)·Σa·z)/A, Iy = Ic + Ac·(g − D/2)² + (n − 1)·Σa·(g − z)²")
                    .with("n", Steel.E / e, Unit.NONE)
                    .with("Σa", placed.area(), Unit.MM2)
                    .gives("g", result.centroidZ(), Unit.MM),
                result.properties()));
  }

  void loss(HProfile whole, SectionRules rules, HProfile left) {
    add(
        "section-loss",
        step ->
            step.by("B′ = (1 − βf)·B, tw′ = (1 − βw)·tw")
                .with("B", whole.topWidth(), Unit.MM)
                .with("βf", rules.flangeLoss(), Unit.NONE)
                .with("tw", whole.web(), Unit.MM)
                .with("βw", rules.webLoss(), Unit.NONE)
                .gives("B′", left.topWidth(), Unit.MM)
                .gives("tw′", left.web(), Unit.MM));
  }

  void steel(Profile profile, boolean chordsOnly, Shape.Placed counted) {
    add(
        chordsOnly ? "steel-chords" : "steel-section",
        step ->
            results(
                chordsOnly ? sizes(step, profile).by("") : sizes(step, profile),
                counted.shape().properties()));
  }

  void core(Shape core, double ratio, Shape result) {
    if (ratio != 1) {
      add(
          "tube-core",
          step ->
              results(
                  step.by("A = Ac + (m − 1)·Ak, I = Ic + (m − 1)·Ik, m = Ek/Ec")
                      .with("m", ratio, Unit.NONE)
                      .with("Ak", core.area(), Unit.MM2)
                      .with("Iyk", core.properties().iy(), Unit.MM4)
                      .with("Izk", core.properties().iz(), Unit.MM4),
                  result.properties()));
    }
  }

  void encased(Shape host, Shape.Placed steel, double e, Shape result) {
    SectionProperties own = steel.shape().properties();
    add(
        "encased",
        step ->
            results(
                ratios(step, e)
                    .by(
                        "A = rcA + (n − 1)·sA, As = rcAs + (ng − 1)·sAs, I = rcI + (n − 1)·sI + rcA·(n − 1)·sA/A·e², J = cJ + ng·sJ")
                    .with("sA", own.area(), Unit.MM2)
                    .with("sIy", own.iy(), Unit.MM4)
                    .with("sIz", own.iz(), Unit.MM4)
                    .with("ey", steel.y() + host.width() / 2 - host.centroidY(), Unit.MM)
                    .with("ez", steel.z() + host.depth() / 2 - host.centroidZ(), Unit.MM),
                result.properties()));
  }

  void filled(Shape envelope, Shape core, double e, SectionProperties result) {
    add(
        "filled",
        step ->
            results(
                ratios(step, e)
                    .by(
                        "A = cA + (n − 1)·sA, As = cA/1.2 + (ng − 1)·sAs, I = cI + (n − 1)·sI, J = cJ + ng·sJ")
                    .with("cA", envelope.area(), Unit.MM2)
                    .with("cIy", envelope.properties().iy(), Unit.MM4)
                    .with("cIz", envelope.properties().iz(), Unit.MM4)
                    .with("cJ", core.properties().j(), Unit.MM4),
                result));
  }

  void withoutTorsion(double j) {
    add(
        "no-torsion",
        step ->
            step.by("J′ = J/1000000")
                .with("J", j, Unit.MM4)
                .gives("J′", j * SectionRules.RESIDUAL_TORSION, Unit.MM4));
  }

  void byNumbers(CrossSection section) {
    add(
        "by-numbers",
        step ->
            results(
                step.by("D = √(12·Iy/A), B = A/D")
                    .gives("B", section.width(), Unit.MM)
                    .gives("D", section.depth(), Unit.MM),
                section.properties()));
  }

  void taperPiece(Segment piece) {
    add(
        "taper-piece",
        start -> {
          Step step =
              start
                  .by("1/I = Σ wk/Ik")
                  .with("x1", piece.from(), Unit.MM)
                  .with("x2", piece.to(), Unit.MM);
          int station = 0;
          for (Makeup.Share share : piece.section().makeup().taper()) {
            station++;
            CrossSection real = share.section().inTermsOf(piece.section().e(), piece.section().g());
            step =
                step.with("w" + station, share.weight(), Unit.NONE)
                    .with("D" + station, real.depth(), Unit.MM)
                    .with("Iy" + station, real.properties().iy(), Unit.MM4);
          }
          return results(step, piece.section().properties());
        });
  }

  private void add(String key, UnaryOperator<Step> step) {
    if (member != null) {
      findings.explain(member, key, titled -> step.apply(Step.titled(titled.title() + place)));
    }
  }

  private static Step ratios(Step step, double e) {
    return step.with("n", Steel.E / e, Unit.NONE)
        .with("ng", Steel.G / Concrete.shearModulus(e), Unit.NONE);
  }

  private static Step sizes(Step step, Profile profile) {
    return switch (profile) {
      case Rectangle it ->
          step.by(
                  "A = B·D, As = A/1.2, Iy = B·D³/12, Iz = D·B³/12, J = b³·d/16·(16/3 − 3.36·b/d·(1 − (b/d)⁴/12)), b = min(B, D), d = max(B, D)")
              .with("B", it.width(), Unit.MM)
              .with("D", it.depth(), Unit.MM);
      case Circle it ->
          step.by("A = π·D²/4, As = A/1.2, I = π·D⁴/64, J = 2·I").with("D", it.diameter(), Unit.MM);
      case Pipe it ->
          step.by("A = π·(D² − d²)/4, As = A/2, I = π·(D⁴ − d⁴)/64, J = 2·I, d = D − 2·t")
              .with("D", it.diameter(), Unit.MM)
              .with("t", it.thickness(), Unit.MM);
      case Box it ->
          plates(step, it.depth(), it.width(), it.web(), it.flange(), it.radius())
              .by(
                  "A = ∫dA, I = ∫z²dA, As = 2·(H − 2·tf)·tw, J = 2·tw·tf·(B − tw)²·(H − tf)²/((B − tw)·tw + (H − tf)·tf)");
      case HProfile it ->
          plates(step, it.depth(), it.topWidth(), it.web(), it.topFlange(), it.fillet())
              .with("B2", it.bottomWidth(), Unit.MM)
              .with("tf2", it.bottomFlange(), Unit.MM);
      case TeeProfile it ->
          plates(step, it.depth(), it.width(), it.web(), it.flange(), it.fillet());
      case Channel it ->
          plates(step, it.depth(), it.width(), it.web(), it.flange(), it.fillet())
              .with("r2", it.toeRadius(), Unit.MM);
      case Angle it ->
          plates(step, it.depth(), it.width(), it.web(), it.flange(), it.fillet())
              .with("r2", it.toeRadius(), Unit.MM);
      case LipChannel it ->
          plates(step, it.depth(), it.width(), it.thickness(), it.thickness(), it.thickness())
              .with("C", it.lip(), Unit.MM);
      case ProfilePair it ->
          sizes(step, it.each()).with("N", 2, Unit.NONE).with("s", it.gap(), Unit.MM);
    };
  }

  private static Step plates(
      Step step, double depth, double width, double web, double flange, double radius) {
    return step.by("A = ∫dA, I = ∫z²dA, As = (H − Σtf)·tw, J = Σ b·t³/3")
        .with("H", depth, Unit.MM)
        .with("B", width, Unit.MM)
        .with("tw", web, Unit.MM)
        .with("tf", flange, Unit.MM)
        .with("r", radius, Unit.MM);
  }

  private static Step results(Step step, SectionProperties properties) {
    return step.gives("A", properties.area(), Unit.MM2)
        .gives("Ay", properties.shearAreaY(), Unit.MM2)
        .gives("Az", properties.shearAreaZ(), Unit.MM2)
        .gives("Iy", properties.iy(), Unit.MM4)
        .gives("Iz", properties.iz(), Unit.MM4)
        .gives("J", properties.j(), Unit.MM4);
  }
}
