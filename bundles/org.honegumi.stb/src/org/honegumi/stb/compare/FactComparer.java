package org.honegumi.stb.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.honegumi.stb.StbNames;
import org.jspecify.annotations.Nullable;

/** Lists how the facts of the second model differ from those of the first. */
final class FactComparer {
  /** Relative. It absorbs only the last digits of a double. */
  private static final double ROUNDING = 1e-11;

  /** A difference in what tells siblings apart outweighs those in their other values. */
  private static final int MARK_COST = 100;

  private record SectionUse(Item before, Item after, boolean mirrored) {}

  private final Map<SectionUse, Boolean> sameSections = new HashMap<>();

  List<AttributeChange> changes(Facts before, Facts after) {
    List<AttributeChange> changes = new ArrayList<>();
    compare(before, after, "", "", changes);
    return changes;
  }

  boolean isSame(Facts before, Facts after) {
    return before.element().equals(after.element()) && changes(before, after).isEmpty();
  }

  /** Zero if they are the same, and more the more they differ. */
  int cost(Facts before, Facts after) {
    int cost = changes(before, after).size();
    for (String mark : Facts.MARKS) {
      if (cost > 0 && !isSame(before.get(mark), after.get(mark))) {
        cost += MARK_COST;
      }
    }
    return cost;
  }

  /** How far two items are apart, with all that is applied to them. */
  int cost(Item before, Item after, Turn turn) {
    int cost = cost(before.facts(), turn.member(after.facts()));
    if (before.attachments().isEmpty() && after.attachments().isEmpty()) {
      return cost;
    }
    Facts old = Facts.of("");
    Facts now = Facts.of("");
    before.attachments().forEach(one -> old.parts().add(one.facts()));
    after.attachments().forEach(one -> now.parts().add(turn.attachment(one.facts())));
    return cost + changes(old, now).size();
  }

  /** Whether a section of the second model, mirrored or not, says what one of the first does. */
  boolean isSameSection(Item before, Item after, boolean mirrored) {
    SectionUse use = new SectionUse(before, after, mirrored);
    Boolean same = sameSections.get(use);
    if (same == null) {
      same =
          before.object().eClass() == after.object().eClass()
              && cost(before, after, mirrored ? SectionMirror.TURN : Turn.NONE) == 0;
      sameSections.put(use, same);
    }
    return same;
  }

  /** Call this when the pairing has changed, since sections link to storeys and to others. */
  void forgetSections() {
    sameSections.clear();
  }

  private void compare(
      Facts before, Facts after, String prefix, String marks, List<AttributeChange> changes) {
    for (String name : before.values().keySet()) {
      compare(prefix, name, before.get(name), after.get(name), changes);
    }
    for (String name : after.values().keySet()) {
      if (!before.values().containsKey(name)) {
        compare(prefix, name, before.get(name), after.get(name), changes);
      }
    }
    if (!before.parts().isEmpty() || !after.parts().isEmpty()) {
      Pairs.byKey(
          before.parts(),
          after.parts(),
          Facts::element,
          (old, now) -> compareParts(old, now, marks, changes));
    }
  }

  private void compareParts(
      List<Facts> before, List<Facts> after, String marks, List<AttributeChange> changes) {
    Pairs<Facts> parts = Pairs.closest(before, after, Facts::fingerprint, this::cost);
    for (Pairs.Pair<Facts> pair : parts.pairs()) {
      String own = marks + markOf(pair.before());
      compare(pair.before(), pair.after(), pair.before().element() + own + ".", own, changes);
    }
    for (Facts part : parts.removed()) {
      changes.add(new AttributeChange(part.element() + marks, whole(part), ""));
    }
    for (Facts part : parts.added()) {
      changes.add(new AttributeChange(part.element() + marks, "", whole(part)));
    }
  }

  static String whole(Facts part) {
    return part.isEmpty() ? Comparison.MESSAGES.text("present") : part.shown();
  }

  private static String markOf(Facts part) {
    String mark =
        Facts.MARKS.stream()
            .map(part::get)
            .filter(value -> value != null && !(value instanceof Value.Content))
            .map(Value::shown)
            .collect(Collectors.joining(" "));
    return mark.isEmpty() ? "" : "[" + mark + "]";
  }

  private void compare(
      String prefix,
      String name,
      @Nullable Value before,
      @Nullable Value after,
      List<AttributeChange> changes) {
    if (isSame(before, after)) {
      return;
    }
    String old = shown(before, after);
    String now = shown(after, before);
    if (old.equals(now) && before instanceof Value.Link one && after instanceof Value.Link other) {
      old += " (" + StbNames.label(one.item().object()) + ")";
      now += " (" + StbNames.label(other.item().object()) + ")";
    }
    if (name.startsWith(Unmodelled.OLDER)) {
      // Such a value is missing too where converting back to 2.0 would give it anyway.
      old = old.isEmpty() ? Comparison.MESSAGES.text("implied") : old;
      now = now.isEmpty() ? Comparison.MESSAGES.text("implied") : now;
    }
    String shownName = name.equals(Facts.REVERSED) ? Comparison.MESSAGES.text("unmirrored") : name;
    changes.add(new AttributeChange(prefix + shownName, old, now));
  }

  private static String shown(@Nullable Value value, @Nullable Value other) {
    if (value instanceof Value.NodeSet) {
      return new Value.NodeSet(onlyIn(value, other)).shown();
    }
    return value == null ? "" : value.shown();
  }

  private boolean isSame(@Nullable Value before, @Nullable Value after) {
    if (before instanceof Value.NodeSet || after instanceof Value.NodeSet) {
      return onlyIn(before, after).isEmpty()
          && onlyIn(after, before).isEmpty()
          && Stream.of(before, after).allMatch(one -> one == null || one instanceof Value.NodeSet);
    }
    if (before == null || after == null || before.getClass() != after.getClass()) {
      return before == after;
    }
    return switch (before) {
      case Value.Text text -> text.key().equals(((Value.Text) after).key());
      case Value.Quantity quantity -> isNear(quantity, (Value.Quantity) after);
      case Value.Positions(List<Point> points) ->
          isNear(points, ((Value.Positions) after).points());
      case Value.Link link -> isSameLink(link, (Value.Link) after);
      case Value.Content content -> isSame(content.facts(), ((Value.Content) after).facts());
      case Value.Floor floor -> isSameFloor(floor, (Value.Floor) after);
      case Value.NodeSet _ -> false;
    };
  }

  private static boolean isNear(Value.Quantity one, Value.Quantity other) {
    double tolerance = Math.max(one.tolerance(), other.tolerance());
    return Math.abs(one.value() - other.value()) <= tolerance + ROUNDING * Math.abs(one.value());
  }

  private static boolean isNear(List<Point> one, List<Point> other) {
    return one.size() == other.size()
        && IntStream.range(0, one.size()).allMatch(i -> one.get(i).isNear(other.get(i)));
  }

  private static boolean isSameFloor(Value.Floor before, Value.Floor after) {
    Item story = before.story();
    return before.name().key().equals(after.name().key())
        || story != null && story.isPaired() && story.partner() == after.story();
  }

  private boolean isSameLink(Value.Link before, Value.Link after) {
    Item old = before.item();
    Item now = after.item();
    // Facts are also compared with their own mirror image, where both link to one item.
    boolean paired = old.token() == now.token();
    if (now.category() != Category.SECTION) {
      return paired;
    }
    return paired && (after.mirrored() == now.isMirrored() || isSameSection(now, now, true))
        || isSameSection(old, now, after.mirrored());
  }

  /** A node that was added or removed is listed as that, and not again in its storey. */
  private static Set<Item> onlyIn(@Nullable Value value, @Nullable Value other) {
    Set<Item> others = other instanceof Value.NodeSet set ? set.nodes() : Set.of();
    return value instanceof Value.NodeSet set
        ? set.nodes().stream()
            .filter(node -> node.isPaired() && !others.contains(node.partner()))
            .collect(Collectors.toSet())
        : Set.of();
  }
}
