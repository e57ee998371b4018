package org.honegumi.building.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.input.CalData;
import org.honegumi.building.model.FramePart;
import org.honegumi.building.section.MemberSection;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.BraceAction;
import org.honegumi.stb.model.StbBrace;
import org.honegumi.stb.model.StbDampingDevice;
import org.honegumi.stb.model.StbFrameDampingDevice;
import org.honegumi.stb.model.StbIsolatingDevice;

/** The braces, dampers and isolators of a building, as parts of its frame. */
public record Devices(
    List<FramePart> parts, List<IsolationSpring> isolation, Map<Joint, Double> weights) {
  public static Devices of(Skeleton skeleton, CalData data, Findings findings) {
    StbIndex index = data.index();
    index.all(StbIsolatingDevice.class).forEach(it -> findings.error("building.isolator", it));
    Stream.<EObject>concat(
            index.all(StbDampingDevice.class).stream(),
            index.all(StbFrameDampingDevice.class).stream())
        .forEach(damper -> findings.warnOfMany("building.damper-ignored", damper));
    List<FramePart> parts = new ArrayList<>();
    for (Member member : skeleton.members()) {
      if (member.source() instanceof StbBrace brace) {
        parts.add(truss(member, brace, findings));
      }
    }
    return new Devices(parts, List.of(), Map.of());
  }

  private static Truss truss(Member member, StbBrace brace, Findings findings) {
    findings.assume("braces");
    // The parts of a stepped brace are springs in series.
    double flexibility =
        member.section().segments().stream()
            .mapToDouble(part -> (part.to() - part.from()) / part.section().properties().area())
            .sum();
    double area = member.length() / flexibility;
    if (!brace.isSetFeatureBrace()) {
      findings.warnOfMany("building.brace-kind-unstated", brace);
    } else if (brace.getFeatureBrace() == BraceAction.TENSION) {
      findings.warnOfMany("building.tension-brace", brace);
      area /= 2;
    }
    MemberSection section = member.section();
    return new Truss(brace, member.start(), member.end(), section.e(), section.g(), area);
  }
}
