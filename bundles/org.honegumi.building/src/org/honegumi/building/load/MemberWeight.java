package org.honegumi.building.load;

import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.section.CrossSection;
import org.honegumi.building.stiffness.SlabAction;

/** The weight of columns, girders, beams and braces. */
final class MemberWeight {
  private MemberWeight() {}

  static void add(Skeleton skeleton, SlabAction slabs, Loads loads) {
    for (Element element : skeleton.elements()) {
      CrossSection section = element.section();
      double length = element.length();
      if (element.kind() == MemberKind.BRACE) {
        addBrace(element.member(), loads);
      } else if (element.kind().isUpright() || !element.member().isConcrete()) {
        addUniform(element, 0, length, section.concreteWeight() + section.steelWeight(), loads);
      } else {
        // Slabs are weighed to the beams' centre lines, and columns from node to node.
        double inSlab = Math.min(1, slabs.depthInsideSlabs(element.member()) / section.depth());
        double from = insideColumn(element, element.start(), skeleton);
        double to = length - insideColumn(element, element.end(), skeleton);
        addUniform(element, from, to, section.concreteWeight() * (1 - inSlab), loads);
        addUniform(element, 0, length, section.steelWeight(), loads);
      }
    }
  }

  private static void addBrace(Member brace, Loads loads) {
    double weight =
        brace.section().segments().stream()
            .mapToDouble(
                part ->
                    (part.to() - part.from())
                        * (part.section().concreteWeight() + part.section().steelWeight()))
            .sum();
    loads.addAtJoint(brace.start(), Loads.down(weight / 2));
    loads.addAtJoint(brace.end(), Loads.down(weight / 2));
  }

  /** Only a column below fills the joint, since a node is at the top of its girders. */
  private static double insideColumn(Element beam, Joint joint, Skeleton skeleton) {
    return skeleton.elementsAt(joint).stream()
        .filter(other -> other.kind().isUpright() && other.member().isConcrete())
        .filter(column -> column.directionFrom(joint).z() < 0)
        .mapToDouble(column -> column.halfExtent(beam.axes().x()))
        .max()
        .orElse(0);
  }

  private static void addUniform(Element element, double from, double to, double w, Loads loads) {
    if (w > 0 && from < to) {
      loads.addDistributed(element, from, to, Loads.down(w), Loads.down(w));
    }
  }
}
