package org.honegumi.stb.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.GuidIdentified;
import org.jspecify.annotations.Nullable;

/** Something that is listed by itself: a member, a section, a storey, the nodes at one place. */
final class Item {
  /** A load, a condition or an opening, which is compared as a part of what it is applied to. */
  record Attachment(Category category, EObject source, Facts facts) {
    Attachment with(Facts other) {
      return new Attachment(category, source, other);
    }
  }

  private final Category category;
  private final EObject object;
  private final List<Attachment> attachments = new ArrayList<>(0);
  private Facts facts = Facts.of("");
  private int token;
  private @Nullable Item partner;
  private boolean mirrored;

  Item(Category category, EObject object, int token) {
    this.category = category;
    this.object = object;
    this.token = token;
  }

  Category category() {
    return category;
  }

  EObject object() {
    return object;
  }

  Facts facts() {
    return facts;
  }

  void describeAs(Facts description) {
    facts = description;
  }

  List<Attachment> attachments() {
    return attachments;
  }

  /** A number that it shares with its partner, and with nothing else in either model. */
  int token() {
    return token;
  }

  /** The same thing in the other model, or null. */
  @Nullable Item partner() {
    return partner;
  }

  boolean isPaired() {
    return partner != null;
  }

  void pairWith(Item later) {
    partner = later;
    later.partner = this;
    later.token = token;
  }

  /** Whether a section of the second model is its partner written from the other end. */
  boolean isMirrored() {
    return mirrored;
  }

  void setMirrored() {
    mirrored = true;
  }

  /** In lower case and without punctuation; empty if it has none. */
  String guid() {
    return object instanceof GuidIdentified owner && owner.getGuid() != null
        ? Spelling.guid(owner.getGuid())
        : "";
  }

  /** Where a node is, or a member's own nodes from start to end. */
  List<Point> points() {
    if (category == Category.NODE) {
      return List.of(facts.vector(""));
    }
    return Stream.of(
            "id_node",
            "id_node_start",
            "id_node_bottom",
            "id_node_end",
            "id_node_top",
            Describer.NODE_ORDER)
        .flatMap(name -> facts.points(name).stream())
        .toList();
  }

  /** What people call it: its name, with a section's floor; for want of one, its kind and id. */
  String name() {
    String name =
        Stream.of("name", "joint_name", "identifier", "mark", "kind")
            .map(facts::get)
            .filter(Objects::nonNull)
            .map(Value::shown)
            .findFirst()
            .orElseGet(() -> StbNames.label(object));
    return facts.get("floor") instanceof Value.Floor floor
        ? Comparison.MESSAGES.text("on-floor", name, floor.shown())
        : name;
  }
}
