package org.honegumi.stb;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.binding.Layout;
import org.honegumi.stb.binding.Tables;
import org.honegumi.stb.model.StbPackage;

/** Which attributes and lists are references, and to what: the table {@code references.txt}. */
final class ReferenceTargets {
  /**
   * A reference that a class has.
   *
   * @param target a class name, in which {@code [attribute]} stands for that attribute's value
   */
  record Reference(EAttribute attribute, String target) {}

  private record Rule(Pattern source, String target) {}

  private static final Pattern SELECTOR = Pattern.compile("\\[(\\w+)]");
  private static final List<Rule> RULES = new ArrayList<>();
  private static final Map<String, String> ALIASES = new ConcurrentHashMap<>();
  private static final Map<EClass, List<Reference>> REFERENCES = new ConcurrentHashMap<>();

  static {
    for (List<String> row : Tables.rows(ReferenceTargets.class, "references.txt")) {
      if (row.getFirst().equals("alias")) {
        ALIASES.put(row.get(1), row.get(2));
      } else {
        RULES.add(new Rule(Pattern.compile(row.get(0)), row.get(1)));
      }
    }
  }

  private ReferenceTargets() {}

  static List<Reference> of(EClass type) {
    return REFERENCES.computeIfAbsent(type, ReferenceTargets::describe);
  }

  /** The class that a reference of one object means; none if its selector is unset or foreign. */
  static List<EClass> targets(EObject object, Reference reference) {
    String name = reference.target();
    Matcher selector = SELECTOR.matcher(name);
    if (selector.find()) {
      EAttribute kind = Layout.of(object.eClass()).attributes().get(selector.group(1));
      if (!object.eIsSet(kind)) {
        return List.of();
      }
      String value = String.valueOf(object.eGet(kind)).strip();
      name =
          selector.replaceFirst(
              Matcher.quoteReplacement(
                  value.startsWith("Stb") ? value : value.toUpperCase(Locale.ROOT)));
    }
    List<EClass> targets = new ArrayList<>();
    for (String choice : ALIASES.getOrDefault(name, name).split("\\|")) {
      if (StbPackage.eINSTANCE.getEClassifier(choice.replace("_", "")) instanceof EClass target) {
        targets.add(target);
      }
    }
    return targets;
  }

  private static List<Reference> describe(EClass type) {
    List<Reference> references = new ArrayList<>();
    for (EAttribute attribute : type.getEAllAttributes()) {
      String source = StbNames.typeName(type) + "@" + StbNames.xmlName(attribute);
      for (Rule rule : RULES) {
        Matcher match = rule.source().matcher(source);
        if (match.matches()) {
          StringBuilder target = new StringBuilder();
          match.appendReplacement(target, rule.target());
          references.add(new Reference(attribute, target.toString()));
          break;
        }
      }
    }
    return references;
  }
}
