package org.honegumi.stb.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.model.StbSecBarColumnRectComplexMain;
import org.honegumi.stb.model.StbSecBarColumnRectComplexMainLine;
import org.honegumi.stb.model.StbSecBarColumnRectComplexMainLoc;
import org.honegumi.stb.model.StbSecColumnRect;
import org.honegumi.stb.rules.Breach.Kind;
import org.jspecify.annotations.Nullable;

/** A column's {@code N_mainBar} is the number of its bars; one that two faces list counts once. */
final class MainBarTotal {
  /** The thinnest bar, in mm. The specification's example lists each corner bar 7 mm apart. */
  private static final double SAME_PLACE = 10;

  private static final Path TOTAL = new Path("N_mainBar");
  private static final Path FACES = new Path("StbSecBarColumnRectComplexMain");
  private static final Path FIGURE = new Path("../../../StbSecFigureColumn_*/StbSecColumnRect");

  private record Bar(double x, double y) {}

  private MainBarTotal() {}

  static @Nullable Breach breach(EObject bars, Model model) {
    List<Object> total = TOTAL.given(bars, model);
    List<Object> figure = FIGURE.given(bars, model);
    if (total.isEmpty() || figure.isEmpty()) {
      return null;
    }
    StbSecColumnRect rect = (StbSecColumnRect) figure.getFirst();
    List<Object> faces = FACES.given(bars, model);
    int count = count(faces, rect.getWidthX(), rect.getWidthY());
    // Only a picture says whether STARTX lies across X or along it, so either reading passes.
    return total.contains(count) || total.contains(count(faces, rect.getWidthY(), rect.getWidthX()))
        ? null
        : Kind.VALUE.at(TOTAL.featureOf(bars), "main-bar-total", total.getFirst(), count);
  }

  private static int count(List<Object> faces, double widthX, double widthY) {
    List<Bar> bars = new ArrayList<>();
    for (Object listed : faces) {
      StbSecBarColumnRectComplexMain face = (StbSecBarColumnRectComplexMain) listed;
      String side = Wording.value(face.getPos());
      for (StbSecBarColumnRectComplexMainLine line : face.getStbSecBarColumnRectComplexMainLine()) {
        double in = line.getDistance();
        for (StbSecBarColumnRectComplexMainLoc place :
            line.getStbSecBarColumnRectComplexMainLoc()) {
          bars.add(
              side.endsWith("X")
                  ? new Bar(side.startsWith("END") ? widthX - in : in, place.getDistance())
                  : new Bar(place.getDistance(), side.startsWith("END") ? widthY - in : in));
        }
      }
    }
    bars.sort(Comparator.comparingDouble(Bar::x));
    List<Bar> distinct = new ArrayList<>();
    for (Bar bar : bars) {
      if (distinct.reversed().stream()
          .takeWhile(other -> bar.x() - other.x() < SAME_PLACE)
          .noneMatch(other -> Math.hypot(bar.x() - other.x(), bar.y() - other.y()) < SAME_PLACE)) {
        distinct.add(bar);
      }
    }
    return distinct.size();
  }
}
