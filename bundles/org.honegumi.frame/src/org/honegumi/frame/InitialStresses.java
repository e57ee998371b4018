package org.honegumi.frame;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * The forces that elements carry before any node moves, by the index in {@link Structure#parts}. A
 * bar has the twelve local forces on its ends, and any other element a value for each deformation.
 */
record InitialStresses(Map<Integer, double[]> byElement) {
  static final InitialStresses NONE = new InitialStresses(Map.of());

  /** Room for values that were written with seven digits. */
  private static final double BALANCED = 1e-6;

  boolean isEmpty() {
    return byElement.isEmpty();
  }

  InitialStresses plus(InitialStresses other) {
    Map<Integer, double[]> sum = new LinkedHashMap<>(byElement);
    other.byElement.forEach((index, values) -> sum.merge(index, values, Matrices::sum));
    return new InitialStresses(sum);
  }

  /** All of an element's stresses once the nodes have moved; not for a bar. */
  double[] stresses(Structure structure, int index, double[] displacements) {
    double[] stresses = structure.elements().get(index).stresses(displacements);
    addTo(index, stresses);
    return stresses;
  }

  void addTo(int index, double[] values) {
    double[] own = byElement.get(index);
    if (own != null) {
      Matrices.addMultiple(own, 1, values, 0);
    }
  }

  /** Adds multiples of what the nodes exert on some of the elements to a vector over all nodes. */
  void scatter(Structure structure, Predicate<FrameElement> which, double factor, double[] vector) {
    for (int index : byElement.keySet()) {
      if (which.test(structure.parts().get(index))) {
        structure.elements().get(index).scatter(endForces(structure, index), factor, vector);
      }
    }
  }

  /** The largest force on any one element, which may cancel at the nodes. */
  double largest(Structure structure) {
    return byElement.keySet().stream()
        .mapToDouble(index -> structure.nodes().largest(endForces(structure, index)))
        .max()
        .orElse(0);
  }

  /** Whether a bar's end forces balance only with a load between them. */
  boolean impliesSpanLoad(int index, double length) {
    double[] ends = byElement.get(index);
    if (ends == null) {
      return false;
    }
    Vector3 start = Vector3.of(ends, 0);
    Vector3 end = Vector3.of(ends, 6);
    Vector3 startMoment = Vector3.of(ends, 3).times(1 / length);
    Vector3 endMoment = Vector3.of(ends, 9).times(1 / length);
    double gap =
        start.plus(end).length() + startMoment.plus(endMoment).plus(Vector3.X.cross(end)).length();
    return gap > BALANCED * (start.length() + startMoment.length() + endMoment.length());
  }

  private double[] endForces(Structure structure, int index) {
    double[] own = Objects.requireNonNull(byElement.get(index));
    return index < structure.bars().size()
        ? structure.bars().get(index).toFreedoms(own)
        : Matrices.transposedTimes(structure.elements().get(index).deformations(), own);
  }
}
