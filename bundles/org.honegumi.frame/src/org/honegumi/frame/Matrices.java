package org.honegumi.frame;

/** Products of the small dense matrices of elements, stored as rows. */
final class Matrices {
  private Matrices() {}

  static double dot(double[] first, double[] second) {
    return dot(first, second, 0);
  }

  /** Against as many values of {@code second} from {@code offset} on. */
  static double dot(double[] first, double[] second, int offset) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[offset + i];
    }
    return sum;
  }

  static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = dot(matrix[i], vector);
    }
    return product;
  }

  static double[] transposedTimes(double[][] matrix, double[] vector) {
    double[] product = new double[matrix[0].length];
    for (int i = 0; i < vector.length; i++) {
      addMultiple(matrix[i], vector[i], product, 0);
    }
    return product;
  }

  static double[] sum(double[] first, double[] second) {
    return sum(first, second, 1);
  }

  /** The first plus a multiple of the second. */
  static double[] sum(double[] first, double[] second, double factor) {
    double[] sum = first.clone();
    addMultiple(second, factor, sum, 0);
    return sum;
  }

  static void addMultiple(double[] values, double factor, double[] target, int offset) {
    for (int i = 0; i < values.length; i++) {
      target[offset + i] += factor * values[i];
    }
  }
}
