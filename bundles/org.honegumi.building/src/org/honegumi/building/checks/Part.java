package org.honegumi.building.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.Outline;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.References;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.BeamStructureKind;
import org.honegumi.stb.model.ColumnMember;
import org.honegumi.stb.model.ColumnStructureKind;
import org.honegumi.stb.model.StbBrace;
import org.honegumi.stb.model.StbMembers;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbPackage;
import org.honegumi.stb.model.StbSlab;
import org.honegumi.stb.model.StbWall;
import org.honegumi.stb.model.VertexOffset;

/**
 * A member of any kind, with the places of its nodes.
 *
 * @param nodeIds from start to end through any via nodes, or round an outline
 */
record Part(EObject source, List<Integer> nodeIds, List<Vector3> points) {
  /** The members whose nodes all exist and have coordinates. The model checks report the rest. */
  static List<Part> all(StbIndex index) {
    List<Part> parts = new ArrayList<>();
    for (StbMembers members : index.all(StbMembers.class)) {
      for (EObject group : members.eContents()) {
        group.eContents().forEach(member -> of(member, index).ifPresent(parts::add));
      }
    }
    return parts;
  }

  /** The slabs and walls among them. */
  static List<Part> panels(StbIndex index) {
    List<Part> parts = new ArrayList<>();
    index.all(StbSlab.class).forEach(slab -> of(slab, index).ifPresent(parts::add));
    index.all(StbWall.class).forEach(wall -> of(wall, index).ifPresent(parts::add));
    return parts;
  }

  boolean isPanel() {
    return source instanceof StbSlab || source instanceof StbWall;
  }

  boolean isFrameMember() {
    return source instanceof ColumnMember
        || source instanceof BeamMember
        || source instanceof StbBrace;
  }

  /** Programs write these to close the outline of a slab. */
  boolean isDummy() {
    return switch (source) {
      case ColumnMember column -> column.getKindStructure() == ColumnStructureKind.UNDEFINED;
      case BeamMember beam -> beam.getKindStructure() == BeamStructureKind.UNDEFINED;
      default -> false;
    };
  }

  List<Line> edges() {
    if (isPanel()) {
      return new Outline(points).edges();
    }
    return IntStream.range(1, points.size())
        .mapToObj(i -> new Line(points.get(i - 1), points.get(i)))
        .toList();
  }

  /** The points, each moved by the offset that a slab or a wall gives its node. */
  List<Vector3> corners() {
    Map<Integer, Vector3> offsets = new HashMap<>();
    for (EObject list : source.eContents()) {
      for (EObject child : list.eContents()) {
        if (child instanceof VertexOffset by) {
          offsets.put(
              by.getIdNode(), new Vector3(by.getOffsetX(), by.getOffsetY(), by.getOffsetZ()));
        }
      }
    }
    return IntStream.range(0, points.size())
        .mapToObj(i -> points.get(i).plus(offsets.getOrDefault(nodeIds.get(i), Vector3.ZERO)))
        .toList();
  }

  private static Optional<Part> of(EObject member, StbIndex index) {
    List<Integer> ids = nodeIds(member);
    List<Vector3> points = new ArrayList<>(ids.size());
    for (int id : ids) {
      index
          .find(StbNode.class, id)
          .filter(node -> node.isSetX() && node.isSetY() && node.isSetZ())
          .map(node -> new Vector3(node.getX(), node.getY(), node.getZ()))
          .filter(Vector3::isFinite)
          .ifPresent(points::add);
    }
    boolean isPlaced = !ids.isEmpty() && points.size() == ids.size();
    return isPlaced ? Optional.of(new Part(member, ids, points)) : Optional.empty();
  }

  /** The member's own node references in the schema's order, with via nodes after the first. */
  private static List<Integer> nodeIds(EObject member) {
    List<Integer> ids = ownNodeIds(member);
    for (EObject child : member.eContents()) {
      if (!ids.isEmpty() && child.eClass().getName().endsWith("ViaNode")) {
        ids.addAll(1, ownNodeIds(child));
      }
    }
    return ids;
  }

  private static List<Integer> ownNodeIds(EObject object) {
    List<Integer> ids = new ArrayList<>(2);
    for (EAttribute attribute : References.attributesOf(object.eClass())) {
      if (References.targetTypes(object, attribute).contains(StbPackage.eINSTANCE.getStbNode())) {
        ids.addAll(References.ids(object, attribute));
      }
    }
    return ids;
  }
}
