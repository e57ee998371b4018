package org.honegumi.drawing.elevation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StBridge;

/** What elevations show of a model: a snapshot that any thread may read while edits go on. */
public record Framework(
    List<Axis> axes, List<Level> levels, List<Member> members, List<Wall> walls) {
  /** A node and where it stands, in mm. */
  public record Node(int id, Vector3 position) {}

  /** A storey's floor level, in mm. */
  public record Level(String name, double height, EObject element) {}

  /**
   * A line member.
   *
   * @param kind its element's name, such as {@code StbGirder}
   */
  public record Member(String kind, int id, String mark, Node start, Node end, EObject element) {
    boolean liesOn(Axis axis) {
      return axis.holds(start) && axis.holds(end);
    }
  }

  /** A wall's outline. */
  public record Wall(String mark, List<Node> corners, EObject element) {}

  /** Leaves out members whose nodes are missing, which the model's checks report. */
  public static Framework of(StBridge root, StbIndex index) {
    return new FrameworkReader(root, index).read();
  }

  public List<Member> membersOn(Axis axis) {
    return members.stream().filter(member -> member.liesOn(axis)).toList();
  }

  /** The axes whose elevations show a member or a wall. */
  public List<Axis> axesShowing(EObject element) {
    List<Node> nodes =
        Stream.concat(
                members.stream()
                    .filter(member -> member.element() == element)
                    .flatMap(member -> Stream.of(member.start(), member.end())),
                walls.stream()
                    .filter(wall -> wall.element() == element)
                    .flatMap(wall -> wall.corners().stream()))
            .toList();
    return nodes.isEmpty()
        ? List.of()
        : axes.stream().filter(axis -> nodes.stream().allMatch(axis::holds)).toList();
  }
}
