package org.honegumi.stb.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StbNode;
import org.jspecify.annotations.Nullable;

/** Pairs the items of two models, and lists what is left over or not the same. */
final class ModelComparer {
  /** An analysis model follows from the building, so a few of its changes are enough. */
  private static final int ANALYSIS_CHANGES = 10;

  private final Inventory before;
  private final Inventory after;
  private final Labeller oldLabels;
  private final Labeller newLabels;
  private final FactComparer comparer = new FactComparer();
  private final List<Difference> differences = new ArrayList<>();

  ModelComparer(StbDocument first, StbDocument second) {
    StbIndex old = StbIndex.of(first.root());
    StbIndex now = StbIndex.of(second.root());
    Places places = new Places(old.all(StbNode.class), now.all(StbNode.class));
    before = new Inventory(first, old, places, 0);
    after = new Inventory(second, now, places, Integer.MIN_VALUE);
    oldLabels = new Labeller(old);
    newLabels = new Labeller(now);
  }

  List<Difference> differences() {
    new Matching(before, after, comparer).pairAll();
    Set<Item> copies = copiesOfSections();
    for (Item item : before.items()) {
      if (!copies.contains(item)) {
        list(item, item.partner());
      }
    }
    for (Item item : after.items()) {
      if (!item.isPaired() && !copies.contains(item)) {
        list(null, item);
      }
    }
    listUnusedDefinitions();
    differences.sort(Comparator.comparing(Difference::category));
    return differences;
  }

  /** A second section of the same name and content, or its mirror image, is nothing new. */
  private Set<Item> copiesOfSections() {
    Set<Item> copies = new HashSet<>();
    Pairs.byKey(
        before.items().stream().filter(item -> item.category() == Category.SECTION).toList(),
        after.items().stream().filter(item -> item.category() == Category.SECTION).toList(),
        section -> section.facts().word("name"),
        (old, now) -> {
          old.stream()
              .filter(one -> !one.isPaired() && now.stream().anyMatch(other -> isCopy(one, other)))
              .forEach(copies::add);
          now.stream()
              .filter(one -> !one.isPaired() && old.stream().anyMatch(other -> isCopy(other, one)))
              .forEach(copies::add);
        });
    return copies;
  }

  private boolean isCopy(Item old, Item now) {
    return comparer.isSameSection(old, now, false) || comparer.isSameSection(old, now, true);
  }

  /** Either may be null, but not both. */
  private void list(@Nullable Item old, @Nullable Item now) {
    Item item = Objects.requireNonNull(old == null ? now : old);
    Turn turn = old == null || now == null ? Turn.NONE : Turn.between(old, now);
    Supplier<String> label = () -> (old == null ? newLabels : oldLabels).label(item);
    if (old != null && now != null) {
      List<AttributeChange> changes = comparer.changes(old.facts(), turn.member(now.facts()));
      if (!changes.isEmpty()) {
        add(item.category(), label.get(), old.object(), now.object(), shortened(item, changes));
      }
    } else {
      boolean isKnownByLabel =
          Set.of(Category.NODE, Category.MEMBER, Category.SECTION, Category.ANALYSIS_MODEL)
              .contains(item.category());
      add(
          item.category(),
          label.get(),
          old == null ? null : old.object(),
          now == null ? null : now.object(),
          isKnownByLabel ? List.of() : shortened(item, valuesOf(item.facts(), old == null)));
    }
    List<Item.Attachment> oldOnes = attachments(old, now);
    List<Item.Attachment> newOnes =
        attachments(now, old).stream().map(one -> one.with(turn.attachment(one.facts()))).toList();
    if (!oldOnes.isEmpty() || !newOnes.isEmpty()) {
      Pairs.byKey(oldOnes, newOnes, ModelComparer::kindOf, (one, other) -> list(one, other, label));
    }
  }

  /** The end conditions of a member that was added or removed go without saying. */
  private static List<Item.Attachment> attachments(@Nullable Item item, @Nullable Item partner) {
    if (item == null) {
      return List.of();
    }
    return partner != null
        ? item.attachments()
        : item.attachments().stream().filter(one -> !Attachments.isEndCondition(one)).toList();
  }

  /** A load in another case is another load. */
  private static Object kindOf(Item.Attachment attachment) {
    Facts facts = attachment.facts();
    return List.of(
        facts.element(),
        facts.get("id_loadcase") instanceof Value.Link link ? link.item().token() : "");
  }

  private void list(List<Item.Attachment> old, List<Item.Attachment> now, Supplier<String> host) {
    Pairs<Item.Attachment> pairs =
        Pairs.closest(
            old,
            now,
            one -> one.facts().fingerprint(),
            (a, b) -> comparer.cost(a.facts(), b.facts()));
    for (Pairs.Pair<Item.Attachment> pair : pairs.pairs()) {
      Item.Attachment one = pair.before();
      List<AttributeChange> changes = comparer.changes(one.facts(), pair.after().facts());
      if (!changes.isEmpty()) {
        add(
            one.category(),
            Labeller.label(one, host.get()),
            one.source(),
            pair.after().source(),
            changes);
      }
    }
    for (Item.Attachment one : pairs.removed()) {
      add(
          one.category(),
          Labeller.label(one, host.get()),
          one.source(),
          null,
          valuesOf(one.facts(), false));
    }
    for (Item.Attachment one : pairs.added()) {
      add(
          one.category(),
          Labeller.label(one, host.get()),
          null,
          one.source(),
          valuesOf(one.facts(), true));
    }
  }

  /** A definition that nothing uses is listed if the other model has nothing like it. */
  private void listUnusedDefinitions() {
    List<Item> old = new ArrayList<>();
    List<Item> now = new ArrayList<>();
    Pairs.byKey(
        before.definitions(),
        after.definitions(),
        item -> item.facts().fingerprint(),
        (one, other) -> {
          one.stream()
              .filter(
                  a ->
                      !before.isUsed(a)
                          && other.stream().noneMatch(b -> comparer.isSame(a.facts(), b.facts())))
              .forEach(old::add);
          other.stream()
              .filter(
                  b ->
                      !after.isUsed(b)
                          && one.stream().noneMatch(a -> comparer.isSame(a.facts(), b.facts())))
              .forEach(now::add);
        });
    Pairs.byKey(
        old,
        now,
        Labeller::unused,
        (one, other) -> {
          Pairs<Item> pairs =
              Pairs.closest(
                  one,
                  other,
                  item -> item.facts().fingerprint(),
                  (a, b) -> comparer.cost(a.facts(), b.facts()));
          for (Pairs.Pair<Item> pair : pairs.pairs()) {
            Item item = pair.before();
            add(
                item.category(),
                Labeller.unused(item),
                item.object(),
                pair.after().object(),
                comparer.changes(item.facts(), pair.after().facts()));
          }
          for (Item item : pairs.removed()) {
            add(
                item.category(),
                Labeller.unused(item),
                item.object(),
                null,
                valuesOf(item.facts(), false));
          }
          for (Item item : pairs.added()) {
            add(
                item.category(),
                Labeller.unused(item),
                null,
                item.object(),
                valuesOf(item.facts(), true));
          }
        });
  }

  private List<AttributeChange> valuesOf(Facts facts, boolean isAdded) {
    Facts none = Facts.of(facts.element(), facts.defaults());
    return isAdded ? comparer.changes(none, facts) : comparer.changes(facts, none);
  }

  private static List<AttributeChange> shortened(Item item, List<AttributeChange> changes) {
    if (item.category() != Category.ANALYSIS_MODEL || changes.size() <= ANALYSIS_CHANGES) {
      return changes;
    }
    List<AttributeChange> shown = new ArrayList<>(changes.subList(0, ANALYSIS_CHANGES));
    String more = Comparison.MESSAGES.text("more", changes.size() - ANALYSIS_CHANGES);
    shown.add(new AttributeChange(more, "…", "…"));
    return shown;
  }

  private void add(
      Category category,
      String label,
      @Nullable EObject old,
      @Nullable EObject now,
      List<AttributeChange> changes) {
    Difference.Kind kind =
        old == null
            ? Difference.Kind.ADDED
            : now == null ? Difference.Kind.REMOVED : Difference.Kind.CHANGED;
    differences.add(
        new Difference(category, kind, label, side(before, old), side(after, now), changes));
  }

  private static Difference.@Nullable Side side(Inventory model, @Nullable EObject object) {
    return object == null ? null : new Difference.Side(object, model.document().locate(object));
  }
}
