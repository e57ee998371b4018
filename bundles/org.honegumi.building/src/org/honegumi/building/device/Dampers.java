package org.honegumi.building.device;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.model.FramePart;
import org.honegumi.building.working.Unit;
import org.honegumi.design.Steel;
import org.honegumi.frame.MemberAxes;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.StbCalDampingDeviceProperty;
import org.honegumi.stb.model.StbCalDampingDevicePropertyArr;
import org.honegumi.stb.model.StbCalDampingDevicePropertyRatio;
import org.honegumi.stb.model.StbCalDampingDevicePropertyRatioArr;
import org.honegumi.stb.model.StbDampingDevice;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.StbFrameDampingDevice;
import org.honegumi.stb.model.StbSecDampingDevice;
import org.honegumi.stb.options.DeviceOptions;
import org.jspecify.annotations.Nullable;

/** Puts dampers between two joints into the frame. */
final class Dampers {
  /**
   * Devices side by side between two joints.
   *
   * @param shears the directions that they resist across their axis; none for axial ones
   */
  record Placed(Mounting mounting, int number, List<Vector3> shears, boolean inIsolation) {}

  private final Site site;
  private final Map<StbSecDampingDevice, StbCalDampingDeviceProperty> properties;
  private final Map<EObject, StbCalDampingDevicePropertyRatio> ratios = new HashMap<>();
  private final List<IsolationSpring> isolators;

  Dampers(Site site) {
    this.site = site;
    isolators = List.copyOf(site.isolation);
    properties =
        site.data.latest(
            StbCalDampingDevicePropertyArr.class,
            StbCalDampingDeviceProperty.class,
            StbSecDampingDevice.class);
    StbIndex index = site.data.index();
    for (var arrangement : index.all(StbCalDampingDevicePropertyRatioArr.class)) {
      for (int id : ids(arrangement.getStbCalDampingDevicePropertyRatioList())) {
        var ratio = index.find(StbCalDampingDevicePropertyRatio.class, id).orElseThrow();
        ids(arrangement.getStbCalDampingDevicePropertyRatioMemList())
            .forEach(it -> ratios.put(index.find(StbDampingDevice.class, it).orElseThrow(), ratio));
        ids(arrangement.getStbCalDampingDevicePropertyRatioMemFrameList())
            .forEach(
                it -> ratios.put(index.find(StbFrameDampingDevice.class, it).orElseThrow(), ratio));
      }
    }
  }

  void add(StbDampingDevice damper) {
    DamperFigures figures = figures(damper);
    Mounting mounting = Mountings.of(damper, site);
    boolean inIsolation = figures.isForIsolation() || isBesideIsolators(mounting);
    Placed placed =
        new Placed(
            mounting,
            damper.getNumber(),
            new ShearDirections(site).of(damper, mounting, inIsolation),
            inIsolation);
    mounting.weigh(site, damper, damper.getNumber(), place(figures, placed));
  }

  DamperFigures figures(PlacedMember damper) {
    StbSecDampingDevice section =
        site.data.index().find(StbSecDampingDevice.class, damper.getIdSection()).orElseThrow();
    return new DamperFigures(
        site,
        damper,
        section,
        properties.get(section),
        Objects.requireNonNullElseGet(
            ratios.get(damper), StbFactory.eINSTANCE::createStbCalDampingDevicePropertyRatio));
  }

  boolean isBesideIsolators(Mounting on) {
    double low = Math.min(on.start().at().z(), on.end().at().z());
    double high = Math.max(on.start().at().z(), on.end().at().z());
    return isolators.stream()
        .anyMatch(
            it ->
                low < it.top().at().z() - Joint.TOLERANCE
                    && high > it.bottom().at().z() + Joint.TOLERANCE);
  }

  /** Adds the devices' element, and gives the weight of one device. */
  double place(DamperFigures figures, Placed placed) {
    Mounting on = placed.mounting();
    Identified damper = figures.damper();
    Optional<SteelCore> core =
        Optional.ofNullable(figures.section().getStbSecSteelFigureDampingDevice())
            .map(_ -> SteelCore.of(site, damper, figures.section(), on));
    boolean byMaker =
        figures.goesByCore()
            && placed.shears().isEmpty()
            && site.option(DeviceOptions.BRACE_KIND, damper) != DeviceOptions.BraceKind.ORDINARY;
    double each =
        figures.goesByCore()
            ? figures.scaled(ofCore(core.orElseThrow(), figures, placed, byMaker))
            : figures.stiffness(placed.inIsolation());
    if (each > 0) {
      // A maker's formula runs from node to node, and so holds the connections already.
      addElement(figures, placed, byMaker ? Mounting.bare(on.start(), on.end()) : on, each);
    }
    return weight(figures, on.body(), core, each > 0);
  }

  /** Says what a device without an element still does, and gives its weight. */
  double weight(DamperFigures figures, double length, Optional<SteelCore> core, boolean stiff) {
    Identified damper = figures.damper();
    OptionalDouble given = figures.weight(length);
    boolean weighs = given.isPresent() || core.isPresent();
    if (!stiff) {
      site.parts.add(new IdleDevice(damper));
      site.findings.warnOfMany(
          weighs ? "building.damper-weight-only" : "building.damper-ignored", damper);
      site.findings.explain(damper, "damper-idle", step -> step.gives("K", 0, Unit.KN_PER_MM));
    } else if (!weighs) {
      site.findings.warnOfMany("building.damper-weightless", damper);
    }
    return given.orElse(core.map(SteelCore::weight).orElse(0.0));
  }

  private double ofCore(SteelCore core, DamperFigures figures, Placed placed, boolean byMaker) {
    Identified damper = figures.damper();
    Mounting on = placed.mounting();
    if (placed.inIsolation()) {
      // Its strength is not known, so neither is its secant stiffness.
      throw site.fault("building.damper-without-figures", figures.section());
    }
    if (byMaker) {
      double factor = new RestrainedBrace(site, damper, on.start(), on.end()).factor();
      return core.axial(on.length(), factor, site, damper);
    }
    return placed.shears().isEmpty()
        ? core.axial(core.length(), 1, site, damper)
        : core.shear(site, damper);
  }

  private void addElement(DamperFigures figures, Placed placed, Mounting on, double each) {
    Identified damper = figures.damper();
    OptionalDouble direct = figures.connectionSpring();
    double connection = direct.orElse(Double.POSITIVE_INFINITY);
    double together = placed.number() / (1 / each + 1 / figures.deviceSpring() + 1 / connection);
    double held = placed.inIsolation() ? site.heldRatio() : 1;
    site.findings.explain(
        damper,
        "damper-total",
        step ->
            step.by("Kd = n·m / (1/k + 1/k_device + 1/k_connect)")
                .with("n", placed.number(), Unit.NONE)
                .with("m", held, Unit.NONE)
                .with("k", each, Unit.KN_PER_MM)
                .with("k_device", figures.deviceSpring(), Unit.KN_PER_MM)
                .with("k_connect", connection, Unit.KN_PER_MM)
                .gives("Kd", held * together, Unit.KN_PER_MM));
    List<Vector3> shears = placed.shears();
    site.parts.add(part(damper, on, shears, held * together, direct.isEmpty()));
    if (placed.inIsolation()) {
      boolean rises = on.start().at().z() <= on.end().at().z();
      Optional<Vector3> axis =
          shears.size() == 2
              ? Optional.empty()
              : shears.stream().findFirst().or(() -> Optional.of(on.axes().x()));
      site.isolation.add(
          new IsolationSpring(
              damper,
              rises ? on.start() : on.end(),
              rises ? on.end() : on.start(),
              together,
              axis));
    }
  }

  private FramePart part(
      Identified damper, Mounting on, List<Vector3> shears, double body, boolean supportsYield) {
    if (shears.isEmpty()) {
      double flexibility = supportsYield ? on.axialFlexibility(site, damper) : 0;
      double stiffness = Mounting.inSeries(body, flexibility, site, damper, "device-axial");
      return new Truss(
          damper, null, on.start(), on.end(), Steel.E, Steel.G, stiffness * on.length() / Steel.E);
    }
    site.findings.assume("shear-dampers");
    double[] stiffness = new double[2];
    for (int i = 0; i < shears.size(); i++) {
      double flexibility = supportsYield ? on.shearFlexibility(shears.get(i), site, damper) : 0;
      stiffness[i] =
          Mounting.inSeries(
              body, flexibility, site, damper, i == 0 ? "device-shear-z" : "device-shear-y");
    }
    Vector3 x = on.axes().x();
    MemberAxes axes = new MemberAxes(x, shears.getFirst().cross(x), shears.getFirst());
    return new ShearLink(
        damper, on.start(), on.end(), axes, on.hinge(), 0, stiffness[1], stiffness[0]);
  }

  private static List<Integer> ids(@Nullable List<Integer> list) {
    return Objects.requireNonNullElse(list, List.of());
  }
}
