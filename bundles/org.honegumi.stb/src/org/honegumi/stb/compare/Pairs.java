package org.honegumi.stb.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Two lists, paired off as far as they go. */
record Pairs<T>(List<Pair<T>> pairs, List<T> removed, List<T> added) {
  /** Up to this many combinations are all tried. */
  private static final int MOST_TRIALS = 2500;

  record Pair<T>(T before, T after) {}

  private record Trial(int before, int after, int cost) {}

  /**
   * Pairs the most alike first. Long lists are thinned by fingerprint, to keep the time linear.
   *
   * @param cost 0 for two that are the same
   */
  static <T> Pairs<T> closest(
      List<T> before, List<T> after, ToIntFunction<T> fingerprint, ToIntBiFunction<T, T> cost) {
    Pairs<T> result =
        new Pairs<>(new ArrayList<>(), new ArrayList<>(before), new ArrayList<>(after));
    if (result.trials() > MOST_TRIALS) {
      result.pairEqual(fingerprint, cost);
    }
    if (result.trials() > 1 && result.trials() <= MOST_TRIALS) {
      result.pairCheapest(cost);
    } else {
      result.pairInOrder();
    }
    return result;
  }

  private long trials() {
    return (long) removed.size() * added.size();
  }

  private void pairEqual(ToIntFunction<T> fingerprint, ToIntBiFunction<T, T> cost) {
    Map<Integer, Deque<Integer>> waiting = new HashMap<>();
    for (int j = 0; j < added.size(); j++) {
      waiting
          .computeIfAbsent(fingerprint.applyAsInt(added.get(j)), _ -> new ArrayDeque<>(1))
          .add(j);
    }
    List<Trial> equal = new ArrayList<>();
    for (int i = 0; i < removed.size(); i++) {
      T old = removed.get(i);
      Deque<Integer> alike = waiting.get(fingerprint.applyAsInt(old));
      if (alike != null && !alike.isEmpty() && cost.applyAsInt(old, added.get(alike.peek())) == 0) {
        equal.add(new Trial(i, alike.poll(), 0));
      }
    }
    take(equal);
  }

  private void pairCheapest(ToIntBiFunction<T, T> cost) {
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < removed.size(); i++) {
      for (int j = 0; j < added.size(); j++) {
        trials.add(new Trial(i, j, cost.applyAsInt(removed.get(i), added.get(j))));
      }
    }
    trials.sort(Comparator.comparingInt(Trial::cost));
    take(trials);
  }

  private void pairInOrder() {
    int count = Math.min(removed.size(), added.size());
    for (int i = 0; i < count; i++) {
      pairs.add(new Pair<>(removed.get(i), added.get(i)));
    }
    removed.subList(0, count).clear();
    added.subList(0, count).clear();
  }

  private void take(List<Trial> trials) {
    boolean[] takenBefore = new boolean[removed.size()];
    boolean[] takenAfter = new boolean[added.size()];
    for (Trial trial : trials) {
      if (!takenBefore[trial.before()] && !takenAfter[trial.after()]) {
        takenBefore[trial.before()] = true;
        takenAfter[trial.after()] = true;
        pairs.add(new Pair<>(removed.get(trial.before()), added.get(trial.after())));
      }
    }
    keepUntaken(removed, takenBefore);
    keepUntaken(added, takenAfter);
  }

  private static <T> void keepUntaken(List<T> list, boolean[] taken) {
    List<T> rest =
        IntStream.range(0, taken.length).filter(i -> !taken[i]).mapToObj(list::get).toList();
    list.clear();
    list.addAll(rest);
  }

  /** Calls {@code action} with the members of both lists that have each key, in their order. */
  static <T> void byKey(
      List<T> before, List<T> after, Function<T, Object> key, BiConsumer<List<T>, List<T>> action) {
    Map<Object, Pair<List<T>>> groups = new LinkedHashMap<>();
    Function<Object, Pair<List<T>>> empty = _ -> new Pair<>(new ArrayList<>(1), new ArrayList<>(1));
    before.forEach(one -> groups.computeIfAbsent(key.apply(one), empty).before().add(one));
    after.forEach(one -> groups.computeIfAbsent(key.apply(one), empty).after().add(one));
    groups.values().forEach(group -> action.accept(group.before(), group.after()));
  }
}
