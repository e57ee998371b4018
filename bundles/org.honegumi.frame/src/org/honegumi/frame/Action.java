package org.honegumi.frame;

import java.util.ArrayList;
import java.util.List;

/** A force and a moment at a point of a beam, in its own axes. */
record Action(double at, Vector3 force, Vector3 moment) {
  private static final double[] GAUSS_POINTS = {-Math.sqrt(0.6), 0, Math.sqrt(0.6)};
  private static final double[] GAUSS_WEIGHTS = {5.0 / 9, 8.0 / 9, 5.0 / 9};

  /**
   * Span loads as point actions. Between two breaks a line load becomes three Gauss points, which
   * is exact for every influence line that is at most a cubic there.
   *
   * @param breaks rising
   */
  static List<Action> of(List<SpanLoad> loads, double... breaks) {
    List<Action> actions = new ArrayList<>();
    for (SpanLoad load : loads) {
      switch (load) {
        case SpanLoad.Point point ->
            actions.add(new Action(point.at(), point.force(), Vector3.ZERO));
        case SpanLoad.Couple couple ->
            actions.add(new Action(couple.at(), Vector3.ZERO, couple.moment()));
        case SpanLoad.Distributed line -> {
          double from = line.from();
          for (double position : breaks) {
            if (position > from && position < line.to()) {
              integrate(line, from, position, actions);
              from = position;
            }
          }
          integrate(line, from, line.to(), actions);
        }
      }
    }
    return actions;
  }

  /** The moment about another point of the beam. */
  Vector3 momentAbout(double position) {
    return moment.plus(Vector3.X.cross(force).times(at - position));
  }

  private static void integrate(
      SpanLoad.Distributed line, double from, double to, List<Action> actions) {
    double half = (to - from) / 2;
    for (int i = 0; i < GAUSS_POINTS.length; i++) {
      double at = from + half * (1 + GAUSS_POINTS[i]);
      actions.add(new Action(at, line.at(at).times(half * GAUSS_WEIGHTS[i]), Vector3.ZERO));
    }
  }
}
