package org.honegumi.stb.version1;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.honegumi.core.xml.XmlElement;

/** Axes, and what nodes lie on. */
final class Grid {
  private Grid() {}

  static void convert(XmlElement model) {
    for (XmlElement drawing : model.children("StbDrawingAxes")) {
      if (model.child("StbAxes") == null) {
        model.add(Values.elementAt(drawing, "StbAxes"));
      }
      model.children().remove(drawing);
      model.children("StbAxes").getFirst().add(drawing);
    }
    for (XmlElement axes : model.children("StbAxes")) {
      // A distance counts to the left of the axes' direction, so X axes run down the plan.
      group(axes, "StbX_Axis", parallel(axes, "X", "270"));
      group(axes, "StbY_Axis", parallel(axes, "Y", "0"));
      XmlElement drawing = axes.child("StbDrawingAxes");
      if (drawing != null) {
        axes.children().remove(drawing);
        axes.add(drawing);
        axes.children("StbDrawingAxis").forEach(drawing::add);
        axes.children().removeIf(child -> child.is("StbDrawingAxis"));
      }
      group(axes, "StbDrawingAxis", Values.elementAt(axes, "StbDrawingAxes"));
    }
    refineKind(model, "ON_BEAM", "StbBeam", "ON_GIRDER", "StbGirder");
    refineKind(model, "ON_COLUMN", "StbColumn", "ON_POST", "StbPost");
  }

  private static XmlElement parallel(XmlElement axes, String name, String angle) {
    return Values.elementAt(axes, "StbParallelAxes")
        .set("group_name", name)
        .set("X", "0")
        .set("Y", "0")
        .set("angle", angle);
  }

  private static void group(XmlElement axes, String name, XmlElement group) {
    List<XmlElement> members = axes.children(name);
    if (!members.isEmpty()) {
      axes.children().removeIf(child -> child.is(name));
      members.forEach(group::add);
      axes.add(group);
    }
  }

  /** One word of 1.x covers two kinds of member, which version 2 tells apart. */
  private static void refineKind(
      XmlElement model, String word, String kind, String otherWord, String otherKind) {
    Set<String> own = ids(model, kind);
    Set<String> others = ids(model, otherKind);
    for (XmlElement node : model.select("StbNodes", "StbNode")) {
      String member = Values.id(node, "id_member");
      if (Values.word(node, "kind").equals(word)
          && others.contains(member)
          && !own.contains(member)) {
        node.set("kind", otherWord);
      }
    }
  }

  private static Set<String> ids(XmlElement model, String kind) {
    return Members.of(model, kind).stream()
        .map(member -> Values.id(member, "id"))
        .collect(Collectors.toSet());
  }
}
