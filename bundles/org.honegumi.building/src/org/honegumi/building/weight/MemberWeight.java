package org.honegumi.building.weight;

import java.util.List;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.load.Loads;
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
        addBrace(element.member(), skeleton, loads);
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

  private static void addBrace(Member brace, Skeleton skeleton, Loads loads) {
    double weight =
        brace.section().segments().stream()
            .mapToDouble(
                part ->
                    (part.to() - part.from())
                        * (part.section().concreteWeight() + part.section().steelWeight()))
            .sum();
    // Where the halves of an X meet, nothing could carry a weight across their plane.
    List<Joint> held = brace.joints().filter(joint -> !skeleton.hasOnlyBraces(joint)).toList();
    List<Joint> ends = held.isEmpty() ? brace.joints().toList() : held;
    ends.forEach(end -> loads.addAtJoint(end, Loads.down(weight / ends.size())));
  }

  /** Only a column below fills the joint, since a node is at the top of its girders. */
  private static double insideColumn(Element beam, Joint joint, Skeleton skeleton) {
    return skeleton
        .uprightsUnder(joint)
        .filter(column -> column.member().isConcrete())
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
