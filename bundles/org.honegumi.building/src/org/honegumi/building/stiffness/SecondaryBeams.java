package org.honegumi.building.stiffness;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.frame.Vector3;

/**
 * Decides which ends of secondary beams are pins, where the file does not say. A beam is simply
 * supported on what it rests on, unless that would let a cantilever fall.
 */
final class SecondaryBeams {
  /** The cosine beyond which two elements are one straight run: about 5°. */
  private static final double STRAIGHT = -0.996;

  private final Skeleton skeleton;
  private final Supports supports;

  SecondaryBeams(Skeleton skeleton, Supports supports) {
    this.skeleton = skeleton;
    this.supports = supports;
  }

  boolean isPinnedAt(Member beam, Joint end) {
    return rests(beam, end)
        && !hangsFrom(beam, end)
        && continuation(beam, end).filter(next -> hangsFrom(next, end)).isEmpty();
  }

  /** Whether the run that leaves {@code root} along {@code beam} ends in the air. */
  private boolean hangsFrom(Member beam, Joint root) {
    Set<Member> passed = new HashSet<>();
    Member current = beam;
    Joint near = root;
    while (passed.add(current)) {
      Joint far = current.start().equals(near) ? current.end() : current.start();
      if (rests(current, far)) {
        return false;
      }
      Optional<Member> next = continuation(current, far);
      if (next.isEmpty()) {
        return true;
      }
      current = next.get();
      near = far;
    }
    return true;
  }

  private boolean rests(Member beam, Joint end) {
    List<Member> others = othersAt(beam, end);
    if (supports.holdsVertically(end)
        || others.stream().anyMatch(m -> m.kind() != MemberKind.BEAM || !m.endsAt(end))) {
      return true;
    }
    // The stem of a T rests on a run of beams that the file has split there.
    return continuation(beam, end).isEmpty()
        && others.stream().anyMatch(other -> continuation(other, end).isPresent());
  }

  /** The secondary beam that goes straight on from an end. */
  private Optional<Member> continuation(Member beam, Joint end) {
    Vector3 direction = directionFrom(beam, end);
    return othersAt(beam, end).stream()
        .filter(other -> other.kind() == MemberKind.BEAM && other.endsAt(end))
        .filter(other -> directionFrom(other, end).dot(direction) < STRAIGHT)
        .findFirst();
  }

  private List<Member> othersAt(Member beam, Joint joint) {
    return skeleton.elementsAt(joint).stream()
        .map(Element::member)
        .filter(member -> member != beam && member.kind() != MemberKind.BRACE)
        .toList();
  }

  private static Vector3 directionFrom(Member beam, Joint end) {
    List<Element> elements = beam.elements();
    return (beam.start().equals(end) ? elements.getFirst() : elements.getLast()).directionFrom(end);
  }
}
