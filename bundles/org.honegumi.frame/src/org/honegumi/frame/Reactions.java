package org.honegumi.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Finds what the ground exerts on the structure, and remembers the nodes at which it does. */
final class Reactions {
  /** Shares of the largest load. */
  private static final double ROUNDING = 1e-9;

  private static final double SHARED_ABOVE = 1e-6;
  private static final double HOLDING_ABOVE = 1e-4;

  private final Structure structure;
  private final Nodes nodes;
  private final Freedoms freedoms;
  private final Findings findings;
  private final BitSet supported = new BitSet();
  private final List<Integer> groundedSprings = new ArrayList<>();
  private boolean warnedOfHolding;

  Reactions(Structure structure, Freedoms freedoms, Findings findings) {
    this.structure = structure;
    this.freedoms = freedoms;
    this.findings = findings;
    nodes = structure.nodes();
    for (int i = 0; i < Nodes.FREEDOMS * nodes.count(); i++) {
      if (nodes.isRestrained(i / Nodes.FREEDOMS, i % Nodes.FREEDOMS)) {
        supported.set(i / Nodes.FREEDOMS);
      }
    }
    for (int i = structure.bars().size(); i < structure.parts().size(); i++) {
      if (structure.parts().get(i) instanceof SpringElement spring && spring.reachesGround()) {
        groundedSprings.add(i);
        Arrays.stream(structure.elements().get(i).nodes()).forEach(supported::set);
      }
    }
  }

  /** Those that have had a reaction, or can have one, in the file's order. */
  List<Integer> supportedNodeIds() {
    return supported.stream().mapToObj(node -> nodes.source(node).getId()).toList();
  }

  /**
   * @param demand at each node, the force that it needs from outside to be in equilibrium
   */
  double[] of(StaticCase staticCase, double[] displacements, double[] demand, double largestLoad) {
    double[] reactions = nodes.newVector();
    Arrays.setAll(
        reactions, i -> nodes.isRestrained(i / Nodes.FREEDOMS, i % Nodes.FREEDOMS) ? demand[i] : 0);
    for (RigidFloor floor : structure.floors()) {
      double carried = floor.carryToRestraints(demand, reactions);
      if (floor.isOverRestrained() && carried > SHARED_ABOVE * largestLoad) {
        findings.warning("frame.floor-reactions-shared", floor.source());
      }
    }
    for (int index : groundedSprings) {
      SpringElement spring = (SpringElement) structure.parts().get(index);
      Element element = structure.elements().get(index);
      double force = staticCase.loading().initial().stresses(structure, index, displacements)[0];
      if (spring.isSupport()) {
        element.scatter(element.deformations()[0], -force, reactions);
      } else {
        for (int node : element.nodes()) {
          spring.couple().times(-force / 2).addTo(reactions, Nodes.FREEDOMS * node + 3);
        }
      }
    }
    addHoldingForces(staticCase, demand, largestLoad, reactions);
    return reactions;
  }

  /** It takes a small force to hold a node across a surface that is not quite flat. */
  private void addHoldingForces(
      StaticCase staticCase, double[] demand, double largestLoad, double[] reactions) {
    double largest = 0;
    int where = 0;
    for (Freedom freedom : freedoms.held()) {
      double force = freedoms.isAcrossSurface(freedom) ? freedom.component(demand) : 0;
      if (Math.abs(force) > ROUNDING * largestLoad) {
        freedom.move(force, reactions);
        supported.set(freedom.nodes()[0]);
        if (Math.abs(force) > largest) {
          largest = Math.abs(force);
          where = freedom.nodes()[0];
        }
      }
    }
    if (largest > HOLDING_ABOVE * largestLoad && !warnedOfHolding) {
      warnedOfHolding = true;
      findings.warning("frame.holding-force", nodes.source(where), largest, staticCase.name());
    }
  }
}
