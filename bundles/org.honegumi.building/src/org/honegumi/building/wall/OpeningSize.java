package org.honegumi.building.wall;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.honegumi.stb.options.WallOptions.OpeningRule;
import org.locationtech.jts.geom.Envelope;

/** The one opening, l0 by h0 in mm, that stands for all those of a panel. */
record OpeningSize(double length, double height) {
  /** Openings merge across a gap under this, in mm, or under 1.5 times their merged height. */
  private static final double NARROW_GAP = 1000;

  /** The equivalent opening has the proportions of the wall's clear length and height. */
  static OpeningSize of(
      List<Envelope> openings, OpeningRule rule, double clearLength, double clearHeight) {
    if (openings.isEmpty()) {
      return new OpeningSize(0, 0);
    }
    List<Envelope> left =
        switch (rule) {
          case EQUIVALENT -> openings;
          case ENVELOPE -> List.of(envelope(openings));
          case AUTOMATIC -> merged(openings);
        };
    if (left.size() == 1) {
      return new OpeningSize(left.getFirst().getWidth(), left.getFirst().getHeight());
    }
    double scale =
        Math.sqrt(left.stream().mapToDouble(Envelope::getArea).sum() / (clearLength * clearHeight));
    return new OpeningSize(scale * clearLength, scale * clearHeight);
  }

  static Envelope envelope(List<Envelope> openings) {
    Envelope all = new Envelope();
    openings.forEach(all::expandToInclude);
    return all;
  }

  /** The opening ratio r0 = √(h0·l0 / h·l). */
  double ratioIn(Panel panel) {
    return Math.sqrt(length * height / (panel.length() * panel.height()));
  }

  /** The reduction of shear stiffness, r = 1 − 1.25·r0. */
  double reductionIn(Panel panel) {
    return 1 - 1.25 * ratioIn(panel);
  }

  /** Merging only ever narrows gaps and raises heights, so its order does not matter. */
  private static List<Envelope> merged(List<Envelope> openings) {
    List<Envelope> apart = new ArrayList<>();
    Deque<Envelope> waiting = new ArrayDeque<>(openings);
    while (!waiting.isEmpty()) {
      Envelope next = waiting.pop();
      Optional<Envelope> close = apart.stream().filter(other -> areClose(next, other)).findFirst();
      if (close.isPresent()) {
        apart.remove(close.get());
        waiting.push(envelope(List.of(next, close.get())));
      } else {
        apart.add(next);
      }
    }
    return apart;
  }

  private static boolean areClose(Envelope first, Envelope second) {
    double limit = Math.max(NARROW_GAP, 1.5 * envelope(List.of(first, second)).getHeight());
    // A gap of just the limit must not be decided by rounding.
    return first.distance(second) < limit - 1e-3;
  }
}
