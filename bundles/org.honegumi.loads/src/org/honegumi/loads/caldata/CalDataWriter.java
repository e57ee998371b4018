package org.honegumi.loads.caldata;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.honegumi.loads.compile.LoadPlan;
import org.honegumi.loads.compile.LoadPlan.CasePlan;
import org.honegumi.loads.compile.LoadPlan.CombinationPlan;
import org.honegumi.loads.compile.LoadPlan.ConditionPlan;
import org.honegumi.loads.compile.LoadPlan.Placement;
import org.honegumi.loads.compile.TargetModel;
import org.honegumi.loads.syntax.FoldedCharacters;
import org.honegumi.stb.Combination;
import org.honegumi.stb.Combinations;
import org.honegumi.stb.model.CaseLoad;
import org.honegumi.stb.model.LoadCaseCategory;
import org.honegumi.stb.model.LoadCaseKind;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbCalLiveload;
import org.honegumi.stb.model.StbCalLoadCase;
import org.honegumi.stb.model.StbExtObject;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.options.StoredOptions;

/**
 * Merges a plan into the model that it was compiled against. All that the plan replaces goes before
 * anything is added, so a second run hands out the same ids and leaves the same file.
 */
public final class CalDataWriter {
  private CalDataWriter() {}

  public static void write(LoadPlan plan, TargetModel model) {
    removeReplaced(plan, new Removals(model.index()));
    Additions additions = new Additions(model.document());
    plan.seismic().ifPresent(seismic -> new SeismicWriter(seismic, additions).write());
    for (ConditionPlan condition : plan.conditions()) {
      additions.place(condition.placement());
      if (condition.placement().definition() instanceof StbCalLiveload live) {
        live.setCode("LL" + live.getId());
      }
    }
    plan.cases().forEach(loadCase -> writeCase(loadCase, additions));
    if (!plan.combinations().isEmpty()) {
      writeCombinations(plan.combinations(), model);
    }
    if (!plan.options().isEmpty()) {
      StoredOptions.write(
          model.document().root(),
          Stream.concat(model.options().stream(), plan.options().stream()).toList());
    }
  }

  private static void removeReplaced(LoadPlan plan, Removals removals) {
    removals.removeLoadsOf(
        plan.cases().stream()
            .flatMap(loadCase -> loadCase.replaced().stream())
            .map(StbCalLoadCase::getId)
            .collect(Collectors.toSet()));
    plan.conditions().stream()
        .collect(Collectors.groupingBy(condition -> condition.placement().arrangement()))
        .forEach(
            (arrangement, conditions) -> {
              Set<Integer> claimed = new HashSet<>();
              conditions.forEach(condition -> claimed.addAll(condition.claimedIds()));
              removals.release(
                  arrangement, conditions.getFirst().placement().definition().getClass(), claimed);
            });
  }

  /** A replaced case keeps its id and GUID. */
  private static void writeCase(CasePlan plan, Additions additions) {
    StbCalLoadCase loadCase =
        plan.replaced()
            .map(own -> additions.claim(own, plan.origin()))
            .orElseGet(
                () -> additions.add(StbFactory.eINSTANCE.createStbCalLoadCase(), plan.origin()));
    loadCase.setName(plan.name());
    loadCase.setCategory(plan.dead() ? LoadCaseCategory.STANDARD : LoadCaseCategory.ANALYSIS);
    loadCase.setKind(plan.dead() ? LoadCaseKind.DEADLOAD : LoadCaseKind.OTHER);
    loadCase.unsetDirection();
    for (Placement<CaseLoad> load : plan.loads()) {
      load.definition().setIdLoadcase(loadCase.getId());
      additions.place(load);
    }
  }

  private static void writeCombinations(List<CombinationPlan> plans, TargetModel model) {
    Set<String> names =
        plans.stream().map(plan -> plan.combination().name()).collect(Collectors.toSet());
    List<Combination> all = new ArrayList<>(model.combinations());
    all.removeIf(own -> names.contains(FoldedCharacters.canonical(own.name())));
    plans.forEach(plan -> all.add(plan.combination()));
    StBridge root = model.document().root();
    Combinations.write(root, all);
    List<StbExtObject> written =
        root.getStbExtensions().getStbExtension().stream()
            .filter(extension -> Combinations.IDENTIFIER.equals(extension.getIdentifier()))
            .flatMap(extension -> extension.getStbExtObject().stream())
            .skip(all.size() - plans.size())
            .toList();
    for (int i = 0; i < plans.size(); i++) {
      model.document().setOrigin(written.get(i), plans.get(i).origin());
    }
  }
}
