package org.honegumi.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Against published tables, in cm² and cm⁴: JIS G 3192 for rolled shapes, and a maker's table of
 * BCP tubes. A value must agree to one unit of the last significant digit that is printed.
 */
class SteelTablesTest {
  @ParameterizedTest
  @CsvSource({
    "100, 100, 6,   8,  10, 21.90, 383,   134",
    "200, 200, 8,   12, 13, 63.53, 4720,  1600",
    "300, 150, 6.5, 9,  13, 46.78, 7210,  508",
    "400, 200, 8,   13, 16, 84.12, 23700, 1740"
  })
  void rolledH(
      double h, double b, double web, double flange, double r, double area, double ix, double iy) {
    assertTabled(new HProfile(h, b, web, flange, r), area, ix, iy);
  }

  @ParameterizedTest
  @CsvSource({
    "100, 50,  5,    7.5, 8,  4, 11.92, 188,   26.0",
    "150, 75,  6.5,  10,  10, 5, 23.71, 861,   117",
    "200, 80,  7.5,  11,  12, 6, 31.33, 1950,  168",
    "380, 100, 10.5, 16,  18, 9, 69.39, 14500, 535"
  })
  void rolledChannel(ArgumentsAccessor row) {
    Channel channel =
        new Channel(
            row.getDouble(0),
            row.getDouble(1),
            row.getDouble(2),
            row.getDouble(3),
            row.getDouble(4),
            row.getDouble(5));
    assertTabled(channel, row.getDouble(6), row.getDouble(7), row.getDouble(8));
  }

  @Test
  void rolledAngle() {
    Angle angle = new Angle(75, 75, 6, 6, 8.5, 4);
    assertTabled(angle, 8.727, 46.1, 46.1);
    assertThat(angle.shape().centroidY() / 10).isCloseTo(2.06, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "400, 12, 42, 178.8, 43800",
    "400, 22, 77, 307.7, 69500",
    "500, 36, 126, 601.4, 200000"
  })
  void pressedBox(double size, double t, double r, double area, double i) {
    assertTabled(new Box(size, size, t, t, r), area, i, i);
  }

  @Test
  void twoChannelsBendAboutTheirCommonAxis() {
    // [-200x80x7.5x11 has its centroid 2.21 cm from its back; the gap is 1.2 cm.
    Channel channel = new Channel(200, 80, 7.5, 11, 12, 6);
    double backs = 2 * (168 + 31.33 * Math.pow(2.21 + 0.6, 2));
    double faces = 2 * (168 + 31.33 * Math.pow(8 - 2.21 + 0.6, 2));
    Shape backToBack = new ProfilePair(channel, ProfilePair.Facing.BACK_TO_BACK, 12).shape();
    Shape faceToFace = new ProfilePair(channel, ProfilePair.Facing.FACE_TO_FACE, 12).shape();
    assertThat(backToBack.properties().iz() / 1e4).isCloseTo(backs, withinPercentage(0.5));
    assertThat(faceToFace.properties().iz() / 1e4).isCloseTo(faces, withinPercentage(0.5));
    assertThat(backToBack.properties().iy() / 1e4).isCloseTo(2 * 1950, withinPercentage(0.5));
    assertThat(backToBack.width()).isCloseTo(172, within(1e-9));
  }

  private static void assertTabled(Profile profile, double area, double strong, double weak) {
    SectionProperties properties = profile.shape().properties();
    assertThat(properties.area() / 100).isCloseTo(area, lastDigit(area, 4));
    assertThat(properties.iy() / 1e4).isCloseTo(strong, lastDigit(strong, 3));
    assertThat(properties.iz() / 1e4).isCloseTo(weak, lastDigit(weak, 3));
  }

  private static Offset<Double> lastDigit(double value, int digits) {
    return within(Math.pow(10, Math.floor(Math.log10(value)) - digits + 1));
  }
}
