package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.honegumi.core.xml.XmlElement;

/** The lengths that turn a distance from one end of a member into a distance from the other. */
final class MemberLines {
  /**
   * One member, in mm.
   *
   * @param length between its reference points, through its intermediate nodes
   * @param startInset how far along the member the reference point lies inside the start node
   */
  record Line(double length, double startInset, double endInset) {}

  private final Map<Integer, XmlElement> nodes;

  MemberLines(XmlElement root) {
    nodes = Trees.byId(root.select("StbModel", "StbNodes", "StbNode"));
  }

  /** Empty if a node is missing, which the checks report. */
  Optional<Line> of(XmlElement member, String start, String end) {
    List<XmlElement> via = member.children(member.name() + "ViaNode");
    List<Integer> ids = new ArrayList<>();
    ids.add(Trees.whole(member, "id_node_" + start));
    via.forEach(list -> ids.addAll(Trees.ids(list.children("StbNodeIdOrder"))));
    ids.add(Trees.whole(member, "id_node_" + end));
    if (!nodes.keySet().containsAll(ids)) {
      return Optional.empty();
    }
    List<double[]> points = ids.stream().map(id -> vector(nodes.get(id), "")).toList();
    double[] startOffset = vector(member, "offset_" + start + "_");
    double[] endOffset = vector(member, "offset_" + end + "_");
    double startInset = along(startOffset, points.getFirst(), points.get(1));
    double endInset = along(endOffset, points.getLast(), points.get(points.size() - 2));
    move(points.getFirst(), startOffset);
    move(points.getLast(), endOffset);
    for (XmlElement offset : member.select(member.name() + "ViaNode", "StbMemberOffsetList")) {
      int at = ids.indexOf(Trees.whole(offset, "id_node"));
      if (at > 0 && at < ids.size() - 1) {
        move(points.get(at), vector(offset, "offset_"));
      }
    }
    double length = 0;
    for (int i = 1; i < points.size(); i++) {
      length += distance(points.get(i - 1), points.get(i));
    }
    return Optional.of(new Line(length, startInset, endInset));
  }

  private static double[] vector(XmlElement element, String prefix) {
    return Stream.of("X", "Y", "Z")
        .mapToDouble(axis -> Trees.number(element, prefix + axis))
        .toArray();
  }

  private static void move(double[] point, double[] by) {
    for (int i = 0; i < 3; i++) {
      point[i] += by[i];
    }
  }

  private static double along(double[] vector, double[] from, double[] towards) {
    double product = 0;
    for (int i = 0; i < 3; i++) {
      product += vector[i] * (towards[i] - from[i]);
    }
    return product == 0 ? 0 : product / distance(from, towards);
  }

  private static double distance(double[] a, double[] b) {
    return Math.hypot(Math.hypot(b[0] - a[0], b[1] - a[1]), b[2] - a[2]);
  }
}
