package org.honegumi.frame;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The mechanics of a beam or a truss. A truss has neither torsion nor bending.
 *
 * @param axialSpan the length that stretches
 * @param axial EA
 * @param torsional GJ, which acts from node to node
 * @param criticalPositions mm from the start node
 */
record Bar(
    LineElement line,
    Span axialSpan,
    double axial,
    double torsional,
    List<Bending> bendings,
    List<Double> criticalPositions) {

  Element element(Nodes nodes) {
    int count = 2 + 2 * bendings.size();
    double[][] rows = new double[count][];
    double[][] stiffness = new double[count][count];
    rows[0] = toGlobal(difference(0));
    stiffness[0][0] = axial / axialSpan.clear();
    rows[1] = toGlobal(difference(3));
    stiffness[1][1] = torsional / axialSpan.length();
    int first = 2;
    for (Bending bending : bendings) {
      double[][] local = bending.deformations();
      double[][] moments = bending.stiffness();
      for (int end = 0; end < 2; end++) {
        rows[first + end] = toGlobal(local[end]);
        System.arraycopy(moments[end], 0, stiffness[first + end], first, 2);
      }
      first += 2;
    }
    int[] ends = {nodes.index(line.startNode()), nodes.index(line.endNode())};
    return new Element(ends, rows, stiffness);
  }

  /** Fixed-end forces as they are once the end springs have given way. */
  double[] released(double[] fixedEndForces) {
    double[] forces = fixedEndForces.clone();
    bendings.forEach(bending -> bending.release(forces));
    return forces;
  }

  /** The faces of all rigid zones; an end without one counts as its own face. */
  DoubleStream faces() {
    return Stream.concat(Stream.of(axialSpan), bendings.stream().map(Bending::span))
        .flatMapToDouble(span -> DoubleStream.of(span.startZone(), span.endFace()));
  }

  double[] toGlobal(double[] local) {
    double[] global = new double[local.length];
    for (int at = 0; at < local.length; at += 3) {
      line.axes().toGlobal(Vector3.of(local, at)).addTo(global, at);
    }
    return global;
  }

  double[] toLocal(double[] global) {
    double[] local = new double[global.length];
    for (int at = 0; at < global.length; at += 3) {
      line.axes().toLocal(Vector3.of(global, at)).addTo(local, at);
    }
    return local;
  }

  private static double[] difference(int direction) {
    double[] row = new double[2 * Nodes.FREEDOMS];
    row[direction] = -1;
    row[Nodes.FREEDOMS + direction] = 1;
    return row;
  }
}
