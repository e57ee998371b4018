package org.honegumi.building.weight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.frame.Vector3;

/** Carries a concentrated load to the beams round a bay. */
final class PointOnBay {
  /** A simply supported strip through the load, with the lengths on its two sides. */
  private record Span(Strip ahead, Element first, double a, Element second, double b) {
    /** A simple beam deflects by P·a²·b² / (3·E·I·l) under its load. */
    double stiffness() {
      return (a + b) / (a * a * b * b);
    }
  }

  private PointOnBay() {}

  static LoadShape shape(BayPlan bay, Vector3 point, EdgeMoments moments) {
    Vector3 inPlan = bay.inPlan(point);
    if (bay.edges().isEmpty()) {
      return new BareBay(bay).under(inPlan);
    }
    LoadShape shape = new LoadShape();
    List<Element> under = beamsUnder(bay, point);
    List<Span> spans = under.isEmpty() ? spans(bay, point) : List.of();
    for (Element beam : under) {
      double at = new Strip(point, Vector3.Z.cross(beam.axes().x())).positionOn(beam);
      shape.addEven(beam, at, at, 1.0 / under.size());
    }
    double stiffness = spans.stream().mapToDouble(Span::stiffness).sum();
    for (Span span : spans) {
      double perLength = span.stiffness() / stiffness / (span.a + span.b);
      double first = span.ahead.positionOn(span.first);
      double second = span.ahead.positionOn(span.second);
      shape.addEven(span.first, first, first, perLength * span.b);
      shape.addEven(span.second, second, second, perLength * span.a);
    }
    if (under.isEmpty() && spans.isEmpty()) {
      overhang(bay, inPlan, moments, shape);
    }
    shape.centreOn(bay.inSpace(inPlan));
    return shape;
  }

  private static List<Element> beamsUnder(BayPlan bay, Vector3 point) {
    Vector3 inPlan = bay.inPlan(point);
    return SupportedEdge.of(bay.bay(), Optional.empty()).stream()
        .filter(edge -> edge.distanceTo(inPlan) <= Joint.TOLERANCE)
        .map(edge -> stretchAt(edge, edge.arrival(inPlan)).element())
        .toList();
  }

  /** One strip for each direction in which the edges draw load, if both its ends find a beam. */
  private static List<Span> spans(BayPlan bay, Vector3 point) {
    List<Span> spans = new ArrayList<>();
    for (SupportedEdge edge : bay.edges()) {
      Vector3 direction = edge.travel();
      Optional<Element> first = bay.beamReached(point, direction);
      Optional<Element> second = bay.beamReached(point, direction.times(-1));
      if (first.isPresent()
          && second.isPresent()
          && spans.stream()
              .noneMatch(it -> it.ahead.direction().cross(direction).length() < 1e-9)) {
        Strip ahead = new Strip(point, direction);
        double a = ahead.lengthTo(first.get());
        spans.add(new Span(ahead, first.get(), a, second.get(), -ahead.lengthTo(second.get())));
      }
    }
    return spans;
  }

  /** The nearest edges take it as a cantilever's root does. */
  private static void overhang(BayPlan bay, Vector3 inPlan, EdgeMoments moments, LoadShape shape) {
    double least =
        bay.edges().stream().mapToDouble(it -> it.distanceTo(inPlan)).min().orElseThrow();
    List<SupportedEdge> nearest =
        bay.edges().stream().filter(edge -> edge.distanceTo(inPlan) <= least + 1e-3).toList();
    double share = 1.0 / nearest.size();
    for (SupportedEdge edge : nearest) {
      double arrival = edge.arrival(inPlan);
      SupportedEdge.Stretch stretch = stretchAt(edge, arrival);
      double at = stretch.onElement(arrival);
      double lever = edge.distanceGradient().dot(inPlan.minus(edge.line().start()));
      shape.addEven(stretch.element(), at, at, share);
      moments.hold(
          bay,
          new EdgeMoments.Slice(stretch.element(), at, at, edge.travel(), share * lever, lever),
          shape);
    }
  }

  private static SupportedEdge.Stretch stretchAt(SupportedEdge edge, double position) {
    List<SupportedEdge.Stretch> all = edge.stretches();
    return all.stream().filter(it -> position <= it.to()).findFirst().orElse(all.getLast());
  }
}
