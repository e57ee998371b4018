package org.honegumi.building.load;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.load.WindBody.Strip;
import org.honegumi.frame.Vector3;

/**
 * Takes the wind at a floor's level to the frame, with its force and its moment.
 *
 * @param perWidth in N/mm
 */
record WindTransfer(LateralCase lateral, double perWidth) {
  /** The floor takes what it reaches across. The rest spans as the columns that pass it do. */
  void add(Strip strip, WindBody.Edge edge, double level) {
    if (edge.passing().isEmpty()) {
      spread(strip, 1, edge.joints());
    } else if (edge.joints().isEmpty()) {
      span(strip, edge.passing(), level);
    } else {
      Strip floor = Strip.of(WindBody.planOf(edge.joints()), across());
      spread(
          new Strip(Math.max(strip.from(), floor.from()), Math.min(strip.to(), floor.to())),
          1,
          edge.joints());
      strip.outside(floor).forEach(rest -> span(rest, edge.passing(), level));
    }
  }

  private void span(Strip strip, List<Element> columns, double level) {
    Comparator<Joint> byLevel = Comparator.comparingDouble(joint -> joint.at().z());
    List<Joint> feet = firstEnds(columns, byLevel);
    List<Joint> heads = firstEnds(columns, byLevel.reversed());
    double bottom = centreOf(feet).z();
    double upper = (level - bottom) / (centreOf(heads).z() - bottom);
    spread(strip, upper, heads);
    spread(strip, 1 - upper, feet);
  }

  private void spread(Strip strip, double share, List<Joint> joints) {
    if (strip.width() <= 0) {
      return;
    }
    Vector3 centre = centreOf(joints);
    double offset = (strip.from() + strip.to()) / 2 - centre.dot(across());
    Vector3 force = lateral.direction().times(share * perWidth * strip.width());
    RigidSpread.over(
        joints,
        centre.plus(across().times(offset)),
        new Loads.JointLoad(force, Vector3.ZERO),
        lateral.loads());
  }

  private Vector3 across() {
    return Vector3.Z.cross(lateral.direction());
  }

  private static List<Joint> firstEnds(List<Element> columns, Comparator<Joint> order) {
    return columns.stream()
        .map(it -> Stream.of(it.start(), it.end()).min(order).orElseThrow())
        .toList();
  }

  private static Vector3 centreOf(List<Joint> joints) {
    return joints.stream()
        .map(Joint::at)
        .reduce(Vector3.ZERO, Vector3::plus)
        .times(1.0 / joints.size());
  }
}
