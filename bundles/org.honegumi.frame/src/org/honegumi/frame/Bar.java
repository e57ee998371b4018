package org.honegumi.frame;

import java.util.Arrays;
import java.util.List;

/**
 * The mechanics of a beam or a truss. A truss has neither torsion nor bending.
 *
 * @param axialSpan the length that stretches
 * @param axial EA
 * @param torsional GJ, which acts from node to node
 * @param criticalPositions mm from the start node
 * @param panelFaces one for each end of a beam that is at a joint panel
 */
record Bar(
    LineElement line,
    Span axialSpan,
    double axial,
    double torsional,
    List<Bending> bendings,
    List<Double> criticalPositions,
    List<PanelFace> panelFaces) {

  Element element(Nodes nodes) {
    int count = 2 + 2 * bendings.size();
    double[][] rows = new double[count][];
    double[][] stiffness = new double[count][count];
    rows[0] = toFreedoms(difference(0));
    stiffness[0][0] = axial / axialSpan.clear();
    rows[1] = toFreedoms(difference(3));
    stiffness[1][1] = torsional / axialSpan.length();
    int first = 2;
    for (Bending bending : bendings) {
      double[][] local = bending.deformations();
      double[][] moments = bending.stiffness();
      for (int end = 0; end < 2; end++) {
        rows[first + end] = toFreedoms(local[end]);
        System.arraycopy(moments[end], 0, stiffness[first + end], first, 2);
      }
      first += 2;
    }
    int[] joined = new int[2 + panelFaces.size()];
    joined[0] = nodes.index(line.startNode());
    joined[1] = nodes.index(line.endNode());
    for (int i = 0; i < panelFaces.size(); i++) {
      joined[2 + i] = panelFaces.get(i).innerNode();
    }
    return new Element(joined, rows, stiffness);
  }

  /** Twelve local values over the element's freedoms: its two nodes', and then its panels'. */
  double[] toFreedoms(double[] local) {
    double[] global = toGlobal(local);
    if (panelFaces.isEmpty()) {
      return global;
    }
    double[] all = Arrays.copyOf(global, Nodes.FREEDOMS * (2 + panelFaces.size()));
    int at = global.length;
    for (PanelFace face : panelFaces) {
      for (double[] motion : face.motions()) {
        all[at++] = Matrices.dot(motion, global, Nodes.FREEDOMS * face.end());
      }
    }
    return all;
  }

  /** Fixed-end forces as they are once the end springs have given way. */
  double[] released(double[] fixedEndForces) {
    double[] forces = fixedEndForces.clone();
    for (Bending bending : bendings) {
      bending.release(forces);
    }
    return forces;
  }

  /** Rising, with repeats: equal steps from end to end, zones' faces and critical positions. */
  double[] stations(int intervals) {
    double[] stations = new double[intervals + 3 + 2 * bendings.size() + criticalPositions.size()];
    int count = 0;
    for (int i = 0; i <= intervals; i++) {
      stations[count++] = axialSpan.length() * i / intervals;
    }
    stations[count++] = axialSpan.startZone();
    stations[count++] = axialSpan.endFace();
    for (Bending bending : bendings) {
      stations[count++] = bending.span().startZone();
      stations[count++] = bending.span().endFace();
    }
    for (double position : criticalPositions) {
      stations[count++] = position;
    }
    Arrays.sort(stations);
    return stations;
  }

  double[] toGlobal(double[] local) {
    double[] global = new double[local.length];
    for (int at = 0; at < local.length; at += 3) {
      if (local[at] != 0 || local[at + 1] != 0 || local[at + 2] != 0) {
        line.axes().toGlobal(Vector3.of(local, at)).addTo(global, at);
      }
    }
    return global;
  }

  /** Of the values at its two nodes. */
  double[] toLocal(double[] global) {
    double[] local = new double[2 * Nodes.FREEDOMS];
    for (int at = 0; at < local.length; at += 3) {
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
