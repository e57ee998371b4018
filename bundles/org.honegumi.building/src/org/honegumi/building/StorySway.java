package org.honegumi.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.load.StoryShear;
import org.honegumi.building.stiffness.Beam;
import org.honegumi.building.stiffness.Truss;
import org.honegumi.frame.CaseResult;
import org.honegumi.frame.LineElement;
import org.honegumi.frame.Vector3;

/** The lateral stiffness of one storey in one direction, from what its members carry and sway. */
record StorySway(StoryShear story, List<Resistance> resistances) {
  /**
   * One column or diagonal.
   *
   * @param across its position in plan, across the direction of the load
   * @param angle its sway over its height
   */
  record Resistance(double across, double shear, double angle, boolean isColumn) {
    /** Shear per drift angle. */
    double stiffness() {
      return angle == 0 ? 0 : shear / angle;
    }
  }

  static StorySway of(
      StoryShear story, Building building, Map<Integer, LineElement> solved, CaseResult result) {
    Cut cut = new Cut(story, solved, result);
    Skeleton skeleton = building.geometry().skeleton();
    List<Resistance> resistances = new ArrayList<>();
    for (Beam beam : building.frame().beams()) {
      Element element = beam.element();
      if (element.crosses(cut.level())) {
        Joint first = heldJoint(element, element.start(), skeleton);
        Joint last = heldJoint(element, element.end(), skeleton);
        resistances.add(cut.through(element.id(), first, last, element.kind().isUpright()));
      }
    }
    for (Truss truss : building.frame().trusses()) {
      if (truss.start().at().z() < cut.level() != truss.end().at().z() < cut.level()) {
        resistances.add(cut.through(truss.id(), truss.start(), truss.end(), false));
      }
    }
    return new StorySway(story, resistances);
  }

  /** Of the columns; of the diagonals where a storey has none. */
  double largestAngle() {
    boolean hasColumns = resistances.stream().anyMatch(Resistance::isColumn);
    return resistances.stream()
        .filter(resistance -> resistance.isColumn() == hasColumns)
        .mapToDouble(resistance -> Math.abs(resistance.angle()))
        .max()
        .orElse(Double.NaN);
  }

  /** The reciprocal of the drift angle at the centre of rigidity. */
  double rigidity() {
    return stiffness() / sum(Resistance::shear);
  }

  double stiffness() {
    return sum(Resistance::stiffness);
  }

  /** From the centre of weight to the centre of rigidity, across the load. */
  double eccentricity() {
    return Math.abs(centre() - across(story.direction().vector(), story.centreOfWeight()));
  }

  /** This direction's part of the storey's torsional stiffness about its centre of rigidity. */
  double torsionalStiffness() {
    double centre = centre();
    return sum(it -> it.stiffness() * Math.pow(it.across() - centre, 2));
  }

  private double centre() {
    return sum(it -> it.stiffness() * it.across()) / stiffness();
  }

  private double sum(ToDoubleFunction<Resistance> term) {
    return resistances.stream().mapToDouble(term).sum();
  }

  private static double across(Vector3 direction, Vector3 point) {
    return Vector3.Z.cross(direction).dot(point);
  }

  /** Follows a column past the joints where only its own pieces meet. */
  private static Joint heldJoint(Element from, Joint joint, Skeleton skeleton) {
    List<Element> meeting = skeleton.elementsAt(joint);
    if (meeting.size() != 2) {
      return joint;
    }
    Element next = meeting.get(meeting.getFirst().equals(from) ? 1 : 0);
    boolean goesOn = next.directionFrom(joint).z() * from.directionFrom(joint).z() < 0;
    return next.kind().isUpright() && goesOn
        ? heldJoint(next, next.otherEnd(joint), skeleton)
        : joint;
  }

  /** A level cut at the storey's mid-height. */
  private record Cut(StoryShear story, Map<Integer, LineElement> solved, CaseResult result) {
    double level() {
      return (story.foot().level() + story.head().level()) / 2;
    }

    Resistance through(int elementId, Joint start, Joint end, boolean isColumn) {
      Vector3 direction = story.direction().vector();
      double rise = end.at().z() - start.at().z();
      double[] endForces = result.globalEndForces(Objects.requireNonNull(solved.get(elementId)));
      double shear = Vector3.of(endForces, rise > 0 ? 6 : 0).dot(direction);
      double sway = displacement(end).minus(displacement(start)).dot(direction);
      Vector3 middle = new Line(start.at(), end.at()).middle();
      return new Resistance(across(direction, middle), shear, sway / rise, isColumn);
    }

    private Vector3 displacement(Joint joint) {
      return Vector3.of(result.displacement(joint.id()), 0);
    }
  }
}
