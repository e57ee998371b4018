package org.honegumi.building.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.stb.References;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.binding.Tables;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbCalCondition;
import org.honegumi.stb.model.StbCalConditionArrangements;
import org.honegumi.stb.model.StbCalData;
import org.honegumi.stb.model.StbCalFinish;
import org.honegumi.stb.model.StbCalFloorDiaphragm;
import org.honegumi.stb.model.StbCalLoadArrangements;
import org.honegumi.stb.model.StbPile;

/** Names what a file holds that has no effect on the analysis. */
public final class UnusedInput {
  /** An attribute that the analysis has no use for, and the key of the reason. */
  public record Unused(String reason, String element, String attribute) {}

  /** From {@code unused.txt}. A test shows that all else takes effect. */
  public static final List<Unused> UNUSED =
      Tables.rows(UnusedInput.class, "unused.txt").stream()
          .flatMap(
              row ->
                  row.stream()
                      .skip(2)
                      .map(attribute -> new Unused(row.get(0), row.get(1), attribute)))
          .toList();

  private UnusedInput() {}

  public static void report(CalData data, Findings findings) {
    data.index()
        .all(StbPile.class)
        .forEach(pile -> findings.warnOfMany("building.pile-ignored", pile));
    StbCalData calData = data.root().getStbCalData();
    if (calData != null) {
      List<EObject> all = StbIndex.within(calData).all(EObject.class);
      reportValues(all, findings);
      reportUnarranged(all, data, findings);
    }
  }

  private static void reportValues(List<EObject> all, Findings findings) {
    Map<String, List<EObject>> byName =
        all.stream().collect(Collectors.groupingBy(StbNames::elementName));
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    for (Unused unused : UNUSED) {
      if (byName.getOrDefault(unused.element(), List.of()).stream()
          .anyMatch(it -> has(it, unused.attribute()))) {
        byReason
            .computeIfAbsent(unused.reason(), _ -> new ArrayList<>())
            .add(unused.element() + "@" + unused.attribute());
      }
    }
    if (!byReason.isEmpty()) {
      String reasons =
          byReason.entrySet().stream()
              .map(
                  group ->
                      Findings.MESSAGES.text(
                          "unused." + group.getKey(), Findings.list(group.getValue())))
              .collect(Collectors.joining(" "));
      findings.warn("building.unused-values", all.getFirst(), reasons);
    }
  }

  private static boolean has(EObject element, String attribute) {
    return element.eClass().getEAllAttributes().stream()
        .anyMatch(it -> StbNames.xmlName(it).equals(attribute) && element.eIsSet(it));
  }

  /** Loads have a warning of their own, and a rigid floor needs no arrangement. */
  private static void reportUnarranged(List<EObject> all, CalData data, Findings findings) {
    References references = new References(data.index());
    Set<EObject> arranged = new HashSet<>();
    for (EObject element : all) {
      if (element.eContainer() instanceof StbCalLoadArrangements
          || element.eContainer() instanceof StbCalConditionArrangements) {
        arranged.addAll(
            references.targets(element, element.eClass().getEAllAttributes().getFirst()));
      }
    }
    for (EObject element : all) {
      EObject section = element instanceof Identified ? element.eContainer().eContainer() : null;
      boolean needsArranging =
          section instanceof StbCalFinish
              || section instanceof StbCalCondition && !(element instanceof StbCalFloorDiaphragm);
      if (needsArranging && !arranged.contains(element)) {
        findings.warnOfMany("building.condition-not-arranged", element);
      }
    }
  }
}
