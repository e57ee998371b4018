package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** The polygons that lines enclose. */
public final class Polygons {
  private Polygons() {}

  /** Clockwise, and alike in every run: JTS varies their order and their first corners. */
  public static List<Polygon> enclosedBy(Polygonizer lines) {
    List<Polygon> polygons = new ArrayList<>();
    for (Object found : lines.getPolygons()) {
      polygons.add((Polygon) ((Polygon) found).norm());
    }
    polygons.sort(Polygon::compareTo);
    return polygons;
  }
}
