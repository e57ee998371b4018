package org.honegumi.building.device;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.section.CrossSection;
import org.honegumi.building.working.Unit;
import org.honegumi.design.SectionProperties;
import org.honegumi.frame.MemberAxes;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.Identified;

/**
 * How a device sits between two joints: a lower support, its own body, and an upper support.
 *
 * @param axes those of the supports' sections
 */
record Mounting(Joint start, Joint end, MemberAxes axes, Support first, Support last) {
  /**
   * What lies between a joint and the body.
   *
   * @param offset the rigid length from the joint to the reference point
   * @param length of the pedestal or connection piece, from the reference point
   * @param section empty if that piece is rigid and weightless
   */
  record Support(double offset, double length, Optional<CrossSection> section) {
    static final Support NONE = new Support(0, 0, Optional.empty());

    double reach() {
      return offset + length;
    }

    double weight() {
      return length * section.map(Pieces::weight).orElse(0.0);
    }
  }

  static Mounting bare(Joint start, Joint end) {
    return new Mounting(
        start, end, MemberAxes.of(start.at(), end.at(), 0), Support.NONE, Support.NONE);
  }

  double length() {
    return new Line(start.at(), end.at()).length();
  }

  double body() {
    return length() - first.reach() - last.reach();
  }

  /** From the start to the middle of the body, where the moment is 0. */
  double hinge() {
    return first.reach() + body() / 2;
  }

  /** The supports' stretch under a unit force. */
  double axialFlexibility(Site site, EObject device) {
    return sum(
        (length, section) -> {
          double flexibility = length / (section.e() * section.properties().area());
          site.findings.explain(
              device,
              "support-axial",
              step ->
                  step.by("ks = E·A / l")
                      .with("E", section.e(), Unit.N_PER_MM2)
                      .with("A", section.properties().area(), Unit.MM2)
                      .with("l", length, Unit.MM)
                      .gives("ks", 1 / flexibility, Unit.KN_PER_MM));
          return flexibility;
        });
  }

  /** The supports' sway, as cantilevers, under a unit force across the middle of the body. */
  double shearFlexibility(Vector3 direction, Site site, EObject device) {
    double alongY = Math.pow(direction.dot(axes.y()), 2);
    double alongZ = Math.pow(direction.dot(axes.z()), 2);
    double arm = body() / 2;
    return sum(
        (length, section) -> {
          SectionProperties own = section.properties();
          double inertia = 1 / (alongY / own.iz() + alongZ / own.iy());
          double area = 1 / (alongY / own.shearAreaY() + alongZ / own.shearAreaZ());
          double flexibility =
              (Math.pow(arm + length, 3) - Math.pow(arm, 3)) / (3 * section.e() * inertia)
                  + length / (section.g() * area);
          site.findings.explain(
              device,
              "support-shear",
              step ->
                  step.by("1/ks = ((a + l)³ − a³) / (3·E·I) + l / (G·As)")
                      .with("a", arm, Unit.MM)
                      .with("l", length, Unit.MM)
                      .with("E", section.e(), Unit.N_PER_MM2)
                      .with("I", inertia, Unit.MM4)
                      .with("G", section.g(), Unit.N_PER_MM2)
                      .with("As", area, Unit.MM2)
                      .gives("ks", 1 / flexibility, Unit.KN_PER_MM));
          return flexibility;
        });
  }

  /** The stiffness of a body and its supports in series. */
  static double inSeries(double body, double flexibility, Site site, EObject device, String key) {
    double stiffness = 1 / (1 / body + flexibility);
    site.findings.explain(
        device,
        key,
        step ->
            step.by("1/K = 1/Kd + 1/Ks;  1/Ks = Σ 1/ks")
                .with("Kd", body, Unit.KN_PER_MM)
                .with("Ks", 1 / flexibility, Unit.KN_PER_MM)
                .gives("K", stiffness, Unit.KN_PER_MM));
    return stiffness;
  }

  /** Each joint takes its own support and half of the bodies. */
  void weigh(Site site, Identified device, int number, double each) {
    site.findings.explain(
        device,
        "device-weight",
        step ->
            step.by("W = n·w + W1 + W2")
                .with("n", number, Unit.NONE)
                .with("w", each, Unit.KN)
                .with("W1", first.weight(), Unit.KN)
                .with("W2", last.weight(), Unit.KN)
                .gives("W", number * each + first.weight() + last.weight(), Unit.KN));
    site.weigh(device, number * each, List.of(start, end));
    site.weigh(device, first.weight(), List.of(site.carries(start) ? start : end));
    site.weigh(device, last.weight(), List.of(site.carries(end) ? end : start));
  }

  private double sum(BiFunction<Double, CrossSection, Double> flexibility) {
    return Stream.of(first, last)
        .mapToDouble(it -> it.section().map(own -> flexibility.apply(it.length(), own)).orElse(0.0))
        .sum();
  }
}
