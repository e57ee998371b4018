package org.honegumi.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/**
 * The unknowns: the motions that restraints and rigid floors allow and that something stiffens.
 * They come in blocks, one for each node and each floor that has any.
 */
final class Freedoms {
  private static final List<Vector3> AXES = List.of(Vector3.X, Vector3.Y, Vector3.Z);

  private final Nodes nodes;
  private final BitSet onSurface = new BitSet();
  private final List<Freedom> unknowns = new ArrayList<>();
  private final List<Freedom> held = new ArrayList<>();
  private final List<List<Freedom>> blocks = new ArrayList<>();

  Freedoms(Structure structure) {
    nodes = structure.nodes();
    Stiffening stiffening = new Stiffening(structure);
    for (int node = 0; node < nodes.count(); node++) {
      onSurface.set(node, stiffening.isOnSurface(node));
      List<Freedom> block = new ArrayList<>(ofNode(node, 0, stiffening));
      block.addAll(ofNode(node, 3, stiffening));
      addBlock(block);
    }
    for (int index = 0; index < structure.floors().size(); index++) {
      RigidFloor floor = structure.floors().get(index);
      addBlock(
          stiffened(
              floor.freeMotions(), stiffening.ofFloor(index), motion -> ofFloor(floor, motion)));
    }
  }

  /** In the order of the equations. */
  List<Freedom> unknowns() {
    return unknowns;
  }

  /** Those that nothing stiffens; they stay at zero. */
  List<Freedom> held() {
    return held;
  }

  /** Whether a held freedom is one node's translation across walls or plane elements. */
  boolean isAcrossSurface(Freedom freedom) {
    return freedom.nodes().length == 1
        && freedom.direction() < 3
        && onSurface.get(freedom.nodes()[0]);
  }

  List<List<Freedom>> blocks() {
    return blocks;
  }

  /** Forces at all nodes, as the right-hand side of the equations. */
  double[] gather(double[] forces) {
    double[] components = new double[unknowns.size()];
    Arrays.setAll(components, equation -> unknowns.get(equation).component(forces));
    return components;
  }

  /** A solution of the equations, as the displacements of all nodes. */
  double[] spread(double[] solution) {
    double[] displacements = nodes.newVector();
    for (int equation = 0; equation < solution.length; equation++) {
      unknowns.get(equation).move(solution[equation], displacements);
    }
    return displacements;
  }

  private void addBlock(List<Freedom> block) {
    if (!block.isEmpty()) {
      blocks.add(block);
      unknowns.addAll(block);
    }
  }

  private List<Freedom> ofNode(int node, int first, Stiffening stiffening) {
    List<Vector3> allowed = new ArrayList<>();
    for (int direction = first; direction < first + 3; direction++) {
      boolean followsFloor = stiffening.isOnFloor(node) && RigidFloor.IN_PLAN.contains(direction);
      if (!followsFloor && !nodes.isRestrained(node, direction)) {
        allowed.add(AXES.get(direction - first));
      }
    }
    return stiffened(
        allowed,
        stiffening.ofNode(node, first),
        axis -> {
          double[] motion = new double[Nodes.FREEDOMS];
          axis.times(first == 0 ? 1 : 1 / nodes.reach()).addTo(motion, first);
          return new Freedom(new int[] {node}, new double[][] {motion}, first + dominant(axis));
        });
  }

  private Freedom ofFloor(RigidFloor floor, Vector3 motion) {
    int[] members = floor.members();
    double[][] motions = new double[members.length][Nodes.FREEDOMS];
    for (int i = 0; i < members.length; i++) {
      for (int direction : RigidFloor.IN_PLAN) {
        if (!nodes.isRestrained(members[i], direction)) {
          motions[i][direction] = floor.link(members[i], direction).dot(motion);
        }
      }
    }
    return new Freedom(members, motions, RigidFloor.IN_PLAN.get(dominant(motion)));
  }

  /** The stiffened part of a space of motions; the rest is held. */
  private List<Freedom> stiffened(
      List<Vector3> allowed, Gram stiffening, Function<Vector3, Freedom> freedom) {
    List<Gram.Axis> axes = stiffening.axes(allowed);
    if (axes.stream().allMatch(Gram.Axis::spanned)) {
      return allowed.stream().map(freedom).toList();
    }
    List<Freedom> kept = new ArrayList<>();
    for (Gram.Axis axis : axes) {
      (axis.spanned() ? kept : held).add(freedom.apply(axis.direction()));
    }
    return kept;
  }

  private static int dominant(Vector3 vector) {
    int best = 0;
    for (int axis = 1; axis < 3; axis++) {
      if (Math.abs(vector.dot(AXES.get(axis))) > Math.abs(vector.dot(AXES.get(best)))) {
        best = axis;
      }
    }
    return best;
  }
}
