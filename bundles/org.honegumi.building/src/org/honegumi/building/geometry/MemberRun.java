package org.honegumi.building.geometry;

import java.util.List;

/**
 * What one id of the file stands for: a member, or all the split members of a parent.
 *
 * @param members in order from the start; never empty
 */
public record MemberRun(List<Member> members) {
  public Joint start() {
    return members.getFirst().start();
  }

  public Joint end() {
    return members.getLast().end();
  }

  public double length() {
    return members.stream().mapToDouble(Member::length).sum();
  }

  /** In order from the start. */
  public List<Element> elements() {
    return members.stream().flatMap(member -> member.elements().stream()).toList();
  }

  /** The distance from the start of this run to the start of one of its elements. */
  public double offsetOf(Element element) {
    return element.member().offsetInSource()
        - members.getFirst().offsetInSource()
        + element.offset();
  }
}
