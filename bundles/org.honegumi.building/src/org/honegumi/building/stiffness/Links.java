package org.honegumi.building.stiffness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.model.FramePart;
import org.honegumi.building.working.Unit;
import org.honegumi.frame.Vector3;

/** Moves the beams of eccentric members to their real axes, and ties them to their joints. */
final class Links {
  /**
   * A link is this many times as thick as its member is deep, and so some thousand times as stiff.
   */
  private static final double THICKNESS = 2;

  private static final double SAME_POINT = 1e-7;

  private final Map<Joint, List<Joint>> axisNodes = new HashMap<>();
  private final List<FramePart> parts = new ArrayList<>();
  private final Skeleton skeleton;
  private final Eccentricities eccentricities;
  private final Findings findings;

  Links(Skeleton skeleton, Eccentricities eccentricities, Findings findings) {
    this.skeleton = skeleton;
    this.eccentricities = eccentricities;
    this.findings = findings;
  }

  List<FramePart> parts() {
    return parts;
  }

  /** An element's end, at the node that it is solved with. */
  ElementEnd place(Element element, ElementEnd end) {
    if (eccentricities.isEmpty()) {
      return end;
    }
    Joint joint = end.node();
    Optional<Element> host =
        end.joint().equals(EndJoint.PINNED) ? eccentricHost(element, joint) : Optional.empty();
    if (host.isEmpty()) {
      return eccentricities.has(element.member()) ? end.movedTo(axisNode(element, joint)) : end;
    }
    // The pin belongs on the host's axis: at the joint it would twist the host.
    Joint axis = axisNode(host.get(), joint);
    Vector3 at = joint.at().plus(eccentricities.shift(element, joint));
    if (at.minus(axis.at()).length() <= Joint.TOLERANCE) {
      return end.movedTo(axis);
    }
    Joint own = skeleton.joints().createAt(at);
    parts.add(link(element, own, axis, EndJoint.PINNED));
    return ElementEnd.plain(own, EndJoint.RIGID);
  }

  /** The girder or beam that alone carries a secondary beam's end, if it runs beside the joint. */
  private Optional<Element> eccentricHost(Element element, Joint joint) {
    if (element.kind() != MemberKind.BEAM
        || skeleton.elementsAt(joint).stream().noneMatch(it -> eccentricities.has(it.member()))) {
      return Optional.empty();
    }
    List<Element> hosts = skeleton.faces().crossing(element, joint);
    boolean isOneAxis =
        hosts.stream()
            .allMatch(
                it -> {
                  Vector3 shift = eccentricities.shift(it, joint);
                  return it.kind().isFloorMember()
                      && Math.hypot(shift.x(), shift.y()) > Joint.TOLERANCE
                      && shift.minus(eccentricities.shift(hosts.getFirst(), joint)).length()
                          <= Joint.TOLERANCE;
                });
    return isOneAxis ? hosts.stream().findFirst() : Optional.empty();
  }

  /** Elements share a node, but for those at a kink, which see one offset across two axes. */
  private Joint axisNode(Element element, Joint joint) {
    Vector3 shift = eccentricities.shift(element, joint);
    if (shift.length() <= Joint.TOLERANCE) {
      return joint;
    }
    Vector3 at = joint.at().plus(shift);
    List<Joint> known = axisNodes.computeIfAbsent(joint, _ -> new ArrayList<>());
    findings.explain(
        element.member().source(),
        "eccentricity",
        step ->
            step.gives("eX", shift.x(), Unit.MM)
                .gives("eY", shift.y(), Unit.MM)
                .gives("eZ", shift.z(), Unit.MM),
        String.valueOf(joint.id()));
    for (Joint node : known) {
      if (node.at().minus(at).length() < SAME_POINT) {
        return node;
      }
    }
    known.add(skeleton.joints().createAt(at));
    parts.add(link(element, joint, known.getLast(), EndJoint.RIGID));
    return known.getLast();
  }

  private static Link link(Element element, Joint from, Joint to, EndJoint atAxis) {
    double size = THICKNESS * Math.max(element.section().width(), element.section().depth());
    return new Link(element.member().source(), from, to, size, atAxis);
  }
}
