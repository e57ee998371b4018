package org.honegumi.stb.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.stb.References;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.binding.Labels;
import org.honegumi.stb.binding.Numbers;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbAnaNode;
import org.honegumi.stb.model.StbCalStoryDivided;
import org.honegumi.stb.model.StbExtObject;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbNodeIdList;
import org.honegumi.stb.model.StbPackage;
import org.honegumi.stb.model.StbSecOpenRC;
import org.honegumi.stb.model.StbStory;
import org.honegumi.stb.model.SteelShapeEntry;
import org.jspecify.annotations.Nullable;

/** Turns any object of one model into facts. It works by reflection, so no attribute escapes. */
final class Describer {
  static final String NODE_ORDER = "StbNodeIdOrder";

  /** These say who wrote a file, or follow from the positions. */
  private static final Pattern MEANINGLESS =
      Pattern.compile(
          ".*@guid|ST_BRIDGE@version|StbCommon@(convert_)?app_(name|version)|StbNode@id_member");

  private static final Pattern SHAPE_NAME =
      Pattern.compile("StbSec.*@((start_|end_)?shape|shape_(X|Y|H|T|T1|T2|sub))");
  private static final Pattern FLOOR_NAME =
      Pattern.compile("StbSec.*@floor|.*@name_floor|StbStory@(level_)?name");

  private enum Role {
    PLAIN,
    REFERENCE,
    SHAPE,
    FLOOR
  }

  private record Field(EAttribute attribute, String name, Role role) {}

  private record Form(String element, List<Field> fields, Map<String, Value> defaults) {}

  private static final Map<EClass, Form> FORMS = new ConcurrentHashMap<>();

  private final References references;
  private final Map<EObject, Item> items;
  private final Map<EObject, Facts> unmodelled;

  private final Map<String, EObject> shapes = new HashMap<>();
  private final Map<String, Item> stories = new HashMap<>();
  private final Map<EObject, Value.Content> contents = new IdentityHashMap<>();
  private final Set<EObject> twinNodes = new HashSet<>();

  /**
   * Prepares to describe the objects of one model.
   *
   * @param items the item of each object that has one
   * @param unmodelled what the file says of an object beyond the model
   */
  Describer(References references, Map<EObject, Item> items, Map<EObject, Facts> unmodelled) {
    this.references = references;
    this.items = items;
    this.unmodelled = unmodelled;
    for (SteelShapeEntry shape : references.index().all(SteelShapeEntry.class)) {
      shapes.putIfAbsent(Numbers.trim(Objects.toString(shape.getName(), "")), shape);
    }
    for (StbStory story : references.index().all(StbStory.class)) {
      Value.Text name = Spelling.text("name", Objects.toString(story.getName(), ""));
      if (name != null) {
        stories.putIfAbsent(Spelling.floor(name).key(), items.get(story));
      }
    }
    for (StbIndex scope : references.scopes()) {
      scope.all(StbAnaNode.class).stream()
          .collect(Collectors.groupingBy(at -> new Point(at.getX(), at.getY(), at.getZ())))
          .values()
          .stream()
          .filter(nodes -> nodes.size() > 1)
          .forEach(twinNodes::addAll);
    }
  }

  /** An object with all below it. */
  Facts describe(EObject object) {
    Facts facts = describeAlone(object);
    for (EObject child : object.eContents()) {
      if (child instanceof StbNodeIdList list) {
        List<EObject> nodes = new ArrayList<>();
        list.getStbNodeId()
            .forEach(
                id -> references.index().find(StbNode.class, id.getId()).ifPresent(nodes::add));
        facts.values().put("StbNodeIdList", nodeSet(nodes));
      } else {
        Facts part = describe(child);
        if (!Readings.saysNothing(child, part)) {
          facts.parts().add(part);
        }
      }
    }
    Readings.apply(object, facts);
    return facts;
  }

  /** An object without its children. */
  Facts describeAlone(EObject object) {
    Form form = FORMS.computeIfAbsent(object.eClass(), Describer::formOf);
    Facts facts = Facts.of(form.element(), form.defaults());
    for (Field field : form.fields()) {
      Value value = object.eIsSet(field.attribute()) ? valueOf(object, field, facts) : null;
      if (value != null && !value.equals(form.defaults().get(field.name()))) {
        facts.values().put(field.name(), value);
      }
    }
    if (twinNodes.contains(object)) {
      // An analysis keeps coincident nodes apart, and only their ids tell which is which.
      facts.values().put("id", Value.Quantity.exact(((Identified) object).getId()));
    }
    addUnmodelled(object, facts);
    return facts;
  }

  void addUnmodelled(EObject object, Facts facts) {
    Facts more = unmodelled.get(object);
    if (more != null) {
      facts.values().putAll(more.values());
      facts.parts().addAll(more.parts());
    }
  }

  /** Whether a description has taken in this object's content. */
  boolean isUsed(EObject definition) {
    return contents.containsKey(definition);
  }

  /** Describes a definition once, and notes that it is used. */
  Value.Content contentOf(EObject definition) {
    Value.Content content = contents.get(definition);
    if (content == null) {
      String label =
          switch (definition) {
            case SteelShapeEntry shape -> Objects.toString(shape.getName(), "");
            case StbSecOpenRC _ -> "";
            default -> StbNames.label(definition);
          };
      content = new Value.Content(describe(definition), label);
      contents.put(definition, content);
    }
    return content;
  }

  private @Nullable Value valueOf(EObject object, Field field, Facts facts) {
    if (field.role() == Role.REFERENCE) {
      return reference(object, field, facts);
    }
    Value value = plain(field.name(), object.eGet(field.attribute()));
    if (value instanceof Value.Text text && field.role() == Role.SHAPE) {
      EObject shape = shapes.get(text.shown());
      return shape == null ? text : contentOf(shape);
    }
    if (value instanceof Value.Text text && field.role() == Role.FLOOR) {
      Value.Text floor = Spelling.floor(text);
      return object instanceof StbStory ? floor : new Value.Floor(floor, stories.get(floor.key()));
    }
    if (object instanceof StbExtObject owner && field.name().equals("id_object")) {
      return extended(references, owner).map(this::link).orElse(value);
    }
    return value;
  }

  /** The object that an extension speaks of. */
  static Optional<EObject> extended(References references, StbExtObject owner) {
    return find(references, Objects.toString(owner.getObjectName(), ""), owner.getIdObject());
  }

  static Optional<EObject> find(References references, String element, int id) {
    return StbPackage.eINSTANCE.getEClassifier(element.replace("_", "")) instanceof EClass type
        ? references.index().find(type.getInstanceClass(), id).map(EObject.class::cast)
        : Optional.empty();
  }

  private @Nullable Value reference(EObject object, Field field, Facts facts) {
    List<Integer> ids = References.ids(object, field.attribute());
    List<EObject> targets = references.targets(object, field.attribute());
    if (ids.isEmpty() || targets.isEmpty() && ids.equals(List.of(0))) {
      return null;
    }
    if (targets.size() < ids.size()) {
      return unresolved(ids);
    }
    if (field.name().equals(NODE_ORDER)) {
      return new Value.Positions(targets.stream().map(node -> Point.of((StbNode) node)).toList());
    }
    if (object.eGet(field.attribute()) instanceof Integer) {
      return link(targets.getFirst());
    }
    if (object instanceof StbCalStoryDivided) {
      return nodeSet(targets);
    }
    for (EObject target : targets) {
      Facts entry = Facts.of(field.name());
      entry.values().put("id", link(target));
      facts.parts().add(entry);
    }
    return null;
  }

  /** Ids that lead nowhere can only be compared as they stand. */
  static Value unresolved(List<Integer> ids) {
    String text = ids.stream().map(String::valueOf).collect(Collectors.joining(" "));
    return new Value.Text(text, Comparison.MESSAGES.text("unresolved", text));
  }

  private Value link(EObject target) {
    if (target instanceof StbNode node) {
      return new Value.Positions(List.of(Point.of(node)));
    }
    Item item = items.get(target);
    return item == null ? contentOf(target) : new Value.Link(item, false);
  }

  private Value nodeSet(List<EObject> nodes) {
    return new Value.NodeSet(nodes.stream().map(items::get).collect(Collectors.toSet()));
  }

  private static @Nullable Value plain(String name, @Nullable Object value) {
    return switch (value) {
      case null -> null;
      case Double angle when name.equals("rotate") -> Value.Quantity.angle(angle, 360, 0);
      case Number number -> Value.Quantity.exact(number.doubleValue());
      case Enumerator choice -> Value.Text.of(choice.getLiteral());
      case List<?> list ->
          Spelling.text(
              name, list.stream().map(String::valueOf).sorted().collect(Collectors.joining(" ")));
      default -> Spelling.text(name, value.toString());
    };
  }

  private static Form formOf(EClass type) {
    String element = StbNames.typeName(type);
    List<Field> fields = new ArrayList<>();
    Map<String, Value> defaults = new HashMap<>();
    for (EAttribute attribute : type.getEAllAttributes()) {
      String name = StbNames.xmlName(attribute);
      Role role = roleOf(type, attribute, element + "@" + name);
      boolean isOwnId = name.equals("id") && role != Role.REFERENCE && ownsIds(type);
      if (!isOwnId && !MEANINGLESS.matcher(element + "@" + name).matches()) {
        fields.add(new Field(attribute, name, role));
        Class<?> javaType = attribute.getEAttributeType().getInstanceClass();
        boolean hasDefault =
            attribute.getDefaultValueLiteral() != null
                || javaType == boolean.class
                || javaType == double.class && Spelling.isZeroByDefault(name);
        Value absent = hasDefault ? plain(name, attribute.getDefaultValue()) : null;
        if (absent != null) {
          defaults.put(name, absent);
        }
      }
    }
    return new Form(element, fields, defaults);
  }

  private static boolean ownsIds(EClass type) {
    if (EcoreUtil.create(type) instanceof Identified example) {
      example.setId(1);
      return Labels.ownsId(example);
    }
    return true;
  }

  private static Role roleOf(EClass type, EAttribute attribute, String qualifiedName) {
    if (References.attributesOf(type).contains(attribute)) {
      return Role.REFERENCE;
    } else if (SHAPE_NAME.matcher(qualifiedName).matches()) {
      return Role.SHAPE;
    }
    return FLOOR_NAME.matcher(qualifiedName).matches() ? Role.FLOOR : Role.PLAIN;
  }
}
