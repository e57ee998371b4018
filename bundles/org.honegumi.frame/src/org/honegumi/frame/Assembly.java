package org.honegumi.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.honegumi.core.Progress;
import org.honegumi.solver.BlockPattern;
import org.honegumi.solver.SymmetricMatrix;

/** Builds the stiffness matrix in the unknowns, with the constraints substituted exactly. */
final class Assembly {
  /** How many element matrices are made on all cores before they are added. */
  private static final int BATCH = 4096;

  /** A node is the {@code member}-th of those that a block's freedoms move. */
  private record Link(int block, int member) {}

  private final List<List<Freedom>> blocks;
  private final List<List<Link>> linksOfNode;

  private Assembly(Freedoms freedoms, int nodeCount) {
    blocks = freedoms.blocks();
    linksOfNode = Stream.<List<Link>>generate(ArrayList::new).limit(nodeCount).toList();
    for (int block = 0; block < blocks.size(); block++) {
      int[] moved = blocks.get(block).getFirst().nodes();
      for (int member = 0; member < moved.length; member++) {
        linksOfNode.get(moved[member]).add(new Link(block, member));
      }
    }
  }

  static SymmetricMatrix stiffness(Structure structure, Freedoms freedoms, Progress progress) {
    Assembly assembly = new Assembly(freedoms, structure.nodes().count());
    List<Element> elements = structure.elements();
    List<int[]> touched = elements.parallelStream().map(assembly::blocksOf).toList();
    BlockPattern pattern =
        new BlockPattern(freedoms.blocks().stream().mapToInt(List::size).toArray());
    touched.forEach(pattern::connect);
    SymmetricMatrix matrix = pattern.newMatrix();
    for (int first = 0; first < elements.size(); first += BATCH) {
      progress.checkCancelled();
      List<double[]> batch =
          IntStream.range(first, Math.min(first + BATCH, elements.size()))
              .parallel()
              .mapToObj(i -> assembly.matrixOf(elements.get(i), touched.get(i)))
              .toList();
      // Added in the elements' order, so that no sum depends on the threads.
      for (int i = 0; i < batch.size(); i++) {
        matrix.add(touched.get(first + i), batch.get(i));
      }
    }
    return matrix;
  }

  private int[] blocksOf(Element element) {
    return Arrays.stream(element.nodes())
        .flatMap(node -> linksOfNode.get(node).stream().mapToInt(Link::block))
        .distinct()
        .toArray();
  }

  /**
   * Substituting in the deformations first lets a member's motion with its floor cancel cleanly.
   */
  private double[] matrixOf(Element element, int[] touched) {
    List<double[]> strains = new ArrayList<>();
    for (int block : touched) {
      for (Freedom freedom : blocks.get(block)) {
        strains.add(strainsOf(element, block, freedom));
      }
    }
    int order = strains.size();
    double[] matrix = new double[order * order];
    for (int i = 0; i < order; i++) {
      double[] stresses = Matrices.times(element.stiffness(), strains.get(i));
      for (int j = 0; j <= i; j++) {
        matrix[i * order + j] = Matrices.dot(stresses, strains.get(j));
        matrix[j * order + i] = matrix[i * order + j];
      }
    }
    return matrix;
  }

  private double[] strainsOf(Element element, int block, Freedom freedom) {
    double[][] rows = element.deformations();
    double[] strains = new double[rows.length];
    for (int end = 0; end < element.nodes().length; end++) {
      for (Link link : linksOfNode.get(element.nodes()[end])) {
        if (link.block() == block) {
          for (int row = 0; row < rows.length; row++) {
            strains[row] +=
                Matrices.dot(freedom.motions()[link.member()], rows[row], Nodes.FREEDOMS * end);
          }
        }
      }
    }
    return strains;
  }
}
