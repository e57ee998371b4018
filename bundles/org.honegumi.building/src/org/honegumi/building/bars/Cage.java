package org.honegumi.building.bars;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.honegumi.design.BarSize;
import org.honegumi.design.Circle;
import org.honegumi.design.Profile;
import org.honegumi.design.Shape;
import org.jspecify.annotations.Nullable;

/** Collects the bars of one arrangement, and knows the distances that place them. */
final class Cage {
  /** The usual design cover, mm. */
  private static final double COVER = 40;

  private static final double TIE = 10;

  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

  /** A size and a grade. */
  record Kind(BarSize size, Optional<String> grade) {
    double diameter() {
      return size.diameter();
    }
  }

  private final BarSet set;
  private final Detailing detailing;
  private final BarFindings findings;
  private final List<Bar> bars = new ArrayList<>();
  private boolean sound = true;

  Cage(BarSet set, Detailing detailing, BarFindings findings) {
    this.set = set;
    this.detailing = detailing;
    this.findings = findings;
  }

  /** An unknown size is reported and spoils the cage; reading goes on to find other faults. */
  Kind kind(@Nullable String size, @Nullable String grade) {
    Optional<BarSize> known = BarSize.named(Objects.toString(size, ""));
    if (known.isEmpty()) {
      refuse("building.bar-size", Objects.toString(size, ""));
    }
    return new Kind(known.orElse(new BarSize(0, 0)), detailing.grade(grade, size));
  }

  /** Hoops have makers' letters, such as S13 and U10.7, so only the number is read. */
  double tieDiameter(@Nullable String size) {
    if (size == null || size.isBlank()) {
      findings.assume("assume.bar-tie", TIE);
      return TIE;
    }
    Matcher number = NUMBER.matcher(Normalizer.normalize(size, Normalizer.Form.NFKC));
    if (number.find()) {
      return Double.parseDouble(number.group());
    }
    refuse("building.bar-size", size);
    return 0;
  }

  /**
   * From a face to the centre of the first layer. Each distance is 0 where it is not stated.
   *
   * @param withinCover the tie's diameter and half a bar
   */
  double inset(
      double centre, double cover, double usualCentre, double usualCover, double withinCover) {
    if (centre > 0) {
      return centre;
    }
    if (cover > 0) {
      return cover + withinCover;
    }
    if (usualCentre > 0) {
      return usualCentre;
    }
    if (usualCover <= 0) {
      findings.assume("assume.bar-cover", COVER);
    }
    return (usualCover > 0 ? usualCover : COVER) + withinCover;
  }

  /** For layers whose distance nothing states. */
  double assumedGap(double diameter) {
    findings.assume("assume.bar-gap");
    return leastGap(diameter);
  }

  /** The clear distance that bars of this diameter need between them. */
  static double leastGap(double diameter) {
    return Math.max(25, 1.5 * diameter);
  }

  /**
   * Positions along a row: some bars drawn up to each end at a pitch, and the rest spread evenly.
   */
  static List<Double> row(int count, double from, double to, int atFrom, int atTo, double pitch) {
    if (count <= 1) {
      return Collections.nCopies(Math.max(0, count), (from + to) / 2);
    }
    int first = Math.clamp(atFrom, 1, count - 1);
    int last = Math.clamp(atTo, 1, count - first);
    double step = Math.copySign(Math.min(pitch, Math.abs(to - from) / (count - 1)), to - from);
    double left = from + (first - 1) * step;
    double right = to - (last - 1) * step;
    int between = count - first - last;
    List<Double> positions = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (i < first) {
        positions.add(from + i * step);
      } else if (i < first + between) {
        positions.add(left + (right - left) * (i - first + 1) / (between + 1));
      } else {
        positions.add(to - (count - 1 - i) * step);
      }
    }
    return positions;
  }

  void add(double y, double z, Kind kind, int layer) {
    bars.add(new Bar(y, z, kind.size, kind.grade, layer));
  }

  /** Whether a bar lies there already, as one that two faces both list does. */
  boolean isTaken(double y, double z) {
    return bars.stream()
        .anyMatch(bar -> Math.hypot(bar.y() - y, bar.z() - z) < bar.size().diameter() / 2);
  }

  int count() {
    return bars.size();
  }

  void warn(String code, Object... arguments) {
    findings.warn(code, set.section(), arguments);
  }

  void refuse(String code, Object... arguments) {
    sound = false;
    findings.error(code, set.section(), arguments);
  }

  /** Empty after an error. */
  Optional<Reinforcement> within(Profile concrete) {
    Shape body = concrete.shape();
    for (Bar bar : bars) {
      double reach =
          concrete instanceof Circle
              ? Math.hypot(bar.y(), bar.z()) / body.width()
              : Math.max(Math.abs(bar.y()) / body.width(), Math.abs(bar.z()) / body.depth());
      if (sound && !(reach < 0.5)) {
        refuse("building.bars-outside");
      }
    }
    return sound
        ? Optional.of(new Reinforcement(body.width(), body.depth(), bars))
        : Optional.empty();
  }
}
