package org.honegumi.building.section;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.ColumnMember;
import org.honegumi.stb.model.SectionEndSide;
import org.honegumi.stb.model.StbBeam;
import org.honegumi.stb.model.StbBrace;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.SwitchPoint;

/**
 * What a line member says about its section, with positions in mm from its start node.
 *
 * @param gradeNode the node whose storey gives the concrete grade
 * @param start of the reference point, which the offset moves along the axis
 * @param concreteSwitches distances from the start reference point by {@code order}
 * @param sides which ends are outer and inner, where the member says
 */
record Placement(
    ConcreteGrades.Source grade,
    int gradeNode,
    AddedThickness added,
    double start,
    double end,
    Map<Integer, Double> concreteSwitches,
    Map<Integer, Double> steelSwitches,
    Optional<Sides> sides) {

  /** Which ends are the other way round from a section drawn from outer to inner. */
  record Sides(boolean startsInner, boolean endsOuter) {}

  static Placement of(BeamMember beam, double length, StbIndex index) {
    double[] axis = axis(index, beam.getIdNodeStart(), beam.getIdNodeEnd());
    List<? extends SwitchPoint> concrete =
        beam instanceof StbGirder girder
            ? girder.getStbGirderConcreteSwitch()
            : ((StbBeam) beam).getStbBeamConcreteSwitch();
    List<? extends SwitchPoint> steel =
        beam instanceof StbGirder girder
            ? girder.getStbGirderSteelSwitch()
            : ((StbBeam) beam).getStbBeamSteelSwitch();
    return new Placement(
        new ConcreteGrades.Source(beam, beam.getStrengthConcrete()),
        beam.getIdNodeStart(),
        new AddedThickness(
            beam.getThicknessAddLeft() + beam.getThicknessAddRight(),
            beam.getThicknessAddTop() + beam.getThicknessAddBottom(),
            0),
        along(axis, beam.getOffsetStartX(), beam.getOffsetStartY(), beam.getOffsetStartZ()),
        length + along(axis, beam.getOffsetEndX(), beam.getOffsetEndY(), beam.getOffsetEndZ()),
        byOrder(concrete),
        byOrder(steel),
        sides(beam));
  }

  static Placement of(ColumnMember column, double length, StbIndex index) {
    double[] axis = axis(index, column.getIdNodeBottom(), column.getIdNodeTop());
    double start =
        along(
            axis, column.getOffsetBottomX(), column.getOffsetBottomY(), column.getOffsetBottomZ());
    double end =
        length
            + along(axis, column.getOffsetTopX(), column.getOffsetTopY(), column.getOffsetTopZ());
    // Each height is measured from the reference point at its own end.
    Map<Integer, Double> switches = new HashMap<>();
    if (column.isSetSteelSwitchHeightBottom()) {
      switches.put(1, column.getSteelSwitchHeightBottom());
    }
    if (column.isSetSteelSwitchHeigthTop()) {
      switches.put(2, end - start - column.getSteelSwitchHeigthTop());
    }
    return new Placement(
        new ConcreteGrades.Source(column, column.getStrengthConcrete()),
        column.getIdNodeTop(),
        AddedThickness.ofColumn(
            column.getThicknessAddStartX(),
            column.getThicknessAddEndX(),
            column.getThicknessAddStartY(),
            column.getThicknessAddEndY()),
        start,
        end,
        Map.of(),
        switches,
        Optional.empty());
  }

  static Placement of(StbBrace brace, double length) {
    return bare(brace, brace.getIdNodeStart(), length);
  }

  /** For what says nothing about its section but which it is. */
  static Placement bare(EObject user, int gradeNode, double length) {
    return new Placement(
        new ConcreteGrades.Source(user, null),
        gradeNode,
        AddedThickness.NONE,
        0,
        length,
        Map.of(),
        Map.of(),
        Optional.empty());
  }

  /** An end that is not marked is the opposite of the other. */
  private static Optional<Sides> sides(BeamMember beam) {
    boolean startsInner = beam.getSectionIoStart() == SectionEndSide.IN;
    boolean endsOuter = beam.getSectionIoEnd() == SectionEndSide.OUT;
    if (!beam.isSetSectionIoStart() && !beam.isSetSectionIoEnd()) {
      return Optional.empty();
    }
    return Optional.of(
        new Sides(
            beam.isSetSectionIoStart() ? startsInner : endsOuter,
            beam.isSetSectionIoEnd() ? endsOuter : startsInner));
  }

  private static Map<Integer, Double> byOrder(List<? extends SwitchPoint> switches) {
    Map<Integer, Double> distances = new HashMap<>();
    for (SwitchPoint point : switches) {
      // An order given twice with two distances has none, and fails where it is needed.
      distances.merge(
          point.getOrder(), point.getDistance(), (a, b) -> a.equals(b) ? a : Double.NaN);
    }
    return distances;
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
