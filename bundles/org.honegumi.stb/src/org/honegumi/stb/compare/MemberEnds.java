package org.honegumi.stb.compare;

import java.util.List;
import java.util.Set;

/** Says by position what a file says by a member's start and end, so that a turn cannot hide it. */
final class MemberEnds {
  private MemberEnds() {}

  /** Call this once all items are described. */
  static void resolve(Item item) {
    if (item.category() != Category.MEMBER) {
      return;
    }
    layOuterToInner(item.facts());
    if (!item.facts().parts().isEmpty()) {
      item.facts().all().forEach(MemberEnds::placeConnection);
    }
  }

  /**
   * An end that is not marked is the opposite of the other, and with neither the start is outer.
   */
  private static void layOuterToInner(Facts member) {
    if (!(member.get("id_section") instanceof Value.Link link)
        || !link.item().facts().word("isOutin").equals("true")) {
      return;
    }
    String start = member.word("section_io_start");
    String end = member.word("section_io_end");
    Facts section = link.item().facts();
    if (start.isEmpty()
        && end.isEmpty()
        && new FactComparer()
            .isSame(SectionMirror.of(section), SectionMirror.lengthwise(section))) {
      return;
    }
    member
        .values()
        .putIfAbsent("section_io_start", Value.Text.of(end.equals("OUT") ? "IN" : "OUT"));
    member.values().putIfAbsent("section_io_end", Value.Text.of(start.equals("IN") ? "OUT" : "IN"));
  }

  private static void placeConnection(Facts connection) {
    if (connection.get("id") instanceof Value.Link link && !connection.word("pos").isEmpty()) {
      List<Point> ends = link.item().points();
      if (ends.size() == 2 && !ends.get(0).isNear(ends.get(1))) {
        int end = Set.of("START", "BOTTOM").contains(connection.word("pos")) ? 0 : 1;
        connection.values().put("pos", new Value.Positions(List.of(ends.get(end))));
      }
    }
  }
}
