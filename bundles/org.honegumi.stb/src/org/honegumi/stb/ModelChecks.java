package org.honegumi.stb;

import org.eclipse.emf.ecore.EObject;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.binding.Repeats;
import org.honegumi.stb.model.StbAnaModel;
import org.honegumi.stb.model.StbAnaModels;

/** Finds what would make a model's numbers wrong. One fault never hides another. */
public final class ModelChecks {
  private ModelChecks() {}

  /**
   * Also repeats what reading found and no edit has mended, so that a document which was opened
   * earlier is never analysed as if it were sound.
   */
  public static void check(StbDocument document, Diagnostics diagnostics) {
    document.findings().forEach(diagnostics::add);
    document.faults().forEach(fault -> diagnostics.add(fault.error()));
    Repeats warnings = new Repeats();
    CheckReport report = new CheckReport(document, diagnostics, warnings);
    StbIndex model = StbIndex.of(document.root());
    checkScope(model, model, document, report);
    UnknownShapes.check(model, report);
    ZeroLengths.check(model, report);
    StbAnaModels analysisModels = document.root().getStbAnaModels();
    if (analysisModels != null) {
      for (StbAnaModel analysisModel : analysisModels.getStbAnaModel()) {
        checkScope(StbIndex.within(analysisModel), model, document, report);
      }
    }
    warnings.folded().forEach(diagnostics::add);
  }

  private static void checkScope(
      StbIndex scope, StbIndex model, StbDocument document, CheckReport report) {
    RequiredValues required = new RequiredValues(document.faults(), report);
    DuplicateIds duplicates = new DuplicateIds(report);
    DanglingReferences references = new DanglingReferences(scope, model, report);
    for (EObject object : scope.all(EObject.class)) {
      required.check(object);
      duplicates.check(object);
      references.check(object);
    }
  }
}
