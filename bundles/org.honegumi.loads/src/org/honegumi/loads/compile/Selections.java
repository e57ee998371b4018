package org.honegumi.loads.compile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.honegumi.loads.language.ast.AstPackage;
import org.honegumi.loads.language.ast.AxisFilter;
import org.honegumi.loads.language.ast.ElementKind;
import org.honegumi.loads.language.ast.Filter;
import org.honegumi.loads.language.ast.NameFilter;
import org.honegumi.loads.language.ast.Selector;
import org.honegumi.loads.language.ast.StoryFilter;
import org.honegumi.loads.language.ast.Text;
import org.honegumi.loads.problems.NearestNames;
import org.honegumi.loads.problems.Problems;
import org.honegumi.loads.problems.ScriptFault;
import org.honegumi.loads.problems.Span;
import org.honegumi.loads.select.Element;
import org.honegumi.loads.select.ModelView;
import org.honegumi.loads.select.Place;
import org.honegumi.loads.syntax.FoldedCharacters;

/** Finds what selectors take, and says what they leave out. Without a model they take nothing. */
final class Selections {
  private final Optional<ModelView> model;
  private final Problems problems;

  Selections(Optional<ModelView> model, Problems problems) {
    this.model = model;
    this.problems = problems;
  }

  /** Members of a kind that the statement allows. */
  List<Element> members(Selector selector, ElementKind... allowed) {
    checkKind(selector, List.of(allowed));
    return model.map(view -> match(view, selector, _ -> true)).orElse(List.of());
  }

  /** The nodes that can take a force. */
  List<Element> nodes(Selector selector) {
    checkKind(selector, List.of(ElementKind.NODES));
    return model.map(view -> onMembers(view, selector)).orElse(List.of());
  }

  /** In a storey, the nodes under its columns and walls. */
  List<Element> supportNodes(Selector selector) {
    checkKind(selector, List.of(ElementKind.NODES));
    if (selector.getFilters().stream().noneMatch(StoryFilter.class::isInstance)) {
      problems.warning(Span.of(selector), "loads.support-without-story");
      return nodes(selector);
    }
    return model.map(view -> match(view, selector, view::isUnderColumnOrWall)).orElse(List.of());
  }

  static List<Integer> ids(Collection<Element> elements) {
    return elements.stream().map(Element::id).distinct().toList();
  }

  /** The name of a kind in the user's language. */
  static String kindName(Selector selector) {
    return Problems.MESSAGES.text("kind." + selector.getKind().getName());
  }

  private static void checkKind(Selector selector, List<ElementKind> allowed) {
    if (!allowed.contains(selector.getKind())) {
      throw new ScriptFault(
          Span.of(selector, AstPackage.Literals.SELECTOR__KIND),
          "loads.wrong-target",
          selector.getKind().getLiteral(),
          Problems.list(allowed.stream().map(ElementKind::getLiteral).toList()));
    }
    for (Filter filter : selector.getFilters()) {
      if (filter instanceof NameFilter && selector.getKind() == ElementKind.NODES) {
        throw new ScriptFault(Span.of(filter), "loads.nodes-have-no-names");
      }
    }
  }

  private List<Element> onMembers(ModelView view, Selector selector) {
    var held =
        match(view, selector, _ -> true).stream()
            .collect(Collectors.partitioningBy(view::isOnMember));
    if (!held.get(false).isEmpty()) {
      problems.warning(Span.of(selector), "loads.loose-nodes", Problems.list(ids(held.get(false))));
    }
    return held.get(true);
  }

  private List<Element> match(ModelView view, Selector selector, Predicate<Element> eligible) {
    List<Element> taken = new ArrayList<>(view.all(selector.getKind()));
    taken.removeIf(eligible.negate());
    List<StoryFilter> storyFilters = new ArrayList<>();
    boolean explained = false;
    for (Filter filter : selector.getFilters()) {
      switch (filter) {
        case NameFilter names -> explained |= !keepNamed(taken, view, selector, names);
        case AxisFilter axes -> keepOnAxes(taken, view, axes);
        case StoryFilter stories -> storyFilters.add(stories);
        default -> throw new IllegalStateException(filter.eClass().getName());
      }
    }
    // Last, so that only what the other filters want is reported as a near miss.
    storyFilters.forEach(stories -> keepInStories(taken, view, selector, stories));
    if (taken.isEmpty() && !explained) {
      problems.warning(Span.of(selector), "loads.no-match", kindName(selector));
    }
    return taken;
  }

  /** Returns whether any of the names is known. */
  private boolean keepNamed(
      List<Element> taken, ModelView view, Selector selector, NameFilter filter) {
    Set<Integer> called = new HashSet<>();
    for (Text text : filter.getNames()) {
      String name = FoldedCharacters.canonical(text.getValue());
      List<Element> found = view.named(selector.getKind(), name);
      if (found.isEmpty()) {
        problems.warning(
            Span.of(text),
            "loads.unknown-mark",
            kindName(selector),
            name,
            NearestNames.to(name, view.names(selector.getKind())));
      }
      called.addAll(ids(found));
    }
    taken.removeIf(element -> !called.contains(element.id()));
    return !called.isEmpty();
  }

  private static void keepOnAxes(List<Element> taken, ModelView view, AxisFilter filter) {
    List<Set<Place>> axes =
        known(filter, view.axes().names(), "loads.unknown-axis").stream()
            .map(view.axes()::placesOn)
            .toList();
    taken.removeIf(element -> axes.stream().noneMatch(element::hasEdgeIn));
  }

  private void keepInStories(
      List<Element> taken, ModelView view, Selector selector, StoryFilter filter) {
    List<String> names = known(filter, view.stories().byName().keySet(), "loads.unknown-story");
    Set<Place> region = new HashSet<>();
    names.forEach(name -> region.addAll(view.stories().byName().get(name)));
    List<Element> missed =
        taken.stream()
            .filter(element -> !element.liesWithin(region))
            .filter(e -> names.stream().anyMatch(name -> view.stories().narrowlyMisses(e, name)))
            .toList();
    if (!missed.isEmpty()) {
      problems.warning(
          Span.of(filter),
          "loads.between-stories",
          kindName(selector),
          Problems.list(ids(missed)),
          Problems.list(names));
    }
    taken.removeIf(element -> !element.liesWithin(region));
  }

  private static List<String> known(Filter filter, Set<String> known, String unknownCode) {
    List<String> names = new ArrayList<>();
    for (Text text : filter.getNames()) {
      String name = FoldedCharacters.canonical(text.getValue());
      if (!known.contains(name)) {
        throw new ScriptFault(Span.of(text), unknownCode, name, NearestNames.to(name, known));
      }
      names.add(name);
    }
    return names;
  }
}
