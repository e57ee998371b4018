package org.honegumi.loads.compile;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.honegumi.core.Location;
import org.honegumi.stb.Combination;
import org.honegumi.stb.model.CaseLoad;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.SoilClass;
import org.honegumi.stb.model.StbCalLoadCase;
import org.honegumi.stb.options.Setting;

/** What a script adds to a model. Its ST-Bridge objects have no ids and no container yet. */
public record LoadPlan(
    Optional<SeismicPlan> seismic,
    List<ConditionPlan> conditions,
    List<CasePlan> cases,
    List<CombinationPlan> combinations,
    List<Setting> options) {

  /** An object, and the nodes or members that an arrangement of the given type puts it on. */
  public record Placement<D extends Identified>(
      D definition, EClass arrangement, List<Integer> targetIds, Location origin) {}

  /**
   * A support, live load or finish, of which a target has only one.
   *
   * @param claimedIds the targets and the nodes that coincide with them: all lose what they had
   */
  public record ConditionPlan(Placement<Identified> placement, Set<Integer> claimedIds) {}

  /**
   * A load case.
   *
   * @param replaced the model's own case of this name
   */
  public record CasePlan(
      String name,
      boolean dead,
      Optional<StbCalLoadCase> replaced,
      List<Placement<CaseLoad>> loads,
      Location origin) {}

  /** The seismic conditions. */
  public record SeismicPlan(double zone, SoilClass soil, double baseShear, Location origin) {}

  /** A combination, with its terms multiplied out. */
  public record CombinationPlan(Combination combination, Location origin) {}
}
