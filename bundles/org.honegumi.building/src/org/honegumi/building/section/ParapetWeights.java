package org.honegumi.building.section;

import java.util.Optional;
import org.honegumi.design.Concrete;
import org.honegumi.stb.model.StbParapet;
import org.honegumi.stb.model.StbSecParapetRC;
import org.honegumi.stb.model.StbSecParapetRCTypeI;
import org.honegumi.stb.model.StbSecParapetRCTypeL;
import org.honegumi.stb.model.StbSecParapetRCTypeT;

/** The weight of parapets, N/mm. */
final class ParapetWeights {
  private final Definitions definitions;
  private final ConcreteGrades grades;
  private final Findings findings;

  ParapetWeights(Definitions definitions, ConcreteGrades grades, Findings findings) {
    this.definitions = definitions;
    this.grades = grades;
    this.findings = findings;
  }

  Optional<Double> perLength(StbParapet parapet) {
    return definitions
        .of(parapet)
        .map(StbSecParapetRC.class::cast)
        .flatMap(
            section -> {
              Optional<Concrete> concrete =
                  grades.forWeight(
                      parapet.getIdNodeStart(),
                      new ConcreteGrades.Source(section, section.getStrengthConcrete()));
              return area(section)
                  .flatMap(area -> concrete.map(it -> findings.concreteWeight(it, area)));
            });
  }

  Optional<Double> area(StbSecParapetRC section) {
    return switch (Choices.chosen(section.getStbSecFigureParapetRC())) {
      case StbSecParapetRCTypeI i -> upstand(section, i.getTT(), i.getDepthH());
      case StbSecParapetRCTypeL l ->
          upstand(section, l.getTT(), l.getDepthH())
              .flatMap(area -> withLip(section, area, l.getTT1(), l.getDepthH1(), l.getDepthH2()));
      case StbSecParapetRCTypeT t ->
          upstand(section, t.getTT(), t.getDepthH())
              .flatMap(area -> withLip(section, area, t.getTT1(), t.getDepthH1(), t.getDepthH2()));
      case null, default -> findings.error("building.section-no-figure", section);
    };
  }

  private Optional<Double> upstand(StbSecParapetRC section, double thickness, double height) {
    return Optional.of(thickness * height)
        .filter(_ -> findings.arePositive(section, thickness, height));
  }

  private Optional<Double> withLip(
      StbSecParapetRC section, double upstand, double projection, double h1, double h2) {
    if (!(projection >= 0 && h1 >= 0 && h2 >= 0)) {
      return findings.error("building.section-size", section);
    }
    findings.assume("assume.parapet-lip");
    return Optional.of(upstand + projection * (h1 + h2));
  }
}
