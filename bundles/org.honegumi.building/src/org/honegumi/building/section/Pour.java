package org.honegumi.building.section;

import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.ColumnMember;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbBrace;

/**
 * What a member says about its concrete.
 *
 * @param node whose storey gives the grade if neither the member nor its section does
 */
record Pour(ConcreteGrades.Source grade, int node, AddedThickness added) {
  static Pour of(Identified member) {
    return switch (member) {
      case ColumnMember column ->
          new Pour(
              new ConcreteGrades.Source(column, column.getStrengthConcrete()),
              column.getIdNodeTop(),
              AddedThickness.ofColumn(
                  column.getThicknessAddStartX(),
                  column.getThicknessAddEndX(),
                  column.getThicknessAddStartY(),
                  column.getThicknessAddEndY()));
      case BeamMember beam ->
          new Pour(
              new ConcreteGrades.Source(beam, beam.getStrengthConcrete()),
              beam.getIdNodeStart(),
              new AddedThickness(
                  beam.getThicknessAddLeft() + beam.getThicknessAddRight(),
                  beam.getThicknessAddTop() + beam.getThicknessAddBottom(),
                  0));
      case StbBrace brace -> unstated(brace, brace.getIdNodeStart());
      default -> throw new IllegalArgumentException("Not a line member: " + member);
    };
  }

  static Pour unstated(Identified user, int node) {
    return new Pour(new ConcreteGrades.Source(user, null), node, AddedThickness.NONE);
  }
}
