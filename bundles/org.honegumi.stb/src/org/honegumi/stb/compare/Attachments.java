package org.honegumi.stb.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.stb.References;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.StbBeam;
import org.honegumi.stb.model.StbCalLoadArrangements;
import org.honegumi.stb.model.StbExtObject;
import org.honegumi.stb.model.StbJointArrangement;
import org.honegumi.stb.model.StbOpenArrangement;
import org.honegumi.stb.model.StbPackage;
import org.honegumi.stb.model.StbPenetrationArrangement;
import org.honegumi.stb.model.StbSecOpenRC;
import org.honegumi.stb.model.SteelShapeEntry;
import org.honegumi.stb.versions.SecondaryConditions;

/** Hands loads, conditions, openings and joints to the items that they are applied to. */
final class Attachments {
  private static final String END_CONDITIONS = "EndConditions";

  /** A target can bear any number of these. Of any other kind, the last that it is given holds. */
  private static final Pattern ADDITIVE =
      Pattern.compile(
          "StbCal(Member|Area|Point|EarthHydrostaticPressure)Load|.*AddedWeight|.*Arrangement");

  /** With nothing but defaults, these are as good as none. */
  private static final Pattern NEUTRAL =
      Pattern.compile("StbCal(Column|Girder)Condition|StbCal.*(Stiffness|Ratio)|" + END_CONDITIONS);

  private static final Set<EClass> DEFINITIONS = definitionTypes();

  private final References references;
  private final Describer describer;
  private final Map<EObject, Item> items;

  Attachments(References references, Describer describer, Map<EObject, Item> items) {
    this.references = references;
    this.describer = describer;
    this.items = items;
  }

  static boolean isGiver(EObject object) {
    return isArrangement(object.eClass())
        || object instanceof StbOpenArrangement
        || object instanceof StbJointArrangement
        || object instanceof StbPenetrationArrangement
        || Inventory.isIn(SecondaryConditions.IDENTIFIER, object);
  }

  static boolean isDefinition(EObject object) {
    return DEFINITIONS.contains(object.eClass())
        || object instanceof SteelShapeEntry
        || object instanceof StbSecOpenRC;
  }

  static boolean isEndCondition(Item.Attachment attachment) {
    return attachment.facts().element().matches(".*Conditions?");
  }

  /** Applies what an object gives. What has nowhere to go comes back, to be listed by itself. */
  Optional<Item.Attachment> give(EObject giver) {
    if (isArrangement(giver.eClass())) {
      return arrange(giver);
    }
    Facts facts = describer.describe(giver);
    boolean isEnds = giver instanceof StbExtObject;
    Category category = isEnds ? Category.CONDITION : Category.MEMBER;
    String host = isEnds ? "id_object" : "id_member";
    if (!(facts.get(host) instanceof Value.Link link)) {
      return Optional.of(new Item.Attachment(category, giver, facts));
    }
    facts.values().keySet().removeAll(Set.of(host, "kind_member"));
    link.item()
        .attachments()
        .add(
            new Item.Attachment(
                category, giver, isEnds ? endConditions(facts, link.item()) : facts));
    return Optional.empty();
  }

  /** Notes which of several conditions holds, and drops those that change nothing. */
  static void settle(Item item) {
    if (item.attachments().isEmpty()) {
      return;
    }
    Map<String, List<Item.Attachment>> kinds = new LinkedHashMap<>();
    for (Item.Attachment one : item.attachments()) {
      kinds.computeIfAbsent(one.facts().element(), _ -> new ArrayList<>()).add(one);
    }
    item.attachments().clear();
    kinds.forEach(
        (element, given) -> {
          if (ADDITIVE.matcher(element).matches()) {
            item.attachments().addAll(given);
            return;
          }
          Item.Attachment last = given.getLast();
          for (Item.Attachment earlier : given.subList(0, given.size() - 1)) {
            if (!new FactComparer().isSame(earlier.facts(), last.facts())) {
              Facts overridden = earlier.facts().copy();
              overridden.values().put("overridden", Value.Text.of("true"));
              item.attachments().add(earlier.with(overridden));
            }
          }
          if (!last.facts().isEmpty() || !NEUTRAL.matcher(element).matches()) {
            item.attachments().add(last);
          }
        });
  }

  private Optional<Item.Attachment> arrange(EObject arrangement) {
    Category category =
        arrangement.eContainer() instanceof StbCalLoadArrangements
            ? Category.LOAD
            : Category.CONDITION;
    List<EAttribute> lists = arrangement.eClass().getEAllAttributes();
    List<EObject> definitions = references.targets(arrangement, lists.getFirst());
    Facts rest = Facts.of(StbNames.elementName(arrangement));
    for (EAttribute list : lists) {
      List<Integer> missing =
          References.ids(arrangement, list).stream()
              .filter(id -> references.target(arrangement, list, id).isEmpty())
              .toList();
      if (!missing.isEmpty()) {
        rest.values().put(StbNames.xmlName(list), Describer.unresolved(missing));
      }
    }
    for (EAttribute list : lists.subList(1, lists.size())) {
      for (EObject target : references.targets(arrangement, list)) {
        for (EObject definition : definitions) {
          Facts facts = describer.contentOf(definition).facts();
          items.get(target).attachments().add(new Item.Attachment(category, definition, facts));
        }
      }
    }
    describer.addUnmodelled(arrangement, rest);
    return rest.isEmpty()
        ? Optional.empty()
        : Optional.of(new Item.Attachment(category, arrangement, rest));
  }

  /** The analysis may pin a beam's end that is not stated, so there FIX says something. */
  private static Facts endConditions(Facts extension, Item member) {
    Facts ends =
        Facts.of(END_CONDITIONS, member.object() instanceof StbBeam ? Map.of() : fixedEnds());
    for (Facts property : extension.parts()) {
      Value condition = Value.Text.of(property.word("value").toUpperCase(Locale.ROOT));
      if (!condition.equals(ends.get(property.word("key")))) {
        ends.values().put(property.word("key"), condition);
      }
    }
    return ends;
  }

  private static Map<String, Value> fixedEnds() {
    return Stream.of("start", "end", "bottom", "top")
        .collect(Collectors.toMap(end -> "condition_" + end, _ -> Value.Text.of("FIX")));
  }

  private static boolean isArrangement(EClass type) {
    return type.getName().endsWith("Arr");
  }

  private static Set<EClass> definitionTypes() {
    Set<EClass> types = new HashSet<>();
    for (var classifier : StbPackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type && isArrangement(type)) {
        types.addAll(
            References.targetTypes(EcoreUtil.create(type), type.getEAllAttributes().getFirst()));
      }
    }
    return types;
  }
}
