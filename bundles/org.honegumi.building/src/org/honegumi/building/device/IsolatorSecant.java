package org.honegumi.building.device;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.working.Unit;
import org.honegumi.stb.model.StbCalCLBProperty;
import org.honegumi.stb.model.StbCalCSBProperty;
import org.honegumi.stb.model.StbCalCSLBProperty;
import org.honegumi.stb.model.StbCalESBProperty;
import org.honegumi.stb.model.StbCalHDRProperty;
import org.honegumi.stb.model.StbCalIsolatingDeviceProperty;
import org.honegumi.stb.model.StbCalIsolatingDevicePropertyRatio;
import org.honegumi.stb.model.StbCalLRBProperty;
import org.honegumi.stb.model.StbCalNRBProperty;
import org.honegumi.stb.model.StbCalRSBProperty;
import org.honegumi.stb.model.StbCalSDRBProperty;
import org.honegumi.stb.model.StbCalTRBProperty;
import org.honegumi.stb.model.StbIsolatingDevice;
import org.honegumi.stb.options.DeviceOptions;

/** The secant stiffness of one bearing at the design displacement, in N/mm. */
record IsolatorSecant(
    Site site,
    StbIsolatingDevice isolator,
    StbCalIsolatingDeviceProperty property,
    StbCalIsolatingDevicePropertyRatio ratio) {
  private static final double RIGID = Double.POSITIVE_INFINITY;

  double each() {
    Optional<Double> given = site.given(DeviceOptions.ISOLATOR_SECANT, isolator);
    if (given.isPresent()) {
      return stated("isolator-secant-given", given.get());
    }
    return switch (property.eContents().stream().findFirst().orElse(property)) {
      case StbCalNRBProperty it ->
          linear(() -> rubber(it, it.getG(), it.getArea(), it.getThickness()));
      case StbCalHDRProperty it ->
          damped(rubber(it, it.getG(), it.getArea(), it.getThickness()), true);
      case StbCalLRBProperty it ->
          damped(rubber(it, it.getG(), it.getArea(), it.getThickness()), false);
      case StbCalTRBProperty it ->
          damped(rubber(it, it.getG(), it.getArea(), it.getThickness()), false);
      case StbCalSDRBProperty it -> withDamper(it);
      case StbCalESBProperty it -> elasticSlider(it);
      case StbCalRSBProperty it ->
          sliding(RIGID, 0, friction(it, it.getFrictionCoefficient(), this::axialForce));
      case StbCalCSLBProperty it ->
          sliding(RIGID, 0, friction(it, it.getFrictionCoefficient(), this::axialForce));
      case StbCalCSBProperty it -> pendulum(it);
      case StbCalCLBProperty it -> rolling(it);
      default -> throw site.fault("building.isolator", property);
    };
  }

  private double linear(DoubleSupplier rubber) {
    double stiffness = equivalent().or(this::first).orElseGet(rubber::getAsDouble);
    return stated("isolator-linear", stiffness);
  }

  /** The G of high-damping rubber is an equivalent one. Beside a plug it is the rubber's alone. */
  private double damped(double rubber, boolean gIsEquivalent) {
    if (property.isSetInterceptLoad() && (second().isPresent() || !gIsEquivalent)) {
      double intercept =
          factor("ratio_yield_strength", ratio.getRatioYieldStrength()) * intercept();
      return bilinear(RIGID, rubber, intercept);
    }
    if (equivalent().isEmpty() && !gIsEquivalent) {
      throw site.fault("building.isolator-without-curve", property);
    }
    site.findings.warnOfMany("building.isolator-equivalent", isolator);
    return stated("isolator-linear", equivalent().orElse(rubber));
  }

  private double withDamper(StbCalSDRBProperty it) {
    double rubber =
        stated(
            "isolator-linear",
            equivalent().orElseGet(() -> rubber(it, it.getG(), it.getArea(), it.getThickness())));
    double damper =
        Bilinear.yielding(
                factor("ratio_stiffness_damping", ratio.getRatioStiffnessDamping())
                    * site.positive(it, "stiffness_damper", it.getStiffnessDamper()),
                factor("ratio_yield_strength_damping", ratio.getRatioYieldStrengthDamping())
                    * site.positive(it, "strength_yield_damper", it.getStrengthYieldDamper()),
                site.notNegative(it, "gradient_damper", it.getGradientDamper()))
            .secant(site, isolator, "damper-secant");
    site.findings.explain(
        isolator,
        "isolator-with-damper",
        step ->
            step.by("k = kr + kd")
                .with("kr", rubber, Unit.KN_PER_MM)
                .with("kd", damper, Unit.KN_PER_MM)
                .gives("k", rubber + damper, Unit.KN_PER_MM));
    return rubber + damper;
  }

  private double elasticSlider(StbCalESBProperty it) {
    double rubber = rubber(it, it.getG(), it.getArea(), it.getThickness());
    return sliding(rubber, 0, friction(it, it.getFrictionCoefficient(), () -> axialForce(it)));
  }

  private double pendulum(StbCalCSBProperty it) {
    double friction = friction(it, it.getFrictionCoefficient(), this::axialForce);
    if (second().isPresent()) {
      return sliding(RIGID, 0, friction);
    }
    double radius =
        site.positive(it, "spherical_radius_slipmetal", it.getSphericalRadiusSlipmetal());
    double force = axialForce();
    site.findings.warnOfMany("building.isolator-one-surface", isolator);
    site.findings.explain(
        isolator,
        "isolator-pendulum",
        step ->
            step.by("K2 = N / R")
                .with("N", force, Unit.KN)
                .with("R", radius, Unit.MM)
                .gives("K2", force / radius, Unit.KN_PER_MM));
    return sliding(RIGID, force / radius, friction);
  }

  /** The format gives a rolling bearing no coefficient. */
  private double rolling(StbCalCLBProperty it) {
    if (site.given(DeviceOptions.ISOLATOR_FRICTION, isolator).isPresent()) {
      return sliding(RIGID, 0, friction(it, 0, this::axialForce));
    }
    if (!property.isSetInterceptLoad()) {
      site.findings.warnOfMany("building.isolator-frictionless", isolator);
    }
    return sliding(RIGID, 0, property.isSetInterceptLoad() ? intercept() : 0);
  }

  private double sliding(double first, double second, double friction) {
    double intercept =
        factor("ratio_friction_coefficient", ratio.getRatioFrictionCoefficient())
            * factor("ratio_yield_strength", ratio.getRatioYieldStrength())
            * friction;
    return bilinear(first, second, intercept);
  }

  /** The file's own slopes outrank those that follow from the bearing's make. */
  private double bilinear(double first, double second, double intercept) {
    double factor = factor("ratio_stiffness", ratio.getRatioStiffness());
    return new Bilinear(factor * first().orElse(first), factor * second().orElse(second), intercept)
        .secant(site, isolator, "isolator-secant");
  }

  private double friction(EObject owner, double coefficient, DoubleSupplier axialForce) {
    Optional<Double> chosen = site.given(DeviceOptions.ISOLATOR_FRICTION, isolator);
    if (property.isSetInterceptLoad()
        && chosen.isEmpty()
        && site.given(DeviceOptions.ISOLATOR_AXIAL_FORCE, isolator).isEmpty()) {
      return intercept();
    }
    double mu =
        chosen.orElseGet(() -> site.notNegative(owner, "friction_coefficient", coefficient));
    double force = axialForce.getAsDouble();
    site.findings.explain(
        isolator,
        "isolator-friction",
        step ->
            step.by("Qd = μ·N")
                .with("μ", mu, Unit.NONE)
                .with("N", force, Unit.KN)
                .gives("Qd", mu * force, Unit.KN));
    return mu * force;
  }

  private double axialForce() {
    return site.given(DeviceOptions.ISOLATOR_AXIAL_FORCE, isolator)
        .orElseThrow(() -> site.fault("building.isolator-axial-force", isolator));
  }

  private double axialForce(StbCalESBProperty it) {
    if (site.given(DeviceOptions.ISOLATOR_AXIAL_FORCE, isolator).isPresent()) {
      return axialForce();
    }
    double pressure = site.positive(it, "pressure_reference", it.getPressureReference());
    site.findings.warnOfMany("building.isolator-reference-pressure", isolator);
    site.findings.explain(
        isolator,
        "isolator-pressure",
        step ->
            step.by("N = σ0·A")
                .with("σ0", pressure, Unit.N_PER_MM2)
                .with("A", it.getArea(), Unit.MM2)
                .gives("N", pressure * it.getArea(), Unit.KN));
    return pressure * it.getArea();
  }

  private double rubber(EObject owner, double g, double area, double thickness) {
    double stiffness =
        site.positive(owner, "G", g)
            * site.positive(owner, "area", area)
            / site.positive(owner, "thickness", thickness);
    site.findings.explain(
        isolator,
        "isolator-rubber",
        step ->
            step.by("Kr = G·A / Tr")
                .with("G", g, Unit.N_PER_MM2)
                .with("A", area, Unit.MM2)
                .with("Tr", thickness, Unit.MM)
                .gives("Kr", stiffness, Unit.KN_PER_MM));
    return stiffness;
  }

  private double stated(String key, double stiffness) {
    double factor = factor("ratio_stiffness", ratio.getRatioStiffness());
    site.findings.explain(
        isolator,
        key,
        step ->
            step.by("k = ratio_stiffness·k0")
                .with("ratio_stiffness", factor, Unit.NONE)
                .with("k0", stiffness, Unit.KN_PER_MM)
                .gives("k", factor * stiffness, Unit.KN_PER_MM));
    return factor * stiffness;
  }

  private double factor(String name, double value) {
    if (site.positive(ratio, name, value) != 1) {
      site.findings.explain(isolator, "device-ratio", step -> step.gives(name, value, Unit.NONE));
    }
    return value;
  }

  private double intercept() {
    return site.notNegative(property, "intercept_load", property.getInterceptLoad());
  }

  private Optional<Double> equivalent() {
    return property.isSetStiffnessEquivalent()
        ? Optional.of(
            site.positive(property, "stiffness_equivalent", property.getStiffnessEquivalent()))
        : Optional.empty();
  }

  private Optional<Double> first() {
    return property.isSetStiffness1st()
        ? Optional.of(site.positive(property, "stiffness_1st", property.getStiffness1st()))
        : Optional.empty();
  }

  private Optional<Double> second() {
    return property.isSetStiffness2nd()
        ? Optional.of(site.notNegative(property, "stiffness_2nd", property.getStiffness2nd()))
        : Optional.empty();
  }
}
