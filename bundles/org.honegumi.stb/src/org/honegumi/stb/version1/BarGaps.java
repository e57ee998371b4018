package org.honegumi.stb.version1;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Location;
import org.honegumi.core.Messages;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.binding.Fault;
import org.honegumi.stb.model.StBridge;

/**
 * The stirrup values, hoop values and slab bars that a model from 1.x still lacks. All share one
 * warning.
 */
public final class BarGaps {
  private record Gap(EObject bars, EStructuralFeature feature, int count) {}

  private static final Messages MESSAGES = Messages.of(BarGaps.class);

  private BarGaps() {}

  public static List<Fault> in(StBridge root, Function<EObject, Location> locate) {
    if (root.getStbExtensions() == null
        || root.getStbExtensions().getStbExtension().stream()
            .noneMatch(extension -> PartialBars.MARK.equals(extension.getIdentifier()))) {
      return List.of();
    }
    List<Gap> gaps = new ArrayList<>();
    root.eAllContents().forEachRemaining(object -> collect(object, gaps));
    if (gaps.isEmpty()) {
      return List.of();
    }
    Map<String, Integer> counts = new TreeMap<>();
    gaps.forEach(gap -> counts.merge(StbNames.xmlName(gap.feature()), gap.count(), Integer::sum));
    String listed =
        counts.entrySet().stream()
            .map(entry -> entry.getKey() + " ×" + entry.getValue())
            .collect(Collectors.joining(", "));
    Location at = locate.apply(gaps.getFirst().bars());
    Diagnostic warning = MESSAGES.warning("stb.v1-partial-bars", at, at.element(), listed);
    return gaps.stream().map(gap -> new Fault(gap.bars(), gap.feature(), warning)).toList();
  }

  private static void collect(EObject object, List<Gap> gaps) {
    if (StbNames.typeName(object.eClass()).equals(PartialBars.SLAB_BARS)) {
      EStructuralFeature feature = object.eContainingFeature();
      List<?> given = (List<?>) object.eContainer().eGet(feature);
      if (given.getFirst() == object && given.size() < PartialBars.SLAB_POSITIONS) {
        gaps.add(new Gap(object.eContainer(), feature, PartialBars.SLAB_POSITIONS - given.size()));
      }
    }
    List<String> wanted = PartialBars.transverseValues(StbNames.typeName(object.eClass()));
    if (wanted.isEmpty()) {
      return;
    }
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (!object.eIsSet(attribute) && wanted.contains(StbNames.xmlName(attribute))) {
        gaps.add(new Gap(object, attribute, 1));
      }
    }
  }
}
