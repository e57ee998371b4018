package org.honegumi.stb.versions;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.honegumi.core.xml.XmlElement;

/** End conditions of posts, beams and braces. The analysis needs them, and 2.1 has no place. */
public final class SecondaryConditions implements Conversion {
  /** Of the extension that holds them in the model, each under its attribute's name in 2.0. */
  public static final String IDENTIFIER = "org.honegumi.member-ends";

  private static final List<String> KINDS = List.of("StbPost", "StbBeam", "StbBrace");

  SecondaryConditions() {}

  @Override
  public void raise(XmlElement root, Findings findings) {
    OwnExtension extension =
        new OwnExtension(IDENTIFIER, "End conditions of posts, beams and braces");
    for (String kind : KINDS) {
      for (XmlElement member : Trees.members(root, kind)) {
        for (String attribute : attributesOf(kind)) {
          String condition = findings.choice(member, attribute, "FIX", "PIN");
          if (!condition.isEmpty()) {
            extension.put(member, attribute, "string", condition);
          }
        }
      }
    }
    extension.addTo(root);
  }

  @Override
  public void lower(XmlElement root) {
    Function<XmlElement, Map<String, String>> conditions = OwnExtension.takeFrom(root, IDENTIFIER);
    for (String kind : KINDS) {
      for (XmlElement member : Trees.members(root, kind)) {
        conditions
            .apply(member)
            .forEach(
                (attribute, condition) -> {
                  if (attributesOf(kind).contains(attribute)) {
                    member.set(attribute, condition);
                  }
                });
      }
    }
  }

  private static List<String> attributesOf(String kind) {
    return kind.equals("StbPost")
        ? List.of("condition_bottom", "condition_top")
        : List.of("condition_start", "condition_end");
  }
}
