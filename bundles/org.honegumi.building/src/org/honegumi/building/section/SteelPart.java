package org.honegumi.building.section;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.honegumi.design.Profile;
import org.honegumi.design.Shape;
import org.honegumi.design.Tube;

/** The steel at one place along a member. */
sealed interface SteelPart {
  List<SteelPiece> pieces();

  /** Reinforced concrete alone. */
  record None() implements SteelPart {
    @Override
    public List<SteelPiece> pieces() {
      return List.of();
    }
  }

  /**
   * Steel that is bare, or has the member's concrete on every face.
   *
   * @param top in an SRC beam that says so, its height above the reference line
   */
  record Plain(List<SteelPiece> pieces, OptionalDouble top) implements SteelPart {
    static Plain of(SteelPiece... pieces) {
      return new Plain(List.of(pieces), OptionalDouble.empty());
    }
  }

  /**
   * A tube in a CFT or SRC column.
   *
   * @param infill where the core may state a grade of its own; empty for a hollow tube
   */
  record Tubular(SteelPiece piece, Optional<ConcreteGrades.Source> infill) implements SteelPart {
    @Override
    public List<SteelPiece> pieces() {
      return List.of(piece);
    }

    Shape.Placed core() {
      return piece.holding(((Tube) piece.profile()).core());
    }

    Shape envelope() {
      return piece.holding(((Tube) piece.profile()).envelope()).shape();
    }
  }

  /** Along the taper of a beam, which has one piece. */
  static SteelPart between(SteelPart start, SteelPart end, double fraction) {
    SteelPiece from = start.pieces().getFirst();
    SteelPiece to = end.pieces().getFirst();
    Profile profile = from.profile().towards(to.profile(), fraction).orElseThrow();
    OptionalDouble top = ((Plain) start).top();
    OptionalDouble endTop = ((Plain) end).top();
    return new Plain(
        List.of(
            SteelPiece.centred(profile, false).moved(from.y() + (to.y() - from.y()) * fraction, 0)),
        top.isPresent() && endTop.isPresent()
            ? OptionalDouble.of(
                top.getAsDouble() + (endTop.getAsDouble() - top.getAsDouble()) * fraction)
            : top);
  }
}
