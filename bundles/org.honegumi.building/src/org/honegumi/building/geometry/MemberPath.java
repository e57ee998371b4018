package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.honegumi.frame.MemberAxes;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.BeamStructureKind;
import org.honegumi.stb.model.ColumnMember;
import org.honegumi.stb.model.ColumnStructureKind;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.StbBeam;
import org.honegumi.stb.model.StbBrace;
import org.honegumi.stb.model.StbColumn;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.model.StbPost;
import org.honegumi.stb.model.VertexOffset;

/**
 * Where a member runs, in one form for all five kinds.
 *
 * @param drawn holds its section, rotation and offsets: the source, unless it is a split member
 * @param split its {@code StbCalColumn} or {@code StbCalGirder}
 * @param corners from its start, or bottom, through any via nodes to its end
 * @param offsets from the corners that have one to their reference points
 * @param rotation about its own axis, in degrees
 */
record MemberPath(
    PlacedMember source,
    PlacedMember drawn,
    Optional<Identified> split,
    MemberKind kind,
    List<Joint> corners,
    Map<Joint, Vector3> offsets,
    double rotation,
    boolean isMadeByRule) {

  /** Every line member of the model: columns, posts, girders, beams and then braces. */
  static List<MemberPath> all(StbIndex index, Joints joints) {
    return Stream.of(StbColumn.class, StbPost.class, StbGirder.class, StbBeam.class, StbBrace.class)
        .<PlacedMember>flatMap(type -> index.all(type).stream())
        .map(member -> of(member, joints))
        .toList();
  }

  static MemberPath of(PlacedMember member, Joints joints) {
    return switch (member) {
      case StbColumn it -> upright(it, MemberKind.COLUMN, via(it), joints);
      case StbPost it -> upright(it, MemberKind.POST, via(it), joints);
      case StbGirder it -> lying(it, MemberKind.GIRDER, via(it), joints);
      case StbBeam it -> lying(it, MemberKind.BEAM, via(it), joints);
      case StbBrace it -> brace(it, joints);
      default -> throw new IllegalArgumentException("Not a line member: " + member);
    };
  }

  static MemberPath made(PlacedMember owner, MemberKind kind, List<Joint> ends, double coordAngle) {
    return new MemberPath(owner, owner, Optional.empty(), kind, ends, Map.of(), coordAngle, true);
  }

  /** This path as a part of its parent's, between two of the corners or on one leg. */
  MemberPath asPartOf(MemberPath parent, Optional<Identified> part, List<Joint> kinks) {
    List<Joint> all = new ArrayList<>(corners);
    all.addAll(1, kinks);
    Map<Joint, Vector3> own = new HashMap<>(offsets);
    kinks.forEach(kink -> own.put(kink, parent.offsetAt(kink)));
    return new MemberPath(parent.source, drawn, part, kind, all, own, rotation, false);
  }

  double length() {
    double length = 0;
    for (int i = 1; i < corners.size(); i++) {
      length += corners.get(i).at().minus(corners.get(i - 1).at()).length();
    }
    return length;
  }

  Vector3 offsetAt(Joint corner) {
    return offsets.getOrDefault(corner, Vector3.ZERO);
  }

  /** Programs write these to close the outline of a slab. They have no section. */
  boolean isDummy() {
    return switch (drawn) {
      case ColumnMember column -> column.getKindStructure() == ColumnStructureKind.UNDEFINED;
      case BeamMember beam -> beam.getKindStructure() == BeamStructureKind.UNDEFINED;
      default -> false;
    };
  }

  /** The {@code coord_angle} of an element that lies on {@code line}, in [0, 360). */
  double coordAngle(Line line) {
    double angle = rotation;
    if (kind.isUpright() && !isMadeByRule) {
      // A column's Y leans towards global Y however the column leans; an element's y is level.
      MemberAxes axes = MemberAxes.of(line.start(), line.end(), 0);
      angle += Math.toDegrees(Math.atan2(axes.z().y(), axes.y().y()));
    }
    double turned = angle - 360 * Math.floor(angle / 360);
    return turned < 360 ? turned : 0;
  }

  private record Via(List<Integer> nodeIds, List<? extends VertexOffset> offsets) {
    static final Via NONE = new Via(List.of(), List.of());
  }

  private record Corner(int nodeId, double x, double y, double z) {
    Vector3 offset() {
      return new Vector3(x, y, z);
    }
  }

  private static Via via(StbColumn column) {
    var via = column.getStbColumnViaNode();
    return via == null ? Via.NONE : new Via(via.getStbNodeIdOrder(), via.getStbMemberOffsetList());
  }

  private static Via via(StbPost post) {
    var via = post.getStbPostViaNode();
    return via == null ? Via.NONE : new Via(via.getStbNodeIdOrder(), via.getStbMemberOffsetList());
  }

  private static Via via(StbGirder girder) {
    var via = girder.getStbGirderViaNode();
    return via == null ? Via.NONE : new Via(via.getStbNodeIdOrder(), via.getStbMemberOffsetList());
  }

  private static Via via(StbBeam beam) {
    var via = beam.getStbBeamViaNode();
    return via == null ? Via.NONE : new Via(via.getStbNodeIdOrder(), via.getStbMemberOffsetList());
  }

  private static MemberPath upright(ColumnMember it, MemberKind kind, Via via, Joints joints) {
    Corner bottom =
        new Corner(
            it.getIdNodeBottom(),
            it.getOffsetBottomX(),
            it.getOffsetBottomY(),
            it.getOffsetBottomZ());
    Corner top =
        new Corner(it.getIdNodeTop(), it.getOffsetTopX(), it.getOffsetTopY(), it.getOffsetTopZ());
    return path(it, kind, bottom, via, top, it.getRotate(), joints);
  }

  private static MemberPath lying(BeamMember it, MemberKind kind, Via via, Joints joints) {
    Corner start =
        new Corner(
            it.getIdNodeStart(), it.getOffsetStartX(), it.getOffsetStartY(), it.getOffsetStartZ());
    Corner end =
        new Corner(it.getIdNodeEnd(), it.getOffsetEndX(), it.getOffsetEndY(), it.getOffsetEndZ());
    return path(it, kind, start, via, end, it.getRotate(), joints);
  }

  private static MemberPath brace(StbBrace it, Joints joints) {
    Corner start =
        new Corner(
            it.getIdNodeStart(),
            it.getAimOffsetStartX(),
            it.getAimOffsetStartY(),
            it.getAimOffsetStartZ());
    Corner end =
        new Corner(
            it.getIdNodeEnd(), it.getAimOffsetEndX(), it.getAimOffsetEndY(), it.getAimOffsetEndZ());
    return path(it, MemberKind.BRACE, start, Via.NONE, end, it.getRotate(), joints);
  }

  private static MemberPath path(
      PlacedMember member,
      MemberKind kind,
      Corner start,
      Via via,
      Corner end,
      double rotation,
      Joints joints) {
    Joint first = joints.of(start.nodeId);
    Joint last = joints.of(end.nodeId);
    if (via == Via.NONE && !first.equals(last)) {
      Map<Joint, Vector3> offsets = Map.of(first, start.offset(), last, end.offset());
      return new MemberPath(
          member, member, Optional.empty(), kind, List.of(first, last), offsets, rotation, false);
    }
    List<Joint> corners = new ArrayList<>(List.of(first));
    via.nodeIds.forEach(id -> corners.add(joints.of(id)));
    corners.add(last);
    Map<Joint, Vector3> offsets = new HashMap<>();
    for (VertexOffset it : via.offsets) {
      Vector3 offset = new Vector3(it.getOffsetX(), it.getOffsetY(), it.getOffsetZ());
      joints.find(it.getIdNode()).ifPresent(joint -> offsets.put(joint, offset));
    }
    offsets.put(first, start.offset());
    offsets.put(last, end.offset());
    List<Joint> distinct = List.copyOf(new LinkedHashSet<>(corners));
    return new MemberPath(
        member, member, Optional.empty(), kind, distinct, offsets, rotation, false);
  }
}
