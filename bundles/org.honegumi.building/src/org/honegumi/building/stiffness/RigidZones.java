package org.honegumi.building.stiffness;

import java.util.List;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.section.CrossSection;
import org.honegumi.frame.MemberAxes;
import org.honegumi.frame.Vector3;

/**
 * Rigid zones where girders and columns meet. A zone reaches the face of the largest concrete
 * member that crosses, less a quarter of a concrete member's own depth. Steel gives no zone.
 */
final class RigidZones {
  /** A girder stiffens a column's bending in a plane that it is within 60° of. */
  private static final double IN_PLANE = 0.5;

  private RigidZones() {}

  /** A pinned end has no zone: its pin is at the node. */
  static ElementEnd at(Element element, Joint end, EndJoint joint, Skeleton skeleton) {
    List<Element> crossing =
        skeleton.elementsAt(end).stream()
            .filter(other -> other.member().isConcrete() && crosses(other, element))
            .toList();
    MemberAxes axes = element.axes();
    CrossSection section = element.section();
    return new ElementEnd(
        joint,
        joint.aboutY().isFree() ? 0 : zone(element, crossing, axes.z(), section.depth()),
        joint.aboutZ().isFree() ? 0 : zone(element, crossing, axes.y(), section.width()));
  }

  private static boolean crosses(Element other, Element element) {
    return element.kind() == MemberKind.GIRDER && other.kind() == MemberKind.COLUMN
        || element.kind() == MemberKind.COLUMN && other.kind() == MemberKind.GIRDER;
  }

  private static double zone(
      Element element, List<Element> crossing, Vector3 deflection, double ownDepth) {
    double face = 0;
    for (Element other : crossing) {
      if (element.kind() == MemberKind.GIRDER) {
        face = Math.max(face, other.halfExtent(element.axes().x()));
      } else if (Math.abs(other.axes().x().dot(deflection)) > IN_PLANE) {
        face = Math.max(face, other.section().depth() / 2);
      }
    }
    return Math.max(0, element.member().isConcrete() ? face - ownDepth / 4 : face);
  }
}
