package org.honegumi.stb.versions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.honegumi.core.xml.XmlElement;

/** End conditions of posts, beams and braces. The analysis needs them, and 2.1 has no place. */
public final class SecondaryConditions implements Conversion {
  /** Of the extension that holds them in the model, each under its attribute's name in 2.0. */
  public static final String IDENTIFIER = "org.honegumi.member-ends";

  private static final List<String> KINDS = List.of("StbPost", "StbBeam", "StbBrace");

  SecondaryConditions() {}

  @Override
  public void raise(XmlElement root, Findings findings) {
    XmlElement extension =
        new XmlElement("StbExtension")
            .set("identifier", IDENTIFIER)
            .set("description", "End conditions of posts, beams and braces");
    for (String kind : KINDS) {
      for (XmlElement member : Trees.members(root, kind)) {
        XmlElement object =
            member
                .derive("StbExtObject")
                .set("object_name", kind)
                .set("id_object", member.get("id"));
        for (String attribute : attributesOf(kind)) {
          String condition = findings.choice(member, attribute, "FIX", "PIN");
          if (!condition.isEmpty()) {
            object.add(
                member
                    .derive("StbExtProperty")
                    .set("key", attribute)
                    .set("type", "string")
                    .set("value", condition));
          }
        }
        if (!object.children().isEmpty()) {
          extension.add(object);
        }
      }
    }
    if (!extension.children().isEmpty()) {
      Trees.ensure(root, "StbExtensions").children().addFirst(extension);
    }
  }

  @Override
  public void lower(XmlElement root) {
    Map<String, Map<Integer, XmlElement>> members = new HashMap<>();
    KINDS.forEach(kind -> members.put(kind, Trees.byId(Trees.members(root, kind))));
    for (XmlElement extension : root.select("StbExtensions", "StbExtension")) {
      if (IDENTIFIER.equals(extension.get("identifier"))) {
        for (XmlElement object : extension.elements()) {
          String kind = String.valueOf(object.get("object_name"));
          XmlElement member =
              members.getOrDefault(kind, Map.of()).get(Trees.whole(object, "id_object"));
          for (XmlElement property : object.elements()) {
            String attribute = String.valueOf(property.get("key"));
            if (member != null && attributesOf(kind).contains(attribute)) {
              member.set(attribute, property.get("value"));
            }
          }
        }
        Trees.removeAndPrune(root, extension, "StbExtensions");
      }
    }
  }

  private static List<String> attributesOf(String kind) {
    return kind.equals("StbPost")
        ? List.of("condition_bottom", "condition_top")
        : List.of("condition_start", "condition_end");
  }
}
