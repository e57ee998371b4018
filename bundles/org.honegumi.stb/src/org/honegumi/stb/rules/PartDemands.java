package org.honegumi.stb.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.rules.Breach.Kind;
import org.jspecify.annotations.Nullable;

/** The demands on an object's parts as a set: their positions, numbers and order. */
final class PartDemands {
  private PartDemands() {}

  /** No value twice; or, with keys, no two parts that agree in all of them. */
  static Demand unique(Path parts, List<Path> keys) {
    return (object, model) -> {
      Set<Object> seen = new HashSet<>();
      Set<Object> repeated = new LinkedHashSet<>();
      for (Object part : parts.given(object, model)) {
        Object key =
            keys.isEmpty()
                ? part
                : keys.stream().flatMap(it -> it.given((EObject) part, model).stream()).toList();
        if (!seen.add(key)) {
          repeated.add(key);
        }
      }
      return breach("unique", parts, object, model, repeated, "");
    };
  }

  /** If there are parts at all, each of these values is among them. */
  static Demand covers(Path path, List<String> wanted) {
    return (object, model) -> {
      List<Object> values = path.given(object, model);
      List<String> missing = new ArrayList<>(values.isEmpty() ? List.of() : wanted);
      values.forEach(value -> missing.remove(Wording.value(value)));
      return breach("covers", path, object, model, missing, "");
    };
  }

  /** Each of these values once. A repeat stands for a lack, so only the lack is reported. */
  static Demand each(Path path, List<String> wanted) {
    Demand covers = covers(path, wanted);
    Demand unique = unique(path, List.of());
    return (object, model) -> {
      Breach lack = covers.breach(object, model);
      return lack != null ? lack : unique.breach(object, model);
    };
  }

  /** The numbers run from 1 without a gap. */
  static Demand gapless(Path path) {
    return (object, model) -> {
      TreeSet<Integer> numbers = new TreeSet<>();
      path.given(object, model).forEach(number -> numbers.add((Integer) number));
      return numbers.isEmpty() || numbers.first() == 1 && numbers.last() == numbers.size()
          ? null
          : breach("gapless", path, object, model, numbers, "");
    };
  }

  /** Each value at {@code path} is also at {@code others}; or, if not {@code among}, none is. */
  static Demand subset(Path path, Path others, boolean among) {
    return (object, model) -> {
      List<Object> values = path.given(object, model);
      if (values.isEmpty()) {
        return null;
      }
      Set<Object> known = new HashSet<>(others.given(object, model));
      values.removeIf(value -> known.contains(value) == among);
      return values.isEmpty()
          ? null
          : breach(
              among ? "among" : "apart", path, object, model, values, others.nameIn(object, model));
    };
  }

  /** Taken in the order of {@code key}, the parts' values never fall. */
  static Demand rising(Path parts, Path key, Path value) {
    return (object, model) -> {
      SortedMap<Integer, Double> ordered = new TreeMap<>();
      for (Object part : parts.given(object, model)) {
        for (Object order : key.given((EObject) part, model)) {
          value
              .given((EObject) part, model)
              .forEach(it -> ordered.put((Integer) order, (Double) it));
        }
      }
      double last = Double.NEGATIVE_INFINITY;
      for (double next : ordered.values()) {
        if (next < last) {
          return Kind.PARTS.at(
              null,
              "rising",
              parts.nameIn(object, model),
              Wording.list(ordered.values()),
              key,
              value);
        }
        last = next;
      }
      return null;
    };
  }

  private static @Nullable Breach breach(
      String key, Path path, EObject object, Model model, Collection<?> values, Object other) {
    return values.isEmpty()
        ? null
        : Kind.PARTS.at(
            path.featureOf(object), key, path.nameIn(object, model), Wording.list(values), other);
  }
}
