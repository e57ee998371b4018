package org.honegumi.building.section;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.honegumi.building.bars.Bar;
import org.honegumi.building.bars.Bars;
import org.honegumi.building.bars.Reinforcement;
import org.honegumi.design.Angle;
import org.honegumi.design.Concrete;
import org.honegumi.design.HProfile;
import org.honegumi.design.Profile;
import org.honegumi.design.ReducedSteel;
import org.honegumi.design.SectionProperties;
import org.honegumi.design.Shape;
import org.honegumi.design.Steel;
import org.honegumi.design.TransformedSections;
import org.honegumi.stb.model.StbSecBraceS;
import org.honegumi.stb.options.WeightOptions;

/** Stiffness and weight of concrete and steel at one place, worked out once for each slice. */
final class CrossSections {
  private final ConcreteGrades grades;
  private final Bars bars;
  private final Findings findings;
  private final Map<Slice, Optional<CrossSection>> known = new HashMap<>();

  CrossSections(ConcreteGrades grades, Bars bars, Findings findings) {
    this.grades = grades;
    this.bars = bars;
    this.findings = findings;
  }

  /** Empty after an error. */
  Optional<CrossSection> of(Slice slice) {
    return known.computeIfAbsent(slice, _ -> compute(slice, new SectionWorking(findings, null)));
  }

  /** Also gives the working to a member that is asked for. */
  Optional<CrossSection> of(Slice slice, SectionWorking working) {
    return working.isWanted() ? compute(slice, working) : of(slice);
  }

  private Optional<CrossSection> compute(Slice slice, SectionWorking working) {
    Optional<CrossSection> section;
    if (slice.outer().isPresent()) {
      section = ofConcrete(slice, slice.outer().get(), slice.concrete().orElseThrow(), working);
    } else if (slice.steel() instanceof SteelPart.Tubular tube) {
      section = Optional.of(filled(slice, tube, slice.concrete().orElseThrow(), working));
    } else if (slice.steel() instanceof SteelPart.Plain) {
      section = Optional.of(ofSteel(slice, working));
    } else {
      return findings.error("building.section-no-figure", slice.section());
    }
    if (slice.rules().torsion()) {
      return section;
    }
    findings.assume("assume.no-torsion");
    section.ifPresent(it -> working.withoutTorsion(it.properties().j()));
    return section.map(it -> it.with(it.properties().times(1, 1, SectionRules.RESIDUAL_TORSION)));
  }

  private CrossSection ofSteel(Slice slice, SectionWorking working) {
    SteelPiece piece = slice.steel().pieces().getFirst();
    if (piece.profile() instanceof Angle && !(slice.section() instanceof StbSecBraceS)) {
      findings.assume("assume.angle-axes");
    }
    Shape whole = piece.whole().shape();
    Shape counted = counted(piece, slice.rules(), false, working).shape();
    Makeup makeup =
        new Makeup(
            Optional.of(counted), Steel.E, piece.plates(true), piece.plates(false), List.of());
    return new CrossSection(
        Structure.STEEL,
        counted.properties(),
        whole,
        Steel.E,
        Steel.G,
        0,
        steelWeight(whole),
        makeup);
  }

  private CrossSection filled(
      Slice slice, SteelPart.Tubular tube, Concrete concrete, SectionWorking working) {
    working.concrete(concrete);
    Shape steel = counted(tube.piece(), slice.rules(), false, working).shape();
    Shape core = tube.core().shape();
    SectionProperties properties =
        TransformedSections.filled(tube.envelope(), core, concrete.e(), steel);
    working.filled(tube.envelope(), core, concrete.e(), properties);
    double nShear = Steel.G / concrete.g();
    Makeup makeup =
        new Makeup(
            Optional.empty(),
            concrete.e(),
            nShear * tube.piece().plates(true) + core.area() / core.width(),
            nShear * tube.piece().plates(false) + core.area() / core.depth(),
            List.of());
    return new CrossSection(
        Structure.CFT,
        properties,
        steel,
        concrete.e(),
        concrete.g(),
        findings.concreteWeight(concrete, core.area()),
        steelWeight(steel),
        makeup);
  }

  private Optional<CrossSection> ofConcrete(
      Slice slice, Profile outer, Concrete concrete, SectionWorking working) {
    Shape body = outer.shape();
    double e = modulus(slice, concrete, body.depth(), working);
    working.solid(outer);
    Shape stem = body;
    if (slice.bars().isPresent()) {
      Reinforcement placed = bars.placed(slice.bars().get(), outer).orElse(null);
      if (placed == null) {
        return Optional.empty();
      }
      for (Bar bar : placed.bars()) {
        stem = TransformedSections.withBar(stem, e, bar.size().area(), bar.y(), bar.z());
      }
      findings.assume("assume.bars-counted", Steel.E);
      working.bars(placed, e, stem);
    }
    CrossSection reinforced =
        new CrossSection(
            Structure.RC,
            stem.properties(),
            body,
            e,
            Concrete.shearModulus(e),
            findings.concreteWeight(concrete, slice.added().areaAround(outer)),
            0,
            Makeup.of(stem, e));
    return slice.steel() instanceof SteelPart.None
        ? Optional.of(reinforced)
        : encased(slice, reinforced, working);
  }

  private static double modulus(
      Slice slice, Concrete concrete, double depth, SectionWorking working) {
    working.concrete(concrete);
    SectionRules.Upper upper = slice.rules().upper().orElse(null);
    if (upper == null) {
      return concrete.e();
    }
    Concrete top = new Concrete(upper.fc(), concrete.gamma());
    double e = TransformedSections.modulusOfTwo(top.e(), upper.depth(), concrete.e(), depth);
    working.concrete(top);
    working.twoStrengths(top.e(), Math.min(upper.depth(), depth), concrete.e(), depth, e);
    return e;
  }

  private Optional<CrossSection> encased(
      Slice slice, CrossSection reinforced, SectionWorking working) {
    Shape body = reinforced.body();
    Shape whole =
        SteelPiece.joined(slice.steel().pieces().stream().map(SteelPiece::whole).toList()).shape();
    if (whole.width() > body.width()
        || whole.depth() > body.depth()
        || whole.area() >= body.area()) {
      return findings.error(
          "building.steel-outside",
          slice.section(),
          whole.width(),
          whole.depth(),
          body.width(),
          body.depth());
    }
    List<SteelPiece> pieces = Embedding.of(slice, body, findings);
    Shape host = reinforced.makeup().stem().orElseThrow();
    double displaced = whole.area();
    if (slice.steel() instanceof SteelPart.Tubular(_, Optional<ConcreteGrades.Source> infill)) {
      Optional<Double> ratio = coreRatio(infill, reinforced.e());
      if (ratio.isEmpty()) {
        return Optional.empty();
      }
      Shape.Placed core = new SteelPart.Tubular(pieces.getFirst(), infill).core();
      host = TransformedSections.withCore(host, core, ratio.get());
      working.core(core.shape(), ratio.get(), host);
      displaced += infill.isEmpty() ? core.shape().area() : 0;
    }
    SectionRules rules = slice.rules();
    Shape.Placed steel =
        SteelPiece.joined(
            pieces.stream().map(piece -> counted(piece, rules, rules.openWeb(), working)).toList());
    Shape transformed = TransformedSections.encased(host, reinforced.e(), steel);
    working.encased(host, steel, reinforced.e(), transformed);
    return Optional.of(
        new CrossSection(
            Structure.SRC,
            transformed.properties(),
            body,
            reinforced.e(),
            reinforced.g(),
            reinforced.concreteWeight()
                - findings.concreteWeight(slice.concrete().orElseThrow(), displaced),
            steelWeight(whole),
            new Makeup(
                reinforced.makeup().stem(),
                reinforced.e(),
                pieces.stream().mapToDouble(piece -> piece.plates(true)).sum(),
                pieces.stream().mapToDouble(piece -> piece.plates(false)).sum(),
                List.of())));
  }

  /** The modulus of a tube's core over that of the concrete round it. */
  private Optional<Double> coreRatio(Optional<ConcreteGrades.Source> infill, double e) {
    if (infill.isEmpty()) {
      return Optional.of(0.0);
    }
    return grades.states(infill.get())
        ? grades.stated(infill.get()).map(core -> core.e() / e)
        : Optional.of(1.0);
  }

  /** What counts of a piece, after its losses and without an open web. */
  private Shape.Placed counted(
      SteelPiece piece, SectionRules rules, boolean chordsOnly, SectionWorking working) {
    Profile profile = piece.profile();
    if (rules.hasLoss()) {
      findings.assume("assume.section-loss");
      if (profile instanceof HProfile h) {
        profile = ReducedSteel.withLoss(h, rules.flangeLoss(), rules.webLoss());
        working.loss(h, rules, (HProfile) profile);
      }
    }
    Shape.Placed counted =
        piece.holding(chordsOnly ? ReducedSteel.chords(profile) : profile.shape());
    if (chordsOnly) {
      findings.assume("assume.open-web");
    }
    working.steel(profile, chordsOnly, counted);
    return counted;
  }

  private double steelWeight(Shape steel) {
    double unitWeight = findings.options().get(WeightOptions.STEEL_UNIT_WEIGHT);
    findings.assume("assume.steel", Steel.E, Steel.G, unitWeight * 1e6);
    return unitWeight * steel.area();
  }
}
