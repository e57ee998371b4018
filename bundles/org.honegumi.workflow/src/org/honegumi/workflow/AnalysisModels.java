package org.honegumi.workflow;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.building.Building;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.InvalidInputException;
import org.honegumi.core.Progress;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.model.StbAnaModel;
import org.honegumi.stb.model.StbFactory;

/** The analysis models that a document holds. */
final class AnalysisModels {
  private AnalysisModels() {}

  /** Those with a node: some programs write empty ones. */
  static List<StbAnaModel> of(StbDocument document) {
    return Stream.ofNullable(document.root().getStbAnaModels())
        .flatMap(models -> models.getStbAnaModel().stream())
        .filter(it -> it.getStbAnaNodes() != null && !it.getStbAnaNodes().getStbAnaNode().isEmpty())
        .toList();
  }

  /** Puts a built model first, in place of any that we built before. Other programs' stay. */
  static void install(StbAnaModel built, StbDocument document) {
    if (document.root().getStbAnaModels() == null) {
      document.root().setStbAnaModels(StbFactory.eINSTANCE.createStbAnaModels());
    }
    List<StbAnaModel> models = document.root().getStbAnaModels().getStbAnaModel();
    models.removeIf(Building::isOurs);
    built.setId(models.stream().mapToInt(StbAnaModel::getId).max().orElse(0) + 1);
    models.addFirst(built);
  }

  /**
   * The document's building, if it still gives exactly this model. Then its warnings and
   * assumptions hold for the model too.
   */
  static Optional<Building> origin(
      StbAnaModel model, StbDocument document, Diagnostics diagnostics, Progress progress) {
    Diagnostics ofBuilding = new Diagnostics();
    try {
      Building building = Building.of(document, ofBuilding, progress);
      building.model().setId(model.getId());
      if (EcoreUtil.equals(building.model(), model)) {
        ofBuilding.all().forEach(diagnostics::add);
        return Optional.of(building);
      }
      return Optional.empty();
    } catch (InvalidInputException _) {
      // A building with errors is not what the model was built from, which the caller reports.
      return Optional.empty();
    }
  }
}
