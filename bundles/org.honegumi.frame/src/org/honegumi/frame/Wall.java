package org.honegumi.frame;

import java.util.ArrayList;
import java.util.List;
import org.honegumi.stb.model.StbAnaLoadWallInitialStress;

/**
 * The mechanics of a wall element: a Timoshenko column between two rigid beams, which are pinned to
 * the corners. Its stresses are N, the moments on the column at its foot and its head, and a shear
 * that only an initial stress can give, beyond the one that balances the moments.
 */
final class Wall {
  private static final int STRESSES = 4;

  /** A rigid beam's stiffness against stretching, as a multiple of the column's. */
  private static final double TIE = 1e4;

  private Wall() {}

  /**
   * @param facet x up the column, with the corners from the bottom start on
   * @param untied the edges, each by its first corner, that nothing else keeps from stretching
   */
  static Element element(int[] nodes, Facet facet, Rigidities section, List<Integer> untied) {
    double height = facet.corner(2).x() + facet.corner(3).x();
    double[] none = new double[4];
    double[] slip = {0.5, 0.5, -0.5, -0.5};
    List<double[]> rows = new ArrayList<>();
    rows.add(facet.row(new double[] {-0.5, -0.5, 0.5, 0.5}, none));
    for (int from = 0; from < 4; from += 2) {
      // The turn of a rigid beam against the column's chord.
      Vector3 edge = facet.corner(from + 1).minus(facet.corner(from));
      double square = edge.x() * edge.x() + edge.y() * edge.y();
      double[] alongY = difference(from, edge.x() / square);
      Matrices.addMultiple(slip, 1 / height, alongY, 0);
      rows.add(facet.row(difference(from, -edge.y() / square), alongY));
    }
    rows.add(facet.row(none, slip));
    for (int from : untied) {
      Vector3 edge = facet.corner(from + 1).minus(facet.corner(from)).unit();
      rows.add(facet.row(difference(from, edge.x()), difference(from, edge.y())));
    }
    double[][] stiffness = new double[rows.size()][rows.size()];
    stiffness[0][0] = section.axial() / height;
    double rigid = Double.POSITIVE_INFINITY;
    Span span = new Span(height, 0, 0);
    double[][] bending =
        new Bending(BendingPlane.ABOUT_Z, span, section.aboutZ(), section.shearY(), rigid, rigid)
            .stiffness();
    System.arraycopy(bending[0], 0, stiffness[1], 1, 2);
    System.arraycopy(bending[1], 0, stiffness[2], 1, 2);
    for (int tie = STRESSES; tie < rows.size(); tie++) {
      stiffness[tie][tie] = TIE * stiffness[0][0];
    }
    return new Element(nodes, rows.toArray(double[][]::new), stiffness);
  }

  static WallForces forces(WallElement wall, double[] stresses) {
    double shear = (stresses[1] + stresses[2]) / wall.height() + stresses[3];
    return new WallForces(stresses[0], shear, stresses[1], -stresses[2]);
  }

  static double[] stresses(WallElement wall, StbAnaLoadWallInitialStress given) {
    double balancing = (given.getBottomM() + given.getTopM()) / wall.height();
    double excess = given.isSetQ() ? given.getQ() - balancing : 0;
    return new double[] {given.getN(), given.getBottomM(), given.getTopM(), excess};
  }

  private static double[] difference(int from, double factor) {
    double[] shares = new double[4];
    shares[from] = -factor;
    shares[from + 1] = factor;
    return shares;
  }
}
