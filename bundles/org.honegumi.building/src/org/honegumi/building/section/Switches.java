package org.honegumi.building.section;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.honegumi.stb.model.SwitchPoint;

/**
 * Where a member's section changes, in mm from its start reference point.
 *
 * @param byOrder the end of each part that the member states
 * @param ofThree failing that, the two switches of three parts; NaN for one that is not known
 */
record Switches(Map<Integer, Double> byOrder, List<Double> ofThree) {
  static final Switches NONE = of(Map.of());

  static Switches of(Map<Integer, Double> byOrder) {
    return new Switches(byOrder, List.of());
  }

  /** With the file's usual ratios for the two ends of three parts, where it has them. */
  static Switches of(
      List<? extends SwitchPoint> points, double startRatio, double endRatio, double length) {
    Map<Integer, Double> distances = new HashMap<>();
    for (SwitchPoint point : points) {
      // An order given twice with two distances has none, and fails where it is needed.
      distances.merge(
          point.getOrder(), point.getDistance(), (a, b) -> a.equals(b) ? a : Double.NaN);
    }
    return new Switches(
        distances,
        List.of(
            startRatio > 0 ? startRatio * length : Double.NaN,
            endRatio > 0 ? (1 - endRatio) * length : Double.NaN));
  }

  /** The end of the part with this index and order, among {@code count}. */
  OptionalDouble endOf(int index, int order, int count) {
    Double stated = byOrder.get(order);
    if (stated != null) {
      return OptionalDouble.of(stated);
    }
    if (count == 3 && !ofThree.isEmpty() && !ofThree.get(index).isNaN()) {
      return OptionalDouble.of(ofThree.get(index));
    }
    return OptionalDouble.empty();
  }
}
