package org.honegumi.stb.schema;

import static org.honegumi.stb.schema.SchemaSource.child;
import static org.honegumi.stb.schema.SchemaSource.children;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.w3c.dom.Element;

/** The values that a simple type allows, whatever the type is called. Facets read "name=value". */
record ValueFacts(String primitive, Set<String> facets) {
  /** The facts of an attribute's type. One that has no type takes any string. */
  static ValueFacts ofAttribute(SchemaSource schema, Element attribute) {
    if (attribute.hasAttribute("type")) {
      return named(schema, attribute.getAttribute("type"));
    }
    return child(attribute, "simpleType")
        .map(type -> defined(schema, type))
        .orElseGet(() -> builtIn("string"));
  }

  static ValueFacts named(SchemaSource schema, String name) {
    return schema
        .find("simpleType", name)
        .map(type -> defined(schema, type))
        .orElseGet(() -> builtIn(SchemaSource.localName(name)));
  }

  ValueFacts without(String facet) {
    Set<String> remaining = new HashSet<>(facets);
    remaining.remove(facet);
    return new ValueFacts(primitive, remaining);
  }

  private static ValueFacts defined(SchemaSource schema, Element type) {
    Optional<Element> list = child(type, "list");
    if (list.isPresent()) {
      ValueFacts item = named(schema, list.get().getAttribute("itemType"));
      return new ValueFacts("list of " + item.primitive(), item.facets());
    }
    Element restriction = child(type, "restriction").orElseThrow();
    ValueFacts base = named(schema, restriction.getAttribute("base"));
    Set<String> facets = new HashSet<>(base.facets());
    for (Element facet : children(restriction)) {
      facets.add(facet.getLocalName() + "=" + facet.getAttribute("value"));
    }
    return new ValueFacts(base.primitive(), facets);
  }

  /** The official integers have no upper limit; ours are 32 bits wide, and count as the same. */
  private static ValueFacts builtIn(String name) {
    return switch (name) {
      case "int", "integer" -> new ValueFacts("integer", Set.of());
      case "nonNegativeInteger" -> new ValueFacts("integer", Set.of("minInclusive=0"));
      case "positiveInteger" -> new ValueFacts("integer", Set.of("minInclusive=1"));
      case "string", "double", "boolean" -> new ValueFacts(name, Set.of());
      default -> throw new IllegalArgumentException("Unknown simple type " + name);
    };
  }
}
