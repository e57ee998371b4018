package org.honegumi.stb.schema;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a schema demands of one element, however the schema is organised.
 *
 * @param childOrders each order of children that the choices allow, as "name min..max"
 */
record ElementFacts(
    Set<List<String>> childOrders, Map<String, Attribute> attributes, Optional<ValueFacts> text) {

  /** The default and the fixed value are empty where there is none. */
  record Attribute(ValueFacts values, boolean required, String defaultValue, String fixedValue) {}
}
