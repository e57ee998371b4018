package org.honegumi.building.section;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.honegumi.stb.model.SectionDefinition;
import org.honegumi.stb.model.StbSecColumnSRC;
import org.jspecify.annotations.Nullable;

/**
 * The steel of a column or a brace by {@code pos}. Each kind of section repeats this one shape
 * under names of its own, so it is read by reflection.
 */
final class Levels {
  private static final List<String> TWO = List.of("BOTTOM", "TOP");
  private static final List<String> THREE = List.of("BOTTOM", "CENTER", "TOP");

  private Levels() {}

  /**
   * The runs from the bottom up.
   *
   * @param steelFigure a {@code StbSecSteelFigure…} of Same, NotSame or ThreeTypes children
   */
  static Optional<List<Run<SteelPart>>> read(
      SectionDefinition section,
      @Nullable EObject steelFigure,
      Function<EObject, Optional<SteelPart>> reader,
      Findings findings) {
    if (steelFigure == null || steelFigure.eContents().isEmpty()) {
      return findings.error("building.section-no-steel", section);
    }
    List<EObject> children = steelFigure.eContents();
    Map<String, Optional<SteelPart>> parts = new HashMap<>();
    children.forEach(child -> parts.put(position(child), reader.apply(child)));
    List<String> expected = positions(children.getFirst());
    boolean repeats = parts.size() < children.size();
    if (section instanceof StbSecColumnSRC && expected.size() > 1) {
      // An SRC column whose steel is not embedded leaves its foot out (ST-Bridge 2.1, 6.4.3).
      parts.putIfAbsent("BOTTOM", Optional.of(new SteelPart.None()));
    }
    if (repeats || !parts.keySet().equals(Set.copyOf(expected))) {
      return findings.error("building.section-parts", section);
    }
    return Run.all(expected.stream().map(parts::get).toList()).map(Run::inOrder);
  }

  private static List<String> positions(EObject child) {
    if (position(child).isEmpty()) {
      return List.of("");
    }
    return child.eClass().getName().endsWith("ThreeTypes") ? THREE : TWO;
  }

  private static String position(EObject child) {
    EStructuralFeature pos = child.eClass().getEStructuralFeature("pos");
    return pos == null ? "" : String.valueOf(child.eGet(pos));
  }
}
