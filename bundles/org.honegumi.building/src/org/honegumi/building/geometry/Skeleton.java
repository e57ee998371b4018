package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.section.MemberSection;
import org.honegumi.building.section.Sections;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.StbNode;

/** The line members of a building, joined wherever they meet. */
public final class Skeleton {
  /** The cosine of about 5°, within which two elements are in one line. */
  public static final double STRAIGHT = 0.996;

  private final Joints joints;
  private final MemberSplitter splitter;
  private final List<Member> members = new ArrayList<>();
  private final Map<EObject, List<Member>> bySource = new IdentityHashMap<>();
  private final Set<Joint> attached = new HashSet<>();
  private final Map<Joint, Foot> feet = new HashMap<>();
  private final Map<Joint, List<Element>> elementsAt = new HashMap<>();
  private final Set<Joint> frameJoints = new TreeSet<>(Comparator.comparingInt(Joint::id));
  private final SpatialGrid<Element> grid = new SpatialGrid<>();

  /**
   * Merges the nodes and splits the members.
   *
   * @param wantedNodeIds nodes that carry a load or a support, where a member must have a joint
   */
  public Skeleton(
      StbIndex index, Collection<Integer> wantedNodeIds, Sections sections, Findings findings) {
    joints = new Joints(index.all(StbNode.class));
    SplitMembers splits = new SplitMembers(index, joints, findings);
    List<MemberPath> paths = new ArrayList<>();
    MemberPath.all(index, joints).forEach(path -> paths.addAll(splits.partsOf(path)));

    Set<Joint> meetingPoints = new HashSet<>();
    wantedNodeIds.forEach(id -> meetingPoints.add(joints.of(id)));
    paths.stream().filter(it -> !it.isDummy()).forEach(it -> meetingPoints.addAll(it.corners()));
    splitter = new MemberSplitter(joints, meetingPoints, sections, findings);
    Map<EObject, Double> reached = new IdentityHashMap<>();
    for (MemberPath path : paths) {
      double offset = 0;
      if (path.split().isPresent()) {
        offset = reached.getOrDefault(path.source(), 0.0);
        reached.put(path.source(), offset + path.length());
      }
      if (path.isDummy()) {
        findings.warnOfMany("building.dummy-member", path.split().orElse(path.source()));
      } else {
        splitter.split(path, offset).ifPresent(this::add);
      }
    }

    findings.assume("centre-lines", Joint.TOLERANCE);
  }

  /**
   * The joint at a point, which is made if there is none. Any member but a brace that passes
   * through the point is cut there, so ask before anything keeps elements, as slabs do.
   */
  public Joint jointAt(Vector3 point) {
    List<Element> near = grid.near(List.of(point));
    Joint joint = nearestEnd(near, point).orElseGet(() -> joints.makeAt(point));
    for (Element element : near) {
      Line line = element.line();
      if (element.kind() != MemberKind.BRACE
          && line.passesThrough(joint.at())
          && line.spans(joint.at(), -Joint.TOLERANCE)) {
        grid.remove(element, line.ends());
        elementsAt.get(element.start()).remove(element);
        elementsAt.get(element.end()).remove(element);
        splitter.halve(element, joint).forEach(this::file);
      }
    }
    return joint;
  }

  /**
   * Adds a member that a rule makes for a wall or a device. It lies on its joints, has rigid ends
   * and no zones, and is solved with just the section given.
   *
   * @param coordAngle of its elements, in degrees
   */
  public Member addMember(
      PlacedMember owner,
      MemberKind kind,
      MemberSection section,
      Joint start,
      Joint end,
      double coordAngle) {
    MemberPath path = MemberPath.made(owner, kind, List.of(start, end), coordAngle);
    Member member = splitter.cut(path, 0, section, path.corners());
    members.add(member);
    member.elements().forEach(this::file);
    return member;
  }

  /** Makes a joint a node of the frame although no member ends there. It cuts no member. */
  public void attach(Joint joint) {
    attached.add(joint);
    listAt(joint);
  }

  /** Whether a wall or a device holds the joint. */
  public boolean isAttached(Joint joint) {
    return attached.contains(joint);
  }

  /** Tells the supports what to assume at a joint. {@link Foot#CARRIED} outranks the others. */
  public void setFoot(Joint joint, Foot foot) {
    attach(joint);
    feet.merge(joint, foot, (a, b) -> a.compareTo(b) > 0 ? a : b);
  }

  public Optional<Foot> footAt(Joint joint) {
    return Optional.ofNullable(feet.get(joint));
  }

  public JointFaces faces() {
    return new JointFaces(this);
  }

  public Joints joints() {
    return joints;
  }

  public List<Member> members() {
    return Collections.unmodifiableList(members);
  }

  public List<Element> elements() {
    List<Element> elements = new ArrayList<>(members.size());
    for (Member member : members) {
      member.elements().forEach(elements::add);
    }
    return Collections.unmodifiableList(elements);
  }

  /** Empty for a dummy member. Of one that is split, the first part: see {@link #runOf}. */
  public Optional<Member> memberOf(EObject source) {
    return membersOf(source).stream().findFirst();
  }

  /** The members of a source or of a split member, in order from its start. */
  public List<Member> membersOf(EObject source) {
    return bySource.getOrDefault(source, List.of());
  }

  /** The same as one run; empty for a dummy member. */
  public Optional<MemberRun> runOf(EObject source) {
    return Optional.ofNullable(bySource.get(source)).map(MemberRun::new);
  }

  /** The joints that have an element or are attached, by id. */
  public Set<Joint> frameJoints() {
    return Collections.unmodifiableSet(frameJoints);
  }

  public List<Element> elementsAt(Joint joint) {
    return elementsAt.getOrDefault(joint, List.of());
  }

  /** Whether only braces meet here, so that nothing resists a push across their plane. */
  public boolean hasOnlyBraces(Joint joint) {
    return !isAttached(joint)
        && elementsAt(joint).stream().allMatch(element -> element.kind() == MemberKind.BRACE);
  }

  /** The element of the same kind that goes on from one end of another, within about 5°. */
  public Optional<Element> straightOn(Element from, Joint end) {
    for (Element other : elementsAt(end)) {
      if (other.kind() == from.kind()) {
        double cosine = other.axes().x().dot(from.axes().x());
        // Two that both start here, or both end here, go on from each other if they are opposed.
        if ((other.start().equals(end) == from.start().equals(end) ? -cosine : cosine) > STRAIGHT) {
          return Optional.of(other);
        }
      }
    }
    return Optional.empty();
  }

  /** The columns and posts that come up to a joint from below. */
  public Stream<Element> uprightsUnder(Joint joint) {
    return elementsAt(joint).stream()
        .filter(element -> element.kind().isUpright() && element.directionFrom(joint).z() < 0);
  }

  /** Where the girders and beams lie under an edge, in order along it and without overlap. */
  public List<Bearing> bearingsUnder(Line edge) {
    List<Bearing> candidates = new ArrayList<>();
    for (Element element : elementsNear(edge.ends())) {
      if (element.kind().isFloorMember()) {
        overlap(edge, element).ifPresent(candidates::add);
      }
    }
    candidates.sort(Comparator.comparingDouble(Bearing::from));
    List<Bearing> bearings = new ArrayList<>();
    double reached = 0;
    for (Bearing candidate : candidates) {
      // A gap within the tolerance is closed, so that no load falls through it.
      double from = candidate.from() - reached <= Joint.TOLERANCE ? reached : candidate.from();
      double to =
          edge.length() - candidate.to() <= Joint.TOLERANCE ? edge.length() : candidate.to();
      if (to - from > Joint.TOLERANCE) {
        bearings.add(new Bearing(edge, from, to, candidate.element()));
        reached = to;
      }
    }
    return bearings;
  }

  /** The elements whose boxes come within 10 mm of the box round the points. */
  public Collection<Element> elementsNear(List<Vector3> points) {
    return grid.near(points);
  }

  private static Optional<Joint> nearestEnd(List<Element> elements, Vector3 point) {
    Joint nearest = null;
    double least = Joint.TOLERANCE;
    for (Element element : elements) {
      for (Joint end : List.of(element.start(), element.end())) {
        double distance = end.at().minus(point).length();
        if (distance <= least) {
          nearest = end;
          least = distance;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  private static Optional<Bearing> overlap(Line edge, Element element) {
    double first = edge.positionOf(element.start().at());
    double second = edge.positionOf(element.end().at());
    double from = Math.max(0, Math.min(first, second));
    double to = Math.min(edge.length(), Math.max(first, second));
    return to - from > Joint.TOLERANCE
            && element.line().passesThrough(edge.at(from))
            && element.line().passesThrough(edge.at(to))
        ? Optional.of(new Bearing(edge, from, to, element))
        : Optional.empty();
  }

  private void add(Member member) {
    members.add(member);
    bySource.computeIfAbsent(member.source(), _ -> new ArrayList<>(1)).add(member);
    member.split().ifPresent(split -> bySource.put(split, List.of(member)));
    member.elements().forEach(this::file);
  }

  private void file(Element element) {
    grid.add(element, element.line().ends());
    listAt(element.start()).add(element);
    listAt(element.end()).add(element);
  }

  private List<Element> listAt(Joint joint) {
    List<Element> elements = elementsAt.get(joint);
    if (elements == null) {
      elements = new ArrayList<>(6);
      elementsAt.put(joint, elements);
      frameJoints.add(joint);
    }
    return elements;
  }
}
