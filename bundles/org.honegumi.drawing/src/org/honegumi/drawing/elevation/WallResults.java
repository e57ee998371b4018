package org.honegumi.drawing.elevation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.drawing.Box;
import org.honegumi.drawing.Placement;
import org.honegumi.drawing.Point;
import org.honegumi.drawing.Shape;
import org.honegumi.drawing.Spot;
import org.honegumi.drawing.Style;
import org.honegumi.drawing.elevation.Framework.Wall;
import org.honegumi.frame.CaseResult;
import org.honegumi.frame.FrameElement;
import org.honegumi.frame.FrameSolution;
import org.honegumi.frame.PlaneElement;
import org.honegumi.frame.Vector3;
import org.honegumi.frame.WallElement;
import org.honegumi.frame.WallForces;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.AnaElement;
import org.honegumi.stb.model.StbAnaNode;
import org.honegumi.stb.model.StbAnaPlaneRectangle;
import org.honegumi.stb.model.StbAnaPlaneTriangle;
import org.honegumi.stb.model.StbWall;
import org.jspecify.annotations.Nullable;

/** The elements that shear walls were solved as, with their forces in kN and kN·m. */
final class WallResults {
  /** In points. */
  private static final double LINE_HEIGHT = 13;

  private static final double GAP = 4;

  private final Axis axis;
  private final FrameSolution solution;
  private final CaseResult result;
  private final List<Wall> walls;
  private final Map<Integer, Vector3> nodes = new HashMap<>();
  private final List<Shape> shapes = new ArrayList<>();

  private WallResults(List<Wall> walls, Axis axis, FrameSolution solution, CaseResult result) {
    this.walls = walls;
    this.axis = axis;
    this.solution = solution;
    this.result = result;
    for (StbAnaNode node : Contents.of(solution.model().getStbAnaNodes(), StbAnaNode.class)) {
      nodes.put(node.getId(), new Vector3(node.getX(), node.getY(), node.getZ()));
    }
  }

  /** The walls are those that the elevation shows. */
  static List<Shape> shapes(
      List<Wall> walls, Axis axis, FrameSolution solution, CaseResult result) {
    WallResults drawn = new WallResults(walls, axis, solution, result);
    solution.elementsOf(WallElement.class).forEach(drawn::add);
    drawn.addMeshes();
    return drawn.shapes;
  }

  private void add(WallElement element) {
    Optional<Wall> wall =
        element
            .member()
            .flatMap(
                member ->
                    walls.stream()
                        .filter(
                            it ->
                                it.element() instanceof StbWall source
                                    && source.getId() == member.id())
                        .findFirst());
    if (wall.isEmpty() && !isOnAxis(element)) {
      return;
    }
    EObject source = wall.map(Wall::element).orElse(null);
    Spot foot = Spot.at(axis.project(element.foot()));
    Spot head = Spot.at(axis.project(element.head()));
    Spot middle = Spot.at(foot.model().towards(head.model(), 0.5));
    WallForces forces = result.wallForces(element);
    shapes.add(new Shape.Polyline(List.of(foot, head), Style.ANALYSIS_ELEMENT, source));
    write("Q", Math.abs(forces.q()) / 1e3, middle.shifted(GAP, LINE_HEIGHT), 1, source);
    write("N", forces.n() / 1e3, middle.shifted(GAP, -LINE_HEIGHT), 1, source);
    write(
        "M", Math.abs(forces.footMoment()) / 1e6, foot.shifted(-GAP, 2 * LINE_HEIGHT), -1, source);
    write(
        "M", Math.abs(forces.headMoment()) / 1e6, head.shifted(-GAP, -2 * LINE_HEIGHT), -1, source);
  }

  /** The format relates no plane element to a wall, so its name must tell. */
  private void addMeshes() {
    Map<String, Wall> byName = new HashMap<>();
    walls.forEach(wall -> byName.put(StbNames.label(wall.element()), wall));
    Map<Wall, List<PlaneElement>> meshes = new LinkedHashMap<>();
    List<AnaElement> written =
        new ArrayList<>(
            Contents.of(solution.model().getStbAnaMembers(), StbAnaPlaneRectangle.class));
    written.addAll(Contents.of(solution.model().getStbAnaMembers(), StbAnaPlaneTriangle.class));
    for (AnaElement element : written) {
      Wall wall = byName.get(element.getName());
      if (solution.element(StbNames.elementName(element), element.getId()).orElse(null)
              instanceof PlaneElement plane
          && (wall != null || isOnAxis(plane))) {
        List<Spot> ring =
            Stream.concat(plane.nodeIds().stream(), Stream.of(plane.nodeIds().getFirst()))
                .map(id -> Spot.at(point(id)))
                .toList();
        shapes.add(
            new Shape.Polyline(ring, Style.ANALYSIS_ELEMENT, wall == null ? null : wall.element()));
        if (wall != null) {
          meshes.computeIfAbsent(wall, _ -> new ArrayList<>()).add(plane);
        }
      }
    }
    meshes.forEach(this::addCut);
  }

  /** What the plane elements carry across a level cut at the wall's mid-height. */
  private void addCut(Wall wall, List<PlaneElement> mesh) {
    Point centre =
        Box.around(
                mesh.stream().flatMap(plane -> plane.nodeIds().stream()).map(this::point).toList())
            .centre();
    Vector3 sum = Vector3.ZERO;
    for (PlaneElement plane : mesh) {
      // The forces of an element that is wholly above the cut cancel.
      double[] forces = result.nodalForces(plane);
      for (int i = 0; i < plane.nodeIds().size(); i++) {
        if (point(plane.nodeIds().get(i)).y() > centre.y() + Axis.TOLERANCE) {
          sum = sum.plus(Vector3.of(forces, 6 * i));
        }
      }
    }
    Point force = axis.projectDirection(sum);
    write(
        "Q", Math.abs(force.x()) / 1e3, Spot.at(centre).shifted(0, LINE_HEIGHT), 0, wall.element());
    write("N", force.y() / 1e3, Spot.at(centre).shifted(0, -LINE_HEIGHT), 0, wall.element());
  }

  private boolean isOnAxis(FrameElement element) {
    return element.nodeIds().stream().map(nodes::get).allMatch(axis::contains);
  }

  private Point point(int nodeId) {
    return axis.project(nodes.get(nodeId));
  }

  private void write(String symbol, double value, Spot at, double side, @Nullable EObject source) {
    if (Math.abs(value) >= 0.05) {
      String text = String.format(Locale.ROOT, "%s = %.1f", symbol, value);
      shapes.add(
          new Shape.Label(text, List.of(Placement.level(at, side, 0)), Style.MOMENT_VALUE, source));
    }
  }
}
