package org.honegumi.building.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.design.Circle;
import org.honegumi.design.Profile;
import org.honegumi.design.Rectangle;
import org.honegumi.design.Shape;
import org.honegumi.design.Tube;
import org.honegumi.stb.model.EncasedTubeUse;
import org.honegumi.stb.model.Encasement;
import org.honegumi.stb.model.FilledTubeUse;
import org.honegumi.stb.model.SectionDefinition;
import org.honegumi.stb.model.StbSecBraceS;
import org.honegumi.stb.model.StbSecColumnCFT;
import org.honegumi.stb.model.StbSecColumnCircle;
import org.honegumi.stb.model.StbSecColumnRC;
import org.honegumi.stb.model.StbSecColumnRect;
import org.honegumi.stb.model.StbSecColumnS;
import org.honegumi.stb.model.StbSecColumnSRC;
import org.honegumi.stb.model.StbSecSteelColumnSRCShapeCross1;
import org.honegumi.stb.model.StbSecSteelColumnSRCShapeCross2;
import org.honegumi.stb.model.StbSecSteelColumnSRCShapeH;
import org.honegumi.stb.model.StbSecSteelColumnSRCShapeT;
import org.honegumi.stb.model.SteelOrientation;
import org.honegumi.stb.model.SteelShapeUse;
import org.honegumi.stb.model.TeeOrientation;
import org.jspecify.annotations.Nullable;

/**
 * Reads the sections of columns, posts and braces. A column's element has y along the section's Y
 * and z along its X, so a profile, whose depth runs along z, is turned to point along Y.
 */
final class ColumnFigures {
  private final SteelCatalog catalog;
  private final Findings findings;

  ColumnFigures(SteelCatalog catalog, Findings findings) {
    this.catalog = catalog;
    this.findings = findings;
  }

  Optional<Figure> read(StbSecColumnRC section) {
    return concrete(section, section.getStbSecFigureColumnRC())
        .map(runs -> new Figure(Structure.RC, runs, List.of(), false));
  }

  /** With isReferenceDirection, the shape's depth runs along Y (ST-Bridge 2.1, 6.3, note 4). */
  Optional<Figure> read(StbSecColumnS section) {
    return bare(
        section, section.getStbSecSteelFigureColumnS(), alongY(section.isIsReferenceDirection()));
  }

  Optional<Figure> read(StbSecBraceS section) {
    return bare(section, section.getStbSecSteelFigureBraceS(), UnaryOperator.identity());
  }

  Optional<Figure> read(StbSecColumnCFT section) {
    return Levels.read(
            section,
            section.getStbSecSteelFigureColumnCFT(),
            use ->
                tube(
                    section,
                    ((FilledTubeUse) use).getShape(),
                    alongY(section.isIsReferenceDirection()),
                    Optional.of(new ConcreteGrades.Source(section, null))),
            findings)
        .map(runs -> new Figure(Structure.CFT, List.of(), runs, false));
  }

  Optional<Figure> read(StbSecColumnSRC section) {
    Optional<List<Run<Profile>>> concrete = concrete(section, section.getStbSecFigureColumnSRC());
    Optional<List<Run<SteelPart>>> steel =
        Levels.read(
            section,
            section.getStbSecSteelFigureColumnSRC(),
            level -> encased(section, level),
            findings);
    return concrete.flatMap(
        outer -> steel.map(inner -> new Figure(Structure.SRC, outer, inner, false)));
  }

  private Optional<List<Run<Profile>>> concrete(
      SectionDefinition section, @Nullable EObject figure) {
    Optional<Profile> profile =
        switch (Choices.chosen(figure)) {
          case StbSecColumnRect rect ->
              findings.arePositive(section, rect.getWidthX(), rect.getWidthY())
                  ? Optional.of(new Rectangle(rect.getWidthY(), rect.getWidthX()))
                  : Optional.empty();
          case StbSecColumnCircle circle ->
              findings.arePositive(section, circle.getD())
                  ? Optional.of(new Circle(circle.getD()))
                  : Optional.empty();
          case null, default -> findings.error("building.section-no-figure", section);
        };
    return profile.map(solid -> Run.inOrder(List.of(solid)));
  }

  private Optional<Figure> bare(
      SectionDefinition section, @Nullable EObject steelFigure, UnaryOperator<Shape> turn) {
    return Levels.read(
            section,
            steelFigure,
            use ->
                shape(section, ((SteelShapeUse) use).getShape())
                    .map(turn)
                    .map(SteelPart.Plain::new),
            findings)
        .map(runs -> new Figure(Structure.STEEL, List.of(), runs, false));
  }

  /** Direction H puts the shape's depth along X, and I along Y (ST-Bridge 2.1, 6.4.3.1.1). */
  private Optional<SteelPart> encased(StbSecColumnSRC section, EObject level) {
    return switch (Choices.chosen(level)) {
      case StbSecSteelColumnSRCShapeH h ->
          shape(section, h.getShape())
              .map(alongY(h.getDirectionType() == SteelOrientation.I))
              .map(SteelPart.Plain::new);
      case EncasedTubeUse use ->
          // The format gives an encased box no direction; a bare box's default is taken.
          tube(
              section,
              use.getShape(),
              alongY(true),
              use.getEncaseType() == Encasement.ENCASED
                  ? Optional.empty()
                  : Optional.of(
                      new ConcreteGrades.Source(section, use.getStrengthInnerConcrete())));
      case StbSecSteelColumnSRCShapeCross1 cross ->
          shapes(section, cross.getShapeX(), cross.getShapeY())
              .map(parts -> new SteelPart.Plain(crossOfHs(cross, parts.get(0), parts.get(1))));
      case StbSecSteelColumnSRCShapeCross2 cross ->
          shapes(section, cross.getShapeH(), cross.getShapeT1(), cross.getShapeT2())
              .map(parts -> hWithTees(parts, cross.getOffsetT()))
              .map(alongY(cross.getDirectionType() == SteelOrientation.I))
              .map(SteelPart.Plain::new);
      case StbSecSteelColumnSRCShapeT tee ->
          shapes(section, tee.getShapeH(), tee.getShapeT())
              .map(parts -> hWithTees(parts, tee.getOffsetT()))
              .map(
                  alongY(
                      tee.getDirectionType() == TeeOrientation.T2
                          || tee.getDirectionType() == TeeOrientation.T4))
              .map(SteelPart.Plain::new);
      case null, default -> findings.error("building.section-no-steel", section);
    };
  }

  private static Shape crossOfHs(StbSecSteelColumnSRCShapeCross1 cross, Shape x, Shape y) {
    return Shape.joined(
        List.of(
            new Shape.Placed(x, cross.getOffsetXY(), cross.getOffsetXX()),
            new Shape.Placed(y.turned(), cross.getOffsetYY(), cross.getOffsetYX())));
  }

  /** An H with a T on one side or both, each T's stem reaching the middle of the H's web. */
  private static Shape hWithTees(List<Shape> parts, double alongWeb) {
    List<Shape.Placed> placed = new ArrayList<>();
    placed.add(new Shape.Placed(parts.getFirst(), 0, 0));
    Shape right = parts.get(1).turned();
    placed.add(new Shape.Placed(right, right.centroidY(), alongWeb));
    if (parts.size() > 2) {
      Shape left = parts.get(2).turned();
      placed.add(new Shape.Placed(left.mirrored(), -left.centroidY(), alongWeb));
    }
    return Shape.joined(placed);
  }

  private Optional<SteelPart> tube(
      SectionDefinition section,
      @Nullable String name,
      UnaryOperator<Shape> turn,
      Optional<ConcreteGrades.Source> infill) {
    return catalog
        .find(name, section)
        .flatMap(
            profile ->
                profile instanceof Tube tube
                    ? Optional.of(
                        new SteelPart.Tubular(
                            turn.apply(tube.shape()),
                            turn.apply(tube.envelope()),
                            turn.apply(tube.core()),
                            infill))
                    : findings.error("building.shape-not-tube", section, String.valueOf(name)));
  }

  private Optional<List<Shape>> shapes(SectionDefinition section, @Nullable String... names) {
    return Run.all(Arrays.stream(names).map(name -> shape(section, name)).toList());
  }

  private Optional<Shape> shape(SectionDefinition section, @Nullable String name) {
    return catalog.find(name, section).map(Profile::shape);
  }

  private static UnaryOperator<Shape> alongY(boolean turned) {
    return turned ? Shape::turned : UnaryOperator.identity();
  }
}
