package org.honegumi.building.device;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.input.CalData;
import org.honegumi.building.model.FramePart;
import org.honegumi.building.section.Sections;
import org.honegumi.building.stiffness.Restraint;
import org.honegumi.building.stiffness.Supports;
import org.honegumi.stb.model.StbBrace;
import org.honegumi.stb.model.StbDampingDevice;
import org.honegumi.stb.model.StbFrameDampingDevice;

/**
 * The braces, dampers and isolators of a building, as parts of its frame.
 *
 * @param isolation empty unless the building is isolated
 * @param weights in N, of dampers and isolators with their pedestals; braces weigh as members
 */
public record Devices(
    List<FramePart> parts, List<IsolationSpring> isolation, Map<Joint, Double> weights) {
  public static Devices of(Skeleton skeleton, Sections sections, CalData data, Findings findings) {
    Site site = new Site(skeleton, sections, data, findings);
    new Braces(site).add();
    new Isolators(site).add();
    Dampers dampers = new Dampers(site);
    site.each(data.index().all(StbDampingDevice.class), dampers::add);
    site.each(data.index().all(StbFrameDampingDevice.class), new FrameDampers(site, dampers)::add);
    return new Devices(site.parts, site.isolation, site.weights);
  }

  /** Reports the devices that would carry nothing, because nothing holds one of their ends. */
  public void checkEnds(Skeleton skeleton, Supports supports, Findings findings) {
    Map<Joint, Integer> partsAt = new HashMap<>();
    parts.forEach(part -> part.joints().forEach(joint -> partsAt.merge(joint, 1, Integer::sum)));
    for (FramePart part : parts) {
      for (Joint end : part.source() instanceof StbBrace ? List.<Joint>of() : part.joints()) {
        if (DeviceNodes.hasBeam(end, skeleton)) {
          continue;
        }
        Optional<List<Restraint>> support = supports.at(end);
        boolean turns = support.map(it -> it.get(3).isFree() || it.get(4).isFree()).orElse(true);
        if (part instanceof ShearLink && turns) {
          findings.error("building.device-end-turns", part.source(), end.id());
        } else if (support.isEmpty()
            && skeleton.elementsAt(end).isEmpty()
            && partsAt.get(end) < 2) {
          findings.error("building.device-end-free", part.source(), end.id());
        }
      }
    }
  }
}
