package org.honegumi.building.load;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.honegumi.building.geometry.Joint;
import org.honegumi.frame.Vector3;

/** Shares a load at a point among joints, as the least forces that are statically equal to it. */
final class RigidSpread {
  private RigidSpread() {}

  static void over(Collection<Joint> joints, Vector3 point, Loads.JointLoad load, Loads loads) {
    double share = 1.0 / joints.size();
    Vector3 centre =
        joints.stream().map(Joint::at).reduce(Vector3.ZERO, Vector3::plus).times(share);
    List<Vector3> arms = joints.stream().map(joint -> joint.at().minus(centre)).toList();
    Vector3 moment = load.moment().plus(point.minus(centre).cross(load.force()));
    Vector3 turn = turnUnder(moment, arms);
    // Joints in a line can take no moment about it as forces.
    Vector3 left = moment.minus(momentOf(turn, arms)).times(share);
    for (Joint joint : joints) {
      Vector3 force = load.force().times(share).plus(turn.cross(joint.at().minus(centre)));
      loads.addAtJoint(joint, new Loads.JointLoad(force, left));
    }
  }

  /** Each joint resists turning as if it were as wide as its tolerance, so there is an answer. */
  private static Vector3 turnUnder(Vector3 moment, List<Vector3> arms) {
    double own = arms.size() * Joint.TOLERANCE * Joint.TOLERANCE;
    double[][] inertia =
        Stream.of(Vector3.X, Vector3.Y, Vector3.Z)
            .map(axis -> components(momentOf(axis, arms).plus(axis.times(own))))
            .toArray(double[][]::new);
    return Vector3.of(SmallSystems.weightsOf(inertia, components(moment)), 0);
  }

  private static Vector3 momentOf(Vector3 turn, List<Vector3> arms) {
    return arms.stream().map(arm -> arm.cross(turn.cross(arm))).reduce(Vector3.ZERO, Vector3::plus);
  }

  private static double[] components(Vector3 vector) {
    return new double[] {vector.x(), vector.y(), vector.z()};
  }
}
