package org.honegumi.building.seismic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.AnaElement;
import org.honegumi.stb.model.AnaLineElement;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbAnaBeam;
import org.honegumi.stb.model.StbAnaModel;
import org.honegumi.stb.model.StbAnaNode;
import org.honegumi.stb.model.StbAnaPlaneRectangle;
import org.honegumi.stb.model.StbAnaPlaneTriangle;
import org.honegumi.stb.model.StbAnaWall;

/** The elements of an analysis model that rise, and so may carry a storey's shear. */
final class StoryElements {
  /** One element, of any kind. */
  record Riser(AnaElement element, Identified source, List<Joint> nodes, double low, double high) {
    String kind() {
      return StbNames.elementName(element);
    }

    boolean isPlane() {
      return element instanceof StbAnaPlaneTriangle || element instanceof StbAnaPlaneRectangle;
    }
  }

  private final Map<SeismicGroup, List<Riser>> byGroup = new HashMap<>();
  private final Map<Identified, List<Joint>> meshNodes = new HashMap<>();
  private final Map<Integer, Element> uprights = new HashMap<>();
  private final Map<Integer, Joint> nodes = new HashMap<>();
  private final BuildingGeometry geometry;

  StoryElements(
      StbAnaModel model,
      Map<Integer, Identified> sources,
      BuildingGeometry geometry,
      SeismicGroups groups) {
    this.geometry = geometry;
    for (StbAnaNode node : model.getStbAnaNodes().getStbAnaNode()) {
      Vector3 at = new Vector3(node.getX(), node.getY(), node.getZ());
      nodes.put(node.getId(), new Joint(node.getId(), at));
    }
    for (EObject ofKind : model.getStbAnaMembers().eContents()) {
      for (EObject member : ofKind.eContents()) {
        if (member instanceof AnaElement element) {
          add(element, sources, groups);
        }
      }
    }
    geometry.skeleton().elements().stream()
        .filter(element -> element.kind().isUpright())
        .forEach(element -> uprights.put(element.id(), element));
  }

  /** Those that a level cut through a storey passes through. A node goes with what is below it. */
  List<Riser> cut(Story story, double level) {
    return byGroup.getOrDefault(story.group(), List.of()).stream()
        .filter(riser -> riser.low() < level && level <= riser.high())
        .toList();
  }

  Joint node(int id) {
    return nodes.get(id);
  }

  /** Of a piece of a column or a post: its lower and upper joints on floors, or its own ends. */
  Optional<List<Joint>> columnEnds(Riser riser) {
    return Optional.ofNullable(uprights.get(riser.element().getId()))
        .filter(_ -> riser.element() instanceof StbAnaBeam)
        .map(
            column ->
                Stream.of(floorJoint(column, column.start()), floorJoint(column, column.end()))
                    .sorted(Comparator.comparingDouble(joint -> joint.at().z()))
                    .toList());
  }

  /** The bare section of a piece of an RC or SRC column; 0 for anything else. */
  double concreteArea(Riser riser) {
    Element column = uprights.get(riser.element().getId());
    return column != null
            && column.kind() == MemberKind.COLUMN
            && column.member().isConcrete()
            && !column.member().isMadeByRule()
        ? column.section().body().area()
        : 0;
  }

  /** All the nodes of a wall's or a slab's plane elements. */
  List<Joint> meshNodes(Identified source) {
    return meshNodes.get(source).stream().distinct().toList();
  }

  private void add(AnaElement element, Map<Integer, Identified> sources, SeismicGroups groups) {
    List<Joint> own = new ArrayList<>(2);
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int id : nodeIds(element)) {
      Joint node = nodes.get(id);
      own.add(node);
      low = Math.min(low, node.at().z());
      high = Math.max(high, node.at().z());
    }
    if (high > low) {
      Identified source = sources.get(element.getId());
      Riser riser = new Riser(element, source, own, low, high);
      byGroup.computeIfAbsent(groups.of(source, own), _ -> new ArrayList<>()).add(riser);
      if (riser.isPlane()) {
        meshNodes.computeIfAbsent(source, _ -> new ArrayList<>()).addAll(own);
      }
    }
  }

  private Joint floorJoint(Element from, Joint joint) {
    if (geometry.floors().of(joint).isPresent()) {
      return joint;
    }
    return geometry.skeleton().elementsAt(joint).stream()
        .filter(next -> next.kind().isUpright())
        .filter(next -> next.directionFrom(joint).z() * from.directionFrom(joint).z() < 0)
        .findFirst()
        .map(next -> floorJoint(next, next.otherEnd(joint)))
        .orElse(joint);
  }

  private static List<Integer> nodeIds(AnaElement element) {
    return switch (element) {
      case AnaLineElement it -> List.of(it.getIdNodeStart(), it.getIdNodeEnd());
      case StbAnaWall it ->
          List.of(
              it.getIdNodeStartBottom(),
              it.getIdNodeEndBottom(),
              it.getIdNodeEndTop(),
              it.getIdNodeStartTop());
      case StbAnaPlaneTriangle it -> List.of(it.getIdNode1(), it.getIdNode2(), it.getIdNode3());
      case StbAnaPlaneRectangle it ->
          List.of(it.getIdNode1(), it.getIdNode2(), it.getIdNode3(), it.getIdNode4());
      default -> List.of();
    };
  }
}
