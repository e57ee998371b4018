package org.honegumi.building.section;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
    return bare(section, section.getStbSecSteelFigureColumnS(), section.isIsReferenceDirection());
  }

  Optional<Figure> read(StbSecBraceS section) {
    return bare(section, section.getStbSecSteelFigureBraceS(), false);
  }

  Optional<Figure> read(StbSecColumnCFT section) {
    return Levels.read(
            section,
            section.getStbSecSteelFigureColumnCFT(),
            use ->
                tube(
                    section,
                    ((FilledTubeUse) use).getShape(),
                    profile -> SteelPiece.centred(profile, section.isIsReferenceDirection()),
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
      SectionDefinition section, @Nullable EObject steelFigure, boolean alongY) {
    return Levels.read(
            section,
            steelFigure,
            use ->
                catalog
                    .find(((SteelShapeUse) use).getShape(), section)
                    .map(profile -> SteelPart.Plain.of(SteelPiece.centred(profile, alongY))),
            findings)
        .map(runs -> new Figure(Structure.STEEL, List.of(), runs, false));
  }

  /** Direction H puts the shape's depth along X, and I along Y (ST-Bridge 2.1, 6.4.3.1.1). */
  private Optional<SteelPart> encased(StbSecColumnSRC section, EObject level) {
    return switch (Choices.chosen(level)) {
      case StbSecSteelColumnSRCShapeH h ->
          catalog
              .find(h.getShape(), section)
              .map(
                  profile ->
                      SteelPart.Plain.of(
                          at(
                              profile,
                              h.getDirectionType() == SteelOrientation.I,
                              h.getOffsetX(),
                              h.getOffsetY())));
      case EncasedTubeUse use ->
          // The format gives an encased box no direction; a bare box's default is taken.
          tube(
              section,
              use.getShape(),
              profile -> at(profile, true, use.getOffsetX(), use.getOffsetY()),
              use.getEncaseType() == Encasement.ENCASED
                  ? Optional.empty()
                  : Optional.of(
                      new ConcreteGrades.Source(section, use.getStrengthInnerConcrete())));
      case StbSecSteelColumnSRCShapeCross1 cross ->
          profiles(section, cross.getShapeX(), cross.getShapeY())
              .map(
                  parts ->
                      SteelPart.Plain.of(
                          at(parts.get(0), false, cross.getOffsetXX(), cross.getOffsetXY()),
                          at(parts.get(1), true, cross.getOffsetYX(), cross.getOffsetYY())));
      case StbSecSteelColumnSRCShapeCross2 cross ->
          profiles(section, cross.getShapeH(), cross.getShapeT1(), cross.getShapeT2())
              .map(parts -> cross(cross, parts));
      case StbSecSteelColumnSRCShapeT tee ->
          profiles(section, tee.getShapeH(), tee.getShapeT()).map(parts -> tee(tee, parts));
      case null, default -> findings.error("building.section-no-steel", section);
    };
  }

  private static SteelPart cross(StbSecSteelColumnSRCShapeCross2 cross, List<Profile> parts) {
    SteelPiece h =
        at(
            parts.get(0),
            cross.getDirectionType() == SteelOrientation.I,
            cross.getOffsetHX(),
            cross.getOffsetHY());
    return SteelPart.Plain.of(
        h,
        onWeb(h, parts.get(1), true, cross.getOffsetT()),
        onWeb(h, parts.get(2), false, cross.getOffsetT()));
  }

  /** T1 is ┬, T2 ┤, T3 ┴ and T4 ├. Without offsets, the centroid of the two is the concrete's. */
  private static SteelPart tee(StbSecSteelColumnSRCShapeT tee, List<Profile> parts) {
    TeeOrientation direction = tee.getDirectionType();
    SteelPiece h =
        at(
            parts.get(0),
            direction == TeeOrientation.T2 || direction == TeeOrientation.T4,
            tee.getOffsetHX(),
            tee.getOffsetHY());
    SteelPiece stem =
        onWeb(
            h,
            parts.get(1),
            direction == TeeOrientation.T3 || direction == TeeOrientation.T4,
            tee.getOffsetT());
    if (tee.isSetOffsetHX() || tee.isSetOffsetHY()) {
      return SteelPart.Plain.of(h, stem);
    }
    Shape.Placed both = SteelPiece.joined(List.of(h.whole(), stem.whole()));
    return SteelPart.Plain.of(h.moved(-both.y(), -both.z()), stem.moved(-both.y(), -both.z()));
  }

  /**
   * A T whose stem reaches the middle of an H's web.
   *
   * @param forward on the side of greater X or Y
   */
  private static SteelPiece onWeb(SteelPiece h, Profile tee, boolean forward, double alongWeb) {
    double out = (forward ? 1 : -1) * tee.shape().centroidZ();
    return h.turned()
        ? new SteelPiece(tee, forward, false, h.y() + alongWeb, h.z() - out)
        : new SteelPiece(tee, !forward, true, h.y() + out, h.z() - alongWeb);
  }

  /** At the section's X and Y. */
  private static SteelPiece at(Profile profile, boolean alongY, double x, double y) {
    return SteelPiece.centred(profile, alongY).moved(y, -x);
  }

  private Optional<SteelPart> tube(
      SectionDefinition section,
      @Nullable String name,
      Function<Profile, SteelPiece> place,
      Optional<ConcreteGrades.Source> infill) {
    return catalog
        .find(name, section)
        .flatMap(
            profile ->
                profile instanceof Tube
                    ? Optional.of(new SteelPart.Tubular(place.apply(profile), infill))
                    : findings.error("building.shape-not-tube", section, String.valueOf(name)));
  }

  private Optional<List<Profile>> profiles(SectionDefinition section, @Nullable String... names) {
    return Run.all(Arrays.stream(names).map(name -> catalog.find(name, section)).toList());
  }
}
