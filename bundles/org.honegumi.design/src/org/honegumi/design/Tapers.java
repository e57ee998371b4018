package org.honegumi.design;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/** Profiles between two of one family, with every dimension changing linearly. */
final class Tapers {
  private Tapers() {}

  static Optional<Profile> between(Profile start, Profile end, double fraction) {
    DoubleBinaryOperator mix = (from, to) -> from + (to - from) * fraction;
    return Optional.ofNullable(
        switch (start) {
          case Profile same when same.equals(end) -> same;
          case Rectangle a when end instanceof Rectangle b ->
              new Rectangle(
                  mix.applyAsDouble(a.width(), b.width()), mix.applyAsDouble(a.depth(), b.depth()));
          case Pipe a when end instanceof Pipe b ->
              new Pipe(
                  mix.applyAsDouble(a.diameter(), b.diameter()),
                  mix.applyAsDouble(a.thickness(), b.thickness()));
          case Box a when end instanceof Box b ->
              new Box(
                  mix.applyAsDouble(a.depth(), b.depth()),
                  mix.applyAsDouble(a.width(), b.width()),
                  mix.applyAsDouble(a.web(), b.web()),
                  mix.applyAsDouble(a.flange(), b.flange()),
                  mix.applyAsDouble(a.radius(), b.radius()));
          case TeeProfile a when end instanceof TeeProfile b ->
              new TeeProfile(
                  mix.applyAsDouble(a.depth(), b.depth()),
                  mix.applyAsDouble(a.width(), b.width()),
                  mix.applyAsDouble(a.web(), b.web()),
                  mix.applyAsDouble(a.flange(), b.flange()),
                  mix.applyAsDouble(a.fillet(), b.fillet()));
          case HProfile a when end instanceof HProfile b ->
              new HProfile(
                  mix.applyAsDouble(a.depth(), b.depth()),
                  mix.applyAsDouble(a.topWidth(), b.topWidth()),
                  mix.applyAsDouble(a.bottomWidth(), b.bottomWidth()),
                  mix.applyAsDouble(a.web(), b.web()),
                  mix.applyAsDouble(a.topFlange(), b.topFlange()),
                  mix.applyAsDouble(a.bottomFlange(), b.bottomFlange()),
                  mix.applyAsDouble(a.fillet(), b.fillet()));
          default -> null;
        });
  }
}
