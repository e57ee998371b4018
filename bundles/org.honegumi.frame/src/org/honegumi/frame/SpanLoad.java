package org.honegumi.frame;

/** A load between a beam's nodes: in the beam's own axes, at mm from its start node. */
public sealed interface SpanLoad {
  /** This load multiplied, as in a combination. */
  SpanLoad times(double factor);

  /** A concentrated force in N. */
  record Point(double at, Vector3 force) implements SpanLoad {
    @Override
    public Point times(double factor) {
      return new Point(at, force.times(factor));
    }
  }

  /** A concentrated moment in N·mm, right-handed. */
  record Couple(double at, Vector3 moment) implements SpanLoad {
    @Override
    public Couple times(double factor) {
      return new Couple(at, moment.times(factor));
    }
  }

  /** A line load in N/mm that varies linearly; {@code from} is not beyond {@code to}. */
  record Distributed(double from, double to, Vector3 atFrom, Vector3 atTo) implements SpanLoad {
    @Override
    public Distributed times(double factor) {
      return new Distributed(from, to, atFrom.times(factor), atTo.times(factor));
    }

    /** The intensity at a position within the load. */
    public Vector3 at(double position) {
      double share = to > from ? (position - from) / (to - from) : 0;
      return new Vector3(
          atFrom.x() + (atTo.x() - atFrom.x()) * share,
          atFrom.y() + (atTo.y() - atFrom.y()) * share,
          atFrom.z() + (atTo.z() - atFrom.z()) * share);
    }
  }
}
