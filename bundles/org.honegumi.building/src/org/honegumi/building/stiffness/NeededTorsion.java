package org.honegumi.building.stiffness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.section.CrossSection;
import org.honegumi.stb.options.Options;
import org.honegumi.stb.options.SectionOptions;

/** Where torsion is switched off, finds the elements whose torsion alone holds a cantilever up. */
final class NeededTorsion {
  private final Set<Element> needed = new HashSet<>();
  private final Skeleton skeleton;
  private final Supports supports;
  private final EndConditions ends;

  NeededTorsion(
      Skeleton skeleton,
      Supports supports,
      EndConditions ends,
      Options options,
      Findings findings) {
    this.skeleton = skeleton;
    this.supports = supports;
    this.ends = ends;
    if (options.settings().stream().noneMatch(it -> it.option() == SectionOptions.TORSION)) {
      return;
    }
    for (Member member : skeleton.members()) {
      if (member.kind().isFloorMember()) {
        judge(member.elements().getFirst(), member.start());
        judge(member.elements().getLast(), member.end());
      }
    }
    needed.removeIf(it -> options.get(SectionOptions.TORSION, it.member().source()));
    needed.stream()
        .sorted(Comparator.comparingInt(Element::id))
        .forEach(it -> findings.warnOfMany("building.torsion-kept", it.member().source()));
  }

  /** The torsion constant to solve an element with. */
  double j(Element element) {
    CrossSection section = element.section();
    return needed.contains(element) ? section.body().properties().j() : section.properties().j();
  }

  private void judge(Element element, Joint root) {
    if (isHeld(root) || isPinned(element, root) || skeleton.straightOn(element, root).isPresent()) {
      return;
    }
    Span.Leg last = run(element, root).getLast();
    boolean restsOnGirder =
        skeleton.elementsAt(last.to()).stream()
            .anyMatch(it -> it.kind() == MemberKind.GIRDER && !it.equals(last.element()));
    if (isHeld(last.to()) || isPinned(last.element(), last.to()) || restsOnGirder) {
      return;
    }
    for (Element host : skeleton.faces().crossing(element, root)) {
      run(host, root).forEach(leg -> needed.add(leg.element()));
    }
  }

  /** The elements in line from a joint to the next column, post or support. */
  private List<Span.Leg> run(Element first, Joint from) {
    List<Span.Leg> legs = new ArrayList<>(List.of(new Span.Leg(first, from)));
    while (!isHeld(legs.getLast().to())) {
      Span.Leg last = legs.getLast();
      Optional<Span.Leg> next =
          skeleton.straightOn(last.element(), last.to()).map(it -> new Span.Leg(it, last.to()));
      if (next.isEmpty() || legs.contains(next.get())) {
        break;
      }
      legs.add(next.get());
    }
    return legs;
  }

  private boolean isHeld(Joint joint) {
    return supports.at(joint).isPresent()
        || skeleton.elementsAt(joint).stream().anyMatch(it -> it.kind().isUpright());
  }

  private boolean isPinned(Element element, Joint end) {
    return ends.at(element, end).aboutY().isFree();
  }
}
