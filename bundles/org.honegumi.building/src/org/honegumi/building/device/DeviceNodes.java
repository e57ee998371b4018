package org.honegumi.building.device;

import java.util.ArrayList;
import java.util.List;
import org.honegumi.building.geometry.Line;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StbDampingDevice;
import org.honegumi.stb.model.StbFrameDampingDevice;
import org.honegumi.stb.model.StbFrameDampingDeviceConnection;
import org.honegumi.stb.model.StbIsolatingDevice;
import org.honegumi.stb.model.StbNode;

/** Where isolators and dampers meet the frame, which must have a joint there. */
public final class DeviceNodes {
  private DeviceNodes() {}

  /** Some are the middles of girders, and have no node. */
  public static List<Vector3> points(StbIndex index) {
    List<Integer> ids = new ArrayList<>();
    List<Vector3> points = new ArrayList<>();
    for (StbIsolatingDevice isolator : index.all(StbIsolatingDevice.class)) {
      ids.addAll(List.of(isolator.getIdNodeStart(), isolator.getIdNodeEnd()));
    }
    for (StbDampingDevice damper : index.all(StbDampingDevice.class)) {
      ids.addAll(List.of(damper.getIdNodeStart(), damper.getIdNodeEnd()));
    }
    for (StbFrameDampingDevice frame : index.all(StbFrameDampingDevice.class)) {
      ids.addAll(frame.getStbNodeIdOrder());
      for (Line piece : pieces(frame, index)) {
        points.addAll(List.of(piece.start(), piece.end()));
      }
    }
    for (StbFrameDampingDeviceConnection tie : index.all(StbFrameDampingDeviceConnection.class)) {
      ids.addAll(List.of(tie.getIdNodeStart(), tie.getIdNodeEnd()));
    }
    ids.forEach(id -> points.add(at(id, index)));
    return points;
  }

  /** Where the devices of a four-node damper run. None if the file does not settle that. */
  static List<Line> pieces(StbFrameDampingDevice frame, StbIndex index) {
    if (frame.getStbFrameDampingDeviceConfiguration() != null) {
      return frame.getStbFrameDampingDeviceConfiguration().getStbFrameDampingDeviceMember().stream()
          .map(it -> new Line(at(it.getIdNodeStart(), index), at(it.getIdNodeEnd(), index)))
          .toList();
    }
    List<Vector3> corners = frame.getStbNodeIdOrder().stream().map(id -> at(id, index)).toList();
    if (corners.size() != 4) {
      return List.of();
    }
    Vector3 foot = new Line(corners.get(0), corners.get(1)).middle();
    Vector3 head = new Line(corners.get(2), corners.get(3)).middle();
    return switch (frame.getTypeShape()) {
      case WALL, POSTS -> List.of(new Line(foot, head));
      case BRACES ->
          switch (frame.isSetMinorTypeShape() ? frame.getMinorTypeShape() : null) {
            case NORMAL_V ->
                List.of(new Line(foot, corners.get(3)), new Line(foot, corners.get(2)));
            case INVERTED_V ->
                List.of(new Line(corners.get(0), head), new Line(corners.get(1), head));
            case null, default -> List.of();
          };
      default -> List.of();
    };
  }

  static Vector3 at(int nodeId, StbIndex index) {
    StbNode node = index.find(StbNode.class, nodeId).orElseThrow();
    return new Vector3(node.getX(), node.getY(), node.getZ());
  }
}
