package org.honegumi.building.device;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.working.Unit;
import org.honegumi.stb.model.HysteresisModel;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbCalDampingDeviceProperty;
import org.honegumi.stb.model.StbCalDampingDevicePropertyRatio;
import org.honegumi.stb.model.StbCalFrictionDampingDeviceProperty;
import org.honegumi.stb.model.StbCalHistoryDampingDeviceProperty;
import org.honegumi.stb.model.StbCalMassDampingDeviceProperty;
import org.honegumi.stb.model.StbCalOilDampingDeviceProperty;
import org.honegumi.stb.model.StbCalViscoelasticDampingDeviceProperty;
import org.honegumi.stb.model.StbCalViscousDampingDeviceProperty;
import org.honegumi.stb.model.StbSecDampingDevice;
import org.honegumi.stb.model.StbSecDampingDeviceMass;
import org.honegumi.stb.model.StbSecDampingDeviceOil;
import org.honegumi.stb.model.StbSecDampingDeviceViscoelastic;
import org.honegumi.stb.model.StbSecDampingDeviceViscous;
import org.honegumi.stb.options.DeviceOptions;
import org.jspecify.annotations.Nullable;

/**
 * The static stiffness of one damper, from its kind and its {@code StbCalDampingDeviceProperty}.
 *
 * @param property null if the file arranges none on the section
 */
record DamperFigures(
    Site site,
    Identified damper,
    StbSecDampingDevice section,
    @Nullable StbCalDampingDeviceProperty property,
    StbCalDampingDevicePropertyRatio ratio) {
  private static final double UNIT_RUBBER_STRAIN = 0.1;
  private static final double UNIT_RUBBER_RATIO = 20;

  /** Whether the file calls it a damper for an isolation storey. */
  boolean isForIsolation() {
    return kind() instanceof StbCalHistoryDampingDeviceProperty history
        && history.getTypeSpecification().strip().endsWith("_ISOLATING");
  }

  /** Whether its stiffness is that of the steel core which its section describes. */
  boolean goesByCore() {
    return section.getStbSecSteelFigureDampingDevice() != null
        && !(kind() instanceof StbCalHistoryDampingDeviceProperty)
        && !lacksStiffness()
        && site.given(DeviceOptions.DAMPER_STIFFNESS, damper).isEmpty();
  }

  /** In N/mm, with its ratio and without series springs; 0 for a damper that has none. */
  double stiffness(boolean inIsolation) {
    Optional<Double> given = site.given(DeviceOptions.DAMPER_STIFFNESS, damper);
    if (lacksStiffness()) {
      given
          .filter(it -> it > 0)
          .ifPresent(_ -> site.findings.warnOfMany("building.damper-stiffness-refused", damper));
      return 0;
    }
    if (given.isPresent()) {
      return scaled(given.get());
    }
    return switch (site.option(DeviceOptions.DAMPER_KIND, damper)) {
      case UNIT_RUBBER -> scaled(unitRubber());
      case TRC -> scaled(trc());
      case OILES_WALL, JFE_VISCOELASTIC -> 0;
      case STEEL_STUD, JFE_STUD -> hysteretic(inIsolation);
      default -> byFile(inIsolation);
    };
  }

  double scaled(double stiffness) {
    double factor = stiffnessRatio();
    site.findings.explain(
        damper,
        "damper-stiffness",
        step ->
            step.by("k = ratio_stiffness·k0")
                .with("ratio_stiffness", factor, Unit.NONE)
                .with("k0", stiffness, Unit.KN_PER_MM)
                .gives("k", factor * stiffness, Unit.KN_PER_MM));
    return factor * stiffness;
  }

  /** The spring in series within each device, in N/mm; infinite without one. */
  double deviceSpring() {
    return property != null && property.isSetStiffnessSeriesSpringDevice()
        ? site.positive(
            property, "stiffness_series_spring_device", property.getStiffnessSeriesSpringDevice())
        : Double.POSITIVE_INFINITY;
  }

  /** The stiffness of each device's connections, where the file gives it directly. */
  OptionalDouble connectionSpring() {
    return property != null && property.isSetStiffnessSeriesSpringConnect()
        ? OptionalDouble.of(
            site.positive(
                property,
                "stiffness_series_spring_connect",
                property.getStiffnessSeriesSpringConnect()))
        : OptionalDouble.empty();
  }

  /** Of one device, in N. */
  OptionalDouble weight(double length) {
    if (property != null && property.isSetWeight()) {
      return OptionalDouble.of(site.notNegative(property, "weight", property.getWeight()));
    }
    return property != null && property.isSetUnitWeight()
        ? OptionalDouble.of(
            length * site.notNegative(property, "unit_weight", property.getUnitWeight()))
        : OptionalDouble.empty();
  }

  /** The property's own kind, else the section's first product, else the section. */
  private EObject kind() {
    return Stream.<@Nullable EObject>of(property, section.getStbSecProductDampingDevice())
        .filter(Objects::nonNull)
        .flatMap(owner -> owner.eContents().stream())
        .findFirst()
        .orElse(section);
  }

  private boolean lacksStiffness() {
    return switch (site.option(DeviceOptions.DAMPER_KIND, damper)) {
      case ADC_WALL, AFT, CST, OIL -> true;
      case AUTO ->
          switch (kind()) {
            case StbCalOilDampingDeviceProperty _,
                StbCalMassDampingDeviceProperty _,
                StbSecDampingDeviceOil _,
                StbSecDampingDeviceMass _ ->
                true;
            default -> false;
          };
      default -> false;
    };
  }

  private double byFile(boolean inIsolation) {
    return switch (kind()) {
      case StbCalViscousDampingDeviceProperty _, StbSecDampingDeviceViscous _ -> 0;
      case StbCalViscoelasticDampingDeviceProperty _, StbSecDampingDeviceViscoelastic _ -> {
        site.findings.warnOfMany("building.viscoelastic-kind-unstated", damper);
        yield 0;
      }
      default -> hysteretic(inIsolation);
    };
  }

  private double hysteretic(boolean inIsolation) {
    return switch (kind()) {
      case StbCalHistoryDampingDeviceProperty it ->
          inIsolation ? secant(it) : scaled(site.positive(it, "stiffness", it.getStiffness()));
      case StbCalFrictionDampingDeviceProperty it -> {
        double stiffness = site.positive(it, "stiffness", it.getStiffness());
        yield inIsolation
            ? curve(
                    it,
                    stiffness,
                    site.positive(it, "load_friction", it.getLoadFriction()),
                    it.getGradient())
                .secant(site, damper, "damper-secant")
            : scaled(stiffness);
      }
      default -> throw site.fault("building.damper-without-figures", section);
    };
  }

  private double secant(StbCalHistoryDampingDeviceProperty it) {
    double yield = site.positive(it, "strength_yield", it.getStrengthYield());
    Bilinear curve =
        curve(it, site.positive(it, "stiffness", it.getStiffness()), yield, it.getGradient());
    double secant = curve.secant(site, damper, "damper-secant");
    if (it.getModelRestoring() != HysteresisModel.NORMALTRI) {
      return secant;
    }
    double force = yieldRatio() * site.positive(it, "strength_final", it.getStrengthFinal());
    site.positive(it, "gradient", it.getGradient());
    double knee = (force - curve.intercept()) / curve.second();
    double third = curve.first() * site.notNegative(it, "gradient_final", it.getGradientFinal());
    return site.designDisplacement() <= knee
        ? secant
        : new Bilinear(curve.first(), third, force - third * knee)
            .secant(site, damper, "damper-third-slope");
  }

  private Bilinear curve(EObject owner, double stiffness, double yield, double gradient) {
    return Bilinear.yielding(
        scaled(stiffness), yieldRatio() * yield, site.notNegative(owner, "gradient", gradient));
  }

  private double stiffnessRatio() {
    return site.positive(ratio, "ratio_stiffness", ratio.getRatioStiffness());
  }

  private double yieldRatio() {
    return site.positive(ratio, "ratio_yield_strength", ratio.getRatioYieldStrength());
  }

  private double unitRubber() {
    StbCalViscoelasticDampingDeviceProperty it = layer();
    double modulus = 0.84 / Math.sqrt(UNIT_RUBBER_STRAIN);
    double stiffness = UNIT_RUBBER_RATIO * modulus * it.getArea() / it.getD();
    site.findings.explain(
        damper,
        "unit-rubber",
        step ->
            step.by("Geq = 0.84 / √γ;  k0 = β·Geq·s / d")
                .with("γ", UNIT_RUBBER_STRAIN, Unit.NONE)
                .with("β", UNIT_RUBBER_RATIO, Unit.NONE)
                .with("s", it.getArea(), Unit.MM2)
                .with("d", it.getD(), Unit.MM)
                .gives("Geq", modulus, Unit.N_PER_MM2)
                .gives("k0", stiffness, Unit.KN_PER_MM));
    return stiffness;
  }

  private double trc() {
    StbCalViscoelasticDampingDeviceProperty it = layer();
    if (!it.isSetTemperature()) {
      site.findings.assume("trc-temperature");
    }
    double temperature = it.isSetTemperature() ? it.getTemperature() : 20;
    double stiffness = 1.57 * it.getArea() / it.getD() * Math.exp(-0.017 * (temperature - 20));
    site.findings.explain(
        damper,
        "trc",
        step ->
            step.by("k0 = 1.57·As / d·exp(−0.017·(T − 20))")
                .with("As", it.getArea(), Unit.MM2)
                .with("d", it.getD(), Unit.MM)
                .with("T", temperature, Unit.NONE)
                .gives("k0", stiffness, Unit.KN_PER_MM));
    return stiffness;
  }

  private StbCalViscoelasticDampingDeviceProperty layer() {
    if (!(kind() instanceof StbCalViscoelasticDampingDeviceProperty layer)) {
      throw site.fault("building.damper-without-figures", section);
    }
    site.positive(layer, "area", layer.getArea());
    site.positive(layer, "d", layer.getD());
    return layer;
  }
}
