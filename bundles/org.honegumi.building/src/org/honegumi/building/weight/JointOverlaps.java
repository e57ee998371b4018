package org.honegumi.building.weight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.frame.Vector3;
import org.jspecify.annotations.Nullable;

/** The concrete of a girder or beam that is already weighed as the member that it runs into. */
final class JointOverlaps {
  /**
   * A stretch of a member inside another, in mm from its start.
   *
   * @param share of its depth that is inside
   * @param halved the two are alike and cross, so each weighs half
   */
  record Buried(double from, double to, double share, boolean halved) {}

  /** Of two that run through each other, the greater is weighed whole. */
  private static final Comparator<Element> RANK =
      Comparator.<Element, Boolean>comparing(it -> it.kind() == MemberKind.GIRDER)
          .thenComparingDouble(it -> Body.of(it).depth())
          .thenComparingDouble(it -> Body.of(it).width());

  /** Members within 30° of one line continue each other. */
  private static final double ALONG = Math.cos(Math.toRadians(30.5));

  private final Skeleton skeleton;

  JointOverlaps(Skeleton skeleton) {
    this.skeleton = skeleton;
  }

  List<Buried> of(Member beam) {
    List<Buried> buried = new ArrayList<>(2);
    for (Element element : beam.elements()) {
      double start = element.offset();
      double end = start + element.length();
      inside(element, element.start())
          .ifPresent(it -> buried.add(new Buried(start, start + it.to, it.share, it.halved)));
      inside(element, element.end())
          .ifPresent(it -> buried.add(new Buried(end - it.to, end, it.share, it.halved)));
    }
    return buried;
  }

  /** Measured from the joint. */
  private Optional<Buried> inside(Element beam, Joint joint) {
    Buried inColumn = null;
    for (Element other : skeleton.elementsAt(joint)) {
      if (other.kind().isUpright() && crosses(beam, other) && fillsJoint(other, beam, joint)) {
        inColumn = longer(inColumn, new Buried(0, face(beam, joint, other), 1, false));
      }
    }
    return Optional.ofNullable(inColumn != null ? inColumn : inBeam(beam, joint))
        .filter(it -> it.to > 0);
  }

  private @Nullable Buried inBeam(Element beam, Joint joint) {
    Buried inBeam = null;
    for (Element other : skeleton.elementsAt(joint)) {
      if (other.kind().isFloorMember() && crosses(beam, other) && runsThrough(other, joint)) {
        int order = runsThrough(beam, joint) ? RANK.compare(beam, other) : -1;
        if (order <= 0) {
          Body own = Body.of(beam);
          Body host = Body.of(other);
          double share = own.depthBetween(host.top() - host.depth(), host.top()) / own.depth();
          inBeam = longer(inBeam, new Buried(0, face(beam, joint, other), share, order == 0));
        }
      }
    }
    return inBeam;
  }

  private static boolean crosses(Element beam, Element other) {
    return SlabOverlaps.isOfConcrete(other)
        && Math.abs(other.axes().x().dot(beam.axes().x())) < ALONG;
  }

  /** A node is at the top of its beams, so a column above fills it only if its foot is sunk. */
  private static boolean fillsJoint(Element column, Element beam, Joint joint) {
    return column.directionFrom(joint).z() < 0
        || column.centreAt(joint).z() < beam.centreAt(joint).z();
  }

  private boolean runsThrough(Element element, Joint joint) {
    return !element.member().endsAt(joint) || skeleton.straightOn(element, joint).isPresent();
  }

  /** With the other's added thickness. */
  private double face(Element beam, Joint joint, Element other) {
    Vector3 inward = beam.directionFrom(joint);
    return skeleton.faces().face(beam, joint, other)
        - other.halfExtent(inward)
        + Body.of(other).halfExtent(other.axes(), inward);
  }

  private static Buried longer(@Nullable Buried known, Buried next) {
    return known == null
            || next.to > known.to + 1e-6
            || next.to > known.to - 1e-6 && next.share > known.share
        ? next
        : known;
  }
}
