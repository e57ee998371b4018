package org.honegumi.building.section;

import java.util.Optional;
import org.honegumi.design.Shape;

/** The steel at one place along a member, in the analysis element's axes. */
sealed interface SteelPart {
  /** Reinforced concrete alone. */
  record None() implements SteelPart {}

  /** Steel that is bare, or has the member's concrete on every face. */
  record Plain(Shape shape) implements SteelPart {}

  /**
   * A tube in a CFT or SRC column.
   *
   * @param infill where the core may state a grade of its own; empty for a hollow tube
   */
  record Tubular(Shape shape, Shape envelope, Shape core, Optional<ConcreteGrades.Source> infill)
      implements SteelPart {}
}
