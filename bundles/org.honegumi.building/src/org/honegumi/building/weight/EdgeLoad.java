package org.honegumi.building.weight;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.honegumi.building.geometry.Bearing;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.Outline;
import org.honegumi.building.load.Loads;
import org.honegumi.frame.Vector3;

/** Turns a tributary region under unit pressure into loads on the beams of its edge. */
final class EdgeLoad {
  /** Stations closer than this, in mm, are one. */
  private static final double SAME_STATION = 1e-6;

  /** The area between the edge and one side of a polygon; negative where that side faces it. */
  private record Band(double from, double to, double atFrom, double atTo) {
    double at(double position) {
      return atFrom + (atTo - atFrom) * (position - from) / (to - from);
    }

    double areaBetween(double start, double end) {
      double first = Math.max(from, start);
      double last = Math.min(to, end);
      return first < last ? (at(first) + at(last)) / 2 * (last - first) : 0;
    }
  }

  private final List<Band> bands = new ArrayList<>();

  private EdgeLoad(SupportedEdge edge, Region region) {
    for (List<Vector3> polygon : region.polygons()) {
      for (Line side : new Outline(polygon).edges()) {
        double start = edge.arrival(side.start());
        double end = edge.arrival(side.end());
        double atStart = edge.inward().dot(side.start().minus(edge.line().start()));
        double atEnd = edge.inward().dot(side.end().minus(edge.line().start()));
        if (start - end > SAME_STATION) {
          bands.add(new Band(end, start, atEnd, atStart));
        } else if (end - start > SAME_STATION) {
          bands.add(new Band(start, end, -atStart, -atEnd));
        }
      }
    }
  }

  static void add(SupportedEdge edge, Region region, Vector3 origin, Loads loads) {
    EdgeLoad load = new EdgeLoad(edge, region);
    double from = 0;
    for (Bearing bearing : edge.bearings()) {
      double to =
          edge.line().positionOf(SupportedEdge.inPlan(bearing.edge().at(bearing.to()), origin));
      load.addAlong(bearing, from, to, loads);
      from = to;
    }
    // What arrives past the ends of the edge acts at those ends.
    Bearing first = edge.bearings().getFirst();
    Bearing last = edge.bearings().getLast();
    addAt(first, first.from(), load.areaBetween(Double.NEGATIVE_INFINITY, 0), loads);
    addAt(last, last.to(), load.areaBetween(from, Double.POSITIVE_INFINITY), loads);
  }

  private void addAlong(Bearing bearing, double from, double to, Loads loads) {
    double start = bearing.onElement(bearing.from());
    double end = bearing.onElement(bearing.to());
    // A sloping element is longer than its plan, and may run against the edge.
    double stretch = (end - start) / (to - from);
    double[] stations = stations(from, to);
    for (int i = 1; i < stations.length; i++) {
      double left = stations[i - 1];
      double right = stations[i];
      double middle = (left + right) / 2;
      double atLeft = 0;
      double atRight = 0;
      for (Band band : bands) {
        if (band.from() < middle && middle < band.to()) {
          atLeft += band.at(left);
          atRight += band.at(right);
        }
      }
      if (Math.abs(atLeft) + Math.abs(atRight) > SAME_STATION) {
        double length = bearing.element().length();
        loads.addDistributed(
            bearing.element(),
            Math.clamp(start + stretch * (left - from), 0, length),
            Math.clamp(start + stretch * (right - from), 0, length),
            Loads.down(atLeft / Math.abs(stretch)),
            Loads.down(atRight / Math.abs(stretch)));
      }
    }
  }

  /** The ends of the stretch, and every place inside it where the load changes its slope. */
  private double[] stations(double from, double to) {
    List<Double> stations = new ArrayList<>(List.of(from));
    for (double station :
        bands.stream().flatMap(band -> Stream.of(band.from(), band.to())).sorted().toList()) {
      if (station - stations.getLast() > SAME_STATION && to - station > SAME_STATION) {
        stations.add(station);
      }
    }
    stations.add(to);
    return stations.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private double areaBetween(double from, double to) {
    return bands.stream().mapToDouble(band -> band.areaBetween(from, to)).sum();
  }

  private static void addAt(Bearing bearing, double edgePosition, double area, Loads loads) {
    if (Math.abs(area) > 1e-3) {
      loads.addPoint(bearing.element(), bearing.onElement(edgePosition), Loads.down(area));
    }
  }
}
