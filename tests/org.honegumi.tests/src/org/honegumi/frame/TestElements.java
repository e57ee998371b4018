package org.honegumi.frame;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.stb.model.AnaElement;
import org.honegumi.stb.model.AnaElementLoad;
import org.honegumi.stb.model.AnaMemberKind;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.PlaneElementKind;
import org.honegumi.stb.model.SpringDirection;
import org.honegumi.stb.model.StbAnaMemberid;
import org.honegumi.stb.model.StbAnaNodePanel;
import org.honegumi.stb.model.StbAnaNodePanelProperty;
import org.honegumi.stb.model.StbAnaPlaneProperty;
import org.honegumi.stb.model.StbAnaPlaneRectangle;
import org.honegumi.stb.model.StbAnaPlaneTriangle;
import org.honegumi.stb.model.StbAnaSpring;
import org.honegumi.stb.model.StbAnaStory;
import org.honegumi.stb.model.StbAnaWall;
import org.honegumi.stb.model.StbAnaWallProperty;

/** Adds the elements other than bars to a {@link TestFrame}. They take its material and section. */
final class TestElements {
  private final TestFrame frame;

  TestElements(TestFrame frame) {
    this.frame = frame;
  }

  StbAnaSpring spring(int start, int end, SpringDirection direction, double stiffness) {
    StbAnaSpring spring = member(StbAnaSpring.class, "StbAnaSprings", frame.spring(stiffness));
    spring.setIdNodeStart(start);
    spring.setIdNodeEnd(end);
    spring.setDirection(direction);
    return spring;
  }

  /** The nodes go round from the bottom start. */
  void wall(int... nodes) {
    StbAnaWallProperty property = property(StbAnaWallProperty.class, "StbAnaWallProperties");
    property.setIdMaterial(frame.material.getId());
    property.setIdSection(frame.section.getId());
    StbAnaWall wall = member(StbAnaWall.class, "StbAnaWalls", property.getId());
    wall.setIdNodeStartBottom(nodes[0]);
    wall.setIdNodeEndBottom(nodes[1]);
    wall.setIdNodeEndTop(nodes[2]);
    wall.setIdNodeStartTop(nodes[3]);
  }

  void plane(PlaneElementKind kind, double thickness, int... nodes) {
    StbAnaPlaneProperty property = property(StbAnaPlaneProperty.class, "StbAnaPlaneProperties");
    property.setIdMaterial(frame.material.getId());
    property.setElementType(kind);
    property.setThickness(thickness);
    AnaElement plane =
        nodes.length == 3
            ? member(StbAnaPlaneTriangle.class, "StbAnaPlaneTriangles", property.getId())
            : member(StbAnaPlaneRectangle.class, "StbAnaPlaneRectangles", property.getId());
    for (int i = 0; i < nodes.length; i++) {
      plane.eSet(plane.eClass().getEStructuralFeature("idNode" + (i + 1)), nodes[i]);
    }
  }

  /** Returns its property, which has no sizes yet. */
  StbAnaNodePanelProperty panel(int node, double angle) {
    StbAnaNodePanelProperty property =
        property(StbAnaNodePanelProperty.class, "StbAnaNodePanelProperties");
    property.setIdMaterial(frame.material.getId());
    StbAnaNodePanel panel = member(StbAnaNodePanel.class, "StbAnaNodePanels", property.getId());
    panel.setIdNode(node);
    panel.setAngle(angle);
    return property;
  }

  /** An empty initial stress in the current load case, such as a StbAnaLoadWallInitialStress. */
  <T extends EObject> T stress(Class<T> type, int element) {
    String name = type.getSimpleName();
    AnaElementLoad load = (AnaElementLoad) child(frame.loadCase, name.replace("InitialStress", ""));
    load.setIdMember(element);
    return type.cast(child(load, name));
  }

  StbAnaStory story(int lower, int upper) {
    StbAnaStory story = add(child(frame.model, "StbAnaStories"), StbAnaStory.class);
    story.setIdNodeLower(lower);
    story.setIdNodeUpper(upper);
    return story;
  }

  static void list(StbAnaStory story, AnaMemberKind kind, int... ids) {
    for (int id : ids) {
      StbAnaMemberid listed = add(child(story, "StbAnaMemberidList"), StbAnaMemberid.class);
      listed.setId(id);
      listed.setKind(kind);
    }
  }

  private <T extends AnaElement> T member(Class<T> type, String group, int property) {
    T element = add(child(frame.model.getStbAnaMembers(), group), type);
    element.setIdProperty(property);
    return element;
  }

  private <T extends Identified> T property(Class<T> type, String group) {
    return add(child(frame.model.getStbAnaProperties(), group), type);
  }

  private static <T extends Identified> T add(EObject group, Class<T> type) {
    T object = type.cast(child(group, type.getSimpleName()));
    object.setId(group.eContents().size());
    return object;
  }

  /** The only child of a type, or a new one where there can be many. */
  private static EObject child(EObject owner, String type) {
    EReference reference =
        owner.eClass().getEAllContainments().stream()
            .filter(each -> each.getEReferenceType().getName().equals(type))
            .findFirst()
            .orElseThrow();
    Object present = owner.eGet(reference);
    if (present instanceof EObject only) {
      return only;
    }
    EObject child = EcoreUtil.create(reference.getEReferenceType());
    owner.eSet(
        reference,
        present instanceof List<?> others
            ? Stream.concat(others.stream(), Stream.of(child)).toList()
            : child);
    return child;
  }
}
