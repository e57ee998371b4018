package org.honegumi.building.seismic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.honegumi.building.Building;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Floors;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.stiffness.Beam;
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
   * @param sway the part of its sway that is in this storey
   */
  record Resistance(double across, double shear, double angle, double sway, boolean isColumn) {
    double stiffness() {
      return sway == 0 ? 0 : shear / sway;
    }
  }

  static StorySway of(
      StoryShear story, Building building, Map<Integer, LineElement> solved, CaseResult result) {
    // A cut at mid-height misses columns on a stepped base, and a high one those under low eaves.
    double head = story.head().level();
    StorySway middle = of(new Cut(story, head - story.height() / 2, solved, result), building);
    double under = Math.min(story.height() / 2, Floors.ON_FLOOR + Joint.TOLERANCE);
    StorySway high = of(new Cut(story, head - under, solved, result), building);
    return high.sum(Resistance::shear) > middle.sum(Resistance::shear) * (1 + 1e-6) ? high : middle;
  }

  private static StorySway of(Cut cut, Building building) {
    List<Resistance> resistances = new ArrayList<>();
    for (Beam beam : building.frame().beams()) {
      Element element = beam.element();
      if (element.line().crosses(cut.level())) {
        Joint first = floorJoint(element, element.start(), building.geometry());
        Joint last = floorJoint(element, element.end(), building.geometry());
        resistances.add(cut.through(element.id(), first, last, element.kind().isUpright()));
      }
    }
    for (LineElement truss : cut.solved().values()) {
      if (truss.kind().equals("StbAnaTruss")
          && new Line(truss.start(), truss.end()).crosses(cut.level())) {
        resistances.add(
            cut.through(
                truss.id(),
                new Joint(truss.startNode(), truss.start()),
                new Joint(truss.endNode(), truss.end()),
                false));
      }
    }
    return new StorySway(cut.story(), resistances);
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
    return story.height() * stiffness() / sum(Resistance::shear);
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

  /** Follows a column to the next floor, or to its own end. */
  private static Joint floorJoint(Element from, Joint joint, BuildingGeometry geometry) {
    if (!from.kind().isUpright() || geometry.floors().of(joint).isPresent()) {
      return joint;
    }
    return geometry.skeleton().elementsAt(joint).stream()
        .filter(next -> next.kind().isUpright())
        .filter(next -> next.directionFrom(joint).z() * from.directionFrom(joint).z() < 0)
        .findFirst()
        .map(next -> floorJoint(next, next.otherEnd(joint), geometry))
        .orElse(joint);
  }

  /** A level cut through a storey. */
  private record Cut(
      StoryShear story, double level, Map<Integer, LineElement> solved, CaseResult result) {

    Resistance through(int elementId, Joint start, Joint end, boolean isColumn) {
      Vector3 direction = story.direction().vector();
      double rise = end.at().z() - start.at().z();
      double[] endForces = result.globalEndForces(Objects.requireNonNull(solved.get(elementId)));
      double shear = Vector3.of(endForces, rise > 0 ? 6 : 0).dot(direction);
      double angle = displacement(end).minus(displacement(start)).dot(direction) / rise;
      // A column may be shorter than its storey. A diagonal may be half of one that spans it.
      double height = isColumn ? Math.min(Math.abs(rise), story.height()) : story.height();
      Vector3 middle = new Line(start.at(), end.at()).middle();
      return new Resistance(across(direction, middle), shear, angle, angle * height, isColumn);
    }

    private Vector3 displacement(Joint joint) {
      return Vector3.of(result.displacement(joint.id()), 0);
    }
  }
}
