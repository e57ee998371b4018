package org.honegumi.frame;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What the span loads of each case do to each beam. Cases with the same terms share the work. */
final class SpanEffects {
  /**
   * One beam in one case.
   *
   * @param ends null if a load is not finite or lies outside the beam
   */
  record Effect(Bar beam, @Nullable FixedEnds ends) {
    Effect times(double factor) {
      return factor == 1 || ends == null ? this : new Effect(beam, ends.times(factor));
    }

    Effect plus(Effect other) {
      return new Effect(beam, ends == null || other.ends == null ? null : ends.plus(other.ends));
    }
  }

  private final SpanLoads loads;
  private final IntFunction<Optional<Bar>> beams;
  private final Map<Integer, Map<Integer, Effect>> ofOwnLoads = new HashMap<>();
  private final Map<Map<Integer, Double>, Map<Integer, Effect>> ofTerms = new HashMap<>();

  /**
   * @param beams by id; one that is missing or faulty gets no effect
   */
  SpanEffects(SpanLoads loads, IntFunction<Optional<Bar>> beams) {
    this.loads = loads;
    this.beams = beams;
  }

  /** By beam id, in the order of their first load. */
  Map<Integer, Effect> of(int caseId) {
    return ofTerms.computeIfAbsent(loads.terms(caseId), this::sum);
  }

  private Map<Integer, Effect> sum(Map<Integer, Double> terms) {
    Map<Integer, Effect> sum = new LinkedHashMap<>();
    terms.forEach(
        (term, factor) ->
            ofOwnLoads
                .computeIfAbsent(term, this::integrate)
                .forEach((id, effect) -> sum.merge(id, effect.times(factor), Effect::plus)));
    return sum;
  }

  private Map<Integer, Effect> integrate(int caseId) {
    Map<Integer, Effect> effects = LinkedHashMap.newLinkedHashMap(loads.own(caseId).size());
    loads
        .own(caseId)
        .forEach(
            (id, shapes) ->
                beams.apply(id).ifPresent(beam -> effects.put(id, effect(beam, shapes))));
    return effects;
  }

  private static Effect effect(Bar beam, List<SpanLoad> shapes) {
    for (SpanLoad shape : shapes) {
      if (!FixedEnds.fits(shape, beam.axialSpan().length())) {
        return new Effect(beam, null);
      }
    }
    return new Effect(beam, FixedEnds.of(beam, shapes));
  }
}
