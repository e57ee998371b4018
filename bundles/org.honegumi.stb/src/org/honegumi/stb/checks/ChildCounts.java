package org.honegumi.stb.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.binding.Layout;
import org.honegumi.stb.binding.Tables;
import org.honegumi.stb.model.StbModel;

/** Children that are missing, too many, or of two kinds that exclude each other. */
final class ChildCounts {
  /** Children that may stand together; if any is there, at least {@code least} must be. */
  private record Alternative(List<EStructuralFeature> children, int least) {}

  private record Choice(boolean isRequired, List<Alternative> alternatives) {}

  private record Content(List<EReference> bounded, List<Choice> choices) {}

  private static final Map<String, List<List<String>>> CHOICES =
      Tables.rows(ChildCounts.class, "choices.txt").stream()
          .collect(Collectors.groupingBy(List::getFirst));
  private static final Map<EClass, Content> CONTENTS = new ConcurrentHashMap<>();

  private final SchemaReport report;

  ChildCounts(SchemaReport report) {
    this.report = report;
  }

  void check(EObject object) {
    Content content = CONTENTS.computeIfAbsent(object.eClass(), ChildCounts::describe);
    for (EReference child : content.bounded()) {
      int count = count(object, child);
      if (count < child.getLowerBound()) {
        reportTooFew(object, child, StbNames.xmlName(child), child.getLowerBound(), count);
      } else if (child.getUpperBound() > 0 && count > child.getUpperBound()) {
        report.doubt("stb.too-many", object, child, count, child.getUpperBound());
      }
    }
    content.choices().forEach(choice -> check(object, choice));
  }

  private void check(EObject object, Choice choice) {
    EStructuralFeature chosen = null;
    for (Alternative alternative : choice.alternatives()) {
      EStructuralFeature present =
          alternative.children().stream().filter(object::eIsSet).findFirst().orElse(null);
      if (present != null && chosen != null) {
        report.doubt("stb.exclusive-children", object, present, chosen);
      } else if (present != null) {
        chosen = present;
        int count = count(object, present);
        if (count < alternative.least()) {
          reportTooFew(object, present, StbNames.xmlName(present), alternative.least(), count);
        }
      }
    }
    if (chosen == null && choice.isRequired()) {
      List<EStructuralFeature> any =
          choice.alternatives().stream().map(it -> it.children().getFirst()).toList();
      String names = any.stream().map(StbNames::xmlName).collect(Collectors.joining(" | "));
      reportTooFew(object, any.getFirst(), names, 1, 0);
    }
  }

  /** A warning: whatever needs the child, such as a section's figure, reports its own error. */
  private void reportTooFew(
      EObject object, EStructuralFeature child, String names, int least, int count) {
    boolean isEmptyContainer =
        object.eClass().getEAllStructuralFeatures().stream().noneMatch(object::eIsSet);
    String code = isEmptyContainer ? "stb.empty-container" : "stb.missing-child";
    report.warning(code, object, child, names, least, count);
  }

  private static int count(EObject object, EStructuralFeature child) {
    if (!object.eIsSet(child)) {
      return 0;
    }
    return child.isMany() ? ((List<?>) object.eGet(child)).size() : 1;
  }

  private static Content describe(EClass type) {
    List<EReference> bounded =
        type.getEAllContainments().stream()
            .filter(child -> child.getLowerBound() > 0 || child.getUpperBound() > 1)
            // A missing StbModel is reported with the required values.
            .filter(child -> child.getEType().getInstanceClass() != StbModel.class)
            .toList();
    Layout layout = Layout.of(type);
    List<Choice> choices = new ArrayList<>();
    for (List<String> row : CHOICES.getOrDefault(layout.name(), List.of())) {
      List<Alternative> alternatives =
          row.stream().skip(2).map(word -> alternative(word, layout)).toList();
      choices.add(new Choice(row.get(1).equals("one"), alternatives));
    }
    return new Content(bounded, choices);
  }

  private static Alternative alternative(String word, Layout layout) {
    String[] parts = word.split(":");
    return new Alternative(
        Stream.of(parts[0].split("\\+")).map(layout.children()::get).toList(),
        parts.length > 1 ? Integer.parseInt(parts[1]) : 1);
  }
}
