package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.versions.MemberLines.Line;

/**
 * Where a beam's bars change. In 2.0 the section has a cut-off length for each end; in 2.1 each
 * member has distances from its start.
 */
final class BarSwitches {
  private static final List<String> LENGTHS = List.of("length_bar_start", "length_bar_end");

  private final MemberLines lines;
  private final Map<String, List<XmlElement>> members = new HashMap<>();

  BarSwitches(XmlElement root) {
    lines = new MemberLines(root);
    for (String kind : List.of("StbGirder", "StbBeam")) {
      for (XmlElement member : Trees.members(root, kind)) {
        String section = "StbSecBeam_" + Trees.word(member, "kind_structure");
        members
            .computeIfAbsent(section + Trees.whole(member, "id_section"), _ -> new ArrayList<>())
            .add(member);
      }
    }
  }

  /** Gives the section's members their switches. Returns the lengths that all of them took. */
  List<String> raise(XmlElement section, XmlElement old, int stretches) {
    List<String> given = LENGTHS.stream().filter(name -> Trees.number(old, name) > 0).toList();
    List<XmlElement> own = membersOf(section);
    // One switch needs one length: two would leave a gap or an overlap.
    if (stretches == 1 || given.size() != stretches - 1 || own.isEmpty()) {
      return List.of();
    }
    boolean allTook = true;
    for (XmlElement member : own) {
      List<Double> distances = distances(section, old, given, member);
      allTook &= !distances.isEmpty();
      for (int i = 0; i < distances.size() && i == switchesOf(member).size(); i++) {
        XmlElement point = member.derive(member.name() + "BarSwitch");
        point.set("order", String.valueOf(i + 1));
        Trees.insert(member, point.set("distance", Trees.millimetres(distances.get(i))));
      }
    }
    return allTook ? given : List.of();
  }

  /** None if the lengths do not fit the member, or if its outer end is unknown. */
  private List<Double> distances(
      XmlElement section, XmlElement old, List<String> given, XmlElement member) {
    double length = lengthOf(member);
    if (Trees.isTrue(section, "isOutin")
        && !runs(member, "OUT", "IN")
        && !runs(member, "IN", "OUT")) {
      return List.of();
    }
    boolean turned = isTurned(section, member);
    List<Double> distances = new ArrayList<>();
    double previous = 0;
    for (String name : turned ? given.reversed() : given) {
      double reach = Trees.number(old, name);
      double distance = name.equals(LENGTHS.getFirst()) != turned ? reach : length - reach;
      if (Math.min(distance - previous, length - distance) < BeamFigures.NEGLIGIBLE) {
        return List.of();
      }
      distances.add(distance);
      previous = distance;
    }
    return distances;
  }

  /** Sets the cut-off lengths, if all members of the section agree on them. */
  void lower(XmlElement section, XmlElement old, List<XmlElement> stretches) {
    if (membersOf(section).isEmpty()) {
      // They outlive the section's last member.
      Trees.copy(stretches.getFirst().origin(), old, LENGTHS);
    }
    List<List<String>> lengths =
        membersOf(section).stream()
            .map(member -> lengths(section, member, stretches.size()))
            .distinct()
            .toList();
    for (int i = 0; lengths.size() == 1 && i < lengths.getFirst().size(); i++) {
      old.set(LENGTHS.get(i), lengths.getFirst().get(i));
    }
  }

  private List<String> lengths(XmlElement section, XmlElement member, int stretches) {
    List<XmlElement> points = Trees.byOrder(switchesOf(member));
    if (stretches == 1 || points.size() < stretches - 1) {
      return List.of();
    }
    List<Double> reaches =
        List.of(
            Trees.number(points.getFirst(), "distance"),
            lengthOf(member) - Trees.number(points.get(stretches - 2), "distance"));
    if (reaches.stream().anyMatch(reach -> reach < BeamFigures.NEGLIGIBLE)) {
      return List.of();
    }
    return (isTurned(section, member) ? reaches.reversed() : reaches)
        .stream().limit(stretches - 1L).map(Trees::millimetres).toList();
  }

  private static boolean isTurned(XmlElement section, XmlElement member) {
    return Trees.isTrue(section, "isOutin") && runs(member, "IN", "OUT");
  }

  /** An end that is not stated is the opposite of the other. */
  private static boolean runs(XmlElement member, String from, String to) {
    String start = Trees.word(member, "section_io_start");
    String end = Trees.word(member, "section_io_end");
    return start.equals(from) ? !end.equals(from) : start.isEmpty() && end.equals(to);
  }

  private double lengthOf(XmlElement member) {
    return lines.of(member, "start", "end").map(Line::length).orElse(0.0);
  }

  private static List<XmlElement> switchesOf(XmlElement member) {
    return member.children(member.name() + "BarSwitch");
  }

  private List<XmlElement> membersOf(XmlElement section) {
    return members.getOrDefault(section.name() + Trees.whole(section, "id"), List.of());
  }
}
