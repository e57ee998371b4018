package org.honegumi.building.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.honegumi.building.Building;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Progress;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.StbPackage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Every element of {@code StbCalData} changes the analysis model, or is listed as unused. */
class EveryElementTest {
  private static final Effects EFFECTS = new Effects();

  @BeforeAll
  static void explore() throws IOException {
    for (Scene scene : Scene.all()) {
      EFFECTS.explore(scene.document());
    }
  }

  @Test
  void everyElementTakesEffectOrIsListedAsUnused() {
    List<String> neither = new ArrayList<>();
    walk(StbPackage.eINSTANCE.getStbCalData(), neither);
    assertThat(neither).isEmpty();
  }

  @Test
  void whatIsListedAsUnusedExistsAndHasNoEffect() {
    assertThat(UnusedInput.UNUSED)
        .isNotEmpty()
        .allSatisfy(
            unused -> {
              EClass type = (EClass) StbPackage.eINSTANCE.getEClassifier(unused.element());
              assertThat(type.getEAllAttributes())
                  .map(StbNames::xmlName)
                  .contains(unused.attribute());
              assertThat(EFFECTS.found())
                  .doesNotContain(unused.element() + "@" + unused.attribute());
            });
  }

  @Test
  void theUserIsToldOfWhatHasNoEffect() throws IOException {
    Diagnostics diagnostics = new Diagnostics();
    Building.of(Scene.all().getLast().document(), diagnostics, Progress.NONE);
    assertThat(diagnostics.all())
        .map(Diagnostic::toString)
        .anyMatch(
            it ->
                it.endsWith("[building.unused-values]")
                    && it.contains(
                        "Damping and inertia: StbCalIsolatingDevicePropertyRatio@ratio_damping_coefficient"))
        .anyMatch(
            it ->
                it.endsWith("[building.condition-not-arranged]")
                    && it.contains("StbCalIsolatingDeviceProperty 2")
                    && !it.contains("StbCalIsolatingDeviceProperty 3"));
  }

  private static void walk(EClass type, List<String> neither) {
    String name = StbNames.typeName(type);
    long unused = UnusedInput.UNUSED.stream().filter(it -> it.element().equals(name)).count();
    boolean whollyUnused = unused > 0 && unused == type.getEAllAttributes().size();
    if (!EFFECTS.found().contains(name) && !whollyUnused) {
      neither.add(name);
    }
    // A list of ids is an element in the file.
    type.getEAllAttributes().stream()
        .map(StbNames::xmlName)
        .filter(list -> list.startsWith("StbCal") && !EFFECTS.found().contains(list))
        .forEach(neither::add);
    type.getEAllContainments().forEach(child -> walk(child.getEReferenceType(), neither));
  }
}
