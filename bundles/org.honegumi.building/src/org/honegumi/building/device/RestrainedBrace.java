package org.honegumi.building.device;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.working.Unit;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.options.DeviceOptions;

/** The factor on E·A/L of a buckling-restrained brace, with A its core and L from node to node. */
record RestrainedBrace(Site site, Identified source, Joint start, Joint end) {
  /** The cosine of about 5°. */
  private static final double IN_PLANE = 0.996;

  /**
   * One end of a double-tube brace, in lengths along it.
   *
   * @param rigid from the node to the face of the column or girder
   * @param toGusset from the node to where the gusset clears both
   */
  private record Corner(double rigid, double toGusset) {}

  double factor() {
    return switch (site.option(DeviceOptions.BRACE_KIND, source)) {
      case ORDINARY, KT -> stated("kt-brace", 1);
      case UNBONDED ->
          site.given(DeviceOptions.BRACE_STIFFNESS_RATIO, source)
              .map(ratio -> stated("restrained-ratio", ratio))
              .orElseGet(this::unbonded);
      case DOUBLE_TUBE_RATIO ->
          stated("restrained-ratio", site.needed(DeviceOptions.BRACE_STIFFNESS_RATIO, source));
      case DOUBLE_TUBE -> doubleTube();
    };
  }

  private double stated(String key, double factor) {
    site.findings.explain(source, key, step -> step.gives("φ", factor, Unit.NONE));
    return factor;
  }

  private double unbonded() {
    double core = site.needed(DeviceOptions.CORE_LENGTH_RATIO, source);
    double elastic = site.needed(DeviceOptions.ELASTIC_LENGTH_RATIO, source);
    double toElastic = site.needed(DeviceOptions.CORE_TO_ELASTIC_AREA, source);
    double toPanel = site.needed(DeviceOptions.CORE_TO_PANEL_AREA, source);
    double panel = 1 - core - 2 * elastic;
    if (panel < -1e-9) {
      throw site.fault("building.device-too-short", source);
    }
    double factor = 1 / (core + 2 * elastic * toElastic + panel * toPanel);
    site.findings.explain(
        source,
        "unbonded-brace",
        step ->
            step.by("φ = 1 / (α + 2β·Ac/Ae + (1 − α − 2β)·Ac/Ap)")
                .with("α", core, Unit.NONE)
                .with("β", elastic, Unit.NONE)
                .with("Ac/Ae", toElastic, Unit.NONE)
                .with("Ac/Ap", toPanel, Unit.NONE)
                .gives("φ", factor, Unit.NONE));
    return factor;
  }

  private double doubleTube() {
    Joint lower = start.at().z() < end.at().z() ? start : end;
    Joint upper = lower.equals(start) ? end : start;
    Vector3 span = upper.at().minus(lower.at());
    if (span.z() <= Joint.TOLERANCE || Math.hypot(span.x(), span.y()) <= Joint.TOLERANCE) {
      throw site.fault("building.double-tube-not-sloping", source);
    }
    double x = site.needed(DeviceOptions.GUSSET_GAP_COLUMN, source);
    double y = site.needed(DeviceOptions.GUSSET_GAP_GIRDER, source);
    Corner first = corner(1, lower, span, x, y);
    Corner second =
        corner(
            2,
            upper,
            span,
            site.given(DeviceOptions.GUSSET_GAP_COLUMN_UPPER, source).orElse(x),
            site.given(DeviceOptions.GUSSET_GAP_GIRDER_UPPER, source).orElse(y));
    double gusset = site.needed(DeviceOptions.GUSSET_LENGTH, source);
    double b = site.needed(DeviceOptions.GUSSET_AREA_RATIO, source);
    double length = span.length();
    double d = 1 - (first.toGusset() + second.toGusset() + 2 * gusset) / length;
    double r = (first.rigid() + second.rigid()) / length;
    if (d <= 0) {
      throw site.fault("building.device-too-short", source);
    }
    double factor = 1 / (d + (1 - d - r) / b);
    site.findings.explain(
        source,
        "double-tube-brace",
        step ->
            step.by(
                    "d = 1 − (L1 + L2 + 2·GL) / L;  r = (R1 + R2) / L;  φ = 1 / (d + (1 − d − r) / b)")
                .with("L", length, Unit.MM)
                .with("GL", gusset, Unit.MM)
                .with("b", b, Unit.NONE)
                .gives("d", d, Unit.NONE)
                .gives("r", r, Unit.NONE)
                .gives("φ", factor, Unit.NONE));
    return factor;
  }

  private Corner corner(int number, Joint joint, Vector3 span, double x, double y) {
    Vector3 run = new Vector3(span.x(), span.y(), 0).unit();
    double column = largest(joint, it -> it.kind().isUpright(), it -> 2 * it.halfExtent(run));
    double girder =
        largest(
            joint,
            it -> it.kind().isFloorMember() && isInPlane(it, run),
            it -> 2 * it.halfExtent(Vector3.Z));
    double width = site.needed(DeviceOptions.GUSSET_WIDTH, source);
    double angle = Math.asin(span.unit().z());
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double rigid = Math.max(column / 2 / cos, girder / 2 / sin);
    double toGusset =
        Math.max(
            (column / 2 + x) / cos + width / 2 * sin / cos,
            (girder / 2 + y) / sin + width / 2 * cos / sin);
    site.findings.explain(
        source,
        "double-tube-end",
        step ->
            step.by(
                    "L = max((DC/2 + x)/cos θ + Gw/2·tan θ, (DG/2 + y)/sin θ + Gw/2/tan θ);"
                        + "  R = max(DC/2/cos θ, DG/2/sin θ)")
                .with("θ", angle, Unit.DEGREES)
                .with("DC", column, Unit.MM)
                .with("DG", girder, Unit.MM)
                .with("x", x, Unit.MM)
                .with("y", y, Unit.MM)
                .with("Gw", width, Unit.MM)
                .gives("L" + number, toGusset, Unit.MM)
                .gives("R" + number, rigid, Unit.MM),
        joint.id());
    return new Corner(rigid, toGusset);
  }

  private static boolean isInPlane(Element girder, Vector3 run) {
    Vector3 along = girder.axes().x();
    return Math.abs(along.dot(run)) > IN_PLANE * Math.hypot(along.x(), along.y());
  }

  private double largest(Joint joint, Predicate<Element> wanted, ToDoubleFunction<Element> size) {
    return site.skeleton.elementsAt(joint).stream()
        .filter(wanted)
        .mapToDouble(size)
        .max()
        .orElse(0);
  }
}
