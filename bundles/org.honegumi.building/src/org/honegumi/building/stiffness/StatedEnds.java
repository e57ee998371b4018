package org.honegumi.building.stiffness;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.stb.model.Identified;

/** What the file states for the ends of columns and girders, by element end. */
final class StatedEnds<T> {
  private record End(Member member, Joint joint) {}

  private final Map<End, T> byEnd = new HashMap<>();
  private final Skeleton skeleton;

  StatedEnds(Skeleton skeleton) {
    this.skeleton = skeleton;
  }

  /** Of a member that is split, these are the two outer ends. */
  void put(Identified named, T atStart, T atEnd) {
    List<Member> parts = skeleton.membersOf(named);
    if (!parts.isEmpty()) {
      byEnd.put(new End(parts.getFirst(), parts.getFirst().start()), atStart);
      byEnd.put(new End(parts.getLast(), parts.getLast().end()), atEnd);
    }
  }

  Optional<T> at(Element element, Joint end) {
    return byEnd.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(byEnd.get(new End(element.member(), end)));
  }
}
