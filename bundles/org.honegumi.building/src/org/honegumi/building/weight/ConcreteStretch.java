package org.honegumi.building.weight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.Skeleton;

/**
 * A stretch of an element of a concrete girder or beam over which its weight is even.
 *
 * @param share of its section that is not weighed as a slab or as another member
 * @param hiddenDepth what slabs hide of its two sides together
 * @param exposed it is outside the members that it runs into
 */
record ConcreteStretch(
    Element element, double from, double to, double share, double hiddenDepth, boolean exposed) {
  /** Stations closer than this, in mm, are one. */
  private static final double SAME_STATION = 1e-6;

  /** In order from the member's start. */
  static List<ConcreteStretch> of(Member beam, Skeleton skeleton, SlabOverlaps slabs) {
    List<JointOverlaps.Buried> buried = new JointOverlaps(skeleton).of(beam);
    List<ConcreteStretch> stretches = new ArrayList<>(3);
    for (Element element : beam.elements()) {
      List<SlabOverlaps.Flange> flanges = slabs.flangesOf(element);
      double length = element.length();
      double from = 0;
      for (double to : stations(element, flanges, buried)) {
        if (to - from > SAME_STATION && length - to > SAME_STATION) {
          stretches.add(between(element, from, to, flanges, buried));
          from = to;
        }
      }
      stretches.add(between(element, from, length, flanges, buried));
    }
    return stretches;
  }

  /** Where the weight may change, in order from the element's start. Some lie beyond its ends. */
  private static double[] stations(
      Element element, List<SlabOverlaps.Flange> flanges, List<JointOverlaps.Buried> buried) {
    double[] stations = new double[2 * (flanges.size() + buried.size())];
    int next = 0;
    for (SlabOverlaps.Flange flange : flanges) {
      stations[next++] = flange.from();
      stations[next++] = flange.to();
    }
    for (JointOverlaps.Buried part : buried) {
      stations[next++] = part.from() - element.offset();
      stations[next++] = part.to() - element.offset();
    }
    Arrays.sort(stations);
    return stations;
  }

  private static ConcreteStretch between(
      Element element,
      double from,
      double to,
      List<SlabOverlaps.Flange> flanges,
      List<JointOverlaps.Buried> buried) {
    double middle = (from + to) / 2;
    double inSlabs = 0;
    double hidden = 0;
    for (SlabOverlaps.Flange flange : flanges) {
      if (flange.from() < middle && middle < flange.to()) {
        inSlabs += flange.share();
        hidden += flange.depth();
      }
    }
    double outside = Math.max(0, 1 - inSlabs);
    double share = outside;
    boolean exposed = true;
    for (JointOverlaps.Buried part : buried) {
      if (part.from() < element.offset() + middle && element.offset() + middle < part.to()) {
        share = Math.min(share, part.halved() ? outside / 2 : 1 - part.share());
        exposed = false;
      }
    }
    return new ConcreteStretch(element, from, to, share, hidden, exposed);
  }
}
