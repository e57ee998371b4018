package org.honegumi.stb.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Exchanges the ends of a line member. Its z still points up, so left and right change places. */
final class LineTurn implements Turn {
  private static final Map<String, String> LEVELS =
      Map.of("bottom", "top", "top", "bottom", "height", "heigth", "heigth", "height");
  private static final Set<String> SYMMETRIC_LOADS =
      Set.of("DISTRIBUTED_UNIFORM", "CONCENTRATED_BYNUMBER", "DISTRIBUTED_ISOSCELESTRIANGLE");

  private final boolean upright;
  private final Point chord;

  /** From node to node, through any via nodes. */
  private final double length;

  LineTurn(Item member) {
    upright = member.facts().get("id_node_bottom") != null;
    List<Point> path = new ArrayList<>(member.points());
    chord = path.getLast().minus(path.getFirst());
    member.facts().parts().forEach(via -> path.addAll(1, via.points(Describer.NODE_ORDER)));
    length =
        IntStream.range(1, path.size())
            .mapToDouble(i -> path.get(i).distanceTo(path.get(i - 1)))
            .sum();
  }

  @Override
  public Facts member(Facts facts) {
    Facts turned = facts.renamed(this::opposite);
    if (turned.values().containsKey("rotate")) {
      turned.values().put("rotate", Value.Quantity.angle(-turned.number("rotate"), 360, 0));
    }
    turned.negate("offset");
    turned.exchange("direction", "R", "L");
    turned.exchange("type_haunch_H", "RIGHT", "LEFT");
    turned.exchange(Unmodelled.OLDER + "type_haunch_H", "RIGHT", "LEFT");
    if (turned.get("id_section") instanceof Value.Link section) {
      turned.values().put("id_section", new Value.Link(section.item(), true));
    }
    if (turned.get("seam") != null || turned.get("bar_switch_height") != null) {
      turned.markReversed();
    }
    // Switches are measured between the reference points, which the offsets move along the axis.
    double span =
        length + facts.vector("offset_end_").minus(facts.vector("offset_start_")).dot(chord.unit());
    SectionMirror.reverseOrder(turned);
    for (Facts part : turned.parts()) {
      if (part.element().endsWith("Switch")) {
        measureFromEnd(part, "distance", span);
      } else if (part.get(Describer.NODE_ORDER) instanceof Value.Positions via) {
        part.values().put(Describer.NODE_ORDER, new Value.Positions(via.points().reversed()));
      }
    }
    return turned;
  }

  @Override
  public Facts attachment(Facts facts) {
    Facts turned = facts.renamed(this::opposite);
    switch (facts.element()) {
      case "StbCalMemberLoad" -> turnLoad(turned);
      case "StbJointArrangement" -> turned.exchange("starting_point", "START", "END");
      case "StbPenetrationArrangement" -> turned.markReversed();
      default -> {}
    }
    return turned;
  }

  private String opposite(String name) {
    if (!upright) {
      return SectionMirror.opposite(name);
    }
    // A column keeps its Y and reverses its X.
    return name.endsWith("_X") && name.startsWith("thickness_add")
        ? SectionMirror.opposite(name)
        : name.matches(".*(bottom|top).*") ? SectionMirror.exchanged(name, LEVELS) : name;
  }

  private void turnLoad(Facts load) {
    String type = load.word("type");
    double span =
        load.word("direction_load").equals("PROJECTION") && !upright
            ? Math.hypot(chord.x(), chord.y())
            : length;
    if (upright) {
      load.markReversed();
    } else if (type.equals("CONCENTRATED") || type.equals("MOMENT")) {
      for (Facts point : load.parts()) {
        measureFromEnd(point, "L", span);
        if (type.equals("MOMENT")) {
          point.negate("P");
        }
      }
    } else if (type.equals("INPUT_CMQ")) {
      turnFixedEndForces(load);
    } else if (!SYMMETRIC_LOADS.contains(type)) {
      load.markReversed();
    }
  }

  /** End moments of opposite signs are taken as turning senses, which a mirror reverses. */
  private static void turnFixedEndForces(Facts load) {
    Facts was = load.copy();
    double sense = was.number("P1") * was.number("P2") < 0 ? -1 : 1;
    load.values().put("P1", Value.Quantity.exact(sense * was.number("P2")));
    load.values().put("P2", Value.Quantity.exact(sense * was.number("P1")));
    load.values().put("P3", Value.Quantity.exact(was.number("P4")));
    load.values().put("P4", Value.Quantity.exact(was.number("P3")));
  }

  private static void measureFromEnd(Facts facts, String name, double span) {
    if (facts.get(name) != null) {
      facts.values().put(name, Value.Quantity.position(span - facts.number(name)));
    }
  }
}
