package org.honegumi.stb.version1;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.honegumi.core.xml.XmlElement;

/** Finds the members of a model, and the directions between its nodes. */
final class Members {
  /** A unit vector, or 0 where there is no direction. */
  record Direction(double x, double y, double z) {
    static final Direction NONE = new Direction(0, 0, 0);

    static Direction of(double x, double y, double z) {
      double length = Math.hypot(Math.hypot(x, y), z);
      return length > 0 && Double.isFinite(length)
          ? new Direction(x / length, y / length, z / length)
          : NONE;
    }

    /** Level, and to the left of one who looks along this. */
    Direction left() {
      return of(-y, x, 0);
    }
  }

  private final Map<String, XmlElement> nodes = new HashMap<>();

  Members(XmlElement model) {
    for (XmlElement node : model.select("StbNodes", "StbNode")) {
      nodes.putIfAbsent(Values.id(node, "id"), node);
    }
  }

  static List<XmlElement> of(XmlElement model, String... kinds) {
    return Stream.of(kinds)
        .flatMap(kind -> model.select("StbMembers", kind + "s", kind).stream())
        .toList();
  }

  /** None if a node is missing, which the checks report. */
  Direction between(String fromId, String toId) {
    XmlElement from = nodes.get(fromId);
    XmlElement to = nodes.get(toId);
    if (from == null || to == null) {
      return Direction.NONE;
    }
    return Direction.of(
        Values.number(to, "x") - Values.number(from, "x"),
        Values.number(to, "y") - Values.number(from, "y"),
        Values.number(to, "z") - Values.number(from, "z"));
  }
}
