package org.honegumi.drawing.elevation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.drawing.Box;
import org.honegumi.drawing.Drawing;
import org.honegumi.drawing.Point;
import org.honegumi.drawing.Shape;
import org.honegumi.drawing.Spot;
import org.honegumi.drawing.Style;
import org.honegumi.stb.model.StbFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected moments are by statics, on {@link ProppedFrame}. */
class ElevationTest {
  private static List<String> texts(Drawing drawing, Style style, Predicate<Shape> wanted) {
    return drawing.shapes().stream()
        .filter(
            shape -> shape instanceof Shape.Label && shape.style() == style && wanted.test(shape))
        .map(shape -> ((Shape.Label) shape).text())
        .toList();
  }

  private static List<String> values(Drawing drawing, EObject member) {
    return texts(drawing, Style.MOMENT_VALUE, shape -> shape.element() == member);
  }

  private static Box diagram(Drawing drawing, EObject member) {
    return Box.around(
        drawing.shapes().stream()
            .filter(shape -> shape.style() == Style.MOMENT && shape.element() == member)
            .flatMap(shape -> ((Shape.Area) shape).spots().stream())
            .map(Spot::model)
            .toList());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 30, 90, 135, 180, 270, 340})
  void valuesAreThoseOfStaticsOnAnAxisAtAnyAngle(double degrees) {
    ProppedFrame frame = new ProppedFrame(degrees).withUniformLoad(10);
    Drawing drawing = frame.moments();

    // wl²/8 = 10 × 6² / 8, and Hh = 5 × 4. The moments at the pins are zero and not written.
    assertThat(values(drawing, frame.girder())).containsExactly("45.0");
    assertThat(values(drawing, frame.column())).containsExactly("20.0");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 30, 90, 135, 180, 270, 340})
  void diagramsLieOnTheTensionSide(double degrees) {
    ProppedFrame frame = new ProppedFrame(degrees).withUniformLoad(10);
    Drawing drawing = frame.moments();
    Box girder = diagram(drawing, frame.girder());
    Box column = diagram(drawing, frame.column());

    assertThat(girder.max().y()).isCloseTo(4000, within(0.01));
    assertThat(girder.min().y()).isLessThan(3500);
    // The column is pushed towards the girder, so it is stretched on the side away from it.
    assertThat(column.centre().x() * girder.centre().x()).isNegative();
    assertThat(column.width() / girder.height()).isCloseTo(20.0 / 45, within(0.001));
  }

  @Test
  void theMiddleOfASplitMemberIsExactWhereNoElementHasAPoint() {
    ProppedFrame frame = new ProppedFrame(0).withUniformLoad(1000).withPointLoad(12_000, 1000);

    // 1000 × 6² / 8 + 12 × 1 × 3 / 6; a straight line between two points would lose up to 9.
    assertThat(values(frame.moments(), frame.girder())).containsExactly("4506.0");
  }

  @Test
  void aPeakAwayFromTheMiddleIsWrittenToo() {
    ProppedFrame frame = new ProppedFrame(0).withPointLoad(30_000, 1000);

    // Pab/l = 30 × 1 × 5 / 6 under the load, and three fifths of that at the middle.
    assertThat(values(frame.moments(), frame.girder())).containsExactly("max 25.0", "15.0");
  }

  @Test
  void noMiddleValueIsMadeUpFromCmqValues() {
    ProppedFrame frame = new ProppedFrame(0).withUniformLoad(10);
    Drawing drawing = frame.momentsFromCmq();

    assertThat(values(drawing, frame.girder())).isEmpty();
    assertThat(drawing.notes()).anyMatch(note -> note.contains("CMQ"));
  }

  @Test
  void thePinAndBothSupportsAreDrawn() {
    ProppedFrame frame = new ProppedFrame(0);
    List<Shape> joints =
        frame.moments().shapes().stream().filter(shape -> shape.style() == Style.JOINT).toList();

    assertThat(joints)
        .filteredOn(Shape.Circle.class::isInstance)
        .extracting(shape -> ((Shape.Circle) shape).centre().model())
        .containsExactly(new Point(0, 4000));
    assertThat(joints)
        .filteredOn(Shape.Polyline.class::isInstance)
        .extracting(shape -> ((Shape.Polyline) shape).spots().getFirst().model())
        .containsOnly(Point.ZERO, new Point(6000, 4000));
  }

  @Test
  void theGridShowsStoreysAndTheAxesThatCrossTheFrame() {
    Framework framework = new ProppedFrame(30).framework();
    Drawing drawing = Elevation.of(framework, framework.axes().getFirst());

    assertThat(texts(drawing, Style.GRID_NAME, _ -> true)).containsExactly("1FL", "RFL", "1", "2");
    assertThat(texts(drawing, Style.DIMENSION, _ -> true)).containsExactly("4,000", "6,000");
    assertThat(texts(drawing, Style.MARK, _ -> true)).containsExactly("C1", "RG1");
  }

  @Test
  void anAxisWithoutMembersSaysSo() {
    Framework framework = new ProppedFrame(0).framework();
    Drawing drawing = Elevation.of(framework, framework.axes().get(1));

    assertThat(drawing.shapes()).isEmpty();
    assertThat(drawing.notes()).containsExactly("No member or wall lies on this axis.");
  }

  @Test
  void aBareAnalysisModelIsDrawnInThePlanesOfItsElements() {
    ProppedFrame frame = new ProppedFrame(0);
    frame.root().setStbModel(StbFactory.eINSTANCE.createStbModel());

    assertThat(frame.framework().axes()).extracting(Axis::name).containsExactly("Y=0", "X=0");
    assertThat(texts(frame.moments(), Style.MOMENT_VALUE, _ -> true)).containsExactly("20.0");
  }
}
