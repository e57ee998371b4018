package org.honegumi.building.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.SectionDefinition;

/** Lays a section's runs along one member. */
final class Layout {
  /** Shorter stretches add nothing but badly conditioned elements, mm. */
  static final double SHORTEST = 50;

  /** A value that holds from the end of the stretch before, or from the start node. */
  record Stretch<T>(double to, T value) {}

  private final Identified member;
  private final SectionDefinition section;
  private final Placement placement;
  private final double length;
  private final Findings findings;

  Layout(
      Identified member,
      SectionDefinition section,
      Placement placement,
      double length,
      Findings findings) {
    this.member = member;
    this.section = section;
    this.placement = placement;
    this.length = length;
    this.findings = findings;
  }

  /** The stretches up to the member's length; none for no runs; empty after an error. */
  <T> Optional<List<Stretch<T>>> of(
      List<Run<T>> drawn, Map<Integer, Double> switches, boolean outerToInner) {
    List<Run<T>> runs = outerToInner ? oriented(drawn) : drawn;
    List<T> distinct = runs.stream().flatMap(run -> run.steps().stream()).distinct().toList();
    if (distinct.size() <= 1) {
      return Optional.of(distinct.stream().map(value -> new Stretch<>(length, value)).toList());
    }
    double[] bounds = bounds(runs, switches);
    List<Stretch<T>> stretches = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      if (!(bounds[i + 1] > bounds[i] - SHORTEST)) {
        return findings.error("building.switch-order", member, placement.end() - placement.start());
      }
      List<T> steps = runs.get(i).steps();
      // A haunch of no length is none, and must not claim the joint beyond the reference point.
      for (int step = 0; step < steps.size() && bounds[i + 1] > bounds[i] + 1; step++) {
        double to = bounds[i] + (bounds[i + 1] - bounds[i]) * (step + 1) / steps.size();
        stretches.add(new Stretch<>(Math.clamp(to, 0, length), steps.get(step)));
      }
    }
    if (stretches.isEmpty()) {
      return findings.error("building.switch-order", member, placement.end() - placement.start());
    }
    stretches.add(new Stretch<>(length, stretches.removeLast().value()));
    return Optional.of(stretches);
  }

  /** Joins equal neighbours, and gives each sliver to the shorter of its neighbours. */
  static List<Segment> tidied(List<Segment> segments) {
    List<Segment> kept = new ArrayList<>();
    for (Segment segment : segments) {
      if (!kept.isEmpty() && kept.getLast().section().equals(segment.section())) {
        kept.add(new Segment(kept.removeLast().from(), segment.to(), segment.section()));
      } else {
        kept.add(segment);
      }
    }
    Segment shortest = Collections.min(kept, Comparator.comparingDouble(Layout::length));
    if (kept.size() == 1 || length(shortest) >= SHORTEST) {
      return kept;
    }
    int at = kept.indexOf(shortest);
    boolean toNext =
        at == 0 || at < kept.size() - 1 && length(kept.get(at + 1)) < length(kept.get(at - 1));
    CrossSection neighbour = kept.get(toNext ? at + 1 : at - 1).section();
    kept.set(at, new Segment(shortest.from(), shortest.to(), neighbour));
    return tidied(kept);
  }

  private static double length(Segment segment) {
    return segment.to() - segment.from();
  }

  /** Where each run starts and the last ends. Switches that the member lacks are spread evenly. */
  private <T> double[] bounds(List<Run<T>> runs, Map<Integer, Double> switches) {
    int count = runs.size();
    double[] bounds = new double[count + 1];
    bounds[0] = placement.start();
    bounds[count] = placement.end();
    int known = 0;
    for (int i = 1; i <= count; i++) {
      Double distance = i < count ? switches.get(runs.get(i - 1).order()) : null;
      if (distance != null) {
        bounds[i] = placement.start() + distance;
      } else if (i < count) {
        noteMissingSwitch(runs.get(i - 1), runs.get(i));
        continue;
      }
      spread(bounds, known, i);
      known = i;
    }
    return bounds;
  }

  /** End, middle and end switch at the quarter points, as a beam's end bars do. */
  private static void spread(double[] bounds, int from, int to) {
    double span = bounds[to] - bounds[from];
    boolean endsAndMiddle = bounds.length == 4 && to - from == 3;
    for (int i = from + 1; i < to; i++) {
      double fraction = endsAndMiddle ? 0.5 * i - 0.25 : (i - from) / (double) (to - from);
      bounds[i] = bounds[from] + span * fraction;
    }
  }

  private <T> void noteMissingSwitch(Run<T> before, Run<T> after) {
    if (before.steps().size() > 1 || !before.steps().equals(after.steps())) {
      findings.warn("building.switch-missing", section);
    }
  }

  /** The runs from the member's start, for a section drawn from its outer end to its inner. */
  private <T> List<Run<T>> oriented(List<Run<T>> runs) {
    Placement.Sides sides = placement.sides().orElse(null);
    if (sides == null) {
      List<T> steps = runs.stream().flatMap(run -> run.steps().stream()).toList();
      if (!steps.equals(steps.reversed())) {
        findings.warn("building.outer-end-unknown", section);
      }
      return runs;
    }
    List<Run<T>> oriented = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      int opposite = runs.size() - 1 - i;
      List<T> own = runs.get(i).steps();
      List<T> mirrored = runs.get(opposite).steps().reversed();
      List<T> ofStart = sides.startsInner() ? mirrored : own;
      List<T> ofEnd = sides.endsOuter() ? mirrored : own;
      List<T> steps = i < opposite ? ofStart : ofEnd;
      if (i == opposite) {
        int half = own.size() / 2;
        steps = Stream.concat(ofStart.stream().limit(half), ofEnd.stream().skip(half)).toList();
      }
      oriented.add(new Run<>(runs.get(i).order(), steps));
    }
    return oriented;
  }
}
