package org.honegumi.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.honegumi.design.ImpossibleShapeException.Fault;
import org.junit.jupiter.api.Test;

/** Shapes worked by hand. */
class ProfileTest {
  @Test
  void rectangleTwistsAlikeWhicheverSideIsLonger() {
    SectionProperties upright = new Rectangle(400, 800).shape().properties();
    assertThat(upright.iy()).isCloseTo(400 * 512e6 / 12, within(1.0));
    assertThat(upright.iz()).isCloseTo(800 * 64e6 / 12, within(1.0));
    assertThat(upright.shearAreaZ()).isCloseTo(320_000 / 1.2, within(1e-6));
    // St Venant's coefficient for sides of 2 : 1 is 0.229.
    assertThat(upright.j()).isCloseTo(0.229 * 800 * 64e6, withinPercentage(0.2));
    assertThat(new Rectangle(800, 400).shape().properties().j()).isEqualTo(upright.j());
  }

  @Test
  void circleAndPipe() {
    SectionProperties circle = new Circle(600).shape().properties();
    assertThat(circle.iy()).isCloseTo(6.361725e9, within(1e3));
    assertThat(circle.j()).isCloseTo(12.72345e9, within(1e4));
    // D = 200 and d = 180: A = 1900π and I = 8,597,500π.
    SectionProperties pipe = new Pipe(200, 10).shape().properties();
    assertThat(pipe.area()).isCloseTo(1900 * Math.PI, within(1e-6));
    assertThat(pipe.shearAreaY()).isCloseTo(950 * Math.PI, within(1e-6));
    assertThat(pipe.iz()).isCloseTo(8_597_500 * Math.PI, within(1e-3));
    assertThat(pipe.j()).isCloseTo(17_195_000 * Math.PI, within(1e-3));
  }

  @Test
  void weldedH() {
    SectionProperties h = new HProfile(600, 200, 12, 25, 0).shape().properties();
    assertThat(h.area()).isCloseTo(16_600, within(1e-6));
    assertThat(h.iy()).isCloseTo((200 * 216e6 - 188 * 166.375e6) / 12, within(1e-2));
    assertThat(h.shearAreaZ()).isEqualTo(550 * 12);
    assertThat(h.shearAreaY()).isEqualTo(2 * 200 * 25);
    assertThat(h.j()).isCloseTo((2 * 200 * 15_625 + 550 * 1728) / 3.0, within(1e-6));
  }

  @Test
  void unequalFlangesMoveTheCentroid() {
    // 2000 mm² at 495, 4700 at 255 and 6000 at 10.
    Shape h = new HProfile(500, 200, 300, 10, 10, 20, 0).shape();
    double centroid = (2000 * 495 + 4700 * 255 + 6000 * 10) / 12_700.0;
    double aboutBottom =
        2000 * (495 * 495 + 100 / 12.0)
            + 4700 * (255 * 255 + 470 * 470 / 12.0)
            + 6000 * (100 + 400 / 12.0);
    assertThat(h.centroidZ()).isCloseTo(centroid, within(1e-9));
    assertThat(h.properties().iy())
        .isCloseTo(aboutBottom - 12_700 * centroid * centroid, within(1e-2));
    assertThat(h.width()).isEqualTo(300);
  }

  @Test
  void weldedBoxWithUnequalPlates() {
    SectionProperties box = new Box(400, 300, 10, 20, 0).shape().properties();
    assertThat(box.area()).isCloseTo(120_000 - 280 * 360, within(1e-6));
    assertThat(box.iy()).isCloseTo((300 * 64e6 - 280 * 46.656e6) / 12, within(1e-2));
    assertThat(box.shearAreaZ()).isEqualTo(2 * 360 * 10);
    // 4 A² / Σ(s/t), with A = 290 × 380 and Σ(s/t) = 2 (290/20 + 380/10) = 105.
    assertThat(box.j()).isCloseTo(4 * 110_200.0 * 110_200 / 105, within(1e-2));
  }

  @Test
  void teeIsHalfOfAnH() {
    // H-400x200x8x13 with r = 16 has 84.12 cm² and a weak 1740 cm⁴.
    Shape rolled = new TeeProfile(200, 200, 8, 13, 16).shape();
    assertThat(rolled.area()).isCloseTo(4206, within(0.5));
    assertThat(rolled.properties().iz()).isCloseTo(870e4, within(2.5e4));
    // 2000 mm² at 195 and 1900 at 95.
    Shape welded = new TeeProfile(200, 200, 10, 10, 0).shape();
    assertThat(welded.centroidZ()).isCloseTo((2000 * 195 + 1900 * 95) / 3900.0, within(1e-9));
    assertThat(welded.properties().iy())
        .isCloseTo(
            2000 * 100 / 12.0 + 1900 * 190 * 190 / 12.0 + 2000 * 1900 / 3900.0 * 1e4, within(1e-3));
  }

  @Test
  void lipChannelHasItsBends() {
    // C-100x50x20x2.3 by its centre line: straights of 90.8, 2 × 40.8 and 2 × 15.4, and four
    // quarter circles of radius 3.45. JIS G 3350 gives 5.172 cm², 80.7 cm⁴ and 19.0 cm⁴.
    SectionProperties c = new LipChannel(100, 50, 20, 2.3).shape().properties();
    assertThat(c.area()).isCloseTo(2.3 * (203.2 + 2 * Math.PI * 3.45), within(1e-6));
    assertThat(c.iy() / 1e4).isCloseTo(80.7, within(0.1));
    assertThat(c.iz() / 1e4).isCloseTo(19.0, within(0.1));
  }

  @Test
  void taperMixesDimensionsWithinOneFamily() {
    HProfile deep = new HProfile(800, 300, 12, 24, 0);
    assertThat(deep.towards(new HProfile(400, 200, 8, 12, 16), 0.25))
        .contains(new HProfile(700, 275, 11, 21, 4));
    assertThat(deep.towards(new Pipe(400, 12), 0.25)).isEmpty();
  }

  @Test
  void impossibleDimensionsSayWhatIsWrong() {
    assertFault(() -> new Rectangle(0, 500), Fault.SIZE);
    assertFault(() -> new Circle(Double.NaN), Fault.SIZE);
    assertFault(() -> new Pipe(12, 12), Fault.THICKNESS);
    assertFault(() -> new Pipe(100, 50), Fault.THICKNESS);
    assertFault(() -> new HProfile(100, 100, 6, 50, 0), Fault.THICKNESS);
    assertFault(() -> new HProfile(100, 100, 6, 8, 60).shape(), Fault.RADIUS);
    assertFault(() -> new Box(200, 200, 9, 9, 101).shape(), Fault.RADIUS);
    assertFault(() -> new Box(200, 200, 9, 9, -1).shape(), Fault.RADIUS);
  }

  private static void assertFault(ThrowingCallable making, Fault fault) {
    assertThatThrownBy(making)
        .isInstanceOfSatisfying(
            ImpossibleShapeException.class, thrown -> assertThat(thrown.fault()).isEqualTo(fault));
  }
}
