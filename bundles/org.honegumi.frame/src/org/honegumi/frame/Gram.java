package org.honegumi.frame;

import java.util.ArrayList;
import java.util.List;

/** The sum of v·vᵀ over some vectors in three dimensions: it tells which directions they span. */
final class Gram {
  /** An eigenvalue is the square of an angle: vectors within 1e-6 rad of a plane lie in it. */
  private static final double FLAT = 1e-12;

  /** In rad. A mesh with rounded coordinates must not gain a freedom at every slight kink. */
  static final double KINK = 0.01;

  private static final int MOST_SWEEPS = 20;

  /** A unit eigenvector, and whether the vectors reach along it. */
  record Axis(Vector3 direction, double weight, boolean spanned) {}

  private final double[][] sum = new double[3][3];

  private double flat = FLAT;

  /** From now on, vectors within {@link #KINK} of a plane lie in it. */
  void allowKinks() {
    flat = KINK * KINK;
  }

  void add(Vector3 vector) {
    double[] values = {vector.x(), vector.y(), vector.z()};
    for (int i = 0; i < 3; i++) {
      Matrices.addMultiple(values, values[i], sum[i], 0);
    }
  }

  List<Axis> axes() {
    return axes(List.of(Vector3.X, Vector3.Y, Vector3.Z));
  }

  /** The principal axes within the space of an orthonormal basis, by Jacobi rotations. */
  List<Axis> axes(List<Vector3> basis) {
    Vector3[] axes = basis.toArray(Vector3[]::new);
    double scale = Math.max(1, sum[0][0] + sum[1][1] + sum[2][2]);
    boolean turned = true;
    for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
      turned = false;
      for (int i = 0; i < axes.length; i++) {
        for (int j = i + 1; j < axes.length; j++) {
          double coupling = product(axes[i], axes[j]);
          if (Math.abs(coupling) > 4 * Math.ulp(scale)) {
            double gap = product(axes[i], axes[i]) - product(axes[j], axes[j]);
            double angle = Math.atan(2 * coupling / gap) / 2;
            Vector3 first = axes[i];
            axes[i] = first.times(Math.cos(angle)).plus(axes[j].times(Math.sin(angle)));
            axes[j] = axes[j].times(Math.cos(angle)).minus(first.times(Math.sin(angle)));
            turned = true;
          }
        }
      }
    }
    List<Axis> result = new ArrayList<>();
    for (Vector3 axis : axes) {
      double weight = product(axis, axis);
      result.add(new Axis(axis, weight, weight > flat * scale));
    }
    return result;
  }

  private double product(Vector3 first, Vector3 second) {
    return first.x() * Vector3.of(sum[0], 0).dot(second)
        + first.y() * Vector3.of(sum[1], 0).dot(second)
        + first.z() * Vector3.of(sum[2], 0).dot(second);
  }
}
