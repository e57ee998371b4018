package org.honegumi.building.wall;

import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.section.WallSection;
import org.honegumi.building.working.Step;
import org.honegumi.building.working.Unit;
import org.honegumi.design.SectionProperties;
import org.honegumi.design.Steel;
import org.honegumi.design.WallShapeFactor;
import org.honegumi.design.WallShapeFactor.Flange;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.StbCalWallSectionProperty;
import org.honegumi.stb.model.StbCalWallStiffness;
import org.honegumi.stb.model.StbWall;

/** The section of the column at the middle of a wall element, in mm. */
record WallColumn(double area, double shearArea, double secondMoment) {
  /** What a ratio of 0 leaves: a shear area of just 0 would mean a rigid one. */
  private static final double NEGLIGIBLE = 1e-6;

  /** The wall's plate alone stretches and bends. The side columns share in its shear. */
  static WallColumn of(Panel panel, OpeningSize opening, Findings findings) {
    WallSection section = panel.wall().section();
    double t = section.thickness();
    double clear = panel.clearLength();
    Flange left = panel.edges(Side.LEFT).getFirst().column();
    Flange right = panel.edges(Side.RIGHT).getFirst().column();
    double centres = clear + (left.depth() + right.depth()) / 2;
    double kappa = shapeFactor(panel, left, right, findings);
    double r = opening.reductionIn(panel);
    double n = Steel.E / section.e();
    double area = t * clear * (1 + (n - 1) * section.barRatio());
    WallColumn column = new WallColumn(area, r * t * centres / kappa, area * clear * clear / 12);
    findings.explain(
        panel.source(),
        "wall-column",
        step ->
            column.shownIn(
                step.by("A = t·lw·(1 + (n − 1)·p), I = A·lw²/12, r = 1 − 1.25·r0, As = r·t·l/κ")
                    .with("t", t, Unit.MM)
                    .with("lw", clear, Unit.MM)
                    .with("l", centres, Unit.MM)
                    .with("n", n, Unit.NONE)
                    .with("p", section.barRatio(), Unit.NONE)
                    .with("r0", opening.ratioIn(panel), Unit.NONE)
                    .with("κ", kappa, Unit.NONE)
                    .gives("r", r, Unit.NONE)));
    return column;
  }

  /** With the file's values in place of its own. One that is 0 or left out replaces nothing. */
  WallColumn given(StbCalWallSectionProperty given, StbWall wall, Findings findings) {
    if (least(given.getA(), given.getAs(), given.getI(), given, wall, findings) == 0) {
      findings.warnOfMany("building.wall-section-incomplete", wall);
    }
    WallColumn column =
        new WallColumn(
            positiveOr(given.getA(), area),
            positiveOr(given.getAs(), shearArea),
            positiveOr(given.getI(), secondMoment));
    findings.explain(wall, "wall-given", column::shownIn);
    return column;
  }

  WallColumn times(StbCalWallStiffness ratios, StbWall wall, Findings findings) {
    least(
        ratios.getRatioAxial(),
        ratios.getRatioShear(),
        ratios.getRatioBending(),
        ratios,
        wall,
        findings);
    WallColumn column =
        new WallColumn(
            area * positiveOr(ratios.getRatioAxial(), NEGLIGIBLE),
            shearArea * positiveOr(ratios.getRatioShear(), NEGLIGIBLE),
            secondMoment * positiveOr(ratios.getRatioBending(), NEGLIGIBLE));
    findings.explain(
        wall,
        "wall-ratios",
        step ->
            column.shownIn(
                step.by("A = φa·A0, As = φs·As0, I = φb·I0")
                    .with("φa", ratios.getRatioAxial(), Unit.NONE)
                    .with("φs", ratios.getRatioShear(), Unit.NONE)
                    .with("φb", ratios.getRatioBending(), Unit.NONE)));
    return column;
  }

  /** In the wall element's axes, whose y lies in the wall. */
  SectionProperties properties() {
    return new SectionProperties(area, shearArea, 0, 0, secondMoment, 0);
  }

  /** The least of three values, of which a negative one is an error. */
  private static double least(
      double axial, double shear, double bending, EObject given, StbWall wall, Findings findings) {
    double least = Math.min(axial, Math.min(shear, bending));
    if (least < 0) {
      findings.error("building.wall-value-negative", given, StbNames.label(wall));
    }
    return least;
  }

  private static double positiveOr(double value, double otherwise) {
    return value > 0 ? value : otherwise;
  }

  private Step shownIn(Step step) {
    return step.gives("A", area, Unit.MM2)
        .gives("As", shearArea, Unit.MM2)
        .gives("I", secondMoment, Unit.MM4);
  }

  private static double shapeFactor(Panel panel, Flange left, Flange right, Findings findings) {
    double t = panel.thickness();
    double clear = panel.clearLength();
    if (left.depth() > 0
        && Math.hypot(left.depth() - right.depth(), left.width() - right.width()) < 1e-3) {
      double xi = clear / (clear + 2 * left.depth());
      double eta = t / left.width();
      double kappa = WallShapeFactor.of(xi, eta);
      findings.explain(
          panel.source(),
          "wall-shape-factor",
          step ->
              step.by("κ = 3(1 + ξ)/(5(1 − ξ³(1 − η))²)·[η + ξ(1 − η)(15/8·(1 − ξ²)² − ξ⁴η)]")
                  .with("ξ", xi, Unit.NONE)
                  .with("η", eta, Unit.NONE)
                  .gives("κ", kappa, Unit.NONE));
      return kappa;
    }
    double kappa = WallShapeFactor.of(left, clear, t, right);
    findings.explain(
        panel.source(),
        "wall-shape-factor",
        step ->
            step.by("κ = t·l·∫S²/b dx / I²")
                .with("D1", left.depth(), Unit.MM)
                .with("B1", left.width(), Unit.MM)
                .with("lw", clear, Unit.MM)
                .with("t", t, Unit.MM)
                .with("D2", right.depth(), Unit.MM)
                .with("B2", right.width(), Unit.MM)
                .gives("κ", kappa, Unit.NONE));
    return kappa;
  }
}
