package org.honegumi.stb.version1;

import java.util.List;
import java.util.Locale;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.xml.XmlElement;

/**
 * Converts ST-Bridge 1.x to 2.0.2. The code regroups what 2.0 regrouped, under the old names; the
 * table then renames all, and whatever neither has taken is left over. So nothing can drop out.
 */
public final class Version1 {
  private Version1() {}

  /**
   * Converts a tree in place. Every element keeps the line of the one that it comes from.
   *
   * @param version as the file spells it, such as {@code 1.3.00}
   */
  public static List<Diagnostic> convert(XmlElement root, String version, String file) {
    Findings findings = new Findings(file);
    Leftovers leftovers = new Leftovers(findings);
    if (root.child("StbCommon") == null) {
      root.add(Values.elementAt(root, "StbCommon"));
    }
    root.children("StbCommon").forEach(Version1::convertGuid);
    for (XmlElement model : root.children("StbModel")) {
      Grid.convert(model);
      Members members = new Members(model);
      new LineMembers(members, findings).convert(model, version.startsWith("1.4"));
      new Panels(members, findings).convert(model);
      SteelShapes shapes = new SteelShapes(model, findings);
      shapes.convert(leftovers, root);
      SteelFigures steel = new SteelFigures(model, shapes, leftovers, findings);
      ConcreteFigures concrete = new ConcreteFigures(findings);
      for (XmlElement sections : model.children("StbSections")) {
        sections.elements().forEach(steel::convert);
        sections.elements().forEach(concrete::convert);
      }
    }
    new Renamer(leftovers, findings).convert(root, root);
    StoryGrades.passToSections(root, findings);
    leftovers.addTo(root, version);
    return findings.all();
  }

  private static void convertGuid(XmlElement common) {
    String digits =
        Values.text(common, "globalID").replaceAll("[-{}]", "").toLowerCase(Locale.ROOT);
    if (digits.matches("([0-9a-f]{32})?") && !common.has("guid")) {
      common.remove("globalID");
      common.set("guid", digits);
    }
  }
}
