package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.honegumi.frame.MemberAxes;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.BeamStructureKind;
import org.honegumi.stb.model.ColumnMember;
import org.honegumi.stb.model.ColumnStructureKind;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.StbBeam;
import org.honegumi.stb.model.StbBrace;
import org.honegumi.stb.model.StbColumn;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.model.StbPost;

/**
 * Where a member runs, in one form for all five kinds.
 *
 * @param nodeIds from its start, or bottom, through any via nodes to its end
 * @param rotation about its own axis, in degrees
 */
record MemberPath(PlacedMember source, MemberKind kind, List<Integer> nodeIds, double rotation) {
  /** Every line member of the model: columns, posts, girders, beams and then braces. */
  static List<MemberPath> all(StbIndex index) {
    List<MemberPath> paths = new ArrayList<>();
    for (StbColumn column : index.all(StbColumn.class)) {
      var via = Optional.ofNullable(column.getStbColumnViaNode());
      paths.add(upright(column, MemberKind.COLUMN, via.map(v -> v.getStbNodeIdOrder())));
    }
    for (StbPost post : index.all(StbPost.class)) {
      var via = Optional.ofNullable(post.getStbPostViaNode());
      paths.add(upright(post, MemberKind.POST, via.map(v -> v.getStbNodeIdOrder())));
    }
    for (StbGirder girder : index.all(StbGirder.class)) {
      var via = Optional.ofNullable(girder.getStbGirderViaNode());
      paths.add(lying(girder, MemberKind.GIRDER, via.map(v -> v.getStbNodeIdOrder())));
    }
    for (StbBeam beam : index.all(StbBeam.class)) {
      var via = Optional.ofNullable(beam.getStbBeamViaNode());
      paths.add(lying(beam, MemberKind.BEAM, via.map(v -> v.getStbNodeIdOrder())));
    }
    for (StbBrace brace : index.all(StbBrace.class)) {
      List<Integer> ends = List.of(brace.getIdNodeStart(), brace.getIdNodeEnd());
      paths.add(new MemberPath(brace, MemberKind.BRACE, ends, brace.getRotate()));
    }
    return paths;
  }

  /** Programs write these to close the outline of a slab. They have no section. */
  boolean isDummy() {
    return switch (source) {
      case ColumnMember column -> column.getKindStructure() == ColumnStructureKind.UNDEFINED;
      case BeamMember beam -> beam.getKindStructure() == BeamStructureKind.UNDEFINED;
      default -> false;
    };
  }

  /** Whether the file sets the member off from the line between its nodes. */
  boolean hasOffset() {
    return source.eClass().getEAllAttributes().stream()
        .anyMatch(
            attribute ->
                StbNames.xmlName(attribute).contains("offset_")
                    && source.eGet(attribute) instanceof Double offset
                    && Math.abs(offset) > Joint.TOLERANCE);
  }

  /** The {@code coord_angle} of an element that lies on {@code line}, in [0, 360). */
  double coordAngle(Line line) {
    double angle = rotation;
    if (kind.isUpright()) {
      // A column's Y leans towards global Y however the column leans; an element's y is level.
      MemberAxes axes = MemberAxes.of(line.start(), line.end(), 0);
      angle += Math.toDegrees(Math.atan2(axes.z().y(), axes.y().y()));
    }
    double turned = angle - 360 * Math.floor(angle / 360);
    return turned < 360 ? turned : 0;
  }

  private static MemberPath upright(
      ColumnMember column, MemberKind kind, Optional<List<Integer>> via) {
    List<Integer> nodeIds = path(column.getIdNodeBottom(), via, column.getIdNodeTop());
    return new MemberPath(column, kind, nodeIds, column.getRotate());
  }

  private static MemberPath lying(BeamMember beam, MemberKind kind, Optional<List<Integer>> via) {
    List<Integer> nodeIds = path(beam.getIdNodeStart(), via, beam.getIdNodeEnd());
    return new MemberPath(beam, kind, nodeIds, beam.getRotate());
  }

  private static List<Integer> path(int start, Optional<List<Integer>> via, int end) {
    List<Integer> nodeIds = new ArrayList<>(List.of(start));
    via.ifPresent(nodeIds::addAll);
    nodeIds.add(end);
    return nodeIds;
  }
}
