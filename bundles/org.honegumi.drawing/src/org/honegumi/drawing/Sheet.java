package org.honegumi.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.honegumi.drawing.Shape.Label;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/**
 * A drawing at one scale, with its labels placed so that none covers another.
 *
 * @param scale points to the mm
 * @param hiddenLabels how many labels found no room at this scale; an output must say so
 */
public record Sheet(Drawing drawing, double scale, List<PlacedLabel> labels, int hiddenLabels) {
  /** A label with the room that it was given, in points. */
  public record PlacedLabel(Label label, Box box, boolean turned) {}

  /** Lays a drawing out; {@code textSize} gives a text's width and height in points. */
  public static Sheet layOut(Drawing drawing, double scale, Function<String, Point> textSize) {
    Quadtree taken = new Quadtree();
    List<PlacedLabel> placed = new ArrayList<>();
    int hidden = 0;
    for (Shape shape : drawing.shapes()) {
      if (shape instanceof Label label) {
        Optional<PlacedLabel> place = firstFree(label, textSize.apply(label.text()), scale, taken);
        if (place.isPresent()) {
          placed.add(place.get());
          taken.insert(envelope(place.get().box()), place.get().box());
        } else {
          hidden++;
        }
      }
    }
    return new Sheet(drawing, scale, List.copyOf(placed), hidden);
  }

  private static Optional<PlacedLabel> firstFree(
      Label label, Point size, double scale, Quadtree taken) {
    for (Placement placement : label.placements()) {
      Box box = placement.box(size, scale);
      List<?> near = taken.query(envelope(box));
      if (scale >= placement.leastScale()
          && near.stream().noneMatch(other -> box.overlaps((Box) other))) {
        return Optional.of(new PlacedLabel(label, box, placement.turned()));
      }
    }
    return Optional.empty();
  }

  private static Envelope envelope(Box box) {
    return new Envelope(box.min().x(), box.max().x(), box.min().y(), box.max().y());
  }
}
