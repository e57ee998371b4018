package org.honegumi.building.device;

import java.util.List;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Foot;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StbDampingDevice;
import org.honegumi.stb.model.StbFrameDampingDevice;
import org.honegumi.stb.model.StbFrameDampingDeviceConnection;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.model.StbIsolatingDevice;
import org.honegumi.stb.model.StbNode;

/** Where isolators and dampers meet the frame, which must have a joint there. */
public final class DeviceNodes {
  private DeviceNodes() {}

  /** Cuts the members that devices meet, and says which of those joints stand on the ground. */
  public static void attach(StbIndex index, Skeleton skeleton) {
    double ground =
        skeleton.frameJoints().stream().mapToDouble(it -> it.at().z()).min().orElse(0)
            + Joint.TOLERANCE;
    for (StbIsolatingDevice isolator : index.all(StbIsolatingDevice.class)) {
      Joint bottom = skeleton.jointAt(at(isolator.getIdNodeStart(), index));
      skeleton.setFoot(skeleton.jointAt(at(isolator.getIdNodeEnd(), index)), Foot.CARRIED);
      skeleton.attach(bottom);
      if (skeleton.uprightsUnder(bottom).findAny().isEmpty()
          && (bottom.at().z() <= ground || isOnFoundations(bottom, skeleton))) {
        skeleton.setFoot(bottom, Foot.BASE);
      }
    }
    for (StbDampingDevice damper : index.all(StbDampingDevice.class)) {
      Line line = new Line(at(damper.getIdNodeStart(), index), at(damper.getIdNodeEnd(), index));
      attach(line, ground, skeleton);
    }
    for (StbFrameDampingDevice frame : index.all(StbFrameDampingDevice.class)) {
      frame.getStbNodeIdOrder().forEach(id -> skeleton.jointAt(at(id, index)));
      pieces(frame, index).forEach(piece -> attach(piece, ground, skeleton));
    }
    for (StbFrameDampingDeviceConnection tie : index.all(StbFrameDampingDeviceConnection.class)) {
      skeleton.jointAt(at(tie.getIdNodeStart(), index));
      skeleton.jointAt(at(tie.getIdNodeEnd(), index));
    }
  }

  private static void attach(Line damper, double ground, Skeleton skeleton) {
    Vector3 span = damper.end().minus(damper.start());
    boolean upright = Math.hypot(span.x(), span.y()) <= Joint.TOLERANCE;
    for (Vector3 point : damper.ends()) {
      Joint joint = skeleton.jointAt(point);
      List<Element> elements = skeleton.elementsAt(joint);
      if (elements.isEmpty() && point.z() <= ground && skeleton.footAt(joint).isEmpty()) {
        skeleton.setFoot(joint, Foot.FIXED);
      } else if (upright && point.z() > damper.middle().z() && elements.size() == 1) {
        // A stud's upper support hangs from its girder, and is no column base.
        skeleton.setFoot(joint, Foot.CARRIED);
      } else if (elements.isEmpty() || hasBeam(joint, skeleton)) {
        skeleton.attach(joint);
      }
    }
  }

  private static boolean isOnFoundations(Joint joint, Skeleton skeleton) {
    List<Element> elements = skeleton.elementsAt(joint);
    return elements.isEmpty()
        || elements.stream()
            .anyMatch(
                it -> it.member().drawn() instanceof StbGirder girder && girder.isIsFoundation());
  }

  /** Whether a member that bends meets the joint. */
  static boolean hasBeam(Joint joint, Skeleton skeleton) {
    return skeleton.elementsAt(joint).stream().anyMatch(it -> it.kind() != MemberKind.BRACE);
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
