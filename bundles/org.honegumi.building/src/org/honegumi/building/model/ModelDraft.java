package org.honegumi.building.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Joints;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.stb.Containers;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.Labelled;
import org.honegumi.stb.model.StbAnaModel;
import org.honegumi.stb.model.StbAnaNode;
import org.honegumi.stb.model.StbAnaNodeRel;
import org.honegumi.stb.model.StbFactory;

/** An analysis model being written. Its elements share one run of ids, whatever their kind. */
public final class ModelDraft {
  private static final StbFactory FACTORY = StbFactory.eINSTANCE;

  private final StbAnaModel model = FACTORY.createStbAnaModel();
  private final Map<EClass, Home> homes = new HashMap<>();
  private final Map<Joint, StbAnaNode> nodes;
  private final Map<Integer, Identified> sources;
  private final List<EObject> containers = new ArrayList<>();
  private final Joints joints;
  private final PropertyTable properties;
  private int lastElementId;

  /** The list that objects of one class belong in. */
  private record Home(EObject container, EReference list) {
    int size() {
      return ((List<?>) container.eGet(list)).size();
    }
  }

  ModelDraft(Skeleton skeleton) {
    joints = skeleton.joints();
    addContainers(model);
    properties = new PropertyTable(this);
    for (Member member : skeleton.members()) {
      for (Element element : member.elements()) {
        lastElementId = Math.max(lastElementId, element.id());
      }
    }
    nodes = HashMap.newHashMap(skeleton.frameJoints().size());
    sources = HashMap.newHashMap(lastElementId);
  }

  public PropertyTable properties() {
    return properties;
  }

  /** The node of a joint, which is made at the first call. */
  public StbAnaNode node(Joint joint) {
    return nodes.computeIfAbsent(joint, this::newNode);
  }

  /** Adds an element under the next free id, and returns that id. */
  public int addElement(Labelled element, Identified source) {
    return addElement(element, ++lastElementId, source);
  }

  /** Adds an element under the id that the skeleton gave it. */
  public int addElement(Labelled element, int id, Identified source) {
    element.setId(id);
    element.setName(StbNames.label(source));
    sources.put(id, source);
    add(element);
    return id;
  }

  /** Adds an object under the next id of its own list, and returns that id. */
  public int addNumbered(Identified object) {
    object.setId(homes.get(object.eClass()).size() + 1);
    add(object);
    return object.getId();
  }

  /** Adds a relation, or anything else that has one list to go in. */
  public void add(EObject object) {
    Home home = homes.get(object.eClass());
    Containers.attach(home.container(), home.list(), object);
  }

  /** The model so far, to read. */
  public StbAnaModel model() {
    return model;
  }

  /** What each element stands for, by element id. */
  public Map<Integer, Identified> sources() {
    return sources;
  }

  /** The model, less its empty containers. */
  StbAnaModel finish() {
    for (EObject container : containers.reversed()) {
      if (container.eContents().isEmpty()) {
        EcoreUtil.remove(container);
      }
    }
    return model;
  }

  private StbAnaNode newNode(Joint joint) {
    StbAnaNode node = FACTORY.createStbAnaNode();
    node.setId(joint.id());
    node.setX(joint.at().x());
    node.setY(joint.at().y());
    node.setZ(joint.at().z());
    add(node);
    List<Integer> sourceIds = joints.nodeIds(joint);
    if (!sourceIds.isEmpty()) {
      StbAnaNodeRel relation = FACTORY.createStbAnaNodeRel();
      relation.setIdAnaNode(joint.id());
      relation.setValue(List.copyOf(sourceIds));
      add(relation);
    }
    return node;
  }

  private void addContainers(EObject parent) {
    for (EReference part : parent.eClass().getEAllContainments()) {
      if (part.isMany()) {
        homes.put(part.getEReferenceType(), new Home(parent, part));
      } else {
        EObject container = EcoreUtil.create(part.getEReferenceType());
        parent.eSet(part, container);
        containers.add(container);
        addContainers(container);
      }
    }
  }
}
