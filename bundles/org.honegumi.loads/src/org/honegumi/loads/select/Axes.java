package org.honegumi.loads.select;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.honegumi.stb.model.StbArcAxes;
import org.honegumi.stb.model.StbArcAxis;
import org.honegumi.stb.model.StbAxes;
import org.honegumi.stb.model.StbParallelAxes;
import org.honegumi.stb.model.StbParallelAxis;
import org.honegumi.stb.model.StbRadialAxes;
import org.honegumi.stb.model.StbRadialAxis;
import org.jspecify.annotations.Nullable;

/** The places on each axis: those it lists, those on its line, and those on members between. */
public final class Axes {
  private record Axis(List<Place> listed, Predicate<Place> onLine) {}

  private final Places places;
  private final List<Element> beams;
  private final Map<String, List<Axis>> byName = new LinkedHashMap<>();
  private final Map<String, Set<Place>> found = new ConcurrentHashMap<>();

  Axes(@Nullable StbAxes axes, Places places, List<Element> beams) {
    this.places = places;
    this.beams = beams;
    if (axes != null) {
      axes.getStbParallelAxes().forEach(this::addParallel);
      axes.getStbArcAxes().forEach(this::addArcs);
      axes.getStbRadialAxes().forEach(this::addRadial);
    }
  }

  public Set<String> names() {
    return byName.keySet();
  }

  /** The name must be one of {@link #names}. */
  public Set<Place> placesOn(String name) {
    return found.computeIfAbsent(name, this::search);
  }

  private Set<Place> search(String name) {
    Set<Place> region = new HashSet<>();
    for (Axis axis : byName.get(name)) {
      Set<Place> own = new HashSet<>(axis.listed());
      places.all().stream().filter(axis.onLine()).forEach(own::add);
      region.addAll(own);
      // A frame may be listed on an axis and stand off its line.
      for (Element beam : beams) {
        if (beam.liesWithin(own) && !beam.places().stream().allMatch(axis.onLine())) {
          region.addAll(beam.passesThrough(places.all()));
        }
      }
    }
    return region;
  }

  private void addParallel(StbParallelAxes group) {
    Ray origin = new Ray(group.getX(), group.getY(), group.getAngle());
    // Distances count to the left of the axes' direction, unless the node lists show otherwise.
    double side = listedOnLines(group, origin, -1) > listedOnLines(group, origin, 1) ? -1 : 1;
    for (StbParallelAxis axis : group.getStbParallelAxis()) {
      double distance = side * axis.getDistance();
      add(
          axis.getName(),
          new Axis(
              places.listedIn(axis.getStbNodeIdList()),
              place -> isSmall(origin.toLeft(place) - distance)));
    }
  }

  private long listedOnLines(StbParallelAxes group, Ray origin, double side) {
    return group.getStbParallelAxis().stream()
        .flatMap(
            axis ->
                places.listedIn(axis.getStbNodeIdList()).stream()
                    .filter(place -> isSmall(origin.toLeft(place) - side * axis.getDistance())))
        .count();
  }

  private void addArcs(StbArcAxes group) {
    double x = group.getX();
    double y = group.getY();
    double sweep = turn(group.getEndAngle() - group.getStartAngle());
    boolean fullCircle = !group.isSetStartAngle() || !group.isSetEndAngle() || sweep == 0;
    double middle = group.getStartAngle() + sweep / 2;
    Ray bisector = new Ray(x, y, middle);
    for (StbArcAxis axis : group.getStbArcAxis()) {
      double radius = axis.getRadius();
      double chord = fullCircle ? -radius : radius * Math.cos(Math.toRadians(sweep / 2));
      add(
          axis.getName(),
          new Axis(
              places.listedIn(axis.getStbNodeIdList()),
              place ->
                  isSmall(Math.hypot(place.x - x, place.y - y) - radius)
                      && bisector.ahead(place) >= chord - Place.TOLERANCE));
    }
  }

  private void addRadial(StbRadialAxes group) {
    for (StbRadialAxis axis : group.getStbRadialAxis()) {
      Ray ray = new Ray(group.getX(), group.getY(), axis.getAngle());
      add(
          axis.getName(),
          new Axis(
              places.listedIn(axis.getStbNodeIdList()),
              place -> isSmall(ray.toLeft(place)) && ray.ahead(place) >= -Place.TOLERANCE));
    }
  }

  private void add(@Nullable String name, Axis axis) {
    byName.computeIfAbsent(Marks.canonical(name), _ -> new ArrayList<>()).add(axis);
  }

  private static boolean isSmall(double distance) {
    return Math.abs(distance) <= Place.TOLERANCE;
  }

  /** An angle brought into 0 to 360 degrees. */
  private static double turn(double degrees) {
    return (degrees % 360 + 360) % 360;
  }

  /** A point and a direction in plan. */
  private record Ray(double x, double y, double cos, double sin) {
    Ray(double x, double y, double degrees) {
      this(x, y, Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
    }

    double ahead(Place place) {
      return (place.x - x) * cos + (place.y - y) * sin;
    }

    double toLeft(Place place) {
      return (place.y - y) * cos - (place.x - x) * sin;
    }
  }
}
