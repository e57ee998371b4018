package org.honegumi.stb.versions;

import java.util.EnumMap;
import java.util.Map;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.residue.Residue;

/** The extensions in which a file carries the residues of other dialects. */
final class CarriedResidues {
  private static final String IDENTIFIER = "org.honegumi.kept.";

  private CarriedResidues() {}

  /**
   * Takes them out of a tree. One that is damaged, or whose ids no longer hold, stays, as anyone's
   * extension would.
   */
  static Map<Dialect, Residue> takeFrom(XmlElement root, Dialect own, Findings findings) {
    Map<Dialect, Residue> residues = new EnumMap<>(Dialect.class);
    for (XmlElement extension : root.select("StbExtensions", "StbExtension")) {
      for (Dialect dialect : Dialect.values()) {
        if ((IDENTIFIER + dialect.text()).equals(extension.get("identifier"))) {
          Residue residue = Residue.fromExtension(extension).orElse(null);
          if (residue == null || dialect == own || residues.containsKey(dialect)) {
            findings.warn("stb.kept-damaged", extension, dialect.text());
            continue;
          }
          String renumbered = residue.kindRenumberedIn(root).orElse(null);
          if (renumbered != null) {
            findings.warn("stb.kept-renumbered", extension, dialect.text(), renumbered);
          } else {
            residues.put(dialect, residue);
            Trees.removeAndPrune(root, extension, "StbExtensions");
          }
        }
      }
    }
    return residues;
  }

  static void addTo(XmlElement root, Map<Dialect, Residue> residues) {
    residues.forEach(
        (dialect, residue) -> {
          if (!residue.isEmpty()) {
            String description = "What ST-Bridge " + dialect.text() + " holds and this file cannot";
            Trees.ensure(root, "StbExtensions")
                .add(residue.toExtension(IDENTIFIER + dialect.text(), description, root));
          }
        });
  }
}
