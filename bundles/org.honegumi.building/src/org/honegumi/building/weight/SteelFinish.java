package org.honegumi.building.weight;

import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.design.SectionProperties;
import org.honegumi.design.Shape;
import org.honegumi.stb.model.CoveringKind;
import org.honegumi.stb.model.SteelFinishDefaults;
import org.honegumi.stb.model.SteelMemberFinish;

/**
 * The fire covering of a steel member, and the finish over it.
 *
 * @param weight of the finish, in N/mm² of its face
 * @param thickness of the covering, in mm
 * @param unitWeight of the covering, in N/mm³
 * @param loadRatio multiplies the weight of the steel
 */
record SteelFinish(
    EObject origin,
    double weight,
    CoveringKind kind,
    double thickness,
    double unitWeight,
    OptionalDouble loadRatio) {

  /** The girth of the finish, in mm, and the area of the covering, in mm². */
  record Amounts(double girth, double area) {}

  static SteelFinish of(SteelMemberFinish given, Findings findings) {
    return new SteelFinish(
            given,
            given.getWeight(),
            given.getCoveringType(),
            given.getCoveringSize(),
            given.getCoveringUnitWeight(),
            given.isSetLoadRatio()
                ? OptionalDouble.of(given.getLoadRatio())
                : OptionalDouble.empty())
        .checked(given.isSetCoveringSize() && given.isSetCoveringUnitWeight(), findings);
  }

  static SteelFinish of(SteelFinishDefaults given, Findings findings) {
    return new SteelFinish(
            given,
            given.getFinishingWeight(),
            given.getCoveringType(),
            given.getCoveringSize(),
            given.getCoveringUnitWeight(),
            given.isSetLoadRatio()
                ? OptionalDouble.of(given.getLoadRatio())
                : OptionalDouble.empty())
        .checked(given.isSetCoveringSize() && given.isSetCoveringUnitWeight(), findings);
  }

  /** In N/mm. */
  double weightOf(Amounts amounts) {
    return weight * amounts.girth + unitWeight * amounts.area;
  }

  /**
   * A follows the steel, B boxes it, C fills that box, and D has no covering. The finish lies on
   * the covering in A1 and B1, and is a rectangle round it in A2, B2 and C.
   *
   * @param bareTop the top face of a girder or beam is under its floor
   */
  Amounts on(Shape steel, boolean bareTop) {
    SectionProperties properties = steel.properties();
    boolean closed = properties.j() > 0.25 * Math.min(properties.iy(), properties.iz());
    double d = kind == CoveringKind.D ? 0 : thickness;
    double top = bareTop ? steel.width() : 0;
    // Each square corner lengthens a line at a distance d by 2d.
    double corners = bareTop ? 4 * d : 8 * d;
    double box = 2 * (steel.width() + steel.depth()) - top;
    double followed = box;
    double growth = corners;
    if (closed && isRound(steel)) {
      followed = Math.PI * steel.width();
      growth = 2 * Math.PI * d;
    } else if (!closed && follows()) {
      followed += 2 * (properties.iy() >= properties.iz() ? steel.width() : steel.depth());
    }
    double area = d * (followed + growth / 2);
    if (kind == CoveringKind.C && !closed) {
      area += steel.width() * steel.depth() - steel.area();
    }
    boolean boxed = kind == CoveringKind.A2 || kind == CoveringKind.B2 || kind == CoveringKind.C;
    return new Amounts(boxed ? box + corners : followed + growth, area);
  }

  private boolean follows() {
    return kind == CoveringKind.A1 || kind == CoveringKind.A2 || kind == CoveringKind.D;
  }

  /** A ring has I = A·(D² + d²)/16, with d² = D² − 4A/π. */
  private static boolean isRound(Shape steel) {
    double area = steel.area();
    double ring = area * (2 * steel.width() * steel.width() - 4 * area / Math.PI) / 16;
    return steel.width() == steel.depth() && Math.abs(steel.properties().iy() / ring - 1) < 1e-3;
  }

  /** The model checks ask for a covering's size in files of version 2.1 alone. */
  private SteelFinish checked(boolean coveringGiven, Findings findings) {
    if (kind != CoveringKind.D && !coveringGiven) {
      findings.error("building.finish-incomplete", origin, "covering_size, covering_unit_weight");
    }
    if (weight < 0 || unitWeight < 0 || loadRatio.orElse(1) < 1) {
      findings.warnOfMany("building.weight-negative", origin);
    }
    return this;
  }
}
