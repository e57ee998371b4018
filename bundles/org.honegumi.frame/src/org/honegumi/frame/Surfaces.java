package org.honegumi.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.honegumi.stb.model.AnaElement;
import org.honegumi.stb.model.StbAnaPlaneRectangle;
import org.honegumi.stb.model.StbAnaPlaneTriangle;
import org.honegumi.stb.model.StbAnaWall;
import org.honegumi.stb.model.StbAnaWallProperty;

/** Reads walls and plane elements. One that has a fault is reported and left out. */
final class Surfaces {
  /** The cosine within which a bar counts as running along a wall's edge. */
  private static final double ALONG = 0.99;

  private final ModelIndex index;
  private final Nodes nodes;
  private final ElementProperties properties;
  private final Relations relations;
  private final Findings findings;
  private final Map<Integer, List<Vector3>> barsLeaving = new HashMap<>();

  Surfaces(
      ModelIndex index,
      Nodes nodes,
      ElementProperties properties,
      Relations relations,
      Findings findings) {
    this.index = index;
    this.nodes = nodes;
    this.properties = properties;
    this.relations = relations;
    this.findings = findings;
  }

  List<Part> read(List<Bar> bars) {
    List<Part> parts = new ArrayList<>();
    List<StbAnaWall> walls = index.all(StbAnaWall.class);
    if (!walls.isEmpty()) {
      for (Bar bar : bars) {
        leaving(bar.line().startNode()).add(bar.line().axes().x());
        leaving(bar.line().endNode()).add(bar.line().axes().x().times(-1));
      }
    }
    walls.forEach(wall -> wall(wall).ifPresent(parts::add));
    for (StbAnaPlaneTriangle it : index.all(StbAnaPlaneTriangle.class)) {
      List<Integer> ids = List.of(it.getIdNode1(), it.getIdNode2(), it.getIdNode3());
      plane(it, PlaneElement.TRIANGLE, ids).ifPresent(parts::add);
    }
    for (StbAnaPlaneRectangle it : index.all(StbAnaPlaneRectangle.class)) {
      List<Integer> ids =
          List.of(it.getIdNode1(), it.getIdNode2(), it.getIdNode3(), it.getIdNode4());
      plane(it, PlaneElement.QUADRILATERAL, ids).ifPresent(parts::add);
    }
    return parts;
  }

  private Optional<Part> wall(StbAnaWall source) {
    Optional<Rigidities> section = properties.rigidities(source, StbAnaWallProperty.class);
    List<Integer> ids =
        List.of(
            source.getIdNodeStartBottom(),
            source.getIdNodeEndBottom(),
            source.getIdNodeEndTop(),
            source.getIdNodeStartTop());
    Optional<List<Vector3>> found = index.positions(source, ids);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    List<Vector3> points = found.get();
    Vector3 foot = Nodes.centreOf(points.subList(0, 2));
    Vector3 head = Nodes.centreOf(points.subList(2, 4));
    Optional<Facet> facet = Facet.of(source, points, head.minus(foot), findings);
    if (facet.isEmpty() || section.isEmpty()) {
      return Optional.empty();
    }
    // With x up, corners that run anticlockwise have y toward the start.
    Facet flipped = facet.get().turnedOver();
    List<Integer> untied = Stream.of(0, 2).filter(from -> !isTied(ids, points, from)).toList();
    return Optional.of(
        new Part(
            new WallElement(
                source.getId(), ids, foot, head, flipped.axes(), relations.memberOf(source)),
            Wall.element(nodes.indices(ids), flipped, section.get(), untied)));
  }

  private boolean isTied(List<Integer> ids, List<Vector3> points, int from) {
    Vector3 edge = points.get(from + 1).minus(points.get(from)).unit();
    return leaving(ids.get(from)).stream().anyMatch(bar -> bar.dot(edge) > ALONG)
        && leaving(ids.get(from + 1)).stream().anyMatch(bar -> bar.dot(edge) < -ALONG);
  }

  private List<Vector3> leaving(int nodeId) {
    return barsLeaving.computeIfAbsent(nodeId, _ -> new ArrayList<>());
  }

  private Optional<Part> plane(AnaElement source, String kind, List<Integer> ids) {
    Optional<Sheet> sheet = properties.sheet(source);
    Optional<Facet> facet =
        index
            .positions(source, ids)
            .flatMap(at -> Facet.of(source, at, at.get(1).minus(at.get(0)), findings));
    if (facet.isEmpty() || sheet.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Part(
            new PlaneElement(
                kind,
                source.getId(),
                ids,
                facet.get().centre(),
                facet.get().axes(),
                sheet.get().thickness(),
                relations.memberOf(source)),
            Membrane.element(nodes.indices(ids), facet.get(), sheet.get())));
  }
}
