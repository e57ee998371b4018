package org.honegumi.building.wall;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.Outline;
import org.honegumi.building.geometry.Wall;
import org.honegumi.building.working.Step;
import org.honegumi.building.working.Unit;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.StbWall;
import org.honegumi.stb.model.WallKind;
import org.honegumi.stb.model.WallLayout;
import org.honegumi.stb.options.Options;
import org.honegumi.stb.options.WallOptions;
import org.honegumi.stb.options.WallOptions.Verdict;
import org.honegumi.stb.options.WallOptions.WallModel;

/** Decides which panels are shear walls, and whether each is a wall element or a mesh. */
final class ShearWallRules {
  private static final double THINNEST = 120;

  /** With room for rounding, so that a ratio of just 0.4 passes however the wall is turned. */
  private static final double LARGEST_RATIO = 0.4 + 1e-9;

  /** Below this r, which falls to 0 at r0 = 0.8, a forced wall's formula means nothing. */
  private static final double LEAST_REDUCTION = 0.05;

  /** Walls within about 5° of each other are in one plane. */
  private static final double IN_LINE = 0.996;

  private final List<Panel> panels;
  private final Nearby<Panel> nearby;
  private final Surroundings surroundings;
  private final Options options;
  private final Findings findings;
  private final Set<Panel> framed = new HashSet<>();
  private final Set<Panel> bearing = new HashSet<>();

  ShearWallRules(
      List<Panel> panels, Surroundings surroundings, Options options, Findings findings) {
    this.panels = panels;
    this.surroundings = surroundings;
    this.options = options;
    this.findings = findings;
    nearby = new Nearby<>(panels, Panel::corners);
    List<Panel> solid =
        panels.stream().filter(it -> isSolid(it.wall(), options) && hasRoom(it)).toList();
    solid.stream()
        .filter(it -> isForced(it) || isInFrame(it) && hasSmallOpenings(it))
        .forEach(framed::add);
    // A wall that leans on its neighbour in the bay falls with it.
    boolean changed = true;
    while (changed) {
      changed =
          framed.removeAll(
              framed.stream()
                  .filter(it -> !isForced(it) && !isBounded(it))
                  .collect(Collectors.toSet()));
    }
    solid.stream()
        .filter(it -> isForced(it) ? !hasOwnFrame(it) : !framed.contains(it) && bears(it))
        .forEach(bearing::add);
    framed.removeAll(bearing);
    dropFloating();
    panels.forEach(this::report);
  }

  /** Whether a wall could stand without a frame round it. */
  static boolean mayBear(Wall wall, Surroundings surroundings, Options options) {
    Outline outline = wall.outline();
    return (options.get(WallOptions.SHEAR_WALL, wall.source()) == Verdict.ALWAYS
            || wall.source().getKindWall() == WallKind.WALL_SHEAR
            || !surroundings.hasColumns()
            || !surroundings.isOnBase(outline.top())
                && !surroundings.hasColumnsAt((outline.bottom() + outline.top()) / 2))
        && isSolid(wall, options);
  }

  static boolean isFlat(Wall wall) {
    for (Vector3 corner : wall.outline().corners()) {
      if (wall.plane().distanceTo(corner) > Joint.TOLERANCE) {
        return false;
      }
    }
    return true;
  }

  List<Panel> shearWalls() {
    return panels.stream().filter(this::isShearWall).toList();
  }

  boolean isShearWall(Panel panel) {
    return framed.contains(panel) || bearing.contains(panel);
  }

  /** Whether it is a shear wall without a frame round it, which needs supports of its own. */
  boolean isBearing(Panel panel) {
    return bearing.contains(panel);
  }

  /** The other shear walls that may touch a panel. */
  List<Panel> neighbours(Panel panel) {
    return nearby.to(panel.corners()).stream()
        .filter(it -> it != panel && isShearWall(it))
        .toList();
  }

  boolean isMeshed(Panel panel) {
    if (options.get(WallOptions.WALL_MODEL, panel.source()) == WallModel.MESH) {
      return true;
    }
    boolean tooOpen =
        isForced(panel)
            ? opening(panel).reductionIn(panel) < LEAST_REDUCTION
            : !hasSmallOpenings(panel);
    if (tooOpen || !panel.suitsWallElement() || isMetOnBareSide(panel) || goesOnSideways(panel)) {
      findings.warnOfMany("building.wall-meshed", panel.source());
      return true;
    }
    return false;
  }

  OpeningSize opening(Panel panel) {
    return OpeningSize.of(
        panel.openings(),
        options.get(WallOptions.OPENINGS, panel.source()),
        panel.clearLength(),
        panel.clearHeight());
  }

  private static boolean isSolid(Wall wall, Options options) {
    return isFlat(wall)
        && switch (options.get(WallOptions.SHEAR_WALL, wall.source())) {
          case ALWAYS -> true;
          case NEVER -> false;
          case BY_TEST -> !hasSlit(wall) && wall.section().thickness() >= THINNEST;
        };
  }

  private static boolean hasSlit(Wall wall) {
    return Stream.of(Side.values()).anyMatch(side -> side.slitOf(wall.source()).isPresent());
  }

  private static boolean hasRoom(Panel panel) {
    return Math.min(panel.clearLength(), panel.clearHeight()) > Joint.TOLERANCE;
  }

  private static boolean isInFrame(Panel panel) {
    return panel.source().getKindLayout() == WallLayout.ON_GIRDER
        || panel.source().getKindWall() == WallKind.WALL_SHEAR;
  }

  private boolean isForced(Panel panel) {
    return options.get(WallOptions.SHEAR_WALL, panel.source()) == Verdict.ALWAYS;
  }

  private boolean hasSmallOpenings(Panel panel) {
    OpeningSize opening = opening(panel);
    StbWall source = panel.source();
    return opening.ratioIn(panel) <= LARGEST_RATIO
        && (!options.get(WallOptions.OPENING_LENGTH_TEST, source)
            || opening.length() <= LARGEST_RATIO * panel.length())
        && (!options.get(WallOptions.OPENING_HEIGHT_TEST, source)
            || opening.height() <= LARGEST_RATIO * panel.height());
  }

  private boolean hasOwnFrame(Panel panel) {
    return panel.edges().stream()
        .allMatch(edge -> edge.isFramed() || surroundings.isGrounded(edge));
  }

  /** By members, by the ground, or by other shear walls in the same bay. */
  private boolean isBounded(Panel panel) {
    if (hasOwnFrame(panel)) {
      return true;
    }
    return panel.edges().stream()
        .filter(
            edge -> edge.side() != Side.BOTTOM || !surroundings.isOnBase(edge.line().middle().z()))
        .allMatch(
            edge ->
                edge.bare().stream()
                    .allMatch(bare -> Edge.uncovered(bare, abutting(panel, edge, bare)).isEmpty()));
  }

  /** The edges of the shear walls that go on, in the same plane, beyond a stretch of an edge. */
  private List<Line> abutting(Panel panel, Edge edge, Line stretch) {
    return neighbours(panel).stream()
        .flatMap(other -> other.edges().stream())
        .filter(
            other ->
                other.inward().dot(edge.inward()) < -IN_LINE && Edge.overlap(stretch, other.line()))
        .map(Edge::line)
        .toList();
  }

  /** Wall elements side by side pass no shear to each other, so each would bend by itself. */
  private boolean goesOnSideways(Panel panel) {
    return panel.edges().stream()
        .filter(edge -> edge.side().isUpright())
        .anyMatch(
            edge -> edge.bare().stream().anyMatch(bare -> !abutting(panel, edge, bare).isEmpty()));
  }

  /** In a frame building, a wall with nothing on it is a parapet or a spandrel. */
  private boolean bears(Panel panel) {
    return !hasOwnFrame(panel)
        && mayBear(panel.wall(), surroundings, options)
        && (!surroundings.hasColumns()
            || panel.edges(Side.TOP).stream()
                .anyMatch(
                    edge -> edge.touchesMember() || surroundings.hasSlabAt(edge.line().middle())));
  }

  /** A wall that stands on a slab alone has nothing in the model to stand on. */
  private void dropFloating() {
    Deque<Panel> waiting = new ArrayDeque<>(framed);
    bearing.stream().filter(this::reachesFrameOrGround).forEach(waiting::add);
    Set<Panel> held = new HashSet<>(waiting);
    while (held.size() < framed.size() + bearing.size() && !waiting.isEmpty()) {
      Panel panel = waiting.pop();
      for (Panel other : neighbours(panel)) {
        if ((other.corners().stream().anyMatch(panel::hasOnEdge)
                || panel.corners().stream().anyMatch(other::hasOnEdge))
            && held.add(other)) {
          waiting.add(other);
        }
      }
    }
    bearing.retainAll(held);
  }

  private boolean reachesFrameOrGround(Panel panel) {
    return panel.corners().stream()
            .anyMatch(corner -> !surroundings.elementsThrough(corner).isEmpty())
        || panel.edges(Side.BOTTOM).stream()
            .map(edge -> edge.line().middle())
            .anyMatch(foot -> surroundings.isOnBase(foot.z()) || !surroundings.hasSlabAt(foot));
  }

  /** A wall element is held at its corners, so it would miss a lintel that ends between them. */
  private boolean isMetOnBareSide(Panel panel) {
    return panel.edges().stream()
        .filter(edge -> edge.side().isUpright() && !edge.isFramed())
        .anyMatch(
            edge ->
                Stream.concat(
                        neighbours(panel).stream().flatMap(other -> other.corners().stream()),
                        surroundings.memberEndsNear(edge.line()))
                    .anyMatch(
                        point -> edge.holds(point) && edge.line().spans(point, -Joint.TOLERANCE)));
  }

  private void report(Panel panel) {
    StbWall source = panel.source();
    findings.explain(
        source, isShearWall(panel) ? "shear-wall" : "no-shear-wall", step -> working(step, panel));
    boolean meant =
        isForced(panel)
            || source.getKindWall() == WallKind.WALL_SHEAR
                && options.get(WallOptions.SHEAR_WALL, source) != Verdict.NEVER;
    if (meant && !isShearWall(panel)) {
      findings.warn(
          "building.wall-fails-test", source, Findings.MESSAGES.text("wall.fault." + fault(panel)));
    }
  }

  private String fault(Panel panel) {
    if (!isFlat(panel.wall())) {
      return "warped";
    }
    if (!isSolid(panel.wall(), options)) {
      return hasSlit(panel.wall()) ? "slit" : "thin";
    }
    return hasRoom(panel) && !hasSmallOpenings(panel) ? "openings" : "unframed";
  }

  private Step working(Step step, Panel panel) {
    OpeningSize opening = hasRoom(panel) ? opening(panel) : new OpeningSize(0, 0);
    return step.by("t ≥ 120 mm, r0 = √(h0·l0 / h·l) ≤ 0.4")
        .with("t", panel.thickness(), Unit.MM)
        .with("l", panel.length(), Unit.MM)
        .with("h", panel.height(), Unit.MM)
        .with("l0", opening.length(), Unit.MM)
        .with("h0", opening.height(), Unit.MM)
        .gives("r0", opening.ratioIn(panel), Unit.NONE)
        .gives("l0/l", opening.length() / panel.length(), Unit.NONE)
        .gives("h0/h", opening.height() / panel.height(), Unit.NONE);
  }
}
