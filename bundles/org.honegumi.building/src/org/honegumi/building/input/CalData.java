package org.honegumi.building.input;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.Arrangements;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbCalNodePointLoadArr;
import org.honegumi.stb.model.StbCalNodeRestriction;
import org.honegumi.stb.model.StbCalNodeRestrictionArr;
import org.honegumi.stb.model.StbCalPointLoad;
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

  /** The nodes that carry a load, a support or a foundation. */
  public Set<Integer> activeNodeIds() {
    Set<Integer> ids = new HashSet<>();
    BiConsumer<Object, StbNode> add = (_, node) -> ids.add(node.getId());
    forEach(StbCalNodePointLoadArr.class, StbCalPointLoad.class, StbNode.class, add::accept);
    forEach(
        StbCalNodeRestrictionArr.class, StbCalNodeRestriction.class, StbNode.class, add::accept);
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
