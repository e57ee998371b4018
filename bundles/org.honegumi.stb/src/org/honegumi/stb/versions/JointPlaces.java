package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.honegumi.core.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * Where the bolted splices lie: attributes of the member or of its section in 2.0, arrangements in
 * 2.1. An arrangement's distance counts from the member's reference point.
 */
final class JointPlaces implements Conversion {
  /**
   * A kind of member.
   *
   * @param section what the names of its sections and steel figures have after {@code StbSec}
   */
  private record Kind(String member, String section, List<String> ends) {
    String word() {
      return member.substring("Stb".length()).toUpperCase(Locale.ROOT);
    }

    boolean isColumn() {
      return section.equals("Column");
    }

    /** Version 2.0 measures a beam's joint from the node, and any other from the member's end. */
    double inset(XmlElement element, int end, MemberLines lines) {
      return section.equals("Beam")
          ? lines
              .of(element, "start", "end")
              .map(line -> end == 0 ? line.startInset() : line.endInset())
              .orElse(0.0)
          : 0;
    }
  }

  private static final List<String> UPRIGHT = List.of("bottom", "top");
  private static final List<String> LYING = List.of("start", "end");
  private static final List<String> STARTING_POINTS = List.of("START", "END");
  private static final List<Kind> KINDS =
      List.of(
          new Kind("StbColumn", "Column", UPRIGHT),
          new Kind("StbPost", "Column", UPRIGHT),
          new Kind("StbGirder", "Beam", LYING),
          new Kind("StbBeam", "Beam", LYING),
          new Kind("StbBrace", "Brace", LYING));

  /** The cuts of a section that changes at its members' joints. */
  private static final Pattern STEPPED =
      Pattern.compile("StbSecSteel(Beam.*_(Joint|FiveTypes)|Column.*_(NotSame|ThreeTypes))");

  @Override
  public void raise(XmlElement root, Findings findings) {
    Lookup lookup = new Lookup(root);
    List<XmlElement> arrangements = new ArrayList<>();
    for (Kind kind : KINDS) {
      for (XmlElement member : Trees.members(root, kind.member())) {
        for (int end = 0; end < 2; end++) {
          XmlElement arrangement = arrangement(kind, member, end, arrangements.size() + 1, lookup);
          String id = "joint_id_" + kind.ends().get(end);
          if (arrangement != null) {
            arrangements.add(arrangement);
            member.remove("kind_joint_" + kind.ends().get(end));
          } else if (member.has(id)) {
            findings.leftOut(member, List.of(id));
          }
        }
      }
    }
    if (!arrangements.isEmpty()) {
      Trees.ensure(root, "StbModel", "StbMembers", "StbJointArrangements")
          .children()
          .addAll(arrangements);
    }
  }

  /** Null where the end has no joint, a welded one, or one that the file does not describe. */
  private static @Nullable XmlElement arrangement(
      Kind kind, XmlElement member, int end, int id, Lookup lookup) {
    String name = kind.ends().get(end);
    double position = Trees.number(member, "joint_" + name);
    if (position <= 0 || Trees.word(member, "kind_joint_" + name).equals("WELD")) {
      return null;
    }
    XmlElement source = member.has("joint_id_" + name) ? member : lookup.figure(kind, member);
    int joint = source == null ? 0 : Trees.whole(source, "joint_id_" + name);
    if (lookup.joint(kind, joint) == null) {
      return null;
    }
    double distance = position - kind.inset(member, end, lookup.lines());
    return distance < BeamFigures.NEGLIGIBLE
        ? null
        : member
            .derive("StbJointArrangement")
            .set("id", String.valueOf(id))
            .set("id_section", String.valueOf(joint))
            .set("kind_member", kind.word())
            .set("id_member", member.get("id"))
            .set("starting_point", STARTING_POINTS.get(end))
            .set("distance", Trees.millimetres(distance));
  }

  @Override
  public void lower(XmlElement root) {
    Map<String, List<XmlElement>> byKind =
        Trees.members(root, "StbJointArrangement").stream()
            .collect(Collectors.groupingBy(one -> Trees.word(one, "kind_member")));
    Lookup lookup = new Lookup(root);
    for (Kind kind : KINDS.stream().filter(one -> byKind.containsKey(one.word())).toList()) {
      Map<Integer, XmlElement> members = Trees.byId(Trees.members(root, kind.member()));
      for (XmlElement arrangement : byKind.get(kind.word())) {
        XmlElement member = members.get(Trees.whole(arrangement, "id_member"));
        if (member != null) {
          place(kind, member, arrangement, lookup);
        }
      }
    }
  }

  private static void place(Kind kind, XmlElement member, XmlElement arrangement, Lookup lookup) {
    int end = STARTING_POINTS.indexOf(Trees.word(arrangement, "starting_point"));
    XmlElement joint = lookup.joint(kind, Trees.whole(arrangement, "id_section"));
    if (end < 0 || joint == null || member.has("joint_id_" + kind.ends().get(end))) {
      return;
    }
    String name = kind.ends().get(end);
    double position =
        Trees.number(arrangement, "distance") + kind.inset(member, end, lookup.lines());
    // In 2.0 the same length says where the section changes, and that must not move.
    boolean movesSection =
        lookup.isStepped(kind, member)
            && Math.abs(Trees.number(member, "joint_" + name) - position) > BeamFigures.NEGLIGIBLE;
    if (position >= BeamFigures.NEGLIGIBLE && !movesSection) {
      member
          .set("joint_" + name, Trees.millimetres(position))
          .set("kind_joint_" + name, Joints.hasBoltedFlanges(joint) ? "BOLT" : "WBOLT")
          .set("joint_id_" + name, arrangement.get("id_section"));
    }
  }

  /** Finds what a member names. Most files have no joints, so each index is made when needed. */
  private static final class Lookup {
    private final XmlElement root;
    private final Map<String, Map<Integer, XmlElement>> byId = new HashMap<>();
    private @Nullable MemberLines lines;

    Lookup(XmlElement root) {
      this.root = root;
    }

    MemberLines lines() {
      if (lines == null) {
        lines = new MemberLines(root);
      }
      return lines;
    }

    /** Joints of columns and of beams are numbered apart, and braces use those of beams. */
    @Nullable XmlElement joint(Kind kind, int id) {
      return byId.computeIfAbsent(
              kind.isColumn() ? "StbJointColumn" : "StbJointBeam",
              prefix ->
                  Trees.byId(
                      root.select("StbModel", "StbJoints").stream()
                          .flatMap(joints -> joints.elements().stream())
                          .filter(joint -> joint.name().startsWith(prefix))
                          .toList()))
          .get(id);
    }

    @Nullable XmlElement figure(Kind kind, XmlElement member) {
      String family = kind.section() + "_" + Trees.word(member, "kind_structure");
      XmlElement section =
          byId.computeIfAbsent("StbSec" + family, name -> Trees.byId(Trees.sections(root, name)))
              .get(Trees.whole(member, "id_section"));
      return section == null ? null : section.child("StbSecSteelFigure" + family);
    }

    boolean isStepped(Kind kind, XmlElement member) {
      XmlElement figure = figure(kind, member);
      return figure != null
          && figure.children().stream().anyMatch(cut -> STEPPED.matcher(cut.name()).matches());
    }
  }
}
