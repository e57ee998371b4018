package org.honegumi.stb.schema;

import static org.honegumi.stb.schema.SchemaSource.child;
import static org.honegumi.stb.schema.SchemaSource.children;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** Reduces a schema to the facts of every element that can occur under ST_BRIDGE. */
final class SchemaFacts {
  private final SchemaSource schema;
  private final Map<String, ElementFacts> elements = new TreeMap<>();

  private SchemaFacts(SchemaSource schema) {
    this.schema = schema;
  }

  static Map<String, ElementFacts> read(Path entry) {
    SchemaFacts facts = new SchemaFacts(new SchemaSource(entry));
    facts.visit(facts.schema.find("element", "ST_BRIDGE").orElseThrow());
    return facts.elements;
  }

  private String visit(Element use) {
    Element declaration = schema.find("element", use.getAttribute("ref")).orElse(use);
    String name = declaration.getAttribute("name");
    ElementFacts facts = describe(declaration);
    ElementFacts earlier = elements.put(name, facts);
    if (earlier != null && !earlier.equals(facts)) {
      throw new IllegalStateException(name + " differs from one parent to another");
    }
    return name;
  }

  private ElementFacts describe(Element declaration) {
    String typeName = declaration.getAttribute("type");
    List<Element> parts = new ArrayList<>();
    Optional<Element> complexType =
        child(declaration, "complexType").or(() -> schema.find("complexType", typeName));
    String textType = complexType.map(type -> collect(type, parts)).orElse(typeName);

    Set<List<String>> orders = Set.of(List.of());
    Map<String, ElementFacts.Attribute> attributes = new TreeMap<>();
    for (Element part : parts) {
      if (part.getLocalName().equals("attribute")) {
        attributes.put(part.getAttribute("name"), attribute(part));
      } else {
        orders = followedBy(orders, orders(part));
      }
    }
    return new ElementFacts(
        orders,
        attributes,
        textType.isEmpty() ? Optional.empty() : Optional.of(ValueFacts.named(schema, textType)));
  }

  /**
   * Gathers attributes and particles through bases and attribute groups, a base's first. Returns
   * the name of the text's type, which is empty if there is no text.
   */
  private String collect(Element definition, List<Element> parts) {
    String base = definition.getAttribute("base");
    String textType =
        schema.find("complexType", base).map(type -> collect(type, parts)).orElse(base);
    for (Element child : children(definition)) {
      switch (child.getLocalName()) {
        case "annotation" -> {}
        case "complexContent", "simpleContent", "extension" -> textType = collect(child, parts);
        case "attributeGroup" ->
            collect(schema.find("attributeGroup", child.getAttribute("ref")).orElseThrow(), parts);
        default -> parts.add(child);
      }
    }
    return textType;
  }

  private ElementFacts.Attribute attribute(Element declaration) {
    return new ElementFacts.Attribute(
        ValueFacts.ofAttribute(schema, declaration),
        declaration.getAttribute("use").equals("required"),
        declaration.getAttribute("default"),
        declaration.getAttribute("fixed"));
  }

  /** Multiplies out the choices, which is exact as long as no group is optional or repeats. */
  private Set<List<String>> orders(Element particle) {
    String occurrence = bound(particle, "minOccurs") + ".." + bound(particle, "maxOccurs");
    String tag = particle.getLocalName();
    if (tag.equals("element")) {
      return Set.of(List.of(visit(particle) + " " + occurrence));
    }
    if (!occurrence.equals("1..1") || !Set.of("sequence", "choice").contains(tag)) {
      throw new IllegalArgumentException("Cannot compare " + tag + " " + occurrence);
    }
    List<Set<List<String>>> branches = children(particle).stream().map(this::orders).toList();
    return tag.equals("choice")
        ? Set.copyOf(branches.stream().flatMap(Set::stream).toList())
        : branches.stream().reduce(Set.of(List.of()), SchemaFacts::followedBy);
  }

  private static String bound(Element particle, String name) {
    return particle.hasAttribute(name) ? particle.getAttribute(name) : "1";
  }

  private static Set<List<String>> followedBy(Set<List<String>> heads, Set<List<String>> tails) {
    Set<List<String>> orders = new HashSet<>();
    for (List<String> head : heads) {
      for (List<String> tail : tails) {
        orders.add(Stream.concat(head.stream(), tail.stream()).toList());
      }
    }
    return orders;
  }
}
