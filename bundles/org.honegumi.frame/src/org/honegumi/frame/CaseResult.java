package org.honegumi.frame;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The results of one case, in N, mm and rad. Six values are along and about global X, Y and Z.
 * Every array is the caller's own.
 */
public final class CaseResult {
  private final String name;
  private final int loadCaseId;
  private final Map<Integer, BeamLoad> beamLoads;
  private final Structure structure;
  private final Map<LineElement, Integer> barIndex;
  private final double[] displacements;
  private final double[] reactions;
  private final double[] applied;

  CaseResult(
      StaticCase staticCase,
      Structure structure,
      Map<LineElement, Integer> barIndex,
      double[] displacements,
      double[] reactions) {
    name = staticCase.name();
    loadCaseId = staticCase.loading().source().getId();
    beamLoads = staticCase.loading().onBars();
    this.structure = structure;
    this.barIndex = barIndex;
    this.displacements = displacements;
    this.reactions = reactions;
    applied = structure.nodes().resultant(staticCase.loading().stated(structure), Vector3.ZERO);
  }

  /** Of its analysis, else of its load case, else the load case's id. */
  public String name() {
    return name;
  }

  public int loadCaseId() {
    return loadCaseId;
  }

  public double[] displacement(int nodeId) {
    return atNode(displacements, nodeId);
  }

  /** What restraints and support springs exert on the structure; zeros at any other node. */
  public double[] reaction(int nodeId) {
    return atNode(reactions, nodeId);
  }

  /** The resultant of all loads, about the origin. */
  public double[] applied() {
    return applied.clone();
  }

  /** The resultant of all reactions, about the origin. */
  public double[] reactionTotal() {
    return structure.nodes().resultant(reactions, Vector3.ZERO);
  }

  /** What the start node and then the end node exert on the element: twelve global values. */
  public double[] globalEndForces(LineElement element) {
    ForceDiagram diagram = diagramOf(element);
    return diagram.bar().toGlobal(diagram.endForces());
  }

  /**
   * The rows of the result table: ends, faces of rigid zones, critical positions, quarter points
   * and middle. Unless {@link #isDiagramExact}, only the ends and the middle, with NaN where a
   * component is unknown.
   */
  public List<SectionForces> forces(LineElement element) {
    return diagramOf(element).tableRows();
  }

  /**
   * Points close enough to join by straight lines, with the peak moments and two points under a
   * concentrated load. Unless {@link #isDiagramExact}, the same as {@link #forces}.
   */
  public List<SectionForces> diagram(LineElement element) {
    return diagramOf(element).drawingPoints();
  }

  /** False for a beam whose load is known by its CMQ values only. */
  public boolean isDiagramExact(LineElement element) {
    return beamLoads.getOrDefault(indexOf(element), BeamLoad.NONE).isKnown();
  }

  private ForceDiagram diagramOf(LineElement element) {
    int index = indexOf(element);
    Bar bar = structure.bars().get(index);
    BeamLoad load = beamLoads.getOrDefault(index, BeamLoad.NONE);
    double[] endForces = bar.toLocal(structure.elements().get(index).endForces(displacements));
    Matrices.addMultiple(bar.released(load.cmq().ends()), 1, endForces, 0);
    Matrices.addMultiple(load.atNodes(), -1, endForces, 0);
    return new ForceDiagram(bar, load, endForces);
  }

  private int indexOf(LineElement element) {
    Integer index = barIndex.get(element);
    if (index == null) {
      throw new IllegalArgumentException("Not of this solution: " + element);
    }
    return index;
  }

  private double[] atNode(double[] vector, int nodeId) {
    int at = Nodes.FREEDOMS * structure.nodes().index(nodeId);
    return Arrays.copyOfRange(vector, at, at + Nodes.FREEDOMS);
  }
}
