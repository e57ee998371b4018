package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value for some elements of one skeleton. Their ids count up from 1, so a list serves. */
public final class ByElement<T> {
  private final List<@Nullable T> values = new ArrayList<>();

  public @Nullable T get(Element element) {
    return element.id() < values.size() ? values.get(element.id()) : null;
  }

  public T getOrDefault(Element element, T absent) {
    T value = get(element);
    return value == null ? absent : value;
  }

  public void put(Element element, T value) {
    while (values.size() <= element.id()) {
      values.add(null);
    }
    values.set(element.id(), value);
  }

  public T computeIfAbsent(Element element, Function<Element, T> maker) {
    T value = get(element);
    if (value == null) {
      value = maker.apply(element);
      put(element, value);
    }
    return value;
  }
}
