package org.honegumi.building.wall;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Foot;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Outline;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.input.CalData;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.StbCalNodeRestriction;
import org.honegumi.stb.model.StbCalNodeRestrictionArr;
import org.honegumi.stb.model.StbIsolatingDevice;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbStripFooting;

/** Finds where shear walls stand on the ground, for the supports to hold them there. */
final class WallFeet {
  private final Skeleton skeleton;
  private final Surroundings surroundings;
  private final ShearWallRules rules;
  private final Findings findings;
  private final Set<Joint> supportedByFile = new HashSet<>();
  private final double isolatedFrom;
  private final boolean standsOnPoints;

  WallFeet(
      Skeleton skeleton,
      Surroundings surroundings,
      ShearWallRules rules,
      CalData data,
      Findings findings) {
    this.skeleton = skeleton;
    this.surroundings = surroundings;
    this.rules = rules;
    this.findings = findings;
    standsOnPoints =
        !data.foundationNodeIds().isEmpty() && data.index().all(StbStripFooting.class).isEmpty();
    isolatedFrom =
        data.index().all(StbIsolatingDevice.class).stream()
            .mapToDouble(isolator -> skeleton.joints().of(isolator.getIdNodeEnd()).at().z())
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    data.foundationNodeIds().forEach(id -> supportedByFile.add(skeleton.joints().of(id)));
    data.latest(StbCalNodeRestrictionArr.class, StbCalNodeRestriction.class, StbNode.class)
        .keySet()
        .forEach(node -> supportedByFile.add(skeleton.joints().of(node.getId())));
  }

  void set(Panel panel) {
    for (Edge edge : panel.edges(Side.BOTTOM)) {
      // A support above the isolators would tie the building to the ground.
      boolean isolated = edge.line().middle().z() > isolatedFrom - Joint.TOLERANCE;
      if (isolated || edge.isFramed() && restsOnFrame(panel)) {
        continue;
      }
      List<Joint> joints = edge.joints(skeleton);
      // Supports between the file's own would take the load from its footings or springs.
      if (supportedByFile.contains(joints.getFirst())
          && supportedByFile.contains(joints.getLast())) {
        continue;
      }
      List<Panel> neighbours = rules.neighbours(panel);
      boolean overNothing =
          !edge.touchesMember()
              && !surroundings.hasSlabAt(edge.line().middle())
              && joints.stream().noneMatch(joint -> isCarried(joint, neighbours));
      for (Joint joint : joints) {
        Vector3 at = joint.at();
        boolean onBase = surroundings.isOnBase(at.z());
        if ((onBase || overNothing || surroundings.hasFoundationGirderAt(at))
            && !isCarried(joint, neighbours)) {
          skeleton.setFoot(joint, Foot.BASE);
          if (!onBase) {
            findings.warnOfMany("building.wall-foot-above-base", panel.source());
          }
        }
      }
    }
  }

  /**
   * Whether the girder under a wall spans between supports of its own: columns, footings or piles.
   */
  private boolean restsOnFrame(Panel panel) {
    Outline outline = panel.outline();
    return standsOnPoints
        || !rules.isBearing(panel)
        || surroundings.hasColumnsAt((outline.bottom() + outline.top()) / 2);
  }

  private boolean isCarried(Joint joint, List<Panel> neighbours) {
    return skeleton.uprightsUnder(joint).findAny().isPresent()
        || neighbours.stream()
            .flatMap(other -> other.edges(Side.TOP).stream())
            .anyMatch(edge -> edge.holds(joint.at()));
  }
}
