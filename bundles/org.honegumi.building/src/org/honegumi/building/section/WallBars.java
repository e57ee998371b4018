package org.honegumi.building.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.honegumi.design.BarSize;
import org.honegumi.stb.model.SpacedBars;
import org.honegumi.stb.model.StbSecBarArrangementWallRC;
import org.honegumi.stb.model.StbSecBarWallRCInsideAndOutside;
import org.honegumi.stb.model.StbSecWallRC;
import org.honegumi.stb.model.VerticalOrHorizontal;
import org.honegumi.stb.model.WallFaceBarPosition;
import org.jspecify.annotations.Nullable;

/** The vertical bars that are spread along a wall. */
final class WallBars {
  private WallBars() {}

  /** In mm² for each mm of the wall's length, at its mid-height. 0 after a warning. */
  static double verticalArea(StbSecWallRC section, Findings findings) {
    StbSecBarArrangementWallRC bars = section.getStbSecBarArrangementWallRC();
    List<SpacedBars> layers = bars == null ? List.of() : verticalLayers(bars);
    double area = layers.stream().mapToDouble(WallBars::areaPerLength).sum();
    if (area > 0 && Double.isFinite(area)) {
      return area;
    }
    findings.warn("building.wall-bars-unknown", section);
    return 0;
  }

  private static List<SpacedBars> verticalLayers(StbSecBarArrangementWallRC bars) {
    List<SpacedBars> layers = new ArrayList<>();
    bars.getStbSecBarWallRCSingle().stream()
        .filter(layer -> layer.getPos() == VerticalOrHorizontal.VERTICAL)
        .forEach(layers::add);
    bars.getStbSecBarWallRCZigzag().stream()
        .filter(layer -> layer.getPos() == VerticalOrHorizontal.VERTICAL)
        .forEach(layers::add);
    bars.getStbSecBarWallRCDoubleNet().stream()
        .filter(layer -> layer.getPos() == VerticalOrHorizontal.VERTICAL)
        .forEach(layer -> layers.addAll(List.of(layer, layer)));
    for (StbSecBarWallRCInsideAndOutside face : bars.getStbSecBarWallRCInsideAndOutside()) {
      if (face.getPos() == WallFaceBarPosition.VERTICAL_INSIDE
          || face.getPos() == WallFaceBarPosition.VERTICAL_OUTSIDE) {
        Stream.<@Nullable SpacedBars>of(
                face.getStbSecBarWallRCAll(), face.getStbSecBarWallRCMiddle())
            .filter(Objects::nonNull)
            .forEach(layers::add);
      }
    }
    return layers;
  }

  /** Sizes that alternate, such as D10D13, count by their mean. An unknown size gives NaN. */
  private static double areaPerLength(SpacedBars layer) {
    return Stream.of(Objects.requireNonNullElse(layer.getD(), "").split("(?<=\\d)[+,]?(?=D)"))
            .mapToDouble(name -> BarSize.named(name).map(BarSize::area).orElse(Double.NaN))
            .average()
            .orElse(Double.NaN)
        / layer.getPitch();
  }
}
