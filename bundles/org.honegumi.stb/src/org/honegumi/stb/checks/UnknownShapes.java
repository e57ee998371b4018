package org.honegumi.stb.checks;

import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.binding.Layout;
import org.honegumi.stb.model.SteelShapeEntry;

/**
 * A steel shape that a section names and {@code StbSecSteel} lacks. It is a warning here: only the
 * analysis knows whether it needs the section.
 */
final class UnknownShapes {
  private UnknownShapes() {}

  static void check(StbIndex model, CheckReport report) {
    Set<String> known =
        model.all(SteelShapeEntry.class).stream()
            .map(SteelShapeEntry::getName)
            .collect(Collectors.toSet());
    for (EObject object : model.all(EObject.class)) {
      Layout layout = Layout.of(object.eClass());
      if (layout.name().startsWith("StbSecSteel")) {
        layout
            .attributes()
            .forEach(
                (name, attribute) -> {
                  if (name.contains("shape")
                      && object.eGet(attribute) instanceof String shape
                      && !known.contains(shape)) {
                    report.warning("stb.unknown-shape", shape, object, attribute, shape);
                  }
                });
      }
    }
  }
}
