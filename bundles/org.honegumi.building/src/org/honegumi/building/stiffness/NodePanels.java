package org.honegumi.building.stiffness;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.input.CalData;
import org.honegumi.building.model.FramePart;
import org.honegumi.stb.model.StbCalNodePanel;
import org.honegumi.stb.model.StbCalNodePanelArr;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.options.JointOptions;

/** The joint panels: those that the file gives, and those that the option asks for. */
final class NodePanels {
  private final Map<Joint, NodePanel> byJoint = new LinkedHashMap<>();
  private final Set<StbCalNodePanel> refused = new HashSet<>();
  private final Skeleton skeleton;
  private final Findings findings;

  NodePanels(
      Skeleton skeleton,
      StructuralFaces faces,
      Eccentricities eccentricities,
      CalData data,
      Findings findings) {
    this.skeleton = skeleton;
    this.findings = findings;
    data.latest(StbCalNodePanelArr.class, StbCalNodePanel.class, StbNode.class).forEach(this::give);
    PanelSizes sizes = new PanelSizes(faces, data.options(), findings);
    for (Member member : skeleton.members()) {
      if (member.kind() == MemberKind.COLUMN
          && !member.isMadeByRule()
          && data.options().get(JointOptions.JOINT_PANELS, member.source())) {
        member.elements().forEach(column -> size(column, sizes));
      }
    }
    List<NodePanel> unfit =
        byJoint.values().stream().filter(it -> !fits(it, eccentricities)).toList();
    for (NodePanel panel : unfit) {
      byJoint.remove(panel.joint());
      findings.warnOfMany(
          "building.panel-left-out",
          data.index()
              .find(StbNode.class, panel.joint().id())
              .map(EObject.class::cast)
              .orElse(panel.source()));
    }
    findings.assume(byJoint.isEmpty() ? "no-panels" : "panels");
  }

  List<FramePart> parts() {
    return List.copyOf(byJoint.values());
  }

  /** From the node to the face of its panel; 0 without one. */
  double faceFor(Element element, Joint joint, Plane plane) {
    NodePanel panel = byJoint.get(joint);
    return panel == null ? 0 : panel.faceFor(element, plane);
  }

  /** Of two columns that meet at one head, the stiffer panel counts. */
  private void size(Element column, PanelSizes sizes) {
    Joint head = column.axes().x().z() > 0 ? column.end() : column.start();
    NodePanel known = byJoint.get(head);
    if (known == null || !(known.source() instanceof StbCalNodePanel)) {
      sizes
          .of(column, head)
          .ifPresent(it -> byJoint.merge(head, it, (a, b) -> stiffness(a) >= stiffness(b) ? a : b));
    }
  }

  private static double stiffness(NodePanel panel) {
    return Stream.concat(panel.alongX().stream(), panel.alongY().stream())
        .mapToDouble(it -> panel.g() * it.width() * it.depth() * it.thickness())
        .sum();
  }

  /** A beam is joined at the panel's face, so it must reach past it. */
  private boolean fits(NodePanel panel, Eccentricities eccentricities) {
    for (Element element : skeleton.elementsAt(panel.joint())) {
      NodePanel other = byJoint.get(element.otherEnd(panel.joint()));
      double inside = panel.reachAlong(element) + (other == null ? 0 : other.reachAlong(element));
      if (element.kind() != MemberKind.BRACE
          && (element.length() <= inside + Joint.TOLERANCE
              || eccentricities.has(element.member()))) {
        return false;
      }
    }
    return true;
  }

  private void give(StbNode node, StbCalNodePanel given) {
    Joint joint = skeleton.joints().of(node.getId());
    Optional<NodePanel.Size> alongX = plate(given.getBX(), given.getDX(), given.getTX());
    Optional<NodePanel.Size> alongY = plate(given.getBY(), given.getDY(), given.getTY());
    boolean isPartial =
        alongX.isEmpty() && (given.isSetBX() || given.isSetDX() || given.isSetTX())
            || alongY.isEmpty() && (given.isSetBY() || given.isSetDY() || given.isSetTY());
    if (isPartial || alongX.isEmpty() && alongY.isEmpty() || !(given.getG() > 0)) {
      if (refused.add(given)) {
        findings.error("building.panel-incomplete", given);
      }
    } else if (skeleton.elementsAt(joint).isEmpty()) {
      findings.warnOfMany("building.panel-left-out", node);
    } else {
      byJoint.put(joint, new NodePanel(given, joint, 0, alongX, alongY, given.getG()));
    }
  }

  private static Optional<NodePanel.Size> plate(double width, double depth, double thickness) {
    return width > 0 && depth > 0 && thickness > 0
        ? Optional.of(new NodePanel.Size(width, depth, thickness))
        : Optional.empty();
  }
}
