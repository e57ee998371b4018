package org.honegumi.building.weight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.honegumi.building.geometry.Line;
import org.honegumi.frame.Vector3;

/**
 * Shares a bay among its supported edges: each point goes to the nearest. A rectangle gives the
 * usual 45° triangles and trapezoids, and a one-way slab is halved.
 */
final class TributaryAreas {
  private final List<SupportedEdge> edges;
  private final List<List<HalfPlane>> claims;

  private TributaryAreas(
      List<SupportedEdge> edges, Function<SupportedEdge, List<HalfPlane>> claim) {
    this.edges = edges;
    this.claims = edges.stream().map(claim).toList();
  }

  static TributaryAreas twoWay(List<SupportedEdge> edges) {
    return new TributaryAreas(edges, edge -> betweenBisectors(edge, edges));
  }

  static TributaryAreas oneWay(List<SupportedEdge> edges) {
    return new TributaryAreas(edges, TributaryAreas::strip);
  }

  /** The region of each edge, in the order of the edges. Together they are the whole plan. */
  List<Region> share(Region plan) {
    List<List<List<Vector3>>> shares = new ArrayList<>();
    Region unclaimed = plan;
    for (int i = 0; i < edges.size(); i++) {
      Region own = plan.within(claims.get(i));
      for (int rival = 0; rival < edges.size(); rival++) {
        if (rival != i) {
          List<HalfPlane> lost = new ArrayList<>(List.of(nearerTo(edges.get(rival), edges.get(i))));
          lost.addAll(claims.get(rival));
          own = own.without(lost);
        }
      }
      shares.add(new ArrayList<>(own.polygons()));
      unclaimed = unclaimed.without(claims.get(i));
    }
    for (List<Vector3> piece : unclaimed.polygons()) {
      shares.get(nearestEdge(piece)).add(piece);
    }
    return shares.stream().map(Region::new).toList();
  }

  /** An edge claims nothing past the bisector of a corner that it shares with another. */
  private static List<HalfPlane> betweenBisectors(SupportedEdge edge, List<SupportedEdge> edges) {
    Line line = edge.line();
    List<HalfPlane> bounds =
        new ArrayList<>(List.of(HalfPlane.facing(edge.inward(), line.start())));
    for (SupportedEdge other : edges) {
      Vector3 onwards = line.direction().plus(other.line().direction());
      if (other != edge && other.meets(line)) {
        bounds.add(HalfPlane.facing(onwards, line.start()));
      }
      if (other != edge && edge.meets(other.line())) {
        bounds.add(HalfPlane.facing(onwards.times(-1), line.end()));
      }
    }
    return bounds;
  }

  private static List<HalfPlane> strip(SupportedEdge edge) {
    Vector3 onwards = edge.travel().cross(Vector3.Z);
    return List.of(
        HalfPlane.facing(edge.inward(), edge.line().start()),
        HalfPlane.facing(onwards, edge.line().start()),
        HalfPlane.facing(onwards.times(-1), edge.line().end()));
  }

  private static HalfPlane nearerTo(SupportedEdge winner, SupportedEdge loser) {
    Line won = winner.line();
    Line lost = loser.line();
    Vector3 difference = winner.distanceGradient().minus(loser.distanceGradient());
    boolean inOneLine =
        winner.inward().minus(loser.inward()).length() < SupportedEdge.PARALLEL
            && (won.passesThrough(lost.middle()) || lost.passesThrough(won.middle()));
    if (inOneLine) {
      // Such edges part the gap between them.
      Vector3 onwards = won.direction().plus(lost.direction());
      return onwards.dot(won.middle().minus(lost.middle())) > 0
          ? HalfPlane.facing(onwards, new Line(lost.end(), won.start()).middle())
          : HalfPlane.facing(onwards.times(-1), new Line(won.end(), lost.start()).middle());
    }
    return new HalfPlane(
        difference,
        winner.distanceGradient().dot(won.start()) - loser.distanceGradient().dot(lost.start()));
  }

  private int nearestEdge(List<Vector3> piece) {
    Vector3 centre = piece.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / piece.size());
    return IntStream.range(0, edges.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> edges.get(i).distanceTo(centre)))
        .orElseThrow();
  }
}
