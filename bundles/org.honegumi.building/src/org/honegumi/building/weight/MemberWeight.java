package org.honegumi.building.weight;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.load.Loads;
import org.honegumi.building.section.CrossSection;
import org.honegumi.building.section.Segment;
import org.honegumi.building.working.Unit;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.options.Options;
import org.honegumi.stb.options.WeightOptions;

/** The weight of columns, girders, beams and braces, with their finishes. */
final class MemberWeight {
  private final Skeleton skeleton;
  private final SlabOverlaps slabs;
  private final Finishes finishes;
  private final Options options;
  private final Findings findings;
  private final Set<Double> steelFactors = new TreeSet<>();
  private boolean anyFinish;
  private boolean anyCovering;

  MemberWeight(
      Skeleton skeleton,
      SlabOverlaps slabs,
      Finishes finishes,
      Options options,
      Findings findings) {
    this.skeleton = skeleton;
    this.slabs = slabs;
    this.finishes = finishes;
    this.options = options;
    this.findings = findings;
  }

  void addTo(Loads loads) {
    for (Member member : skeleton.members()) {
      if (member.isMadeByRule()) {
        member.elements().forEach(it -> add(it, 0, it.length(), bare(it), loads));
      } else if (member.kind() == MemberKind.BRACE) {
        addBrace(member, loads);
      } else if (member.kind().isFloorMember() && member.isConcrete()) {
        addConcreteBeam(member, loads);
      } else {
        member.elements().forEach(it -> add(it, 0, it.length(), whole(it), loads));
        if (member.kind().isUpright()) {
          addColumnEnds(member, loads);
        }
      }
    }
    findings.assume("self-weight");
    if (!steelFactors.isEmpty()) {
      findings.assume("steel-factor", Findings.list(List.copyOf(steelFactors)));
    }
    if (anyCovering) {
      findings.assume("coverings");
    }
    if (!anyFinish) {
      findings.assume("no-member-finish");
    }
  }

  private void addConcreteBeam(Member beam, Loads loads) {
    Optional<FaceFinish> finish = finishes.ofConcrete(beam);
    for (ConcreteStretch stretch : ConcreteStretch.of(beam, skeleton, slabs)) {
      Element element = stretch.element();
      double face = finish.map(it -> onBeam(it, stretch)).orElse(0.0);
      add(
          element,
          stretch.from(),
          stretch.to(),
          sum(element, element.section(), stretch.from(), stretch.to(), stretch.share(), face),
          loads);
    }
  }

  /** Where the halves of an X meet, nothing could carry a weight across their plane. */
  private void addBrace(Member brace, Loads loads) {
    Element first = brace.elements().getFirst();
    double weight = 0;
    for (Segment part : brace.section().segments()) {
      double covering = covering(brace, part.section());
      weight +=
          (part.to() - part.from())
              * sum(first, part.section(), part.from(), part.to(), 1, covering);
    }
    List<Joint> held = brace.joints().filter(joint -> !skeleton.hasOnlyBraces(joint)).toList();
    List<Joint> ends = held.isEmpty() ? brace.joints().toList() : held;
    for (Joint end : ends) {
      loads.addAtJoint(end, Loads.down(weight / ends.size()));
    }
  }

  /** Takes off the slabs inside its heads, and adds what is drawn beyond its nodes. */
  private void addColumnEnds(Member column, Loads loads) {
    for (Element element : column.elements()) {
      double inSlabs = slabs.headLength(element);
      if (inSlabs > 0) {
        Joint head = element.axes().x().z() > 0 ? element.end() : element.start();
        addEnd("column-head", element, head, -inSlabs, element.section().concreteWeight(), loads);
      }
    }
    for (Joint end : List.of(column.start(), column.end())) {
      Element element =
          end.equals(column.start()) ? column.elements().getFirst() : column.elements().getLast();
      double beyond = -column.offsetAt(end).dot(element.directionFrom(end));
      // A head drawn short of its node still fills the joint, since the girders stop at its faces.
      boolean counts = beyond > 0 || beyond < 0 && element.directionFrom(end).z() > 0;
      if (counts && !goesOn(element, end)) {
        addEnd("column-end", element, end, beyond, bare(element), loads);
      }
    }
  }

  private boolean goesOn(Element column, Joint end) {
    return skeleton.elementsAt(end).stream()
        .anyMatch(it -> it.kind().isUpright() && !it.equals(column) && !it.member().isMadeByRule());
  }

  private void addEnd(
      String key, Element column, Joint joint, double length, double perLength, Loads loads) {
    loads.addAtJoint(joint, Loads.down(length * perLength));
    findings.explain(
        column.member().source(),
        key,
        step ->
            step.by("ΔW = w·Δl")
                .with("w", perLength, Unit.KN_PER_M)
                .with("Δl", length, Unit.MM)
                .gives("ΔW", length * perLength, Unit.KN));
  }

  /** The weight per length of a column, or of a steel girder or beam. */
  private double whole(Element element) {
    Member member = element.member();
    double finish =
        finishes
            .ofConcrete(member)
            .map(it -> onFaces(member, it, it.sides() * Body.of(element).perimeter()))
            .orElseGet(() -> covering(member, element.section()));
    return sum(element, element.section(), 0, element.length(), 1, finish);
  }

  private double sum(
      Element element, CrossSection section, double from, double to, double share, double finish) {
    Member member = element.member();
    double factor = section.steelWeight() > 0 ? steelFactor(member) : 1;
    double value = finishes.valueOf(member);
    double sum = share * section.concreteWeight() + factor * section.steelWeight() + finish + value;
    anyFinish |= finish != 0 || value != 0;
    if (findings.explains(member.source())) {
      double start = member.offsetInSource() + element.offset();
      findings.explain(
          member.source(),
          "self-weight",
          step ->
              step.by("w = k·wc + f·ws + wf + wv")
                  .with("x1", start + from, Unit.MM)
                  .with("x2", start + to, Unit.MM)
                  .with("k", share, Unit.NONE)
                  .with("wc", section.concreteWeight(), Unit.KN_PER_M)
                  .with("f", factor, Unit.NONE)
                  .with("ws", section.steelWeight(), Unit.KN_PER_M)
                  .with("wf", finish, Unit.KN_PER_M)
                  .with("wv", value, Unit.KN_PER_M)
                  .gives("w", sum, Unit.KN_PER_M));
    }
    return sum;
  }

  private double steelFactor(Member member) {
    double factor =
        finishes
            .ofSteel(member)
            .map(SteelFinish::loadRatio)
            .orElse(OptionalDouble.empty())
            .orElseGet(() -> options.get(WeightOptions.STEEL_WEIGHT_FACTOR, member.source()));
    steelFactors.add(factor);
    return factor;
  }

  private double onBeam(FaceFinish finish, ConcreteStretch stretch) {
    if (!stretch.exposed()) {
      return 0;
    }
    Body body = Body.of(stretch.element());
    double side = body.depth() - stretch.hiddenDepth() / 2;
    return onFaces(
        stretch.element().member(), finish, finish.sides() * side + finish.soffit() * body.width());
  }

  private double onFaces(Member member, FaceFinish finish, double girth) {
    if (findings.explains(member.source())) {
      findings.explain(
          member.source(),
          "finish",
          step ->
              step.by("wf = q·u")
                  .with("q", finish.weight(), Unit.KN_PER_M2)
                  .with("u", girth, Unit.MM)
                  .gives("wf", finish.weight() * girth, Unit.KN_PER_M),
          StbNames.label(finish.origin()));
    }
    return finish.weight() * girth;
  }

  private double covering(Member member, CrossSection section) {
    SteelFinish finish = finishes.ofSteel(member).orElse(null);
    if (finish == null) {
      return 0;
    }
    anyCovering = true;
    SteelFinish.Amounts amounts = finish.on(section.body(), member.kind().isFloorMember());
    if (findings.explains(member.source())) {
      findings.explain(
          member.source(),
          "covering",
          step ->
              step.by("wf = q·u + γ·Ac")
                  .with("q", finish.weight(), Unit.KN_PER_M2)
                  .with("u", amounts.girth(), Unit.MM)
                  .with("γ", finish.unitWeight(), Unit.KN_PER_M3)
                  .with("d", finish.thickness(), Unit.MM)
                  .with("Ac", amounts.area(), Unit.MM2)
                  .gives("wf", finish.weightOf(amounts), Unit.KN_PER_M),
          StbNames.label(finish.origin()),
          finish.kind().getLiteral());
    }
    return finish.weightOf(amounts);
  }

  private static double bare(Element element) {
    return element.section().concreteWeight() + element.section().steelWeight();
  }

  private static void add(Element element, double from, double to, double w, Loads loads) {
    if (w != 0) {
      Vector3 load = Loads.down(w);
      loads.addDistributed(element, from, to, load, load);
    }
  }
}
