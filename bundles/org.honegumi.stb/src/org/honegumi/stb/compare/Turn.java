package org.honegumi.stb.compare;

import java.util.List;

/** Rewrites a member of the second model as if it ran the way that its partner does. */
interface Turn {
  Turn NONE =
      new Turn() {
        @Override
        public Facts member(Facts facts) {
          return facts;
        }

        @Override
        public Facts attachment(Facts facts) {
          return facts;
        }
      };

  Facts member(Facts facts);

  /** A load, a condition or an opening of the member. */
  Facts attachment(Facts facts);

  /** The turn that lays {@code after} along {@code before}. */
  static Turn between(Item before, Item after) {
    if (after.category() == Category.SECTION && after.isMirrored()) {
      return SectionMirror.TURN;
    }
    if (after.category() != Category.MEMBER) {
      return NONE;
    }
    List<Point> old = before.points();
    List<Point> now = after.points();
    if (old.size() != now.size() || now.size() < 2) {
      return NONE;
    }
    if (after.facts().get(Describer.NODE_ORDER) != null) {
      return SurfaceTurn.between(old, after.facts());
    }
    double straight = old.get(0).distanceTo(now.get(0)) + old.get(1).distanceTo(now.get(1));
    double crossed = old.get(0).distanceTo(now.get(1)) + old.get(1).distanceTo(now.get(0));
    return crossed < straight ? new LineTurn(after) : NONE;
  }
}
