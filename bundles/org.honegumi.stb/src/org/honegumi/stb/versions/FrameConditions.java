package org.honegumi.stb.versions;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.honegumi.core.xml.XmlElement;

/**
 * Pinned ends of columns and girders: attributes of the member in 2.0, calculation data in 2.1. A
 * PIN of 2.0 holds about both axes. The conditions made here have GUIDs that mark them as ours.
 */
final class FrameConditions implements Conversion {
  private record Kind(String name, List<String> ends, List<String> axes) {
    String member() {
      return "Stb" + name;
    }

    String condition(String suffix) {
      return "StbCal" + name + "Condition" + suffix;
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind("Column", List.of("bottom", "top"), List.of("_X", "_Y")),
          new Kind("Girder", List.of("start", "end"), List.of("_Y", "_Z")));
  private static final String PIN = "PIN";
  private static final String FIX = "FIX";
  private static final String[] DEFINITIONS = {
    "StbCalData", "StbCalCondition", "StbCalMemberConditions"
  };
  private static final String[] ARRANGEMENTS = {"StbCalData", "StbCalConditionArrangements"};

  @Override
  public void raise(XmlElement root, Findings findings) {
    for (Kind kind : KINDS) {
      Map<Integer, XmlElement> calculated = conditionsByMember(root, kind);
      Map<List<String>, List<XmlElement>> byEnds = new LinkedHashMap<>();
      for (XmlElement member : Trees.members(root, kind.member())) {
        List<String> ends =
            kind.ends().stream()
                .map(end -> findings.choice(member, "condition_" + end, FIX, PIN))
                .map(condition -> condition.isEmpty() ? FIX : condition)
                .toList();
        XmlElement own = calculated.get(Trees.whole(member, "id"));
        if (ends.contains(PIN) && own == null) {
          byEnds.computeIfAbsent(ends, _ -> new ArrayList<>()).add(member);
        } else if (own != null && !hasPins(own, kind, ends)) {
          findings.warn("stb.condition-overridden", member);
        }
      }
      byEnds.forEach((ends, members) -> add(root, kind, ends, members));
    }
  }

  @Override
  public void lower(XmlElement root) {
    for (Kind kind : KINDS) {
      Map<Integer, XmlElement> members = Trees.byId(Trees.members(root, kind.member()));
      conditionsByMember(root, kind)
          .forEach(
              (id, condition) -> {
                for (String end : kind.ends()) {
                  if (members.containsKey(id) && conditionAt(condition, kind, end).equals(PIN)) {
                    members.get(id).set("condition_" + end, PIN);
                  }
                }
              });
      for (XmlElement condition : definitions(root, kind)) {
        removeIfOurs(root, kind, condition);
      }
    }
  }

  private static boolean hasPins(XmlElement condition, Kind kind, List<String> ends) {
    for (int i = 0; i < ends.size(); i++) {
      String end = kind.ends().get(i);
      // A girder's condition in 2.0.2 names no axis.
      String calculated =
          condition.has(end) ? Trees.word(condition, end) : conditionAt(condition, kind, end);
      if (ends.get(i).equals(PIN) && !calculated.equals(PIN)) {
        return false;
      }
    }
    return true;
  }

  private static void add(XmlElement root, Kind kind, List<String> ends, List<XmlElement> members) {
    XmlElement definitions = Trees.ensure(root, DEFINITIONS);
    String id = String.valueOf(Trees.highestId(definitions.children()) + 1);
    XmlElement first = members.getFirst();
    XmlElement condition =
        first.derive(kind.condition("")).set("id", id).set("guid", guid(kind, ends));
    for (int i = 0; i < ends.size(); i++) {
      for (String axis : kind.axes()) {
        condition.set(kind.ends().get(i) + axis, ends.get(i));
      }
    }
    Trees.insert(definitions, condition);
    String memberIds =
        members.stream()
            .map(member -> String.valueOf(Trees.whole(member, "id")))
            .collect(Collectors.joining(" "));
    Trees.insert(Trees.ensure(root, ARRANGEMENTS), first.derive(kind.condition("Arr")))
        .add(first.derive(kind.condition("List")).setText(id))
        .add(first.derive(kind.condition("MemList")).setText(memberIds));
  }

  private static void removeIfOurs(XmlElement root, Kind kind, XmlElement condition) {
    List<String> ends = kind.ends().stream().map(end -> conditionAt(condition, kind, end)).toList();
    if (!guid(kind, ends).equals(condition.get("guid"))) {
      return;
    }
    List<Integer> alone = List.of(Trees.whole(condition, "id"));
    boolean stillNeeded = false;
    for (XmlElement arrangement : arrangements(root, kind)) {
      List<Integer> named = Trees.ids(arrangement.children(kind.condition("List")));
      if (named.equals(alone) && arrangement.child(kind.condition("CalMemList")) == null) {
        Trees.removeAndPrune(root, arrangement, ARRANGEMENTS);
      } else {
        stillNeeded |= named.containsAll(alone);
      }
    }
    if (!stillNeeded) {
      Trees.removeAndPrune(root, condition, DEFINITIONS);
    }
  }

  /** The condition that both axes share at an end, or empty. */
  private static String conditionAt(XmlElement condition, Kind kind, String end) {
    String first = Trees.word(condition, end + kind.axes().getFirst());
    return first.equals(Trees.word(condition, end + kind.axes().getLast())) ? first : "";
  }

  private static Map<Integer, XmlElement> conditionsByMember(XmlElement root, Kind kind) {
    Map<Integer, XmlElement> conditions = Trees.byId(definitions(root, kind));
    Map<Integer, XmlElement> byMember = new HashMap<>();
    for (XmlElement arrangement : arrangements(root, kind)) {
      for (int id : Trees.ids(arrangement.children(kind.condition("List")))) {
        if (conditions.containsKey(id)) {
          Trees.ids(arrangement.children(kind.condition("MemList")))
              .forEach(member -> byMember.put(member, conditions.get(id)));
        }
      }
    }
    return byMember;
  }

  private static List<XmlElement> definitions(XmlElement root, Kind kind) {
    return root.select(DEFINITIONS).stream()
        .flatMap(parent -> parent.children(kind.condition("")).stream())
        .toList();
  }

  private static List<XmlElement> arrangements(XmlElement root, Kind kind) {
    return root.select(ARRANGEMENTS[0], ARRANGEMENTS[1], kind.condition("Arr"));
  }

  private static String guid(Kind kind, List<String> ends) {
    String name = "org.honegumi " + kind.member() + " " + String.join(" ", ends);
    return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8))
        .toString()
        .replace("-", "");
  }
}
