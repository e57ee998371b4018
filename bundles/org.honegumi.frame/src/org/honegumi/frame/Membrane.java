package org.honegumi.frame;

import java.util.Arrays;

/**
 * The mechanics of a plane element. Its first three stresses are the mean σx, σy and τxy, which is
 * all that a triangle has. A quadrilateral adds two hourglass modes, softened by Wilson's
 * incompatible modes with Taylor's correction (QM6): it bends exactly as a rectangle, and passes
 * the patch test in any shape.
 */
final class Membrane {
  private static final double[] XI = {-1, 1, 1, -1};
  private static final double[] ETA = {-1, -1, 1, 1};
  private static final double[] HOURGLASS = {1, -1, 1, -1};

  /** ξη, ξ² and η², each along x and along y. */
  private static final int MODES = 6;

  private Membrane() {}

  static Element element(int[] nodes, Facet facet, Sheet sheet) {
    int count = nodes.length;
    // The mean slopes of the shape functions times the volume, so that S·B·u is a stress.
    double[] byX = new double[count];
    double[] byY = new double[count];
    for (int i = 0; i < count; i++) {
      Vector3 opposite = facet.corner(i + 1).minus(facet.corner(i - 1));
      byX[i] = opposite.y() * sheet.thickness() / 2;
      byY[i] = -opposite.x() * sheet.thickness() / 2;
    }
    double volume = facet.area() * sheet.thickness();
    double[] none = new double[count];
    double[][] rows = new double[2 * count - 3][];
    double[][] stiffness = new double[rows.length][rows.length];
    rows[0] = facet.row(byX, none);
    rows[1] = facet.row(none, byY);
    rows[2] = facet.row(byY, byX);
    for (int i = 0; i < 3; i++) {
      Matrices.addMultiple(sheet.elasticity()[i], 1 / volume, stiffness[i], 0);
    }
    if (count == 4) {
      // What is left of the ξη pattern once every linear field is taken out.
      Vector3 skew = mean(facet, HOURGLASS);
      double[] amount = new double[count];
      Arrays.setAll(
          amount, i -> HOURGLASS[i] / 4 - (skew.x() * byX[i] + skew.y() * byY[i]) / volume);
      rows[3] = facet.row(amount, none);
      rows[4] = facet.row(none, amount);
      double[][] modes = hourglassStiffness(facet, sheet);
      System.arraycopy(modes[0], 0, stiffness[3], 3, 2);
      System.arraycopy(modes[1], 0, stiffness[4], 3, 2);
    }
    return new Element(nodes, rows, stiffness);
  }

  /** By 2 × 2 Gauss points, with the incompatible modes condensed out of the first two rows. */
  private static double[][] hourglassStiffness(Facet facet, Sheet sheet) {
    Vector3 alongXi = mean(facet, XI);
    Vector3 alongEta = mean(facet, ETA);
    Vector3 skew = mean(facet, HOURGLASS);
    double[][] matrix = new double[MODES][MODES];
    for (int point = 0; point < 4; point++) {
      double xi = XI[point] / Math.sqrt(3);
      double eta = ETA[point] / Math.sqrt(3);
      double jacobian = alongXi.plus(skew.times(eta)).cross(alongEta.plus(skew.times(xi))).z();
      double[][] slopes = {{eta, xi}, {xi, 0}, {0, eta}};
      double[][] strains = new double[MODES][];
      for (int shape = 0; shape < slopes.length; shape++) {
        // Times the Jacobian, and by the centre's axes, so that each has no mean strain.
        double byX = alongEta.y() * slopes[shape][0] - alongXi.y() * slopes[shape][1];
        double byY = alongXi.x() * slopes[shape][1] - alongEta.x() * slopes[shape][0];
        strains[2 * shape] = new double[] {byX, 0, byY};
        strains[2 * shape + 1] = new double[] {0, byY, byX};
      }
      for (int i = 0; i < MODES; i++) {
        double[] work = Matrices.times(strains, Matrices.times(sheet.elasticity(), strains[i]));
        Matrices.addMultiple(work, sheet.thickness() / jacobian, matrix[i], 0);
      }
    }
    for (int last = MODES - 1; last >= 2; last--) {
      for (int i = 0; i < last; i++) {
        Matrices.addMultiple(matrix[last], -matrix[i][last] / matrix[last][last], matrix[i], 0);
      }
    }
    return matrix;
  }

  private static Vector3 mean(Facet facet, double[] signs) {
    Vector3 sum = Vector3.ZERO;
    for (int i = 0; i < signs.length; i++) {
      sum = sum.plus(facet.corner(i).times(signs[i] / signs.length));
    }
    return sum;
  }
}
