package org.honegumi.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The ordering's quality, against what theory says of simple graphs. */
class OrderingTest {
  @Test
  void aCubeIsCutMoreLightlyThanByAStraightPlane() {
    int side = 14;
    Graph cube = matrix(side * side * side, TestSystem.grid(side, side, side)).graph();
    int[] labels = IntStream.range(0, cube.size()).toArray();

    Separation cut = Separators.find(cube, new Random(1));

    assertThat(cut.select(Separation.SEPARATOR, labels).length).isLessThan(side * side);
    Set<Integer> left = new HashSet<>();
    Arrays.stream(cut.select(Separation.LEFT, labels)).forEach(left::add);
    int[] right = cut.select(Separation.RIGHT, labels);
    assertThat(Math.min(left.size(), right.length)).isGreaterThan(cube.size() / 5);
    for (int vertex : right) {
      assertThat(Arrays.copyOfRange(cube.neighbours, cube.starts[vertex], cube.starts[vertex + 1]))
          .matches(neighbours -> Arrays.stream(neighbours).noneMatch(left::contains));
    }
  }

  /** George's dissection of a k × k mesh takes 829/84 k³ multiplications; a band takes k⁴/2. */
  @Test
  void aSquareCostsNoMoreThanGeorgesDissection() {
    int side = 100;
    SymmetricMatrix square = matrix(side * side, TestSystem.grid(side, side, 1));

    assertThat(EliminationPlan.of(square, () -> false).operations())
        .isLessThan(2 * 829.0 / 84 * Math.pow(side, 3));
  }

  @Test
  void floorMastersGoLast() {
    List<int[]> edges = new ArrayList<>();
    for (int[] edge : TestSystem.grid(10, 10, 2)) {
      edges.add(new int[] {edge[0] + 2, edge[1] + 2});
    }
    for (int node = 0; node < 200; node++) {
      edges.add(new int[] {node + 2, node / 100});
    }

    int[] order = NestedDissection.order(matrix(202, edges).graph(), () -> false);

    assertThat(order).hasSize(202).doesNotHaveDuplicates().endsWith(0, 1);
  }

  private static SymmetricMatrix matrix(int vertices, List<int[]> edges) {
    BlockPattern pattern = new BlockPattern(IntStream.generate(() -> 1).limit(vertices).toArray());
    edges.forEach(pattern::connect);
    return pattern.newMatrix();
  }
}
