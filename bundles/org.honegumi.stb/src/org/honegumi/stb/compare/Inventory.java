package org.honegumi.stb.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.Combinations;
import org.honegumi.stb.References;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbArcAxes;
import org.honegumi.stb.model.StbExportInformation;
import org.honegumi.stb.model.StbExtension;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbParallelAxes;
import org.honegumi.stb.model.StbRadialAxes;
import org.honegumi.stb.versions.SecondaryConditions;
import org.jspecify.annotations.Nullable;

/** One model, taken apart into the items that are listed by themselves. */
final class Inventory {
  private final StbDocument document;
  private final References references;
  private final Places places;
  private final Map<EObject, Facts> unmodelled;
  private final List<Item> items = new ArrayList<>();
  private final Map<EObject, Item> byObject = new IdentityHashMap<>();
  private final Map<Integer, Item> byPlace = new HashMap<>();

  /** What counts where it is used: shapes, opening sections, loads and conditions. */
  private final List<Item> definitions = new ArrayList<>();

  /** Arrangements, openings and the like, which give something to an item. */
  private final List<EObject> givers = new ArrayList<>();

  private final Describer describer;
  private int nextToken;

  /**
   * Describes a whole model.
   *
   * @param firstToken such that the tokens of two models do not meet
   */
  Inventory(StbDocument document, StbIndex index, Places places, int firstToken) {
    this.document = document;
    this.places = places;
    references = new References(index);
    nextToken = firstToken;
    unmodelled = Unmodelled.of(document, references);
    collect(document.root(), Category.EXTENSION);
    describer = new Describer(references, byObject, unmodelled);
    for (Item item : items) {
      item.describeAs(describe(item.object()));
    }
    index.all(StbNode.class).forEach(this::mergeIntoPlace);
    Attachments attachments = new Attachments(references, describer, byObject);
    for (EObject giver : givers) {
      attachments
          .give(giver)
          .ifPresent(rest -> add(rest.category(), giver).describeAs(rest.facts()));
    }
    items.forEach(Attachments::settle);
    items.forEach(MemberEnds::resolve);
    definitions.forEach(item -> item.describeAs(describer.describe(item.object())));
  }

  StbDocument document() {
    return document;
  }

  StbIndex index() {
    return references.index();
  }

  /** In the schema's order, and then the file's. */
  List<Item> items() {
    return items;
  }

  List<Item> definitions() {
    return definitions;
  }

  boolean isUsed(Item definition) {
    return describer.isUsed(definition.object());
  }

  /** The item of the node at a position. */
  Item nodeAt(Point point) {
    return byPlace.get(places.of(point));
  }

  private void collect(EObject object, Category inherited) {
    Category category = categoryOf(object, inherited);
    if (object instanceof StbExportInformation) {
      return;
    }
    if (object instanceof StbNode node) {
      byObject.put(
          node, byPlace.computeIfAbsent(places.of(Point.of(node)), _ -> add(Category.NODE, node)));
    } else if (Attachments.isGiver(object)) {
      givers.add(object);
    } else if (Attachments.isDefinition(object)) {
      definitions.add(new Item(category, object, nextToken++));
    } else if (!isContainer(object)) {
      byObject.put(object, add(category, object));
    } else {
      if (unmodelled.containsKey(object)) {
        add(
            category == Category.MEMBER || category == Category.NODE
                ? Category.EXTENSION
                : category,
            object);
      }
      object.eContents().forEach(child -> collect(child, category));
    }
  }

  private Item add(Category category, EObject object) {
    Item item = new Item(category, object, nextToken++);
    items.add(item);
    return item;
  }

  private static boolean isContainer(EObject object) {
    return object instanceof StBridge
        || isAxisGroup(object)
        || object instanceof StbExtension extension
            && Set.of(Combinations.IDENTIFIER, SecondaryConditions.IDENTIFIER)
                .contains(Objects.toString(extension.getIdentifier()))
        || object.eClass().getEAllAttributes().isEmpty();
  }

  private static boolean isAxisGroup(@Nullable EObject object) {
    return object instanceof StbParallelAxes
        || object instanceof StbArcAxes
        || object instanceof StbRadialAxes;
  }

  static boolean isIn(String identifier, EObject object) {
    return object.eContainer() instanceof StbExtension extension
        && identifier.equals(extension.getIdentifier());
  }

  private static Category categoryOf(EObject object, Category inherited) {
    return switch (object.eClass().getName()) {
      case "StbCommon" -> Category.COMMON;
      case "StbStories" -> Category.STORY;
      case "StbAxes" -> Category.AXIS;
      case "StbMembers", "StbCalColumns", "StbCalGirders" -> Category.MEMBER;
      case "StbSections", "StbJoints", "StbConnections", "StbWeld" -> Category.SECTION;
      case "StbCalLoad", "StbCalLoadCondition" -> Category.LOAD;
      case "StbCalData" -> Category.CONDITION;
      case "StbAnaModels" -> Category.ANALYSIS_MODEL;
      default -> isIn(Combinations.IDENTIFIER, object) ? Category.LOAD : inherited;
    };
  }

  private Facts describe(EObject object) {
    if (isContainer(object)) {
      return describer.describeAlone(object);
    }
    Facts facts = describer.describe(object);
    if (isAxisGroup(object.eContainer())) {
      describer.describeAlone(object.eContainer()).values().forEach(facts.values()::putIfAbsent);
    }
    return isIn(Combinations.IDENTIFIER, object) ? combination(facts) : facts;
  }

  /** A combination is its name and its factors. Its id is only its rank. */
  private static Facts combination(Facts extension) {
    Facts facts = Facts.of("Combination");
    for (Facts property : extension.parts()) {
      String key = property.word("key");
      Value value = property.get("value");
      if (value == null || facts.values().putIfAbsent(key, value) != null) {
        facts.parts().add(property);
      }
    }
    return facts;
  }

  /** Coincident nodes are one item, which has the words of them all. */
  private void mergeIntoPlace(StbNode node) {
    Facts place = byObject.get(node).facts();
    if (byObject.get(node).object() == node) {
      return;
    }
    Facts twin = describer.describe(node);
    twin.values().keySet().removeAll(Set.of("X", "Y", "Z"));
    twin.values().forEach((name, value) -> place.values().merge(name, value, Inventory::union));
    place.parts().addAll(twin.parts());
  }

  private static Value union(Value one, Value other) {
    return Value.Text.of(
        Stream.of(one, other)
            .flatMap(value -> Stream.of(value.shown().split(" \\+ ")))
            .distinct()
            .sorted()
            .collect(Collectors.joining(" + ")));
  }
}
