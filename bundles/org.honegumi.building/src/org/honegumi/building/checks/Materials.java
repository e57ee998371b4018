package org.honegumi.building.checks;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.design.ConcreteGrade;
import org.honegumi.design.MaterialGrades;
import org.honegumi.design.MaterialGrades.Kind;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.checks.CheckReport;

/** A grade of concrete, steel, bar or bolt that is not known, or is of another material. */
public final class Materials {
  private enum Use {
    CONCRETE(Set.of()),
    STEEL(Set.of(Kind.STEEL)),
    BAR(Set.of(Kind.BAR)),
    METAL(Set.of(Kind.values()));

    private final Set<Kind> kinds;

    Use(Set<Kind> kinds) {
      this.kinds = kinds;
    }
  }

  private record Grade(Use use, String name) {}

  private final Map<EClass, Map<EAttribute, Use>> uses = new HashMap<>();
  private final Map<Grade, Boolean> known = new HashMap<>();
  private final Set<EObject> refused;
  private final CheckReport report;

  /** The refused objects have had an error for their concrete already. */
  Materials(Set<EObject> refused, CheckReport report) {
    this.refused = refused;
    this.report = report;
  }

  /** The grades that an attribute may name; none for concrete, which goes by its strength. */
  public static List<String> knownGrades(EClass type, EAttribute attribute) {
    return describe(type).getOrDefault(attribute, Use.CONCRETE).kinds.stream()
        .sorted()
        .flatMap(kind -> MaterialGrades.names(kind).stream())
        .toList();
  }

  void check(EObject object) {
    uses.computeIfAbsent(object.eClass(), Materials::describe)
        .forEach(
            (attribute, use) -> {
              if (object.eGet(attribute) instanceof String name
                  && !known.computeIfAbsent(new Grade(use, name), Materials::isKnown)
                  && !(use == Use.CONCRETE && refused.contains(object))) {
                String material = BuildingChecks.MESSAGES.text(use.name().toLowerCase(Locale.ROOT));
                report.warning(
                    "building.material-unknown", name, object, attribute, name, material);
              }
            });
  }

  private static boolean isKnown(Grade grade) {
    if (grade.use() == Use.CONCRETE) {
      return !(ConcreteGrade.parse(grade.name()) instanceof ConcreteGrade.Unknown);
    }
    return grade.name().isBlank()
        || MaterialGrades.kindOf(grade.name()).filter(grade.use().kinds::contains).isPresent();
  }

  private static Map<EAttribute, Use> describe(EClass type) {
    Map<EAttribute, Use> uses = new LinkedHashMap<>();
    for (EAttribute attribute : type.getEAllAttributes()) {
      String name = StbNames.xmlName(attribute);
      if (name.startsWith("strength") && attribute.getEType().getInstanceClass() == String.class) {
        uses.put(attribute, use(type.getName(), name));
      }
    }
    return uses;
  }

  private static Use use(String type, String attribute) {
    if (attribute.contains("concrete")) {
      return Use.CONCRETE;
    } else if (type.startsWith("StbSecSteel")) {
      return Use.STEEL;
    }
    return type.startsWith("StbSecBar") || type.startsWith("StbReinforcement")
        ? Use.BAR
        : Use.METAL;
  }
}
