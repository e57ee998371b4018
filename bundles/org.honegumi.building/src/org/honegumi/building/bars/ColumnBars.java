package org.honegumi.building.bars;

import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.design.Shape;
import org.honegumi.stb.model.CircleColumnBars;
import org.honegumi.stb.model.ColumnFace;
import org.honegumi.stb.model.PlanAxis;
import org.honegumi.stb.model.RectColumnBars;
import org.honegumi.stb.model.StbApplyRCColumn;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.StbSecBarColumnAdditional;
import org.honegumi.stb.model.StbSecBarColumnCircleComplexAxial;
import org.honegumi.stb.model.StbSecBarColumnCircleComplexMain;
import org.honegumi.stb.model.StbSecBarColumnRectComplexAxial;
import org.honegumi.stb.model.StbSecBarColumnRectComplexMain;
import org.honegumi.stb.model.StbSecBarColumnRectComplexMainLine;
import org.honegumi.stb.model.StbSecBarColumnRectComplexMainLoc;
import org.honegumi.stb.model.StbSecBarColumnRectNotSameComplex;
import org.honegumi.stb.model.StbSecBarColumnRectSameComplex;
import org.jspecify.annotations.Nullable;

/** Places the main, core and additional bars of a column, working in the section's X and Y. */
final class ColumnBars {
  private final Cage cage;
  private final StbApplyRCColumn rules;
  private final double sizeX;
  private final double sizeY;

  ColumnBars(Cage cage, @Nullable EObject rules, Shape concrete) {
    this.cage = cage;
    this.rules =
        rules instanceof StbApplyRCColumn given
            ? given
            : StbFactory.eINSTANCE.createStbApplyRCColumn();
    sizeX = concrete.depth();
    sizeY = concrete.width();
  }

  void place(EObject arrangement) {
    switch (arrangement) {
      case RectColumnBars simple -> placeRectangle(simple);
      case CircleColumnBars simple -> placeCircle(simple);
      case StbSecBarColumnRectSameComplex complex ->
          placeFaces(complex.getStbSecBarColumnRectComplexMain(), complex.getNMainBar());
      case StbSecBarColumnRectNotSameComplex complex ->
          placeFaces(complex.getStbSecBarColumnRectComplexMain(), complex.getNMainBar());
      default -> {}
    }
    arrangement.eContents().forEach(this::placeListed);
  }

  /** The corner bars and the rows of the main direction are of the main kind. */
  private void placeRectangle(RectColumnBars bars) {
    Cage.Kind main = cage.kind(bars.getDMain(), bars.getStrengthMain());
    String subSize = isBlank(bars.getDSub()) ? bars.getDMain() : bars.getDSub();
    Cage.Kind sub =
        cage.kind(
            subSize,
            isBlank(bars.getStrengthSub()) ? bars.getStrengthMain() : bars.getStrengthSub());
    if (bars.getNX() < 2 || bars.getNY() < 2) {
      cage.refuse("building.bars-unplaced");
      return;
    }
    double within = cage.tieDiameter(bars.getDHoop()) + main.diameter() / 2;
    double startX =
        cage.inset(
                bars.getCenterStartX(),
                bars.getDepthCoverStartX(),
                rules.getCenterStartX(),
                rules.getDepthCoverStartX(),
                within)
            - sizeX / 2;
    double endX =
        sizeX / 2
            - cage.inset(
                bars.getCenterEndX(),
                bars.getDepthCoverEndX(),
                rules.getCenterEndX(),
                rules.getDepthCoverEndX(),
                within);
    double startY =
        cage.inset(
                bars.getCenterStartY(),
                bars.getDepthCoverStartY(),
                rules.getCenterStartY(),
                rules.getDepthCoverStartY(),
                within)
            - sizeY / 2;
    double endY =
        sizeY / 2
            - cage.inset(
                bars.getCenterEndY(),
                bars.getDepthCoverEndY(),
                rules.getCenterEndY(),
                rules.getDepthCoverEndY(),
                within);
    double pitch = drawnUpPitch(bars, main.diameter());
    List<Double> alongX =
        Cage.row(bars.getNX(), startX, endX, bars.getNStartX(), bars.getNEndX(), pitch);
    List<Double> alongY =
        Cage.row(bars.getNY(), startY, endY, bars.getNStartY(), bars.getNEndY(), pitch);
    boolean mainAlongX = bars.getMainDirection() == PlanAxis.X;
    for (int i = 0; i < alongX.size(); i++) {
      Cage.Kind kind = mainAlongX || i == 0 || i == alongX.size() - 1 ? main : sub;
      add(alongX.get(i), startY, kind, 1);
      add(alongX.get(i), endY, kind, 1);
    }
    for (double y : alongY.subList(1, alongY.size() - 1)) {
      add(startX, y, mainAlongX ? sub : main, 1);
      add(endX, y, mainAlongX ? sub : main, 1);
    }
    placeCore(bars.getNAxial(), bars.getDAxial(), bars.getStrengthAxial());
  }

  private double drawnUpPitch(RectColumnBars bars, double diameter) {
    return DoubleStream.of(
            bars.getCenterInterval(),
            bars.getInterval() > 0 ? bars.getInterval() + diameter : 0,
            rules.getCenterInterval(),
            rules.getInterval() > 0 ? rules.getInterval() + diameter : 0)
        .filter(pitch -> pitch > 0)
        .findFirst()
        .orElse(Cage.leastGap(diameter) + diameter);
  }

  private void placeCircle(CircleColumnBars bars) {
    Cage.Kind kind = cage.kind(bars.getDMain(), bars.getStrengthMain());
    double within = cage.tieDiameter(bars.getDHoop()) + kind.diameter() / 2;
    double inset =
        cage.inset(
            bars.getCenter(),
            bars.getDepthCover(),
            rules.getCenterStartX(),
            rules.getDepthCoverStartX(),
            within);
    for (int i = 0; i < bars.getNMain(); i++) {
      addPolar(sizeX / 2 - inset, bars.getBarStartAngle() + 360.0 * i / bars.getNMain(), kind, 1);
    }
    placeCore(bars.getNAxial(), bars.getDAxial(), bars.getStrengthAxial());
  }

  /** A simple arrangement gives core bars no position. */
  private void placeCore(int count, @Nullable String size, @Nullable String grade) {
    double radius = count > 1 ? Math.min(sizeX, sizeY) / 8 : 0;
    for (int i = 0; i < count; i++) {
      addPolar(radius, 45 + 360.0 * i / count, cage.kind(size, grade), 0);
    }
  }

  /** A bar that two faces list is one bar (ST-Bridge 2.1, 6.2.2.2.2). */
  private void placeFaces(List<StbSecBarColumnRectComplexMain> faces, int total) {
    for (StbSecBarColumnRectComplexMain face : faces) {
      if (!face.isSetPos()) {
        cage.refuse("building.bars-unplaced");
      }
      for (StbSecBarColumnRectComplexMainLine line : face.getStbSecBarColumnRectComplexMainLine()) {
        for (StbSecBarColumnRectComplexMainLoc place :
            line.getStbSecBarColumnRectComplexMainLoc()) {
          placeOnFace(face.getPos(), line, place.getDistance());
        }
      }
    }
    if (cage.count() != total) {
      cage.warn("building.bar-total", total, cage.count());
    }
  }

  private void placeOnFace(ColumnFace face, StbSecBarColumnRectComplexMainLine line, double along) {
    double x =
        switch (face) {
          case STARTX -> line.getDistance() - sizeX / 2;
          case ENDX -> sizeX / 2 - line.getDistance();
          case STARTY, ENDY -> along - sizeX / 2;
        };
    double y =
        switch (face) {
          case STARTY -> line.getDistance() - sizeY / 2;
          case ENDY -> sizeY / 2 - line.getDistance();
          case STARTX, ENDX -> along - sizeY / 2;
        };
    if (!cage.isTaken(y, -x)) {
      add(x, y, cage.kind(line.getD(), line.getStrength()), line.getStep());
    }
  }

  private void placeListed(EObject part) {
    switch (part) {
      case StbSecBarColumnCircleComplexMain ring when !ring.isSetDistance() ->
          cage.refuse("building.bars-unplaced");
      case StbSecBarColumnCircleComplexMain ring -> {
        Cage.Kind kind = cage.kind(ring.getD(), ring.getStrength());
        ring.getStbSecBarColumnCircleComplexMainLoc()
            .forEach(
                at ->
                    addPolar(sizeX / 2 - ring.getDistance(), at.getAngle(), kind, ring.getStep()));
      }
      case StbSecBarColumnRectComplexAxial core -> {
        Cage.Kind kind = cage.kind(core.getD(), core.getStrength());
        core.getStbSecBarColumnRectComplexAxialLoc()
            .forEach(at -> add(at.getX(), at.getY(), kind, 0));
      }
      case StbSecBarColumnCircleComplexAxial core -> {
        Cage.Kind kind = cage.kind(core.getD(), core.getStrength());
        core.getStbSecBarColumnCircleComplexAxialLoc()
            .forEach(at -> add(at.getX(), at.getY(), kind, 0));
      }
      case StbSecBarColumnAdditional bar when bar.isIsStructural() ->
          add(bar.getX(), bar.getY(), cage.kind(bar.getD(), bar.getStrength()), 0);
      default -> {}
    }
  }

  private void addPolar(double radius, double degrees, Cage.Kind kind, int layer) {
    double angle = Math.toRadians(degrees);
    add(radius * Math.cos(angle), radius * Math.sin(angle), kind, layer);
  }

  private void add(double x, double y, Cage.Kind kind, int layer) {
    cage.add(y, -x, kind, layer);
  }

  private static boolean isBlank(@Nullable String text) {
    return text == null || text.isBlank();
  }
}
