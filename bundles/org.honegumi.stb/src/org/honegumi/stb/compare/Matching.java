package org.honegumi.stb.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.honegumi.stb.model.StbAnaModel;
import org.honegumi.stb.model.StbCalLoadCase;
import org.honegumi.stb.model.StbNode;

/** Finds each item's partner in the other model. Places go first, as all else stands on them. */
final class Matching {
  private final Inventory before;
  private final Inventory after;
  private final FactComparer comparer;

  Matching(Inventory before, Inventory after, FactComparer comparer) {
    this.before = before;
    this.after = after;
    this.comparer = comparer;
  }

  void pairAll() {
    forEachKind(Category.NODE, this::pairNodes);
    forEachKind(Category.STORY, this::pairStories);
    // The loads on duplicate members tell them apart, and loads link to their cases.
    forEachKind(Category.LOAD, this::pairOthers);
    forEachKind(Category.MEMBER, this::pairMembers);
    pairSectionsWithUses();
    comparer.forgetSections();
    forEachKind(Category.AXIS, this::pairAxes);
    Stream.of(Category.COMMON, Category.CONDITION, Category.ANALYSIS_MODEL, Category.EXTENSION)
        .forEach(category -> forEachKind(category, this::pairOthers));
  }

  private void forEachKind(Category category, BiConsumer<List<Item>, List<Item>> action) {
    Pairs.byKey(of(before, category), of(after, category), item -> item.facts().element(), action);
  }

  private static List<Item> of(Inventory inventory, Category category) {
    return inventory.items().stream().filter(item -> item.category() == category).toList();
  }

  private void pairNodes(List<Item> old, List<Item> now) {
    int keptIds = 0;
    int newIds = 0;
    for (Item node : old) {
      Item partner = after.nodeAt(Point.of((StbNode) node.object()));
      if (partner != null) {
        node.pairWith(partner);
        keptIds += idOf(node) == idOf(partner) ? 1 : 0;
        newIds += idOf(node) == idOf(partner) ? 0 : 1;
      }
    }
    pairIfFree(sharedGuids(old, now));
    // Where the nodes that stayed have their ids still, an id tells which node has moved.
    if (keptIds >= 10 * newIds) {
      pairBy(old, now, Matching::idOf);
    }
  }

  private static int idOf(Item node) {
    return ((StbNode) node.object()).getId();
  }

  private void pairStories(List<Item> old, List<Item> now) {
    Function<Item, Object> height = story -> Math.round(story.facts().number("height"));
    pairByGuidOr(old, now, story -> List.of(story.facts().word("name"), height.apply(story)));
    pairBy(old, now, height);
    pairBy(old, now, story -> story.facts().word("name"));
  }

  private void pairAxes(List<Item> old, List<Item> now) {
    pairByGuidOr(old, now, axis -> axis.facts().word("name"));
    pairBy(
        old,
        now,
        axis ->
            Stream.of("distance", "radius", "angle", "X", "Y").map(axis.facts()::number).toList());
  }

  private void pairSections(List<Item> old, List<Item> now) {
    pairByGuidOr(old, now, section -> List.of(plainName(section), floorOf(section, true)));
    pairBy(old, now, section -> List.of(plainName(section), floorOf(section, false)));
  }

  private static String plainName(Item item) {
    return Stream.of("name", "joint_name", "identifier", "mark")
        .map(item.facts()::word)
        .collect(Collectors.joining("\n"));
  }

  private static Object floorOf(Item section, boolean asStory) {
    if (!(section.facts().get("floor") instanceof Value.Floor floor)) {
      return "";
    }
    Item story = floor.story();
    return asStory && story != null ? story.token() : floor.name().key();
  }

  private void pairMembers(List<Item> old, List<Item> now) {
    Map<Item, Object> places = new IdentityHashMap<>();
    old.forEach(member -> places.put(member, nodesOf(member, before)));
    now.forEach(member -> places.put(member, nodesOf(member, after)));
    pairByGuidOr(old, now, places::get);
  }

  private static List<Integer> nodesOf(Item member, Inventory model) {
    return member.points().stream().map(at -> model.nodeAt(at).token()).sorted().toList();
  }

  private void pairOthers(List<Item> old, List<Item> now) {
    pairByGuidOr(old, now, Matching::plainName);
    // Loads name their case by id, so a case that was renamed is still the same one.
    pairBy(
        old,
        now,
        item ->
            item.object() instanceof StbCalLoadCase || item.object() instanceof StbAnaModel
                ? item.facts().word("kind")
                : item);
  }

  /**
   * GUIDs go first unless one has passed between two things that are both in both models, as it
   * does where a program derives them from the ids. Then they only pair what the key leaves over.
   */
  private void pairByGuidOr(List<Item> old, List<Item> now, Function<Item, Object> key) {
    List<Pairs.Pair<Item>> guids = sharedGuids(old, now);
    List<Pairs.Pair<Item>> displaced =
        guids.stream().filter(p -> !key.apply(p.before()).equals(key.apply(p.after()))).toList();
    if (!displaced.isEmpty()) {
      Set<Object> oldKeys = old.stream().map(key).collect(Collectors.toSet());
      Set<Object> newKeys = now.stream().map(key).collect(Collectors.toSet());
      if (displaced.stream()
          .noneMatch(
              p ->
                  newKeys.contains(key.apply(p.before()))
                      && oldKeys.contains(key.apply(p.after())))) {
        pairIfFree(displaced);
      }
    }
    pairBy(old, now, key);
    pairIfFree(guids);
  }

  private static void pairIfFree(List<Pairs.Pair<Item>> candidates) {
    for (Pairs.Pair<Item> pair : candidates) {
      if (!pair.before().isPaired() && !pair.after().isPaired()) {
        pair.before().pairWith(pair.after());
      }
    }
  }

  /** The items whose GUID occurs just once in each list. */
  private static List<Pairs.Pair<Item>> sharedGuids(List<Item> old, List<Item> now) {
    List<Pairs.Pair<Item>> shared = new ArrayList<>();
    Pairs.byKey(
        old,
        now,
        Item::guid,
        (one, other) -> {
          if (one.size() == 1 && other.size() == 1 && !one.getFirst().guid().isEmpty()) {
            shared.add(new Pairs.Pair<>(one.getFirst(), other.getFirst()));
          }
        });
    return shared;
  }

  private void pairBy(List<Item> old, List<Item> now, Function<Item, Object> key) {
    Pairs.byKey(
        old.stream().filter(item -> !item.isPaired()).toList(),
        now.stream().filter(item -> !item.isPaired()).toList(),
        key,
        (one, other) ->
            Pairs.closest(one, other, item -> item.facts().fingerprint(), this::cost)
                .pairs()
                .forEach(pair -> pair.before().pairWith(pair.after())));
  }

  /** Among several of one key, the same content goes first, and then the same GUID. */
  private int cost(Item old, Item now) {
    int cost = comparer.cost(old, now, Turn.between(old, now));
    if (cost > 0 && now.category() == Category.SECTION && comparer.isSameSection(old, now, true)) {
      return 1;
    }
    return cost == 0 ? 0 : !old.guid().isEmpty() && old.guid().equals(now.guid()) ? 2 : 2 + cost;
  }

  /** Pairs the sections once the members are paired, and finds those that were turned with them. */
  private void pairSectionsWithUses() {
    Map<Pairs.Pair<Item>, Integer> uses = new LinkedHashMap<>();
    Map<Pairs.Pair<Item>, Integer> turnedUses = new HashMap<>();
    for (Item member : of(before, Category.MEMBER)) {
      Item partner = member.partner();
      if (partner == null) {
        continue;
      }
      Facts turned = Turn.between(member, partner).member(partner.facts());
      member
          .facts()
          .values()
          .forEach(
              (name, value) -> {
                if (value instanceof Value.Link old
                    && turned.get(name) instanceof Value.Link now
                    && old.item().category() == Category.SECTION
                    && old.item().object().eClass() == now.item().object().eClass()) {
                  Pairs.Pair<Item> pair = new Pairs.Pair<>(old.item(), now.item());
                  uses.merge(pair, 1, Integer::sum);
                  turnedUses.merge(pair, now.mirrored() ? 1 : 0, Integer::sum);
                }
              });
    }
    List<Pairs.Pair<Item>> byUse = new ArrayList<>(uses.keySet());
    byUse.sort(Comparator.comparing(uses::get).reversed());
    // Programs repeat a section under one name. Only its members tell such twins apart.
    pairIfFree(
        byUse.stream()
            .filter(pair -> comparer.isSameSection(pair.before(), pair.after(), false))
            .toList());
    forEachKind(Category.SECTION, this::pairSections);
    pairIfFree(byUse);
    for (Pairs.Pair<Item> pair : byUse) {
      Item old = pair.before();
      Item now = pair.after();
      if (old.partner() == now
          && 2 * turnedUses.get(pair) > uses.get(pair)
          && comparer.cost(old, now, SectionMirror.TURN) < comparer.cost(old, now, Turn.NONE)) {
        now.setMirrored();
      }
    }
  }
}
