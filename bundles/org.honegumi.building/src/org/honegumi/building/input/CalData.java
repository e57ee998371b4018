package org.honegumi.building.input;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.stb.Arrangements;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbCalColumn;
import org.honegumi.stb.model.StbCalGirder;
import org.honegumi.stb.model.StbCalNodeAddedWeight;
import org.honegumi.stb.model.StbCalNodePointLoadArr;
import org.honegumi.stb.model.StbCalNodeRestriction;
import org.honegumi.stb.model.StbCalNodeRestrictionArr;
import org.honegumi.stb.model.StbCalNodeWeightArr;
import org.honegumi.stb.model.StbCalPointLoad;
import org.honegumi.stb.model.StbColumn;
import org.honegumi.stb.model.StbFooting;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbPile;
import org.honegumi.stb.options.Options;

/** Looks up which loads and conditions a model's {@code StbCalData} gives to what. */
public record CalData(StBridge root, StbIndex index, Options options) {
  /** Calls {@code action} with each definition and each of its targets, in the file's order. */
  public <D, T> void forEach(
      Class<? extends EObject> arrangement,
      Class<D> definition,
      Class<T> target,
      BiConsumer<D, T> action) {
    for (var assignment : Arrangements.read(root, arrangement, definition, index)) {
      for (int id : assignment.targetIds()) {
        // The model's references were checked before.
        action.accept(assignment.definition(), index.find(target, id).orElseThrow());
      }
    }
  }

  /** For what a target can have only one of: the last arrangement that names it wins. */
  public <D, T> Map<T, D> latest(
      Class<? extends EObject> arrangement, Class<D> definition, Class<T> target) {
    Map<T, D> latest = new LinkedHashMap<>();
    forEach(
        arrangement,
        definition,
        target,
        (given, to) -> {
          latest.remove(to);
          latest.put(to, given);
        });
    return latest;
  }

  /**
   * Calls {@code action} with each definition of an arrangement on line members and each thing that
   * it names: first the whole members of every {@code …MemList}, then the split members of every
   * {@code …CalMemList}, each in the file's order. {@code Skeleton.runOf} gives their elements.
   */
  public <D> void forEachMember(
      Class<? extends EObject> arrangement,
      Class<D> definition,
      Class<? extends PlacedMember> target,
      BiConsumer<D, Identified> action) {
    forEach(arrangement, definition, target, action::accept);
    Class<? extends Identified> split =
        target == StbColumn.class ? StbCalColumn.class : StbCalGirder.class;
    forEachListed(arrangement, definition, 2, split, action::accept);
  }

  /** As {@link #forEach}, for another list of targets: the first is 1, and an absent one empty. */
  public <D, T> void forEachListed(
      Class<? extends EObject> arrangement,
      Class<D> definition,
      int list,
      Class<T> target,
      BiConsumer<D, T> action) {
    for (EObject given : index.all(arrangement)) {
      List<EAttribute> lists = given.eClass().getEAllAttributes();
      if (list < lists.size()) {
        for (int definitionId : Arrangements.ids(given, lists.getFirst())) {
          D found = index.find(definition, definitionId).orElseThrow();
          Arrangements.ids(given, lists.get(list))
              .forEach(id -> action.accept(found, index.find(target, id).orElseThrow()));
        }
      }
    }
  }

  /** For what a member has one of. A split member's own outranks its parent's; then the last. */
  public <D> Map<Member, D> latestOnMembers(
      Skeleton skeleton,
      Class<? extends EObject> arrangement,
      Class<D> definition,
      Class<? extends PlacedMember> target) {
    Map<Member, D> latest = new LinkedHashMap<>();
    forEachMember(
        arrangement,
        definition,
        target,
        (given, named) -> skeleton.membersOf(named).forEach(member -> latest.put(member, given)));
    return latest;
  }

  /** The nodes that carry a load, a support or a foundation. */
  public Set<Integer> activeNodeIds() {
    Set<Integer> ids = new HashSet<>();
    BiConsumer<Object, StbNode> add = (_, node) -> ids.add(node.getId());
    forEach(StbCalNodePointLoadArr.class, StbCalPointLoad.class, StbNode.class, add::accept);
    forEach(
        StbCalNodeRestrictionArr.class, StbCalNodeRestriction.class, StbNode.class, add::accept);
    forEach(StbCalNodeWeightArr.class, StbCalNodeAddedWeight.class, StbNode.class, add::accept);
    ids.addAll(foundationNodeIds());
    return ids;
  }

  /** The nodes on footings and piles. */
  public List<Integer> foundationNodeIds() {
    return Stream.concat(
            index.all(StbFooting.class).stream().map(StbFooting::getIdNode),
            index.all(StbPile.class).stream().map(StbPile::getIdNode))
        .toList();
  }
}
