package org.honegumi.building.section;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.section.ConcreteGrades.Source;
import org.honegumi.design.Concrete;
import org.honegumi.stb.SlabDepths;
import org.honegumi.stb.model.SectionDefinition;
import org.honegumi.stb.model.StbSecFigureSlabPrecast;
import org.honegumi.stb.model.StbSecSlabDeck;
import org.honegumi.stb.model.StbSecSlabDeckProduct;
import org.honegumi.stb.model.StbSecSlabLoad;
import org.honegumi.stb.model.StbSecSlabPrecast;
import org.honegumi.stb.model.StbSecSlabPrecastStraight;
import org.honegumi.stb.model.StbSecSlabRC;
import org.honegumi.stb.model.StbSecSlabRCConventional;
import org.honegumi.stb.model.StbSecSlabRCConventionalHaunch;
import org.honegumi.stb.model.StbSecSlabRCConventionalStraight;
import org.honegumi.stb.model.StbSecSlabRCConventionalTaper;
import org.honegumi.stb.model.StbSecSlabRCTrussProduct;
import org.honegumi.stb.model.StbSlab;

/** The thickness and weight of slabs. */
final class SlabSections {
  /** Programs write 0 or 1 mm for a roof or a floor without concrete. */
  private static final double THINNEST = 30;

  /**
   * The concrete that stiffens and the concrete that is weighed, mm.
   *
   * @param lift between a beam's top and the concrete that stiffens
   */
  record Depths(double stiffening, double weighed, double lift) {
    Depths(double stiffening, double weighed) {
      this(stiffening, weighed, 0);
    }

    /** On a product of some depth, a share of which is concrete. */
    Depths on(double product, double share) {
      return new Depths(stiffening, weighed + share * product, product);
    }
  }

  /** The troughs of a composite deck are about as wide as its crests. */
  private static final double RIBS_FILLED = 0.5;

  private final Definitions definitions;
  private final ConcreteGrades grades;
  private final SlabDepths products;
  private final Findings findings;

  SlabSections(
      Definitions definitions, ConcreteGrades grades, SlabDepths products, Findings findings) {
    this.products = products;
    this.definitions = definitions;
    this.grades = grades;
    this.findings = findings;
  }

  Optional<SlabSection> of(StbSlab slab) {
    return definitions
        .of(slab)
        .flatMap(
            section ->
                switch (section) {
                  case StbSecSlabRC s ->
                      of(slab, new Source(s, s.getStrengthConcrete()), depths(s));
                  case StbSecSlabDeck s ->
                      of(slab, new Source(s, s.getStrengthConcrete()), depths(s));
                  case StbSecSlabPrecast s ->
                      of(slab, new Source(s, s.getStrengthTopConcrete()), depths(s));
                  default -> Optional.of(weightless((StbSecSlabLoad) section));
                });
  }

  private SlabSection weightless(StbSecSlabLoad section) {
    findings.warn("building.load-only", section);
    return new SlabSection(0, 0, 0, 0, 0, false);
  }

  private Optional<SlabSection> of(StbSlab slab, Source section, Optional<Depths> read) {
    List<Integer> nodes = Objects.requireNonNullElse(slab.getStbNodeIdOrder(), List.of());
    Optional<Concrete> concrete =
        grades.forStiffness(
            nodes.isEmpty() ? 0 : nodes.getFirst(),
            new Source(slab, slab.getStrengthConcrete()),
            section);
    double top = slab.getThicknessAddTop();
    double bottom = slab.getThicknessAddBottom();
    if (!findings.areAddedThicknesses(slab, top, bottom) || concrete.isEmpty() || read.isEmpty()) {
      return Optional.empty();
    }
    Depths depths = read.get();
    if (depths.weighed < THINNEST && !(section.element() instanceof StbSecSlabPrecast)) {
      findings.warn("building.slab-thin", section.element(), depths.weighed);
    }
    return Optional.of(
        new SlabSection(
            depths.stiffening < THINNEST ? 0 : depths.stiffening,
            depths.lift,
            depths.weighed + top + bottom,
            findings.concreteWeight(concrete.get(), depths.weighed + top + bottom),
            concrete.get().e(),
            section.element() instanceof StbSecSlabRC rc && rc.isIsEarthen()));
  }

  Optional<Depths> depths(StbSecSlabRC section) {
    StbSecSlabRCConventional conventional = section.getStbSecSlabRCConventional();
    if (conventional == null && section.getStbSecSlabRCTruss() != null) {
      return ofProducts(
          section,
          section.getStbSecSlabRCTruss().getStbSecSlabRCTrussProduct().stream()
              .map(StbSecSlabRCTrussProduct::getThickness)
              .toList());
    }
    EObject figure = conventional == null ? null : conventional.getStbSecFigureSlabRCConventional();
    return switch (Choices.chosen(figure)) {
      case StbSecSlabRCConventionalStraight flat -> uniform(section, flat.getDepth());
      case StbSecSlabRCConventionalTaper taper -> {
        findings.assume("assume.mean-thickness");
        yield findings.arePositive(section, taper.getBaseDepth(), taper.getTipDepth())
            ? uniform(section, (taper.getBaseDepth() + taper.getTipDepth()) / 2)
            : Optional.empty();
      }
      case StbSecSlabRCConventionalHaunch haunch -> haunched(section, haunch);
      case null, default -> findings.error("building.section-no-figure", section);
    };
  }

  /** Haunches line the supported edges, which are not known here: the weight is an upper bound. */
  private Optional<Depths> haunched(StbSecSlabRC section, StbSecSlabRCConventionalHaunch haunch) {
    if (!findings.arePositive(section, haunch.getBaseDepth(), haunch.getTipDepth())) {
      return Optional.empty();
    }
    double thick = Math.max(haunch.getBaseDepth(), haunch.getTipDepth());
    double thin = Math.min(haunch.getBaseDepth(), haunch.getTipDepth());
    if (thick > thin) {
      findings.warn("building.slab-haunch", section, thick, thin);
    }
    return Optional.of(new Depths(thin, thick));
  }

  Optional<Depths> depths(StbSecSlabDeck section) {
    Optional<Depths> depths =
        ofProducts(
            section,
            section.getStbSecSlabDeckProduct().stream()
                .map(StbSecSlabDeckProduct::getTopConcrete)
                .toList());
    double ribs = products.ofProduct(section);
    if (ribs > 0) {
      depths.ifPresent(top -> findings.warn("building.slab-deck-ribs", section, top.weighed, ribs));
      return depths.map(top -> top.on(ribs, RIBS_FILLED));
    }
    depths
        .filter(top -> top.weighed >= THINNEST)
        .ifPresent(top -> findings.warn("building.slab-deck", section, top.weighed));
    return depths;
  }

  Optional<Depths> depths(StbSecSlabPrecast section) {
    double topping =
        Optional.ofNullable(section.getStbSecFigureSlabPrecast())
            .map(StbSecFigureSlabPrecast::getStbSecSlabPrecastStraight)
            .map(StbSecSlabPrecastStraight::getDepthTopConcrete)
            .orElse(0.0);
    double units = products.ofProduct(section);
    findings.warn(
        units > 0 ? "building.slab-units" : "building.slab-precast", section, topping, units);
    return uniform(section, topping).map(top -> top.on(units, 1));
  }

  /** Several products are alternatives, so the heaviest is weighed and the thinnest stiffens. */
  private Optional<Depths> ofProducts(SectionDefinition section, List<Double> depths) {
    if (depths.isEmpty()) {
      return findings.error("building.section-no-figure", section);
    }
    double thin = Collections.min(depths);
    double thick = Collections.max(depths);
    if (thick > thin) {
      findings.assume("assume.slab-products");
    }
    return uniform(section, thin)
        .flatMap(_ -> uniform(section, thick))
        .map(_ -> new Depths(thin, thick));
  }

  private Optional<Depths> uniform(SectionDefinition section, double depth) {
    return depth == 0 || findings.arePositive(section, depth)
        ? Optional.of(new Depths(depth, depth))
        : Optional.empty();
  }
}
