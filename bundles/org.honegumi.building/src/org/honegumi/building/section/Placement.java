package org.honegumi.building.section;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.BeamDetailingRules;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.ColumnMember;
import org.honegumi.stb.model.SectionEndSide;
import org.honegumi.stb.model.StbApplyRCColumn;
import org.honegumi.stb.model.StbBeam;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.SwitchPoint;
import org.jspecify.annotations.Nullable;

/**
 * What a line member says about its section, with positions in mm from its start node.
 *
 * @param start of the reference point, which the offset moves along the axis
 * @param sides which ends are outer and inner, where the member says
 */
record Placement(
    double start,
    double end,
    Switches concreteSwitches,
    Switches steelSwitches,
    Switches barSwitches,
    Optional<Sides> sides) {

  private static final BeamDetailingRules NO_RULES = StbFactory.eINSTANCE.createStbApplyRCGirder();

  /** Which ends are the other way round from a section drawn from outer to inner. */
  record Sides(boolean startsInner, boolean endsOuter) {
    /** An end that is not marked is the opposite of the other. */
    static Optional<Sides> of(
        boolean startMarked, boolean startsInner, boolean endMarked, boolean endsOuter) {
      return startMarked || endMarked
          ? Optional.of(
              new Sides(startMarked ? startsInner : endsOuter, endMarked ? endsOuter : startsInner))
          : Optional.empty();
    }
  }

  static Placement of(
      BeamMember beam, double length, StbIndex index, @Nullable BeamDetailingRules rules) {
    double[] axis = axis(index, beam.getIdNodeStart(), beam.getIdNodeEnd());
    double start =
        along(axis, beam.getOffsetStartX(), beam.getOffsetStartY(), beam.getOffsetStartZ());
    double end =
        length + along(axis, beam.getOffsetEndX(), beam.getOffsetEndY(), beam.getOffsetEndZ());
    List<List<? extends SwitchPoint>> points =
        beam instanceof StbGirder girder
            ? List.of(
                girder.getStbGirderConcreteSwitch(),
                girder.getStbGirderSteelSwitch(),
                girder.getStbGirderBarSwitch())
            : List.of(
                ((StbBeam) beam).getStbBeamConcreteSwitch(),
                ((StbBeam) beam).getStbBeamSteelSwitch(),
                ((StbBeam) beam).getStbBeamBarSwitch());
    BeamDetailingRules usual = rules == null ? NO_RULES : rules;
    return new Placement(
        start,
        end,
        Switches.of(
            points.get(0),
            usual.getFigureSwitchStartRatio(),
            usual.getFigureSwitchEndRatio(),
            end - start),
        Switches.of(points.get(1), 0, 0, end - start),
        Switches.of(
            points.get(2),
            usual.getBarSwitchStartRatio(),
            usual.getBarSwitchEndRatio(),
            end - start),
        Sides.of(
            beam.isSetSectionIoStart(),
            beam.getSectionIoStart() == SectionEndSide.IN,
            beam.isSetSectionIoEnd(),
            beam.getSectionIoEnd() == SectionEndSide.OUT));
  }

  static Placement of(
      ColumnMember column, double length, StbIndex index, @Nullable StbApplyRCColumn rules) {
    double[] axis = axis(index, column.getIdNodeBottom(), column.getIdNodeTop());
    double start =
        along(
            axis, column.getOffsetBottomX(), column.getOffsetBottomY(), column.getOffsetBottomZ());
    double end =
        length
            + along(axis, column.getOffsetTopX(), column.getOffsetTopY(), column.getOffsetTopZ());
    // Each height is measured from the reference point at its own end.
    Map<Integer, Double> steel = new HashMap<>();
    if (column.isSetSteelSwitchHeightBottom()) {
      steel.put(1, column.getSteelSwitchHeightBottom());
    }
    if (column.isSetSteelSwitchHeigthTop()) {
      steel.put(2, end - start - column.getSteelSwitchHeigthTop());
    }
    Switches bars = Switches.NONE;
    if (column.isSetBarSwitchHeight()) {
      bars = Switches.of(Map.of(1, column.getBarSwitchHeight()));
    } else if (rules != null && rules.isSetBarSwitchRatio()) {
      bars = Switches.of(Map.of(1, rules.getBarSwitchRatio() * (end - start)));
    }
    return new Placement(start, end, Switches.NONE, Switches.of(steel), bars, Optional.empty());
  }

  /** For what says nothing about its section but which it is. */
  static Placement bare(double length) {
    return new Placement(0, length, Switches.NONE, Switches.NONE, Switches.NONE, Optional.empty());
  }

  /** The unit vector between two nodes; zero for faulty nodes, which the model checks report. */
  private static double[] axis(StbIndex index, int startId, int endId) {
    Optional<StbNode> start = index.find(StbNode.class, startId);
    Optional<StbNode> end = index.find(StbNode.class, endId);
    if (start.isEmpty() || end.isEmpty()) {
      return new double[3];
    }
    double x = end.get().getX() - start.get().getX();
    double y = end.get().getY() - start.get().getY();
    double z = end.get().getZ() - start.get().getZ();
    double length = Math.sqrt(x * x + y * y + z * z);
    return length == 0 ? new double[3] : new double[] {x / length, y / length, z / length};
  }

  private static double along(double[] axis, double x, double y, double z) {
    return axis[0] * x + axis[1] * y + axis[2] * z;
  }
}
