package org.honegumi.building.wall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Outline;
import org.honegumi.frame.Vector3;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the items whose boxes come near a place. */
final class Nearby<T> {
  private record Entry<T>(int order, T item, double bottom, double top) {}

  private final STRtree tree = new STRtree();
  private final List<T> items;
  private final Function<T, List<Vector3>> pointsOf;
  private boolean isFiled;

  Nearby(List<T> items, Function<T, List<Vector3>> pointsOf) {
    this.items = items;
    this.pointsOf = pointsOf;
  }

  /** Not before the first question, since walls that fill their frames ask none. */
  private void file() {
    isFiled = true;
    for (int i = 0; i < items.size(); i++) {
      Outline points = new Outline(pointsOf.apply(items.get(i)));
      tree.insert(plan(points), new Entry<>(i, items.get(i), points.bottom(), points.top()));
    }
  }

  /** In the order given. */
  @SuppressWarnings("unchecked") // The tree holds nothing else.
  List<T> to(List<Vector3> place) {
    if (!isFiled) {
      file();
    }
    Outline points = new Outline(place);
    double bottom = points.bottom() - Joint.TOLERANCE;
    double top = points.top() + Joint.TOLERANCE;
    List<Entry<T>> found = new ArrayList<>();
    tree.query(
        plan(points),
        item -> {
          Entry<T> entry = (Entry<T>) item;
          if (entry.top() >= bottom && entry.bottom() <= top) {
            found.add(entry);
          }
        });
    return found.stream().sorted(Comparator.comparingInt(Entry::order)).map(Entry::item).toList();
  }

  private static Envelope plan(Outline points) {
    Envelope box = new Envelope();
    points.corners().forEach(point -> box.expandToInclude(point.x(), point.y()));
    box.expandBy(Joint.TOLERANCE);
    return box;
  }
}
