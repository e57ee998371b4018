package org.honegumi.frame;

/** Takes forces and moments at points of a beam, in its own axes. */
@FunctionalInterface
interface Action {
  /** Of the outer two of three Gauss points. */
  double GAUSS_POINT = Math.sqrt(0.6);

  void apply(double at, Vector3 force, Vector3 moment);

  /**
   * Applies a span load as point actions. Between two breaks a line load becomes three Gauss
   * points, which is exact for every influence line that is at most a cubic there.
   *
   * @param breaks rising
   */
  default void apply(SpanLoad load, double[] breaks) {
    switch (load) {
      case SpanLoad.Point point -> apply(point.at(), point.force(), Vector3.ZERO);
      case SpanLoad.Couple couple -> apply(couple.at(), Vector3.ZERO, couple.moment());
      case SpanLoad.Distributed line -> {
        double from = line.from();
        for (double position : breaks) {
          if (position > from && position < line.to()) {
            integrate(line, from, position);
            from = position;
          }
        }
        integrate(line, from, line.to());
      }
    }
  }

  private void integrate(SpanLoad.Distributed line, double from, double to) {
    double half = (to - from) / 2;
    for (int i = -1; i <= 1; i++) {
      double at = from + half * (1 + i * GAUSS_POINT);
      apply(at, line.at(at).times(half * (i == 0 ? 8.0 / 9 : 5.0 / 9)), Vector3.ZERO);
    }
  }
}
