package org.honegumi.building.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.honegumi.building.section.ConcreteGrades.Source;
import org.honegumi.design.Concrete;
import org.honegumi.design.Profile;
import org.honegumi.frame.Vector3;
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
    return block(footing).map(FoundationBlock::weight);
  }

  Optional<Double> perLength(StbStripFooting footing) {
    return read(footing, footing.getIdNodeStart(), this::stripArea, findings::concreteWeight);
  }

  Optional<Double> of(StbFoundationColumn column) {
    return blocks(column).map(all -> all.stream().mapToDouble(FoundationBlock::weight).sum());
  }

  Optional<FoundationBlock> block(StbFooting footing) {
    double alongX = footing.getThicknessAddStartX() + footing.getThicknessAddEndX();
    double alongY = footing.getThicknessAddStartY() + footing.getThicknessAddEndY();
    double up = footing.getThicknessAddTop() + footing.getThicknessAddBottom();
    boolean sound = findings.areAddedThicknesses(footing, alongX, alongY, up);
    Vector3 underside =
        new Vector3(
            footing.getOffsetX(),
            footing.getOffsetY(),
            footing.getLevelBottom() - footing.getThicknessAddBottom());
    return read(
            footing,
            footing.getIdNode(),
            this::prism,
            (concrete, prism) -> {
              // Stretching a convex plan along X adds its extent in Y times the stretch.
              double area =
                  prism.area + alongX * prism.extentY + alongY * prism.extentX + alongX * alongY;
              return new FoundationBlock(
                  findings.concreteWeight(concrete, area),
                  underside,
                  footing.getRotate(),
                  prism.extentX + alongX,
                  prism.extentY + alongY,
                  prism.depth + up);
            })
        .filter(_ -> sound);
  }

  /** The foundation column proper and the wrapping of a steel column's foot above it. */
  Optional<List<FoundationBlock>> blocks(StbFoundationColumn column) {
    List<Optional<FoundationBlock>> blocks = new ArrayList<>();
    if (column.getIdSectionFD() != 0) {
      blocks.add(
          pedestal(
              column,
              StbPackage.eINSTANCE.getStbFoundationColumn_IdSectionFD(),
              new Vector3(
                  column.getOffsetFDX(),
                  column.getOffsetFDY(),
                  column.getOffsetZ() - column.getLengthFD()),
              column.isSetLengthFD() ? column.getLengthFD() : Double.NaN,
              AddedThickness.ofColumn(
                  column.getThicknessAddFDStartX(),
                  column.getThicknessAddFDEndX(),
                  column.getThicknessAddFDStartY(),
                  column.getThicknessAddFDEndY())));
    }
    if (column.getIdSectionWR() != 0) {
      blocks.add(
          pedestal(
              column,
              StbPackage.eINSTANCE.getStbFoundationColumn_IdSectionWR(),
              new Vector3(column.getOffsetWRX(), column.getOffsetWRY(), column.getOffsetZ()),
              column.isSetLengthWR() ? column.getLengthWR() : Double.NaN,
              AddedThickness.ofColumn(
                  column.getThicknessAddWRStartX(),
                  column.getThicknessAddWREndX(),
                  column.getThicknessAddWRStartY(),
                  column.getThicknessAddWREndY())));
    }
    return blocks.isEmpty()
        ? findings.error("building.pedestal-incomplete", column)
        : Run.all(blocks);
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

  private Optional<FoundationBlock> pedestal(
      StbFoundationColumn column,
      EAttribute reference,
      Vector3 underside,
      double length,
      AddedThickness added) {
    boolean sound =
        findings.areAddedThicknesses(column, added.width(), added.depth(), added.radius());
    Optional<StbSecColumnRC> section = definitions.find(StbSecColumnRC.class, column, reference);
    Optional<Concrete> concrete =
        section.flatMap(
            it -> grades.forWeight(column.getIdNode(), new Source(it, it.getStrengthConcrete())));
    Optional<Profile> profile =
        section.flatMap(figures::of).map(it -> it.concrete().getFirst().steps().getFirst());
    if (!(length >= 0)) {
      return findings.error("building.pedestal-incomplete", column);
    }
    return profile
        .filter(_ -> sound && concrete.isPresent())
        .map(
            it ->
                new FoundationBlock(
                    findings.concreteWeight(concrete.orElseThrow(), added.areaAround(it)),
                    underside,
                    column.getRotate(),
                    it.shape().depth() + added.depth(),
                    it.shape().width() + added.width(),
                    length));
  }

  private <T, R> Optional<R> read(
      PlacedMember footing,
      int nodeId,
      Function<StbSecFoundationRC, Optional<T>> reader,
      BiFunction<Concrete, T, R> weigher) {
    return definitions
        .of(footing)
        .map(StbSecFoundationRC.class::cast)
        .flatMap(
            section -> {
              Optional<Concrete> concrete =
                  grades.forWeight(nodeId, new Source(section, section.getStrengthConcrete()));
              return reader
                  .apply(section)
                  .flatMap(figure -> concrete.map(it -> weigher.apply(it, figure)));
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
