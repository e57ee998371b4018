package org.honegumi.building.seismic;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.honegumi.building.geometry.Floor;

/** One group's storey between two floors. */
final class Story {
  private final FloorPart head;
  private final Floor foot;
  private final Map<Story, Double> under;
  private final StoryRole position;
  private final boolean isIsolated;
  private final boolean isSteel;
  private double weightAbove;
  private Mass massAbove = Mass.NONE;

  /**
   * A storey that carries nothing yet.
   *
   * @param under the storeys that it stands on, each with its share
   * @param position whether it is a basement, a penthouse or between them
   */
  Story(
      FloorPart head,
      Floor foot,
      Map<Story, Double> under,
      StoryRole position,
      boolean isIsolated,
      boolean isSteel) {
    this.head = head;
    this.foot = foot;
    this.under = under;
    this.position = position;
    this.isIsolated = isIsolated;
    this.isSteel = isSteel;
  }

  /** Call it once for each storey, from the top down. */
  void passWeightDown() {
    under.forEach(
        (bearer, share) -> {
          bearer.weightAbove += share * carried();
          bearer.massAbove = bearer.massAbove.plus(carriedMass().times(share));
        });
  }

  FloorPart head() {
    return head;
  }

  Floor foot() {
    return foot;
  }

  SeismicGroup group() {
    return head.group();
  }

  Map<Story, Double> under() {
    return under;
  }

  StoryRole position() {
    return position;
  }

  StoryRole role() {
    return isIsolated ? StoryRole.ISOLATION : position;
  }

  /** Its foot's name, and its group's if there are several. */
  String label() {
    return group().name().isEmpty() ? foot.name() : foot.name() + " (" + group().name() + ")";
  }

  double height() {
    return head.floor().level() - foot.level();
  }

  double middle() {
    return foot.level() + height() / 2;
  }

  /** ΣW: the weight of the floor at its head, and of all above. */
  double carried() {
    return head.weight() + weightAbove;
  }

  Mass carriedMass() {
    return head.mass().plus(massAbove);
  }

  /** Whether it is a part of the height for the period. Isolators at the base are under that. */
  boolean countsForPeriod() {
    return position == StoryRole.ORDINARY
        && (!isIsolated || under.keySet().stream().anyMatch(it -> it.role() == StoryRole.ORDINARY));
  }

  /**
   * The αi of Ai: the part of the weight above ground that is above its foot. Towers share their
   * base as their weights are, so two equal ones have the Ai of one building.
   */
  double weightPart() {
    return 1
        - sumUnder(
            it -> it.countsForPeriod() ? 1 - it.weightPart() * it.weightAbove / it.carried() : 0);
  }

  /** From the ground to its head, or to the roof under it. */
  double heightAboveGround() {
    return (countsForPeriod() ? height() : 0) + sumUnder(Story::heightAboveGround);
  }

  /** The part of {@link #heightAboveGround} in steel. */
  double steelHeight() {
    return (countsForPeriod() && isSteel ? height() : 0) + sumUnder(Story::steelHeight);
  }

  /** Whether the other is this storey, or any that carries it. */
  boolean restsOn(Story other) {
    return this == other || under.keySet().stream().anyMatch(it -> it.restsOn(other));
  }

  private double sumUnder(ToDoubleFunction<Story> value) {
    double sum = 0;
    for (Map.Entry<Story, Double> bearer : under.entrySet()) {
      sum += bearer.getValue() * value.applyAsDouble(bearer.getKey());
    }
    return sum;
  }
}
