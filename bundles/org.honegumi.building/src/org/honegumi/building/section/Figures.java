package org.honegumi.building.section;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.model.SectionDefinition;
import org.honegumi.stb.model.StbSecBeamRC;
import org.honegumi.stb.model.StbSecBeamS;
import org.honegumi.stb.model.StbSecBeamSRC;
import org.honegumi.stb.model.StbSecBraceS;
import org.honegumi.stb.model.StbSecColumnCFT;
import org.honegumi.stb.model.StbSecColumnRC;
import org.honegumi.stb.model.StbSecColumnS;
import org.honegumi.stb.model.StbSecColumnSRC;

/** The figure of each line member's section, read once. */
final class Figures {
  private final BeamFigures beams;
  private final ColumnFigures columns;
  private final Findings findings;
  private final Map<SectionDefinition, Optional<Figure>> known = new HashMap<>();

  Figures(SteelCatalog catalog, Findings findings) {
    beams = new BeamFigures(catalog, findings);
    columns = new ColumnFigures(catalog, findings);
    this.findings = findings;
  }

  Optional<Figure> of(SectionDefinition section) {
    return known.computeIfAbsent(section, this::read);
  }

  private Optional<Figure> read(SectionDefinition section) {
    noteOffsets(section);
    return switch (section) {
      case StbSecBeamRC s -> beams.read(s);
      case StbSecBeamS s -> beams.read(s);
      case StbSecBeamSRC s -> beams.read(s);
      case StbSecColumnRC s -> columns.read(s);
      case StbSecColumnS s -> columns.read(s);
      case StbSecColumnSRC s -> columns.read(s);
      case StbSecColumnCFT s -> columns.read(s);
      case StbSecBraceS s -> columns.read(s);
      default -> findings.error("building.section-undefined", section);
    };
  }

  /** A dozen elements may shift a part within its section, each under names of its own. */
  private void noteOffsets(SectionDefinition section) {
    for (EObject child : section.eContents()) {
      if (child.eClass().getName().contains("Figure")) {
        child.eAllContents().forEachRemaining(this::noteOffset);
      }
    }
  }

  private void noteOffset(EObject part) {
    for (EAttribute attribute : part.eClass().getEAllAttributes()) {
      if (attribute.getName().toLowerCase(Locale.ROOT).contains("offset")
          && part.eGet(attribute) instanceof Double offset
          && offset != 0) {
        findings.assume("assume.parts-centred");
      }
    }
  }
}
