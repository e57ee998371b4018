package org.honegumi.stb.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StbCommon;
import org.honegumi.stb.model.StbNodeId;
import org.honegumi.stb.model.StbReinforcementStrength;
import org.honegumi.stb.model.StbStory;
import org.honegumi.stb.rules.Breach.Kind;
import org.jspecify.annotations.Nullable;

/** A grade may be left out only where a storey or {@code StbCommon} gives it. */
final class Grades {
  /** Between the two sizes of alternating bars, as in D10D13. */
  private static final Pattern NEXT_SIZE = Pattern.compile("(?<=\\d)(?=[A-Z])");

  private final Set<String> gradedSizes = new HashSet<>();
  private final Set<Integer> nodesOnStoreys = new HashSet<>();
  private final Set<Integer> gradedNodes = new HashSet<>();
  private final boolean commonConcrete;
  private final boolean storeyConcrete;

  Grades(StbIndex index) {
    for (StbReinforcementStrength bar : index.all(StbReinforcementStrength.class)) {
      if (isGiven(bar.getD()) && isGiven(bar.getStrength())) {
        gradedSizes.add(plain(bar.getD()));
      }
    }
    List<StbStory> storeys = index.all(StbStory.class);
    commonConcrete =
        index.all(StbCommon.class).stream().anyMatch(it -> isGiven(it.getStrengthConcrete()));
    storeyConcrete = storeys.stream().anyMatch(it -> isGiven(it.getStrengthConcrete()));
    for (StbStory storey : storeys) {
      if (!commonConcrete && storeyConcrete && storey.getStbNodeIdList() != null) {
        for (StbNodeId node : storey.getStbNodeIdList().getStbNodeId()) {
          nodesOnStoreys.add(node.getId());
          if (isGiven(storey.getStrengthConcrete())) {
            gradedNodes.add(node.getId());
          }
        }
      }
    }
  }

  /** The paths are the bar's size and its grade. */
  @Nullable Breach ofBar(EObject bar, Model model, List<Path> paths) {
    Path grade = paths.get(1);
    if (grade.isGiven(bar, model)) {
      return null;
    }
    for (Object written : paths.getFirst().given(bar, model)) {
      String size = plain(written.toString());
      if (!gradedSizes.contains(size) && !gradedSizes.containsAll(List.of(NEXT_SIZE.split(size)))) {
        return Kind.REQUIRED.at(grade.featureOf(bar), "bar-grade", grade, written);
      }
    }
    return null;
  }

  /**
   * The paths are the nodes whose storey may give the grade, and then the places that may give it
   * themselves. A node that no storey lists passes if any storey has a grade.
   */
  @Nullable Breach ofConcrete(EObject member, Model model, List<Path> paths) {
    if (commonConcrete
        || paths.stream().skip(1).anyMatch(grade -> grade.isGiven(member, model))
        || storeyConcrete
            && paths.getFirst().given(member, model).stream()
                .anyMatch(node -> gradedNodes.contains(node) || !nodesOnStoreys.contains(node))) {
      return null;
    }
    return Kind.REQUIRED.at(paths.get(1).featureOf(member), "concrete-grade");
  }

  private static boolean isGiven(@Nullable String text) {
    return text != null && !text.isBlank();
  }

  private static String plain(String size) {
    return size.strip().toUpperCase(Locale.ROOT);
  }
}
