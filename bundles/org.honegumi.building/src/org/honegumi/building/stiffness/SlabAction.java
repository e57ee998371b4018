package org.honegumi.building.stiffness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Bay;
import org.honegumi.building.geometry.Bearing;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.geometry.Slab;
import org.honegumi.building.section.SlabFlange;
import org.honegumi.building.section.SlabSection;
import org.honegumi.design.EffectiveWidth;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.CompositeAction;
import org.honegumi.stb.options.Options;
import org.honegumi.stb.options.SectionOptions;

/** What the slabs beside a girder or beam add to it, and how much of it lies inside them. */
public final class SlabAction {
  /** A slab this far above or below a beam's top, in mm, is not part of it. */
  private static final double ATTACHED = 300;

  /** The slab along one stretch of one side of a member. */
  private record Strip(double length, double width, SlabSection slab) {}

  private final Map<Member, List<Strip>> strips = new HashMap<>();

  private final Skeleton skeleton;

  private final Options options;
  private final Findings findings;

  SlabAction(BuildingGeometry geometry, Options options, Findings findings) {
    this.options = options;
    this.findings = findings;
    skeleton = geometry.skeleton();
    for (Slab slab : geometry.slabs()) {
      for (Bay bay : slab.bays()) {
        for (Bearing bearing : bay.bearings()) {
          Member member = bearing.element().member();
          if (slab.section().thickness() > 0
              && Math.abs(slab.levelOffset() - member.levelOffset()) <= ATTACHED) {
            // An opening takes its share of the flange away, as a void does.
            double solid = 1 - slab.openArea() / slab.outline().area();
            strips
                .computeIfAbsent(member, _ -> new ArrayList<>())
                .add(new Strip(bearing.length(), solid * width(bay, bearing), slab.section()));
          }
        }
      }
    }
  }

  /** An element's second moment about y with its slabs, by whichever rule is chosen. */
  public double iyOf(Element element) {
    Optional<SlabFlange> flange = flangeOf(element);
    flange.ifPresent(_ -> findings.assume("effective-width"));
    return flange.map(element.section()::iyWith).orElse(element.section().properties().iy());
  }

  /** The slab that bends with an element. Widths are averaged along the whole member. */
  public Optional<SlabFlange> flangeOf(Element element) {
    Member member = element.member();
    if (options.get(SectionOptions.SLAB_STIFFNESS, member.source())
        != SectionOptions.SlabStiffness.EFFECTIVE_WIDTH) {
      return Optional.empty();
    }
    double area = sum(member, strip -> strip.length() * strip.width());
    boolean bare =
        !member.isConcrete()
            && member.source() instanceof BeamMember beam
            && beam.isSetCompositeBeam()
            && beam.getCompositeBeam() == CompositeAction.NONE;
    if (area <= 0 || bare) {
      return Optional.empty();
    }
    return Optional.of(
        new SlabFlange(
            element.section().width() + area / member.length(),
            mean(member, SlabSection::thickness),
            mean(member, SlabSection::deckHeight),
            mean(member, SlabSection::e)));
  }

  /** The mean depth of a member's top that is already weighed as slab, in mm. */
  public double depthInsideSlabs(Member member) {
    return sum(member, strip -> strip.length() * strip.slab().thickness()) / (2 * member.length());
  }

  private double mean(Member member, ToDoubleFunction<SlabSection> value) {
    return sum(member, strip -> strip.length() * strip.width() * value.applyAsDouble(strip.slab()))
        / sum(member, strip -> strip.length() * strip.width());
  }

  private double sum(Member member, ToDoubleFunction<Strip> term) {
    return strips.getOrDefault(member, List.of()).stream().mapToDouble(term).sum();
  }

  private double width(Bay bay, Bearing bearing) {
    Line edge = bearing.edge();
    double reach =
        bay.outline().corners().stream().mapToDouble(edge::distanceTo).max().orElseThrow();
    double clear = Math.max(0, reach - bearing.element().section().width() / 2);
    double span = span(bearing.element());
    OptionalDouble farWidth =
        bay.bearings().stream()
            .filter(far -> edge.distanceTo(far.edge().middle()) > reach - Joint.TOLERANCE)
            .mapToDouble(far -> far.element().section().width())
            .max();
    // With no beam on the far side, all of the overhang belongs to this member.
    return EffectiveWidth.oneSide(
        farWidth.isPresent() ? Math.max(0, clear - farWidth.getAsDouble() / 2) : 2 * clear, span);
  }

  /** A girder spans from column to column, however the file cuts it into members. */
  private double span(Element element) {
    return element.kind() == MemberKind.GIRDER
        ? element.length()
            + lengthBeyond(element, element.start())
            + lengthBeyond(element, element.end())
        : element.member().length();
  }

  private double lengthBeyond(Element from, Joint end) {
    double length = 0;
    Set<Element> passed = new HashSet<>(List.of(from));
    Element current = from;
    Joint joint = end;
    while (skeleton.elementsAt(joint).stream().noneMatch(it -> it.kind() == MemberKind.COLUMN)) {
      Optional<Element> next = skeleton.straightOn(current, joint).filter(passed::add);
      if (next.isEmpty()) {
        break;
      }
      current = next.get();
      joint = current.otherEnd(joint);
      length += current.length();
    }
    return length;
  }
}
