package org.honegumi.building.stiffness;

import java.util.Optional;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.section.CrossSection;
import org.honegumi.building.working.Unit;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.options.JointOptions;
import org.honegumi.stb.options.Options;

/** Sizes the panel at the head of a column from that column and the girders that meet it. */
final class PanelSizes {
  /** From a face to the centre of its bars, in mm, where the section gives none. */
  private static final double USUAL_INSET = 60;

  private final StructuralFaces faces;
  private final Options options;
  private final Findings findings;

  PanelSizes(StructuralFaces faces, Options options, Findings findings) {
    this.options = options;
    this.faces = faces;
    this.findings = findings;
  }

  /** Empty where no girder meets it, and at a joint of concrete and steel. */
  Optional<NodePanel> of(Element column, Joint head) {
    boolean isConcrete = column.member().isConcrete();
    if (faces.crossing(column, head).stream()
        .anyMatch(it -> it.member().isConcrete() != isConcrete)) {
      return Optional.empty();
    }
    Optional<NodePanel.Size> alongX = plate(column, head, Plane.ABOUT_Y);
    Optional<NodePanel.Size> alongY = plate(column, head, Plane.ABOUT_Z);
    if (alongX.isEmpty() && alongY.isEmpty()) {
      return Optional.empty();
    }
    Vector3 x = column.axes().z();
    double angle = (Math.toDegrees(Math.atan2(x.y(), x.x())) + 360) % 180;
    return Optional.of(
        new NodePanel(
            column.member().source(), head, angle, alongX, alongY, column.member().section().g()));
  }

  private Optional<NodePanel.Size> plate(Element column, Joint head, Plane plane) {
    double depth = 0;
    for (Element girder : faces.crossing(column, head, plane)) {
      depth = Math.max(depth, effective(girder, head, Plane.ABOUT_Y));
    }
    if (depth == 0) {
      return Optional.empty();
    }
    CrossSection section = column.section();
    double web = plane == Plane.ABOUT_Y ? section.webAlongZ() : section.webAlongY();
    Plane across = plane == Plane.ABOUT_Y ? Plane.ABOUT_Z : Plane.ABOUT_Y;
    NodePanel.Size size =
        new NodePanel.Size(
            effective(column, head, plane),
            depth,
            column.member().isConcrete() ? effective(column, head, across) : web);
    if (!(size.width() > 0 && size.thickness() > 0)) {
      findings.warnOfMany("building.panel-left-out", column.member().source());
      return Optional.empty();
    }
    double g = column.member().section().g();
    findings.explain(
        column.member().source(),
        "joint-panel",
        step ->
            step.by("K = G·B·D·t")
                .with("G", g, Unit.N_PER_MM2)
                .with("B", size.width(), Unit.MM)
                .with("D", size.depth(), Unit.MM)
                .with("t", size.thickness(), Unit.MM)
                .gives("K", g * size.width() * size.depth() * size.thickness(), Unit.KN_M_PER_RAD),
        String.valueOf(head.id()),
        plane.axisName());
    return Optional.of(size);
  }

  /** The size of steel, or the distance between the outer bars of concrete. */
  private double effective(Element element, Joint joint, Plane plane) {
    double size = plane.depth(element.outlineAt(joint));
    if (!element.member().isConcrete()) {
      return size;
    }
    Optional<Double> inset =
        options
            .find(JointOptions.PANEL_BAR_INSET, element.member().source())
            .or(
                () ->
                    element
                        .member()
                        .section()
                        .barsAt(element.positionOf(joint))
                        .map(bars -> plane == Plane.ABOUT_Y ? bars.insetZ() : bars.insetY()));
    if (inset.isEmpty()) {
      findings.assume("panel-bars", USUAL_INSET);
    }
    return size - 2 * inset.orElse(USUAL_INSET);
  }
}
