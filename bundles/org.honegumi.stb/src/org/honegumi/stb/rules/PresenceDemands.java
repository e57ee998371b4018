package org.honegumi.stb.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.rules.Breach.Kind;
import org.jspecify.annotations.Nullable;

/** The demands on which attributes and children an object has. */
final class PresenceDemands {
  private PresenceDemands() {}

  static Demand needs(List<Path> paths) {
    return (object, model) ->
        breach(
            Kind.REQUIRED, "needs", select(paths, it -> !it.isGiven(object, model)), object, model);
  }

  static Demand needsAny(List<Path> paths) {
    return (object, model) ->
        select(paths, it -> it.isGiven(object, model)).isEmpty()
            ? Kind.REQUIRED.at(null, "needs-any", names(paths, object, model))
            : null;
  }

  static Demand notAllZero(List<Path> paths) {
    return (object, model) ->
        select(paths, it -> it.isGiven(object, model) && !it.saysSomething(object, model)).size()
                == paths.size()
            ? Kind.VALUE.at(null, "not-all-zero", names(paths, object, model))
            : null;
  }

  static Demand forbids(List<Path> paths) {
    return (object, model) ->
        breach(
            Kind.FORBIDDEN,
            "forbids",
            select(paths, it -> it.saysSomething(object, model)),
            object,
            model);
  }

  static Demand atMostOne(List<Path> paths) {
    return (object, model) -> {
      List<Path> given = select(paths, it -> it.saysSomething(object, model));
      return given.size() < 2
          ? null
          : Kind.FORBIDDEN.at(null, "at-most-one", names(given, object, model));
    };
  }

  /** All or none. */
  static Demand together(List<Path> paths) {
    return (object, model) -> {
      List<Path> given = select(paths, it -> it.saysSomething(object, model));
      List<Path> missing =
          given.isEmpty() ? given : select(paths, it -> !it.isGiven(object, model));
      return missing.isEmpty()
          ? null
          : Kind.REQUIRED.at(
              missing.getFirst().featureOf(object),
              "together",
              names(missing, object, model),
              names(given, object, model));
    };
  }

  private static @Nullable Breach breach(
      Kind kind, String key, List<Path> paths, EObject object, Model model) {
    return paths.isEmpty()
        ? null
        : kind.at(paths.getFirst().featureOf(object), key, names(paths, object, model));
  }

  private static List<Path> select(List<Path> paths, Predicate<Path> wanted) {
    List<Path> selected = new ArrayList<>();
    for (Path path : paths) {
      if (wanted.test(path)) {
        selected.add(path);
      }
    }
    return selected;
  }

  private static String names(List<Path> paths, EObject object, Model model) {
    return Wording.list(paths.stream().map(path -> path.nameIn(object, model)).toList());
  }
}
