package org.honegumi.building.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.honegumi.design.SectionProperties;
import org.honegumi.design.TaperPieces;

/** Turns a section that varies along a member into prismatic segments. */
final class Segments {
  /** Shorter stretches add nothing but badly conditioned elements, mm. */
  static final double SHORTEST = 50;

  /** A taper whose stiffness changes more than this many times is halved first. */
  private static final double STEEPEST = 10;

  private Segments() {}

  /**
   * The pieces of one taper; empty after an error.
   *
   * @param sectionAt the real section at a position
   */
  static Optional<List<Segment>> ofTaper(
      double from, double to, DoubleFunction<Optional<CrossSection>> sectionAt) {
    double length = to - from;
    Optional<List<CrossSection>> ends = sample(List.of(0.0, 1.0), from, length, sectionAt);
    if (ends.isEmpty()) {
      return Optional.empty();
    }
    boolean steep =
        contrast(ends.get().getFirst().properties(), ends.get().getLast().properties()) > STEEPEST;
    if (steep && length >= 2 * SHORTEST) {
      double middle = (from + to) / 2;
      return Run.all(List.of(ofTaper(from, middle, sectionAt), ofTaper(middle, to, sectionAt)))
          .map(halves -> halves.stream().flatMap(List::stream).toList());
    }
    int count = Math.clamp((int) (length / SHORTEST + 1e-9), 1, TaperPieces.MOST);
    List<Double> endsAndMiddles =
        IntStream.rangeClosed(0, 2 * count).mapToObj(i -> i / (2.0 * count)).toList();
    return sample(TaperPieces.STATIONS, from, length, sectionAt)
        .flatMap(
            stations ->
                sample(endsAndMiddles, from, length, sectionAt)
                    .map(real -> pieces(from, to, stations, real)));
  }

  private static List<Segment> pieces(
      double from, double to, List<CrossSection> stations, List<CrossSection> real) {
    int count = real.size() / 2;
    List<Segment> pieces = new ArrayList<>();
    for (int piece = 0; piece < count; piece++) {
      List<Makeup.Share> shares = new ArrayList<>();
      for (int station = 0; station < stations.size(); station++) {
        shares.add(
            new Makeup.Share(TaperPieces.share(count, piece, station), stations.get(station)));
      }
      pieces.add(
          new Segment(
              from + (to - from) * piece / count,
              piece == count - 1 ? to : from + (to - from) * (piece + 1) / count,
              real.get(2 * piece + 1).standingFor(shares),
              real.get(2 * piece).body(),
              real.get(2 * piece + 2).body()));
    }
    return pieces;
  }

  private static Optional<List<CrossSection>> sample(
      List<Double> fractions,
      double from,
      double length,
      DoubleFunction<Optional<CrossSection>> sectionAt) {
    return Run.all(fractions.stream().map(at -> sectionAt.apply(from + at * length)).toList());
  }

  private static double contrast(SectionProperties one, SectionProperties other) {
    return DoubleStream.of(
            one.iy() / other.iy(),
            one.iz() / other.iz(),
            one.j() / other.j(),
            one.shearAreaZ() / other.shearAreaZ())
        .map(ratio -> Math.max(ratio, 1 / ratio))
        .max()
        .orElseThrow();
  }

  /** Joins equal neighbours, and gives each sliver to the shorter of its neighbours. */
  static List<Segment> tidied(List<Segment> segments) {
    if (segments.size() == 1) {
      return segments;
    }
    List<Segment> kept = new ArrayList<>();
    for (Segment segment : segments) {
      if (!kept.isEmpty() && kept.getLast().section().equals(segment.section())) {
        kept.add(segment.between(kept.removeLast().from(), segment.to()));
      } else {
        kept.add(segment);
      }
    }
    Segment shortest = Collections.min(kept, Comparator.comparingDouble(Segment::length));
    if (kept.size() == 1 || shortest.length() >= SHORTEST - 1e-6) {
      return kept;
    }
    int at = kept.indexOf(shortest);
    boolean toNext =
        at == 0 || at < kept.size() - 1 && kept.get(at + 1).length() < kept.get(at - 1).length();
    kept.set(at, kept.get(toNext ? at + 1 : at - 1).between(shortest.from(), shortest.to()));
    return tidied(kept);
  }
}
