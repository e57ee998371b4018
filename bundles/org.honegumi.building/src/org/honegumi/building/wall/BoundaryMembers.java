package org.honegumi.building.wall;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.input.CalData;
import org.honegumi.stb.model.EndFixity;
import org.honegumi.stb.model.StbCalGirderCondition;
import org.honegumi.stb.model.StbCalGirderConditionArr;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.options.Options;
import org.honegumi.stb.options.WallOptions;

/** Tells the members round shear walls that they are so. */
final class BoundaryMembers {
  private final Skeleton skeleton;
  private final Options options;
  private final WallEffects effects;
  private final Map<Member, StbCalGirderCondition> girderEnds;

  BoundaryMembers(Skeleton skeleton, CalData data, WallEffects effects) {
    this.skeleton = skeleton;
    this.effects = effects;
    options = data.options();
    girderEnds =
        data.latestOnMembers(
            skeleton, StbCalGirderConditionArr.class, StbCalGirderCondition.class, StbGirder.class);
  }

  /** A mesh takes the zones from the members round it, and leaves them otherwise as they are. */
  void mark(Panel panel, ShearWall wall) {
    boolean isElement = wall instanceof ElementWall;
    Set<Joint> pins = isElement ? cornersToPin(panel, wall) : Set.of();
    double ratio = isElement ? options.get(WallOptions.GIRDER_RATIO, panel.source()) : 1;
    for (Edge edge : panel.edges()) {
      WallEffects.Boundary boundary =
          edge.side().isUpright()
              ? new WallEffects.Boundary(edge.inward(), 1, pins)
              : new WallEffects.Boundary(edge.inward(), ratio, Set.of());
      edge.elements(skeleton).forEach(element -> effects.add(element, boundary));
    }
  }

  /** Where the head or foot may be pinned itself, a pinned column would leave the joint loose. */
  private Set<Joint> cornersToPin(Panel panel, ShearWall wall) {
    Set<Joint> pins = new HashSet<>(wall.joints());
    for (Edge edge : panel.edges()) {
      for (Element element : edge.along()) {
        if (!edge.side().isUpright()) {
          pins.removeIf(corner -> mayBePinned(element.member(), corner));
        }
      }
    }
    return pins;
  }

  private boolean mayBePinned(Member member, Joint joint) {
    if (!member.endsAt(joint)) {
      return false;
    }
    StbCalGirderCondition ends = girderEnds.get(member);
    return member.kind() == MemberKind.BEAM
        || ends != null
            && (member.start().equals(joint) ? ends.getStartY() : ends.getEndY()) == EndFixity.PIN;
  }
}
