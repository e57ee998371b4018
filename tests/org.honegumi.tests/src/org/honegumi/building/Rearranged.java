package org.honegumi.building;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.References;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.ColumnMember;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbCalPointLoad;
import org.honegumi.stb.model.StbFooting;
import org.honegumi.stb.model.StbFoundationColumn;
import org.honegumi.stb.model.StbIsolatingDevice;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbStory;

/** Changes a building in ways that must not change its forces. */
final class Rearranged {
  /** A turn about Z, in degrees, and then a move. */
  record Motion(double degrees, Vector3 shift) {
    static final Motion NONE = new Motion(0, Vector3.ZERO);

    Vector3 turn(Vector3 vector) {
      double cos = Math.cos(Math.toRadians(degrees));
      double sin = Math.sin(Math.toRadians(degrees));
      return new Vector3(
          cos * vector.x() - sin * vector.y(), sin * vector.x() + cos * vector.y(), vector.z());
    }

    Vector3 move(Vector3 point) {
      return turn(point).plus(shift);
    }
  }

  private Rearranged() {}

  /** New ids for everything, and nodes and members in another order. */
  static void renumber(StBridge root, Random random) {
    References references = References.of(root);
    List<EObject> all = references.index().all(EObject.class);
    List<Integer> ids = new ArrayList<>(IntStream.rangeClosed(1, all.size()).boxed().toList());
    Collections.shuffle(ids, random);
    Map<EObject, Integer> newIds = new IdentityHashMap<>();
    for (Identified object : references.index().all(Identified.class)) {
      if (References.attributesOf(object.eClass()).stream()
          .noneMatch(it -> it.getName().equals("id"))) {
        newIds.put(object, ids.removeLast());
      }
    }
    List<Runnable> changes = new ArrayList<>();
    for (EObject owner : all) {
      for (EAttribute attribute : References.attributesOf(owner.eClass())) {
        List<Integer> targets =
            References.ids(owner, attribute).stream()
                .map(id -> references.target(owner, attribute, id).map(newIds::get).orElse(id))
                .toList();
        if (!targets.isEmpty()) {
          changes.add(
              () ->
                  owner.eSet(
                      attribute,
                      owner.eGet(attribute) instanceof List ? targets : targets.getFirst()));
        }
      }
    }
    changes.forEach(Runnable::run);
    newIds.forEach((object, id) -> ((Identified) object).setId(id));
    shuffle(root.getStbModel().getStbNodes(), random);
    root.getStbModel().getStbMembers().eContents().forEach(members -> shuffle(members, random));
  }

  /** Takes the loads along, but for the directions of wind and earthquakes. */
  static void move(StBridge root, Motion motion) {
    for (EObject object : StbIndex.of(root).all(EObject.class)) {
      if (object instanceof StbNode node) {
        Vector3 at = motion.move(new Vector3(node.getX(), node.getY(), node.getZ()));
        node.setX(at.x());
        node.setY(at.y());
        node.setZ(at.z());
      } else if (object instanceof StbStory story) {
        story.setHeight(story.getHeight() + motion.shift().z());
      } else if (object instanceof StbCalPointLoad) {
        turnPair(object, "p1", "p2", motion);
        turnPair(object, "p4", "p5", motion);
      } else if (isPlacedInGlobalAxes(object)) {
        turnMember(object, motion);
      }
    }
  }

  private static boolean isPlacedInGlobalAxes(EObject object) {
    return object instanceof PlacedMember
        || object instanceof StbFoundationColumn
        || object
            .eClass()
            .getName()
            .matches("Stb(Slab|Wall|Member|FrameDampingDevice)Offset(List)?");
  }

  private static void turnMember(EObject member, Motion motion) {
    for (EAttribute attribute : member.eClass().getEAllAttributes()) {
      String name = attribute.getName();
      if (name.matches("(offset|aimOffset).*X")) {
        turnPair(member, name, name.replaceFirst("X$", "Y"), motion);
      }
    }
    boolean stands =
        member instanceof ColumnMember
            || member instanceof StbFooting
            || member instanceof StbIsolatingDevice
            || member instanceof StbFoundationColumn;
    if (stands) {
      EStructuralFeature rotate = member.eClass().getEStructuralFeature("rotate");
      member.eSet(rotate, ((Double) member.eGet(rotate) + motion.degrees()) % 360);
    }
  }

  private static void turnPair(EObject object, String xName, String yName, Motion motion) {
    EStructuralFeature x = object.eClass().getEStructuralFeature(xName);
    EStructuralFeature y = object.eClass().getEStructuralFeature(yName);
    if (object.eIsSet(x) || object.eIsSet(y)) {
      Vector3 turned =
          motion.turn(new Vector3((Double) object.eGet(x), (Double) object.eGet(y), 0));
      object.eSet(x, turned.x());
      object.eSet(y, turned.y());
    }
  }

  private static void shuffle(EObject container, Random random) {
    EList<?> list = (EList<?>) container.eGet(container.eClass().getEAllContainments().getFirst());
    for (int i = list.size() - 1; i > 0; i--) {
      list.move(i, random.nextInt(i + 1));
    }
  }
}
