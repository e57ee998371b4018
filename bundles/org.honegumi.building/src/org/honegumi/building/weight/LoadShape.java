package org.honegumi.building.weight;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.load.Loads;
import org.honegumi.frame.Vector3;

/**
 * Where a unit of load reaches the frame. Its amounts are areas for a pressure and fractions for a
 * point load, so that one shape serves every case and every direction.
 */
final class LoadShape {
  /** A load over less than this, in mm, is concentrated. */
  private static final double SHORTEST = 1e-3;

  /** A lever under this, in mm, is the rounding of coordinates. */
  private static final double LEAST_LEVER = 1;

  private record Spread(Element element, double from, double to, double atFrom, double atTo) {}

  private record Point(Element element, double at, double amount) {}

  /** The moment is the cross product of the lever and the load. */
  private record Couple(Element element, double at, Vector3 lever) {}

  /**
   * What one member takes.
   *
   * @param held the part of the amount that holds a moment over a span
   * @param twist the size of the amount times the lever that twists it
   */
  record Share(double amount, double held, double twist) {
    static final Share NONE = new Share(0, 0, 0);

    Share plus(Share other) {
      return new Share(amount + other.amount, held + other.held, twist + other.twist);
    }
  }

  private final Map<Member, Double> held = new HashMap<>();
  private final List<Spread> spreads = new ArrayList<>();
  private final List<Point> points = new ArrayList<>();
  private final List<Couple> couples = new ArrayList<>();
  private final Map<Joint, Double> atJoints = new LinkedHashMap<>();

  /** An amount per length that varies linearly. Either end may come first. */
  void addVarying(Element element, double from, double to, double atFrom, double atTo) {
    spreads.add(new Spread(element, from, to, atFrom, atTo));
  }

  /** An amount spread evenly over a length, which may be nil. */
  void addEven(Element element, double from, double to, double amount) {
    double length = Math.abs(to - from);
    if (length < SHORTEST) {
      points.add(new Point(element, (from + to) / 2, amount));
    } else {
      addVarying(element, from, to, amount / length, amount / length);
    }
  }

  /** As {@link #addEven}, for one of a pair of forces that holds a moment. */
  void addHolding(Element element, double from, double to, double amount) {
    addEven(element, from, to, amount);
    held.merge(element.member(), amount, Double::sum);
  }

  void addCouple(Element element, double at, Vector3 lever) {
    couples.add(new Couple(element, at, lever));
  }

  void addAtJoint(Joint joint, double amount) {
    atJoints.merge(joint, amount, Double::sum);
  }

  double total() {
    double total = 0;
    for (Point point : points) {
      total += point.amount;
    }
    for (Spread spread : spreads) {
      double half = Math.abs(spread.to - spread.from) / 2;
      total += spread.atFrom * half;
      total += spread.atTo * half;
    }
    for (double amount : atJoints.values()) {
      total += amount;
    }
    return total;
  }

  /** Adds as couples whatever moment is still missing for the load to act at a point. */
  void centreOn(Vector3 centre) {
    List<Point> resultants = resultants();
    Vector3 missing = Vector3.ZERO;
    double size = 0;
    for (Point point : resultants) {
      Vector3 arm = centre.minus(point.element.line().at(point.at));
      missing = missing.plus(arm.times(point.amount));
      size += Math.abs(point.amount);
    }
    for (Couple couple : couples) {
      missing = missing.minus(couple.lever);
    }
    if (missing.length() > LEAST_LEVER * size) {
      for (Point point : resultants) {
        addCouple(point.element, point.at, missing.times(Math.abs(point.amount) / size));
      }
    }
  }

  /** The shares of the members that are wanted. */
  Map<Member, Share> shares(Predicate<Member> wanted) {
    if (spreads.stream().noneMatch(it -> wanted.test(it.element.member()))
        && points.stream().noneMatch(it -> wanted.test(it.element.member()))) {
      return Map.of();
    }
    Map<Member, Share> shares = new LinkedHashMap<>();
    for (Point point : resultants()) {
      if (wanted.test(point.element.member())) {
        shares.merge(point.element.member(), new Share(point.amount, 0, 0), Share::plus);
      }
    }
    for (Couple couple : couples) {
      if (wanted.test(couple.element.member())) {
        double twist = Math.abs(couple.lever.cross(Vector3.Z).dot(couple.element.axes().x()));
        shares.merge(couple.element.member(), new Share(0, 0, twist), Share::plus);
      }
    }
    held.forEach(
        (member, amount) ->
            shares.computeIfPresent(member, (_, it) -> it.plus(new Share(0, amount, 0))));
    return shares;
  }

  /** Adds the loads of a pressure per plan area, or of a force. */
  void addTo(Loads loads, Vector3 unit) {
    if (unit.length() == 0) {
      return;
    }
    for (Spread spread : spreads) {
      loads.addDistributed(
          spread.element, spread.from, spread.to, unit, spread.atFrom, spread.atTo);
    }
    for (Point point : points) {
      loads.addPoint(point.element, point.at, unit.times(point.amount));
    }
    for (Couple couple : couples) {
      Vector3 moment = couple.lever.cross(unit);
      if (moment.length() > 0) {
        loads.addCouple(couple.element, couple.at, moment);
      }
    }
    atJoints.forEach((joint, amount) -> loads.addAtJoint(joint, unit.times(amount)));
  }

  /** A trapezoid is two triangles. */
  private List<Point> resultants() {
    List<Point> resultants = new ArrayList<>(points);
    for (Spread spread : spreads) {
      double third = (spread.to - spread.from) / 3;
      double half = Math.abs(spread.to - spread.from) / 2;
      resultants.add(new Point(spread.element, spread.from + third, spread.atFrom * half));
      resultants.add(new Point(spread.element, spread.to - third, spread.atTo * half));
    }
    return resultants;
  }
}
