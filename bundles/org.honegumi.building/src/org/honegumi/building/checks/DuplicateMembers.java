package org.honegumi.building.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.checks.CheckReport;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.ColumnMember;
import org.honegumi.stb.model.StbBrace;
import org.honegumi.stb.model.StbFooting;
import org.honegumi.stb.model.StbParapet;
import org.honegumi.stb.model.StbPile;
import org.honegumi.stb.model.StbSlab;
import org.honegumi.stb.model.StbStripFooting;
import org.honegumi.stb.model.StbWall;

/** Two members of one family in one place, whichever way round and on whichever nodes there. */
final class DuplicateMembers {
  private record Place(Class<?> family, Set<GridPoint> points) {}

  private DuplicateMembers() {}

  static void check(List<Part> parts, CheckReport report) {
    Map<Place, EObject> occupants = new HashMap<>();
    for (Part part : parts) {
      List<Vector3> points = part.isDummy() ? List.of() : withOffsets(part);
      if (!points.isEmpty()) {
        EObject member = part.source();
        Set<GridPoint> rounded =
            Set.copyOf(points.stream().map(at -> GridPoint.nearest(at, 1)).toList());
        EObject first = occupants.putIfAbsent(new Place(family(member), rounded), member);
        if (first != null) {
          report.warning(
              "stb.duplicate-member", "", member, StbNames.label(first), report.lineOf(first));
        }
      }
    }
  }

  /** A parapet may stand on a girder, but a beam may not lie in one. */
  private static Class<?> family(EObject member) {
    return switch (member) {
      case ColumnMember _ -> ColumnMember.class;
      case BeamMember _ -> BeamMember.class;
      default -> member.getClass();
    };
  }

  /** Offsets part what shares its nodes: a pit slab and its floor, or the piles of one cap. */
  private static List<Vector3> withOffsets(Part part) {
    return switch (part.source()) {
      case StbSlab _, StbWall _ -> part.corners();
      case ColumnMember m ->
          moved(
              part,
              new Vector3(m.getOffsetBottomX(), m.getOffsetBottomY(), m.getOffsetBottomZ()),
              new Vector3(m.getOffsetTopX(), m.getOffsetTopY(), m.getOffsetTopZ()));
      case BeamMember m ->
          moved(
              part,
              new Vector3(m.getOffsetStartX(), m.getOffsetStartY(), m.getOffsetStartZ()),
              new Vector3(m.getOffsetEndX(), m.getOffsetEndY(), m.getOffsetEndZ()));
      case StbBrace m ->
          moved(
              part,
              new Vector3(m.getAimOffsetStartX(), m.getAimOffsetStartY(), m.getAimOffsetStartZ()),
              new Vector3(m.getAimOffsetEndX(), m.getAimOffsetEndY(), m.getAimOffsetEndZ()));
      case StbFooting m ->
          moved(part, new Vector3(m.getOffsetX(), m.getOffsetY(), m.getLevelBottom()));
      case StbPile m -> moved(part, new Vector3(m.getOffsetX(), m.getOffsetY(), m.getLevelTop()));
      case StbParapet m when m.getOffset() == 0 -> moved(part, Vector3.Z.times(m.getLevel()));
      case StbStripFooting m when m.getOffset() == 0 -> moved(part, Vector3.Z.times(m.getLevel()));
      default -> List.of();
    };
  }

  private static List<Vector3> moved(Part part, Vector3 by) {
    return part.points().stream().map(by::plus).toList();
  }

  private static List<Vector3> moved(Part part, Vector3 start, Vector3 end) {
    List<Vector3> points = new ArrayList<>(part.points());
    int last = points.size() - 1;
    points.set(0, points.getFirst().plus(start));
    points.set(last, points.get(last).plus(end));
    return points;
  }
}
