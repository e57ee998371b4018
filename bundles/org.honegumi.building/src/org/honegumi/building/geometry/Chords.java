package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.honegumi.frame.Vector3;

/** Cuts a convex slab along beams that each run from edge to edge, which is the common case. */
final class Chords {
  private Chords() {}

  /** Empty if the beams meet or end inside the slab. */
  static Optional<List<Outline>> cut(Outline convex, List<Element> beams) {
    List<Outline> parts = new ArrayList<>(List.of(convex));
    for (Element beam : beams) {
      if (!cutOne(parts, beam.line())) {
        return Optional.empty();
      }
    }
    return Optional.of(parts);
  }

  private static boolean cutOne(List<Outline> parts, Line chord) {
    for (int i = 0; i < parts.size(); i++) {
      Outline part = parts.get(i);
      int first = edgeUnder(part, chord.start());
      int second = edgeUnder(part, chord.end());
      if (first >= 0 && second >= 0 && first != second) {
        parts.set(i, side(part, chord.start(), first, chord.end(), second));
        parts.add(side(part, chord.end(), second, chord.start(), first));
        return true;
      }
    }
    return false;
  }

  /** The edge that a point is on, clear of its corners; −1 if there is none. */
  private static int edgeUnder(Outline part, Vector3 point) {
    List<Line> edges = part.edges();
    for (int i = 0; i < edges.size(); i++) {
      if (edges.get(i).passesThrough(point) && edges.get(i).spans(point, -Joint.TOLERANCE)) {
        return i;
      }
    }
    return -1;
  }

  /** From a point on one edge, round the corners, to a point on another. */
  private static Outline side(Outline part, Vector3 from, int fromEdge, Vector3 to, int toEdge) {
    List<Vector3> corners = new ArrayList<>(List.of(from));
    int count = part.corners().size();
    for (int edge = fromEdge; edge != toEdge; edge = (edge + 1) % count) {
      corners.add(part.corners().get((edge + 1) % count));
    }
    corners.add(to);
    return new Outline(corners);
  }
}
