package org.honegumi.building.device;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Foot;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.input.CalData;
import org.honegumi.building.model.FramePart;
import org.honegumi.building.section.Sections;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.options.DeviceOptions;
import org.honegumi.stb.options.Option;

/** What the rules for devices read, and where their results gather. */
final class Site {
  final Skeleton skeleton;
  final Sections sections;
  final CalData data;
  final Findings findings;

  final List<FramePart> parts = new ArrayList<>();
  final List<IsolationSpring> isolation = new ArrayList<>();
  final Map<Joint, Double> weights = new LinkedHashMap<>();

  private final Set<List<Object>> reported = new HashSet<>();

  /** Ends the work on one device, after the error that says why. */
  static final class Unusable extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  Site(Skeleton skeleton, Sections sections, CalData data, Findings findings) {
    this.skeleton = skeleton;
    this.sections = sections;
    this.data = data;
    this.findings = findings;
  }

  /** Goes on past a faulty device, so that all are reported at once. */
  <T> void each(List<T> devices, Consumer<T> rule) {
    for (T device : devices) {
      try {
        rule.accept(device);
      } catch (Unusable _) {
        // It was reported, and the stage ends in failure.
      }
    }
  }

  /** Reports an error once, however many devices share its cause. */
  Unusable fault(String code, EObject element, Object... details) {
    if (reported.add(List.of(code, element, List.of(details)))) {
      findings.error(code, element, details);
    }
    return new Unusable();
  }

  double positive(EObject owner, String attribute, double value) {
    if (!(value > 0) || Double.isInfinite(value)) {
      throw fault("building.device-not-positive", owner, attribute);
    }
    return value;
  }

  double notNegative(EObject owner, String attribute, double value) {
    if (!(value >= 0) || Double.isInfinite(value)) {
      throw fault("building.device-negative", owner, attribute);
    }
    return value;
  }

  <T> T option(Option<T> option, EObject device) {
    return data.options().get(option, device);
  }

  <T> Optional<T> given(Option<T> option, EObject device) {
    return data.options().find(option, device);
  }

  /** An option that has no default. */
  double needed(Option<Double> option, EObject device) {
    return given(option, device)
        .orElseThrow(() -> fault("building.device-option-missing", device, option.name()));
  }

  /** The factor on the secant stiffness of the isolation storey. */
  double heldRatio() {
    return data.options().get(DeviceOptions.ISOLATION_STIFFNESS)
            == DeviceOptions.IsolationStiffness.HELD
        ? data.options().get(DeviceOptions.ISOLATION_HELD_RATIO)
        : 1;
  }

  double designDisplacement() {
    return data.options().get(DeviceOptions.ISOLATION_DISPLACEMENT);
  }

  /** Shares a weight equally among those of the joints that can carry one. */
  void weigh(Identified device, double weight, List<Joint> joints) {
    List<Joint> held = joints.stream().filter(this::carries).toList();
    if (held.isEmpty()) {
      throw fault("building.device-off-frame", device);
    }
    held.forEach(joint -> weights.merge(joint, weight / held.size(), Double::sum));
  }

  /** Where only braces meet, nothing could carry a weight across their plane. */
  boolean carries(Joint joint) {
    return DeviceNodes.hasBeam(joint, skeleton)
        || skeleton.footAt(joint).filter(foot -> foot != Foot.CARRIED).isPresent();
  }
}
