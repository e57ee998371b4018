package org.honegumi.building.stiffness;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;

/**
 * Decides which ends of secondary beams are pins, where the file does not say. Beams are placed as
 * a builder would: first those that span between firm joints, and a cantilever only when nothing
 * else can be placed. Each makes its own joints firm for the next.
 */
final class SecondaryBeams {

  private record BeamEnd(Member beam, Joint joint) {}

  private final Skeleton skeleton;
  private final Set<Joint> firm = new HashSet<>();
  private final Set<Member> unplaced = new LinkedHashSet<>();
  private final Set<Member> cantilevers = new HashSet<>();
  private final Set<BeamEnd> resting = new HashSet<>();

  SecondaryBeams(Skeleton skeleton, Supports supports) {
    this.skeleton = skeleton;
    skeleton.frameJoints().stream().filter(supports::holdsVertically).forEach(this::makeFirm);
    for (Member member : skeleton.members()) {
      if (member.kind() == MemberKind.GIRDER || member.isMadeByRule()) {
        makeFirm(member);
      } else if (member.kind() == MemberKind.BEAM) {
        unplaced.add(member);
      }
    }
    boolean placedAny = true;
    while (placedAny) {
      placedAny =
          placeCantilevers(Member::isCantilever) || placeSpans() || placeCantilevers(_ -> true);
    }
  }

  /** The back span of a cantilever stays rigid, or the girder between them would take it all. */
  boolean isPinnedAt(Member beam, Joint end) {
    return resting.contains(new BeamEnd(beam, end))
        && continuation(beam, end).filter(cantilevers::contains).isEmpty();
  }

  private boolean placeSpans() {
    List<Member> spans = unplaced.stream().filter(beam -> isBetweenFirmJoints(beam)).toList();
    for (Member beam : spans) {
      Stream.of(beam.start(), beam.end())
          .filter(firm::contains)
          .forEach(end -> resting.add(new BeamEnd(beam, end)));
    }
    return place(spans);
  }

  private boolean placeCantilevers(Predicate<Member> eligible) {
    List<Member> rooted =
        unplaced.stream().filter(eligible).filter(beam -> firmJointsOfRun(beam) >= 1).toList();
    cantilevers.addAll(rooted);
    return place(rooted);
  }

  private boolean place(List<Member> beams) {
    beams.forEach(unplaced::remove);
    beams.forEach(this::makeFirm);
    return !beams.isEmpty();
  }

  private boolean isBetweenFirmJoints(Member beam) {
    return firm.contains(beam.start()) && firm.contains(beam.end()) || firmJointsOfRun(beam) >= 2;
  }

  /** A run is a beam and those that go straight on from its ends where nothing holds them. */
  private long firmJointsOfRun(Member beam) {
    List<Member> run = new ArrayList<>(List.of(beam));
    for (int i = 0; i < run.size(); i++) {
      Member part = run.get(i);
      for (Joint end : List.of(part.start(), part.end())) {
        if (!firm.contains(end)) {
          continuation(part, end).filter(next -> !run.contains(next)).ifPresent(run::add);
        }
      }
    }
    return run.stream().flatMap(Member::joints).distinct().filter(firm::contains).count();
  }

  private void makeFirm(Member member) {
    makeFirm(member.start());
    for (Element element : member.elements()) {
      makeFirm(element.end());
    }
  }

  /** What stands on a firm joint is firm at its head too. */
  private void makeFirm(Joint joint) {
    if (firm.add(joint)) {
      for (Element element : skeleton.elementsAt(joint)) {
        if (element.kind().isUpright() && element.directionFrom(joint).z() > 0) {
          makeFirm(element.otherEnd(joint));
        }
      }
    }
  }

  /** The secondary beam that goes straight on from an end. */
  private Optional<Member> continuation(Member beam, Joint end) {
    Element last =
        beam.start().equals(end) ? beam.elements().getFirst() : beam.elements().getLast();
    return skeleton.straightOn(last, end).map(Element::member);
  }
}
