package org.honegumi.drawing.elevation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.drawing.Point;
import org.honegumi.drawing.Shape;
import org.honegumi.drawing.Spot;
import org.honegumi.drawing.Style;
import org.honegumi.frame.LineElement;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.Fixity;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbAnaBeamEndSpring;
import org.honegumi.stb.model.StbAnaBoundary;
import org.honegumi.stb.model.StbAnaModel;
import org.honegumi.stb.model.StbAnaSpringProperty;
import org.honegumi.stb.model.StbAnaSupport;
import org.honegumi.stb.model.StbDampingDevice;
import org.honegumi.stb.model.StbIsolatingDevice;
import org.jspecify.annotations.Nullable;

/** The supports and pins of a solved model, as they act in the plane of one elevation. */
final class Joints {
  // In points.
  private static final double PIN_RADIUS = 3;
  private static final double PIN_INSET = 7;
  private static final double SUPPORT_SIZE = 7;

  private final Axis axis;
  private final Map<Integer, StbAnaBoundary> boundaries = new HashMap<>();
  private final Map<Integer, StbAnaBeamEndSpring> endSprings = new HashMap<>();
  private final Map<Integer, Double> stiffnesses = new HashMap<>();
  private final Set<Integer> sprungNodes = new HashSet<>();

  Joints(StbAnaModel model, Axis axis) {
    this.axis = axis;
    Contents.of(model.getStbAnaNodes(), StbAnaBoundary.class)
        .forEach(boundary -> boundaries.put(ownerId(boundary), boundary));
    Contents.of(model.getStbAnaMembers(), StbAnaBeamEndSpring.class)
        .forEach(springs -> endSprings.put(ownerId(springs), springs));
    Contents.of(model.getStbAnaMembers(), StbAnaSupport.class)
        .forEach(support -> sprungNodes.add(support.getIdNode()));
    Contents.of(model.getStbAnaProperties(), StbAnaSpringProperty.class)
        .forEach(property -> stiffnesses.put(property.getId(), property.getSpring()));
  }

  List<Shape> shapes(List<SolvedMember> members) {
    List<Shape> shapes = new ArrayList<>();
    Map<Integer, Point> nodes = new TreeMap<>();
    for (SolvedMember member : members) {
      for (LineElement piece : member.pieces()) {
        nodes.put(piece.startNode(), axis.project(piece.start()));
        nodes.put(piece.endNode(), axis.project(piece.end()));
        shapes.addAll(pins(piece, member.element()));
      }
    }
    nodes.forEach((id, at) -> shapes.addAll(support(id, Spot.at(at))));
    return shapes;
  }

  private List<Shape> pins(LineElement piece, @Nullable EObject element) {
    boolean start = piece.kind().equals(LineElement.TRUSS);
    boolean end = start;
    StbAnaBeamEndSpring springs = endSprings.get(piece.id());
    // A device's pin is its shear spring, and not at its end.
    boolean isDevice = element instanceof StbIsolatingDevice || element instanceof StbDampingDevice;
    if (!start && springs != null && !isDevice) {
      boolean aboutY =
          Math.abs(piece.axes().y().dot(axis.normal()))
              >= Math.abs(piece.axes().z().dot(axis.normal()));
      start = isPin(aboutY ? springs.getIdPropertyStartY() : springs.getIdPropertyStartZ());
      end = isPin(aboutY ? springs.getIdPropertyEndY() : springs.getIdPropertyEndZ());
    }
    Point inset = axis.projectDirection(piece.axes().x()).unit().times(PIN_INSET);
    List<Shape> pins = new ArrayList<>();
    if (start) {
      pins.add(
          new Shape.Circle(
              Spot.at(axis.project(piece.start())).shifted(inset),
              PIN_RADIUS,
              Style.JOINT,
              element));
    }
    if (end) {
      pins.add(
          new Shape.Circle(
              Spot.at(axis.project(piece.end())).shifted(inset.times(-1)),
              PIN_RADIUS,
              Style.JOINT,
              element));
    }
    return pins;
  }

  private boolean isPin(int propertyId) {
    Double stiffness = stiffnesses.get(propertyId);
    return stiffness != null && stiffness == 0;
  }

  private List<Shape> support(int nodeId, Spot at) {
    List<Shape> shapes = new ArrayList<>();
    if (sprungNodes.contains(nodeId)) {
      shapes.add(
          line(
              at, 0, 0, 0, -0.4, 0.7, -0.7, -0.7, -1.3, 0.7, -1.9, 0, -2.2, 0, -2.5, -1, -2.5, 1,
              -2.5));
    }
    StbAnaBoundary boundary = boundaries.get(nodeId);
    if (boundary == null) {
      return shapes;
    }
    boolean vertical = boundary.getZ() == Fixity.FIX;
    boolean level = holds(axis.direction(), boundary.getX(), boundary.getY());
    boolean turning = holds(axis.normal(), boundary.getTx(), boundary.getTy());
    if (vertical) {
      shapes.addAll(turning ? clamp(at) : List.of(line(at, 0, 0, -1, -1.6, 1, -1.6, 0, 0)));
      if (!level) {
        shapes.add(line(at, -1.3, -2.1, 1.3, -2.1));
      }
    } else if (level) {
      shapes.add(line(at, 0, 0, -1.6, -1, -1.6, 1, 0, 0));
      shapes.add(line(at, -2.1, -1.3, -2.1, 1.3));
    }
    return shapes;
  }

  /** Whether a level direction is held, by the fixities along X and Y. */
  private static boolean holds(Vector3 direction, Fixity x, Fixity y) {
    return (x == Fixity.FIX || Math.abs(direction.x()) < 1e-6)
        && (y == Fixity.FIX || Math.abs(direction.y()) < 1e-6);
  }

  private static List<Shape> clamp(Spot at) {
    List<Shape> shapes = new ArrayList<>(List.of(line(at, -1.5, 0, 1.5, 0)));
    for (double x = -1.5; x <= 1.5; x += 0.75) {
      shapes.add(line(at, x, 0, x - 0.8, -1));
    }
    return shapes;
  }

  /** A line through x, y pairs that count in support sizes from the node. */
  private static Shape line(Spot at, double... pairs) {
    List<Spot> spots = new ArrayList<>();
    for (int i = 0; i < pairs.length; i += 2) {
      spots.add(at.shifted(pairs[i] * SUPPORT_SIZE, pairs[i + 1] * SUPPORT_SIZE));
    }
    return new Shape.Polyline(spots, Style.JOINT, null);
  }

  private static int ownerId(EObject part) {
    return ((Identified) part.eContainer()).getId();
  }
}
