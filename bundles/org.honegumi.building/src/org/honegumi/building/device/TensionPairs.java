package org.honegumi.building.device;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.frame.Vector3;

/** Finds the tension-only braces that have no other to take the opposite sway. */
final class TensionPairs {
  /** The sine of about 5°. */
  private static final double PARALLEL = 0.09;

  /** A brace, directed upwards. */
  private record Diagonal(Member member, Line line, Vector3 direction, Vector3 run) {
    static Diagonal of(Member member) {
      Vector3 a = member.start().at();
      Vector3 b = member.end().at();
      Line line = a.z() <= b.z() ? new Line(a, b) : new Line(b, a);
      Vector3 direction = line.direction();
      return new Diagonal(member, line, direction, new Vector3(direction.x(), direction.y(), 0));
    }

    double low() {
      return line.start().z();
    }

    double high() {
      return line.end().z();
    }

    boolean isLevel() {
      return high() - low() <= Joint.TOLERANCE;
    }
  }

  private TensionPairs() {}

  static List<Member> lone(List<Member> braces, Skeleton skeleton) {
    List<Diagonal> rising =
        braces.stream()
            .map(Diagonal::of)
            .sorted(Comparator.comparingDouble(Diagonal::low))
            .toList();
    boolean[] paired = new boolean[rising.size()];
    for (int i = 0; i < rising.size(); i++) {
      Diagonal one = rising.get(i);
      for (int j = i + 1;
          j < rising.size() && rising.get(j).low() <= one.high() + Joint.TOLERANCE;
          j++) {
        if (!(paired[i] && paired[j]) && arePartners(one, rising.get(j), skeleton)) {
          paired[i] = true;
          paired[j] = true;
        }
      }
    }
    Set<Member> lone = new HashSet<>();
    IntStream.range(0, paired.length)
        .filter(i -> !paired[i])
        .forEach(i -> lone.add(rising.get(i).member()));
    return braces.stream().filter(lone::contains).toList();
  }

  private static boolean arePartners(Diagonal a, Diagonal b, Skeleton skeleton) {
    Vector3 normal = a.direction().cross(b.direction());
    return normal.length() > PARALLEL
        && (leanApart(a, b) || cross(a, b, normal) || meet(a, b, skeleton));
  }

  /** In one upright plane and one storey, though perhaps in different bays. */
  private static boolean leanApart(Diagonal a, Diagonal b) {
    if (a.run().dot(b.run()) >= 0
        || Math.min(a.high(), b.high()) - Math.max(a.low(), b.low()) <= Joint.TOLERANCE) {
      return false;
    }
    Vector3 across = Vector3.Z.cross(a.run()).unit();
    return Stream.of(b.line().start(), b.line().end())
        .allMatch(end -> Math.abs(end.minus(a.line().start()).dot(across)) <= 10 * Joint.TOLERANCE);
  }

  private static boolean cross(Diagonal a, Diagonal b, Vector3 normal) {
    Vector3 gap = b.line().start().minus(a.line().start());
    double square = normal.dot(normal);
    return Math.abs(gap.dot(normal.unit())) <= 10 * Joint.TOLERANCE
        && isInside(gap.cross(b.direction()).dot(normal) / square, a)
        && isInside(gap.cross(a.direction()).dot(normal) / square, b);
  }

  private static boolean isInside(double position, Diagonal diagonal) {
    return position > Joint.TOLERANCE && position < diagonal.line().length() - Joint.TOLERANCE;
  }

  /** The arms of an X that has a node in its middle, or of a V in plan. */
  private static boolean meet(Diagonal a, Diagonal b, Skeleton skeleton) {
    return Stream.of(a.member().start(), a.member().end())
        .filter(b.member()::endsAt)
        .anyMatch(joint -> a.isLevel() && b.isLevel() || skeleton.hasOnlyBraces(joint));
  }
}
