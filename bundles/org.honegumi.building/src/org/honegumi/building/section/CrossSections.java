package org.honegumi.building.section;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.honegumi.design.Concrete;
import org.honegumi.design.Profile;
import org.honegumi.design.SectionProperties;
import org.honegumi.design.Shape;
import org.honegumi.design.Steel;
import org.honegumi.design.TransformedSections;
import org.honegumi.stb.model.SectionDefinition;
import org.honegumi.stb.options.WeightOptions;

/** Stiffness and weight of concrete and steel at one place, worked out once for each pairing. */
final class CrossSections {
  private record Key(
      SectionDefinition section,
      Optional<Profile> outer,
      SteelPart steel,
      Concrete concrete,
      AddedThickness added) {}

  private final ConcreteGrades grades;
  private final Findings findings;
  private final Map<Key, Optional<CrossSection>> known = new HashMap<>();

  CrossSections(ConcreteGrades grades, Findings findings) {
    this.grades = grades;
    this.findings = findings;
  }

  CrossSection ofSteel(Shape steel) {
    return new CrossSection(
        Structure.STEEL, steel.properties(), steel, Steel.E, 0, steelWeight(steel));
  }

  /**
   * RC, SRC or CFT.
   *
   * @param outer the concrete's figure; empty for CFT
   */
  Optional<CrossSection> withConcrete(
      SectionDefinition section,
      Optional<Profile> outer,
      SteelPart steel,
      Concrete concrete,
      AddedThickness added) {
    return known.computeIfAbsent(new Key(section, outer, steel, concrete, added), this::compute);
  }

  private Optional<CrossSection> compute(Key key) {
    if (key.outer.isEmpty()) {
      return Optional.of(filled((SteelPart.Tubular) key.steel, key.concrete));
    }
    Shape body = key.outer.get().shape();
    double area = key.added.areaAround(key.outer.get());
    return switch (key.steel) {
      case SteelPart.None _ ->
          Optional.of(
              new CrossSection(
                  Structure.RC,
                  body.properties(),
                  body,
                  key.concrete.e(),
                  findings.concreteWeight(area),
                  0));
      case SteelPart.Plain(Shape steel) -> encased(key, body, body.properties(), area, steel);
      case SteelPart.Tubular tube -> encasedTube(key, body, area, tube);
    };
  }

  private Optional<CrossSection> encasedTube(
      Key key, Shape body, double area, SteelPart.Tubular tube) {
    ConcreteGrades.Source infill = tube.infill().orElse(null);
    Optional<Double> modularRatio = Optional.of(infill == null ? 0.0 : 1.0);
    if (infill != null && grades.states(infill)) {
      modularRatio = grades.stated(infill).map(core -> core.e() / key.concrete.e());
    }
    return modularRatio.flatMap(
        ratio ->
            encased(
                key,
                body,
                TransformedSections.withCore(body.properties(), tube.core().properties(), ratio),
                infill == null ? area - tube.core().area() : area,
                tube.shape()));
  }

  private Optional<CrossSection> encased(
      Key key, Shape body, SectionProperties gross, double grossArea, Shape steel) {
    if (steel.width() > body.width()
        || steel.depth() > body.depth()
        || steel.area() >= gross.area()) {
      return findings.error(
          "building.steel-outside",
          key.section,
          steel.width(),
          steel.depth(),
          body.width(),
          body.depth());
    }
    return Optional.of(
        new CrossSection(
            Structure.SRC,
            TransformedSections.encased(gross, key.concrete, steel.properties()),
            body,
            key.concrete.e(),
            findings.concreteWeight(grossArea - steel.area()),
            steelWeight(steel)));
  }

  private CrossSection filled(SteelPart.Tubular tube, Concrete concrete) {
    return new CrossSection(
        Structure.CFT,
        TransformedSections.filled(
            tube.envelope(), tube.core(), concrete, tube.shape().properties()),
        tube.shape(),
        concrete.e(),
        findings.concreteWeight(tube.core().area()),
        steelWeight(tube.shape()));
  }

  private double steelWeight(Shape steel) {
    double unitWeight = findings.options().get(WeightOptions.STEEL_UNIT_WEIGHT);
    findings.assume("assume.steel", Steel.E, Steel.G, unitWeight * 1e6);
    return unitWeight * steel.area();
  }
}
