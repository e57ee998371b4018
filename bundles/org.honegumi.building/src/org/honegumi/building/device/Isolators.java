package org.honegumi.building.device;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.model.FramePart;
import org.honegumi.building.working.Unit;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.StbCalIsolatingDeviceProperty;
import org.honegumi.stb.model.StbCalIsolatingDevicePropertyArr;
import org.honegumi.stb.model.StbCalIsolatingDevicePropertyRatio;
import org.honegumi.stb.model.StbCalIsolatingDevicePropertyRatioArr;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.StbIsolatingDevice;
import org.honegumi.stb.model.StbSecIsolatingDevice;
import org.honegumi.stb.options.DeviceOptions;

/** Puts each isolator, with its pedestals, into the frame. */
final class Isolators {
  /** In N/mm: some twenty times the vertical stiffness of the largest rubber bearings. */
  private static final double RIGID = 1e8;

  private final Site site;
  private final Map<StbSecIsolatingDevice, StbCalIsolatingDeviceProperty> properties;
  private final Map<StbIsolatingDevice, StbCalIsolatingDevicePropertyRatio> ratios;

  Isolators(Site site) {
    this.site = site;
    properties =
        site.data.latest(
            StbCalIsolatingDevicePropertyArr.class,
            StbCalIsolatingDeviceProperty.class,
            StbSecIsolatingDevice.class);
    ratios =
        site.data.latest(
            StbCalIsolatingDevicePropertyRatioArr.class,
            StbCalIsolatingDevicePropertyRatio.class,
            StbIsolatingDevice.class);
  }

  void add() {
    List<StbIsolatingDevice> all = site.data.index().all(StbIsolatingDevice.class);
    site.each(all, this::add);
    if (!all.isEmpty()) {
      double ratio = site.heldRatio();
      site.findings.warn(
          ratio == 1 ? "building.isolation-secant" : "building.isolation-held",
          all.getFirst(),
          Unit.MM.show(site.designDisplacement()),
          Unit.NONE.show(ratio));
    }
  }

  private void add(StbIsolatingDevice isolator) {
    StbSecIsolatingDevice section =
        site.data.index().find(StbSecIsolatingDevice.class, isolator.getIdSection()).orElseThrow();
    StbCalIsolatingDeviceProperty property = properties.get(section);
    if (property == null) {
      throw site.fault("building.isolator", section);
    }
    Mounting mounting = Mountings.of(isolator, site);
    Vector3 rise = mounting.end().at().minus(mounting.start().at());
    if (rise.z() <= 0 || Math.hypot(rise.x(), rise.y()) > Joint.TOLERANCE) {
      throw site.fault("building.isolator-not-upright", isolator);
    }
    int number = isolator.getNumber();
    StbCalIsolatingDevicePropertyRatio ratio =
        Objects.requireNonNullElseGet(
            ratios.get(isolator), StbFactory.eINSTANCE::createStbCalIsolatingDevicePropertyRatio);
    double secant = new IsolatorSecant(site, isolator, property, ratio).each();
    double vertical = vertical(isolator, property);
    double shear = number * site.heldRatio() * secant;
    site.findings.explain(
        isolator,
        "isolator-total",
        step ->
            step.by("Kd,h = n·m·k;  Kd,v = n·kv")
                .with("n", number, Unit.NONE)
                .with("m", site.heldRatio(), Unit.NONE)
                .with("k", secant, Unit.KN_PER_MM)
                .with("kv", vertical, Unit.KN_PER_MM)
                .gives("Kd,h", shear, Unit.KN_PER_MM)
                .gives("Kd,v", number * vertical, Unit.KN_PER_MM));
    site.parts.add(part(isolator, mounting, number * vertical, shear));
    site.isolation.add(
        new IsolationSpring(
            isolator, mounting.start(), mounting.end(), number * secant, Optional.empty()));
    mounting.weigh(
        site, isolator, number, site.notNegative(property, "weight", property.getWeight()));
  }

  private double vertical(StbIsolatingDevice isolator, StbCalIsolatingDeviceProperty property) {
    if (property.isSetStiffnessVertical()) {
      return site.positive(property, "stiffness_vertical", property.getStiffnessVertical());
    }
    site.findings.warnOfMany("building.isolator-vertically-rigid", isolator);
    return RIGID;
  }

  private FramePart part(StbIsolatingDevice isolator, Mounting on, double vertical, double shear) {
    double axial =
        Mounting.inSeries(
            vertical, on.axialFlexibility(site, isolator), site, isolator, "device-axial");
    if (!site.option(DeviceOptions.ISOLATOR_MOMENT, isolator)) {
      site.findings.warnOfMany("building.isolator-no-moment", isolator);
      return new BearingSprings(isolator, on.start(), on.end(), axial, shear);
    }
    site.findings.assume("isolator-arms");
    double alongY = on.shearFlexibility(on.axes().y(), site, isolator);
    double shearY = Mounting.inSeries(shear, alongY, site, isolator, "device-shear-y");
    double alongZ = on.shearFlexibility(on.axes().z(), site, isolator);
    double shearZ = Mounting.inSeries(shear, alongZ, site, isolator, "device-shear-z");
    return new ShearLink(
        isolator, on.start(), on.end(), on.axes(), on.hinge(), axial, shearY, shearZ);
  }
}
