package org.honegumi.building.wall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.section.CrossSection;
import org.honegumi.building.section.MemberSection;
import org.honegumi.building.section.Segment;
import org.honegumi.building.section.Structure;
import org.honegumi.building.section.WallSection;
import org.honegumi.design.Rectangle;
import org.honegumi.design.SectionProperties;
import org.honegumi.design.Shape;
import org.honegumi.frame.MemberAxes;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.StbWall;
import org.jspecify.annotations.Nullable;

/**
 * Makes members along the edges of shear walls that have none. Slabs rest on them, and they give
 * the wall its stiffness out of its plane, which neither wall elements nor plane elements have.
 */
final class EdgeMembers {
  /** The width in mm that counts in the wall's plane, where the wall itself does the work. */
  private static final double TOKEN_WIDTH = 1;

  private static final double SHAPE_FACTOR = 1.2;

  /** A stretch between two joints. Walls that meet at an angle each make their own post. */
  private record Place(Set<Joint> ends, @Nullable Panel upright) {}

  private record Strip(
      Panel panel, Edge edge, Joint start, Joint end, SectionProperties properties) {}

  private final Map<Place, List<Strip>> strips = new LinkedHashMap<>();
  private final Skeleton skeleton;
  private final Surroundings surroundings;
  private final Nearby<Vector3> meetingPoints;

  /** The members are cut at those of the points that they pass. */
  EdgeMembers(Skeleton skeleton, Surroundings surroundings, List<Vector3> meetingPoints) {
    this.skeleton = skeleton;
    this.surroundings = surroundings;
    this.meetingPoints = new Nearby<>(meetingPoints, List::of);
  }

  /**
   * Plans the members of one panel.
   *
   * @param beamDepth how much of the wall bends with its head or foot between joints
   * @param isMeshed whether the wall has a stiffness of its own along its length
   */
  void plan(Panel panel, double beamDepth, boolean isMeshed) {
    for (Edge edge : panel.edges()) {
      for (Line bare : edge.bare()) {
        SectionProperties properties =
            edge.side().isUpright() ? post(panel) : beam(panel, beamDepth, isMeshed);
        List<Joint> joints = jointsOn(bare);
        for (int i = 1; i < joints.size(); i++) {
          Place place =
              new Place(
                  Set.of(joints.get(i - 1), joints.get(i)), edge.side().isUpright() ? panel : null);
          strips
              .computeIfAbsent(place, _ -> new ArrayList<>())
              .add(new Strip(panel, edge, joints.get(i - 1), joints.get(i), properties));
        }
      }
    }
  }

  /** Whether any member was added. */
  boolean addAll() {
    strips.values().forEach(this::add);
    return !strips.isEmpty();
  }

  private List<Joint> jointsOn(Line bare) {
    return Stream.of(
            bare.ends().stream(),
            meetingPoints.to(bare.ends()).stream(),
            surroundings.memberEndsNear(bare))
        .flatMap(points -> points)
        .filter(point -> bare.passesThrough(point) && bare.spans(point, Joint.TOLERANCE))
        .distinct()
        .sorted(Comparator.comparingDouble(bare::positionOf))
        .map(skeleton::jointAt)
        .distinct()
        .toList();
  }

  /** Half of the wall's length bends out of the plane with each side, less what openings take. */
  private static SectionProperties post(Panel panel) {
    double t = panel.thickness();
    double open = panel.openings().stream().mapToDouble(it -> it.getWidth()).sum();
    return strip(t, Math.max(t, (panel.length() - open) / 2), TOKEN_WIDTH, t);
  }

  private static SectionProperties beam(Panel panel, double depth, boolean isMeshed) {
    double half = panel.height() / 2;
    return strip(panel.thickness(), half, isMeshed ? TOKEN_WIDTH : half, depth);
  }

  /** With y normal to the wall. Each of the widths serves one kind of stiffness. */
  private static SectionProperties strip(
      double t, double outOfPlane, double axial, double inPlane) {
    return new SectionProperties(
        t * axial,
        t * outOfPlane / SHAPE_FACTOR,
        t * inPlane / SHAPE_FACTOR,
        t * Math.pow(inPlane, 3) / 12,
        outOfPlane * Math.pow(t, 3) / 12,
        outOfPlane * Math.pow(t, 3) / 6);
  }

  /** Walls above and below one edge share a member, which goes by the name of the lower. */
  private void add(List<Strip> shared) {
    Strip first =
        shared.stream()
            .filter(it -> it.edge().side() == Side.TOP)
            .findFirst()
            .orElse(shared.getFirst());
    WallSection wall = first.panel().wall().section();
    SectionProperties sum =
        new SectionProperties(
            sum(shared, wall, SectionProperties::area),
            sum(shared, wall, SectionProperties::shearAreaY),
            sum(shared, wall, SectionProperties::shearAreaZ),
            sum(shared, wall, SectionProperties::iy),
            sum(shared, wall, SectionProperties::iz),
            sum(shared, wall, SectionProperties::j));
    Shape body = new Rectangle(wall.thickness(), wall.thickness()).shape();
    Line line = new Line(first.start().at(), first.end().at());
    Segment whole = new Segment(0, line.length(), CrossSection.ofConcrete(sum, body, wall.e()));
    StbWall source = first.panel().source();
    skeleton.addMember(
        source,
        first.edge().side().isUpright() ? MemberKind.POST : MemberKind.BEAM,
        new MemberSection(Structure.RC, wall.e(), wall.g(), source, List.of(whole)),
        first.start(),
        first.end(),
        angleOfY(line, first.panel().wall().plane().normal()));
  }

  private static double sum(
      List<Strip> strips, WallSection in, ToDoubleFunction<SectionProperties> value) {
    return strips.stream()
        .mapToDouble(
            it -> value.applyAsDouble(it.properties()) * it.panel().wall().section().e() / in.e())
        .sum();
  }

  /** The {@code coord_angle}, in [0, 180), that lays an element's y along the wall's normal. */
  private static double angleOfY(Line line, Vector3 normal) {
    MemberAxes axes = MemberAxes.of(line.start(), line.end(), 0);
    double angle =
        (Math.toDegrees(Math.atan2(normal.dot(axes.z()), normal.dot(axes.y()))) + 180) % 180;
    return angle < 1e-6 || angle > 180 - 1e-6 ? 0 : angle;
  }
}
