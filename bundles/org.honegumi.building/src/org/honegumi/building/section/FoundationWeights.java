package org.honegumi.building.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.honegumi.building.section.ConcreteGrades.Source;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.StbFooting;
import org.honegumi.stb.model.StbFoundationColumn;
import org.honegumi.stb.model.StbPackage;
import org.honegumi.stb.model.StbSecColumnRC;
import org.honegumi.stb.model.StbSecFoundationRC;
import org.honegumi.stb.model.StbSecFoundationRCContinuous;
import org.honegumi.stb.model.StbSecFoundationRCEquiTriangle;
import org.honegumi.stb.model.StbSecFoundationRCOctagon;
import org.honegumi.stb.model.StbSecFoundationRCRect;
import org.honegumi.stb.model.StbSecFoundationRCTaperedRect;
import org.honegumi.stb.model.StbSecFoundationRCTriangle;
import org.honegumi.stb.model.StbStripFooting;

/** The weight of footings and of the pedestals on them, without the soil above. */
final class FoundationWeights {
  /** A footing as a prism. */
  private record Prism(double area, double extentX, double extentY, double depth) {}

  private final Definitions definitions;
  private final Figures figures;
  private final ConcreteGrades grades;
  private final Findings findings;

  FoundationWeights(
      Definitions definitions, Figures figures, ConcreteGrades grades, Findings findings) {
    this.definitions = definitions;
    this.figures = figures;
    this.grades = grades;
    this.findings = findings;
  }

  Optional<Double> of(StbFooting footing) {
    double alongX = footing.getThicknessAddStartX() + footing.getThicknessAddEndX();
    double alongY = footing.getThicknessAddStartY() + footing.getThicknessAddEndY();
    double up = footing.getThicknessAddTop() + footing.getThicknessAddBottom();
    boolean sound = findings.areAddedThicknesses(footing, alongX, alongY, up);
    // Stretching a convex plan along X adds its extent in Y times the stretch, and the reverse.
    return read(footing, footing.getIdNode(), this::prism)
        .filter(_ -> sound)
        .map(
            prism ->
                (prism.area + alongX * prism.extentY + alongY * prism.extentX + alongX * alongY)
                    * (prism.depth + up))
        .map(findings::concreteWeight);
  }

  Optional<Double> perLength(StbStripFooting footing) {
    return read(footing, footing.getIdNodeStart(), this::stripArea).map(findings::concreteWeight);
  }

  /** The foundation column proper and the wrapping of a steel column's foot above it. */
  Optional<Double> of(StbFoundationColumn column) {
    List<Optional<Double>> volumes = new ArrayList<>();
    if (column.getIdSectionFD() != 0) {
      volumes.add(
          pedestal(
              column,
              StbPackage.eINSTANCE.getStbFoundationColumn_IdSectionFD(),
              column.isSetLengthFD() ? column.getLengthFD() : Double.NaN,
              AddedThickness.ofColumn(
                  column.getThicknessAddFDStartX(),
                  column.getThicknessAddFDEndX(),
                  column.getThicknessAddFDStartY(),
                  column.getThicknessAddFDEndY())));
    }
    if (column.getIdSectionWR() != 0) {
      volumes.add(
          pedestal(
              column,
              StbPackage.eINSTANCE.getStbFoundationColumn_IdSectionWR(),
              column.isSetLengthWR() ? column.getLengthWR() : Double.NaN,
              AddedThickness.ofColumn(
                  column.getThicknessAddWRStartX(),
                  column.getThicknessAddWREndX(),
                  column.getThicknessAddWRStartY(),
                  column.getThicknessAddWREndY())));
    }
    if (volumes.isEmpty()) {
      return findings.error("building.pedestal-incomplete", column);
    }
    return Run.all(volumes)
        .map(parts -> findings.concreteWeight(parts.stream().mapToDouble(part -> part).sum()));
  }

  /** Reports what is wrong with a section, as the kind of footing that its figure suits. */
  void judge(StbSecFoundationRC section) {
    if (Choices.chosen(section.getStbSecFigureFoundationRC())
        instanceof StbSecFoundationRCContinuous) {
      stripArea(section);
    } else {
      prism(section);
    }
  }

  private Optional<Double> pedestal(
      StbFoundationColumn column, EAttribute reference, double length, AddedThickness added) {
    boolean sound =
        findings.areAddedThicknesses(column, added.width(), added.depth(), added.radius());
    Optional<Double> area =
        definitions
            .find(StbSecColumnRC.class, column, reference)
            .flatMap(
                section -> {
                  boolean graded =
                      grades.canWeigh(
                          column.getIdNode(), new Source(section, section.getStrengthConcrete()));
                  return figures.of(section).filter(_ -> graded && sound);
                })
            .map(figure -> added.areaAround(figure.concrete().getFirst().steps().getFirst()));
    return length >= 0
        ? area.map(size -> size * length)
        : findings.error("building.pedestal-incomplete", column);
  }

  private <T> Optional<T> read(
      PlacedMember footing, int nodeId, Function<StbSecFoundationRC, Optional<T>> reader) {
    return definitions
        .of(footing)
        .map(StbSecFoundationRC.class::cast)
        .flatMap(
            section -> {
              boolean graded =
                  grades.canWeigh(nodeId, new Source(section, section.getStrengthConcrete()));
              return reader.apply(section).filter(_ -> graded);
            });
  }

  private Optional<Double> stripArea(StbSecFoundationRC section) {
    if (Choices.chosen(section.getStbSecFigureFoundationRC())
        instanceof StbSecFoundationRCContinuous strip) {
      return Optional.of(strip.getWidth() * meanDepth(strip.getDepthBase(), strip.getDepthTip()))
          .filter(
              _ ->
                  findings.arePositive(
                      section, strip.getWidth(), strip.getDepthBase(), strip.getDepthTip()));
    }
    return findings.error("building.footing-figure", section, "StbStripFooting");
  }

  private Optional<Prism> prism(StbSecFoundationRC section) {
    Optional<Prism> prism =
        switch (Choices.chosen(section.getStbSecFigureFoundationRC())) {
          case StbSecFoundationRCRect f ->
              Optional.of(cut(f.getWidthX(), f.getWidthY(), 0, f.getDepth()));
          case StbSecFoundationRCTaperedRect f ->
              Optional.of(
                      cut(
                          f.getWidthX(),
                          f.getWidthY(),
                          0,
                          meanDepth(f.getDepthBase(), f.getDepthTip())))
                  .filter(_ -> findings.arePositive(section, f.getDepthBase(), f.getDepthTip()));
          case StbSecFoundationRCTriangle f -> Optional.of(rightTriangle(f));
          case StbSecFoundationRCEquiTriangle f -> Optional.of(equilateral(f));
          case StbSecFoundationRCOctagon f -> Optional.of(octagon(f));
          case null, default -> findings.error("building.footing-figure", section, "StbFooting");
        };
    return prism.filter(p -> findings.arePositive(section, p.area, p.extentX, p.extentY, p.depth));
  }

  private Prism rightTriangle(StbSecFoundationRCTriangle f) {
    findings.assume("assume.triangular-footing");
    double corner =
        (f.getWidthX() - f.getWidthChamferX()) * (f.getWidthY() - f.getWidthChamferY()) / 2;
    return cut(f.getWidthX(), f.getWidthY(), corner, f.getDepth());
  }

  /** A hexagon whose sides are the base and the chamfer in turn. */
  private Prism equilateral(StbSecFoundationRCEquiTriangle f) {
    findings.assume("assume.triangular-footing");
    double base = f.getWidthBase();
    double chamfer = f.getWidthChamfer();
    double side = base + 2 * chamfer;
    return new Prism(
        Math.sqrt(3) / 4 * (side * side - 3 * chamfer * chamfer),
        base + chamfer,
        Math.sqrt(3) / 2 * (base + chamfer),
        f.getDepth());
  }

  private static Prism octagon(StbSecFoundationRCOctagon f) {
    double corners =
        (f.getWidthChamfer1X() * f.getWidthChamfer1Y()
                + f.getWidthChamfer2X() * f.getWidthChamfer2Y()
                + f.getWidthChamfer3X() * f.getWidthChamfer3Y()
                + f.getWidthChamfer4X() * f.getWidthChamfer4Y())
            / 2;
    return cut(f.getWidthX(), f.getWidthY(), corners, f.getDepth());
  }

  private static Prism cut(double widthX, double widthY, double cutAway, double depth) {
    return new Prism(widthX * widthY - cutAway, widthX, widthY, depth);
  }

  private double meanDepth(double base, double tip) {
    if (base != tip) {
      findings.assume("assume.mean-thickness");
    }
    return (base + tip) / 2;
  }
}
