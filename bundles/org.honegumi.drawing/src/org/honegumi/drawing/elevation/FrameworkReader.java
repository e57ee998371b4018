package org.honegumi.drawing.elevation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.drawing.Marks;
import org.honegumi.drawing.Point;
import org.honegumi.drawing.elevation.Framework.Level;
import org.honegumi.drawing.elevation.Framework.Member;
import org.honegumi.drawing.elevation.Framework.Node;
import org.honegumi.drawing.elevation.Framework.Wall;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.AnaLineElement;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.ColumnMember;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbAnaModel;
import org.honegumi.stb.model.StbAnaNode;
import org.honegumi.stb.model.StbAxes;
import org.honegumi.stb.model.StbBrace;
import org.honegumi.stb.model.StbDampingDevice;
import org.honegumi.stb.model.StbFrameDampingDevice;
import org.honegumi.stb.model.StbIsolatingDevice;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbNodeId;
import org.honegumi.stb.model.StbParallelAxes;
import org.honegumi.stb.model.StbParallelAxis;
import org.honegumi.stb.model.StbRadialAxes;
import org.honegumi.stb.model.StbRadialAxis;
import org.honegumi.stb.model.StbStory;
import org.honegumi.stb.model.StbWall;
import org.jspecify.annotations.Nullable;

/** Takes the {@link Framework} snapshot of a model. */
final class FrameworkReader {
  private final StBridge root;
  private final StbIndex index;
  private final Map<Integer, Node> nodes = new HashMap<>();
  private final List<Member> members = new ArrayList<>();

  FrameworkReader(StBridge root, StbIndex index) {
    this.root = root;
    this.index = index;
  }

  Framework read() {
    for (StbNode node : index.all(StbNode.class)) {
      nodes.putIfAbsent(
          node.getId(), new Node(node.getId(), new Vector3(node.getX(), node.getY(), node.getZ())));
    }
    for (PlacedMember member : index.all(PlacedMember.class)) {
      switch (member) {
        case ColumnMember column ->
            add(column, mark(column), column.getIdNodeBottom(), column.getIdNodeTop());
        case BeamMember beam -> add(beam, mark(beam), beam.getIdNodeStart(), beam.getIdNodeEnd());
        case StbBrace brace ->
            add(brace, mark(brace), brace.getIdNodeStart(), brace.getIdNodeEnd());
        case StbIsolatingDevice it -> add(it, mark(it), it.getIdNodeStart(), it.getIdNodeEnd());
        case StbDampingDevice it -> add(it, mark(it), it.getIdNodeStart(), it.getIdNodeEnd());
        case StbFrameDampingDevice frame -> addPieces(frame);
        default -> {
          // Not a line member.
        }
      }
    }
    List<Wall> walls =
        index.all(StbWall.class).stream().flatMap(wall -> wall(wall).stream()).toList();
    if (members.isEmpty() && walls.isEmpty()) {
      addAnalysisElements();
    }
    List<Axis> axes = gridAxes();
    List<Level> levels =
        index.all(StbStory.class).stream()
            .map(story -> new Level(name(story.getName()), story.getHeight(), story))
            .toList();
    return new Framework(
        axes.isEmpty() ? planesOfMembers() : axes, levels, List.copyOf(members), walls);
  }

  private void add(Identified element, String mark, int startId, int endId) {
    Node start = nodes.get(startId);
    Node end = nodes.get(endId);
    if (start != null && end != null) {
      members.add(
          new Member(StbNames.elementName(element), element.getId(), mark, start, end, element));
    }
  }

  /** One that lists no pieces is shown as a cross over its frame. */
  private void addPieces(StbFrameDampingDevice frame) {
    List<Integer> corners = Objects.requireNonNullElse(frame.getStbNodeIdOrder(), List.of());
    if (frame.getStbFrameDampingDeviceConfiguration() != null) {
      for (var piece :
          frame.getStbFrameDampingDeviceConfiguration().getStbFrameDampingDeviceMember()) {
        add(frame, mark(frame), piece.getIdNodeStart(), piece.getIdNodeEnd());
      }
    } else if (corners.size() == 4) {
      add(frame, mark(frame), corners.get(0), corners.get(2));
      add(frame, mark(frame), corners.get(1), corners.get(3));
    }
  }

  private Optional<Wall> wall(StbWall wall) {
    List<Integer> ids = Objects.requireNonNullElse(wall.getStbNodeIdOrder(), List.of());
    return ids.size() >= 3 && nodes.keySet().containsAll(ids)
        ? Optional.of(new Wall(mark(wall), ids.stream().map(nodes::get).toList(), wall))
        : Optional.empty();
  }

  private String mark(PlacedMember member) {
    return Marks.of(member, index);
  }

  /** A file may hold an analysis model and no building. */
  private void addAnalysisElements() {
    if (root.getStbAnaModels() == null || root.getStbAnaModels().getStbAnaModel().isEmpty()) {
      return;
    }
    nodes.clear();
    StbAnaModel model = root.getStbAnaModels().getStbAnaModel().getFirst();
    for (StbAnaNode node : Contents.of(model.getStbAnaNodes(), StbAnaNode.class)) {
      nodes.putIfAbsent(
          node.getId(), new Node(node.getId(), new Vector3(node.getX(), node.getY(), node.getZ())));
    }
    for (AnaLineElement line : Contents.of(model.getStbAnaMembers(), AnaLineElement.class)) {
      add(line, name(line.getName()), line.getIdNodeStart(), line.getIdNodeEnd());
    }
  }

  private List<Axis> gridAxes() {
    List<Axis> axes = new ArrayList<>();
    StbAxes all = root.getStbModel() == null ? null : root.getStbModel().getStbAxes();
    for (StbParallelAxes group : Contents.of(all, StbParallelAxes.class)) {
      Point base = new Point(group.getX(), group.getY());
      for (StbParallelAxis axis : group.getStbParallelAxis()) {
        axes.add(
            Axis.of(
                name(axis.getName()),
                base,
                group.getAngle(),
                axis.getDistance(),
                listed(axis),
                axis));
      }
    }
    for (StbRadialAxes group : Contents.of(all, StbRadialAxes.class)) {
      Point base = new Point(group.getX(), group.getY());
      for (StbRadialAxis axis : group.getStbRadialAxis()) {
        axes.add(Axis.of(name(axis.getName()), base, axis.getAngle(), 0, listed(axis), axis));
      }
    }
    return List.copyOf(axes);
  }

  private static Set<Integer> listed(EObject axis) {
    return Contents.of(axis, StbNodeId.class).stream()
        .map(StbNodeId::getId)
        .collect(Collectors.toSet());
  }

  /** Without axes, each plane of constant Y or X that a member lies in serves as one. */
  private List<Axis> planesOfMembers() {
    SortedSet<Long> ys = new TreeSet<>();
    SortedSet<Long> xs = new TreeSet<>();
    for (Member member : members) {
      Vector3 start = member.start().position();
      Vector3 span = member.end().position().minus(start);
      if (Math.abs(span.y()) <= Axis.TOLERANCE) {
        ys.add(Math.round(start.y()));
      }
      if (Math.abs(span.x()) <= Axis.TOLERANCE) {
        xs.add(Math.round(start.x()));
      }
    }
    return Stream.concat(
            ys.stream().map(y -> Axis.of("Y=" + y, Point.ZERO, 0, y, Set.of(), null)),
            xs.stream().map(x -> Axis.of("X=" + x, Point.ZERO, 270, x, Set.of(), null)))
        .toList();
  }

  private static String name(@Nullable String name) {
    return Objects.requireNonNullElse(name, "");
  }
}
