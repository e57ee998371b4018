package org.honegumi.building.load;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.frame.MemberAxes;
import org.honegumi.frame.SpanLoad;
import org.honegumi.frame.Vector3;

/** A set of loads on the elements and joints of a frame. Forces are given in global axes. */
public final class Loads {
  /** A force and a moment at a joint. */
  public record JointLoad(Vector3 force, Vector3 moment) {
    JointLoad plus(JointLoad other) {
      return new JointLoad(force.plus(other.force), moment.plus(other.moment));
    }
  }

  private final Map<Element, List<SpanLoad>> onElements =
      new TreeMap<>(Comparator.comparingInt(Element::id));
  private final Map<Joint, JointLoad> onJoints = new TreeMap<>(Comparator.comparingInt(Joint::id));

  public static Vector3 down(double size) {
    return new Vector3(0, 0, -size);
  }

  /** In each element's own axes. */
  public Map<Element, List<SpanLoad>> onElements() {
    return Collections.unmodifiableMap(onElements);
  }

  public Map<Joint, JointLoad> onJoints() {
    return Collections.unmodifiableMap(onJoints);
  }

  public void addAtJoint(Joint joint, Vector3 force) {
    addAtJoint(joint, new JointLoad(force, Vector3.ZERO));
  }

  public void addAtJoint(Joint joint, JointLoad load) {
    onJoints.merge(joint, load, JointLoad::plus);
  }

  public void addPoint(Element element, double at, Vector3 force) {
    add(element, new SpanLoad.Point(at, element.axes().toLocal(force)));
  }

  public void addCouple(Element element, double at, Vector3 moment) {
    add(element, new SpanLoad.Couple(at, element.axes().toLocal(moment)));
  }

  /** A load per length of the element that varies linearly; {@code from} may be the greater. */
  public void addDistributed(
      Element element, double from, double to, Vector3 atFrom, Vector3 atTo) {
    if (from > to) {
      addDistributed(element, to, from, atTo, atFrom);
    } else if (from < to) {
      MemberAxes axes = element.axes();
      add(element, new SpanLoad.Distributed(from, to, axes.toLocal(atFrom), axes.toLocal(atTo)));
    }
  }

  public void addAll(Loads other, double factor) {
    if (factor == 0) {
      return;
    }
    other.onElements.forEach(
        (element, loads) -> loads.forEach(load -> add(element, load.times(factor))));
    other.onJoints.forEach(
        (joint, load) ->
            addAtJoint(
                joint, new JointLoad(load.force().times(factor), load.moment().times(factor))));
  }

  /** The downward load that reaches each joint when every element is simply supported. */
  public Map<Joint, Double> weightsAtJoints() {
    Map<Joint, Double> weights = new TreeMap<>(Comparator.comparingInt(Joint::id));
    onJoints.forEach((joint, load) -> weights.merge(joint, -load.force().z(), Double::sum));
    onElements.forEach(
        (element, loads) -> {
          for (SpanLoad.Point point : loads.stream().flatMap(Loads::resultants).toList()) {
            double weight = -element.axes().toGlobal(point.force()).z();
            double atEnd = weight * point.at() / element.length();
            weights.merge(element.start(), weight - atEnd, Double::sum);
            weights.merge(element.end(), atEnd, Double::sum);
          }
        });
    return weights;
  }

  private void add(Element element, SpanLoad load) {
    onElements.computeIfAbsent(element, _ -> new ArrayList<>()).add(load);
  }

  /** A trapezoid is two triangles. */
  private static Stream<SpanLoad.Point> resultants(SpanLoad load) {
    return switch (load) {
      case SpanLoad.Point point -> Stream.of(point);
      case SpanLoad.Couple _ -> Stream.empty();
      case SpanLoad.Distributed(double from, double to, Vector3 atFrom, Vector3 atTo) ->
          Stream.of(
              new SpanLoad.Point(from + (to - from) / 3, atFrom.times((to - from) / 2)),
              new SpanLoad.Point(to - (to - from) / 3, atTo.times((to - from) / 2)));
    };
  }
}
