package org.honegumi.building.weight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.honegumi.building.geometry.Joint;
import org.honegumi.frame.Vector3;

/** Carries a bay with no beam under its edges to the joints that it touches. */
final class BareBay {
  private final BayPlan bay;
  private final List<Joint> joints;

  BareBay(BayPlan bay) {
    this.bay = bay;
    joints =
        bay.slab().joints().stream().filter(it -> bay.bay().outline().covers(it.at())).toList();
  }

  /** Each point loads the nearest joint. The shape is empty if the joints cannot hold the bay. */
  LoadShape under(Region region) {
    double[] areas = new double[joints.size()];
    for (int i = 0; i < areas.length; i++) {
      Vector3 own = at(i);
      List<HalfPlane> nearer = new ArrayList<>();
      for (int other = 0; other < areas.length; other++) {
        if (other != i) {
          nearer.add(HalfPlane.facing(own.minus(at(other)), own.plus(at(other)).times(0.5)));
        }
      }
      areas[i] = region.within(nearer).area();
    }
    return balanced(areas, region.firstMoment());
  }

  /** The joints share it by the inverse square of their distance. */
  LoadShape under(Vector3 inPlan) {
    double[] nearness = new double[joints.size()];
    Arrays.setAll(nearness, i -> 1 / (1 + Math.pow(at(i).minus(inPlan).length(), 2)));
    double sum = Arrays.stream(nearness).sum();
    return balanced(Arrays.stream(nearness).map(it -> it / sum).toArray(), inPlan);
  }

  /** What moment the shares miss is held as a rigid cap on piles would hold it. */
  private LoadShape balanced(double[] shares, Vector3 firstMoment) {
    Vector3 centre = Vector3.ZERO;
    Vector3 missing = firstMoment;
    for (int i = 0; i < shares.length; i++) {
      centre = centre.plus(at(i).times(1.0 / shares.length));
      missing = missing.minus(at(i).times(shares[i]));
    }
    PlanTensor spread = PlanTensor.ZERO;
    for (int i = 0; i < shares.length; i++) {
      spread = spread.plus(at(i).minus(centre), 1);
    }
    LoadShape shape = new LoadShape();
    if (!spread.isFlat()) {
      Vector3 tilt = spread.solve(missing);
      for (int i = 0; i < shares.length; i++) {
        shape.addAtJoint(joints.get(i), shares[i] + tilt.dot(at(i).minus(centre)));
      }
    }
    return shape;
  }

  private Vector3 at(int joint) {
    return bay.inPlan(joints.get(joint).at());
  }
}
