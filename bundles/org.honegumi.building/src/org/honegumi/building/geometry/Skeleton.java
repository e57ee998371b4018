package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.section.Sections;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StbNode;

/** The line members of a building, joined wherever they meet. */
public final class Skeleton {
  private final Joints joints;
  private final List<Member> members = new ArrayList<>();
  private final Map<EObject, Member> bySource = new IdentityHashMap<>();
  private final Map<Joint, List<Element>> elementsAt =
      new TreeMap<>(Comparator.comparingInt(Joint::id));
  private final SpatialGrid<Element> grid = new SpatialGrid<>();

  /**
   * Merges the nodes and splits the members.
   *
   * @param wantedNodeIds nodes that carry a load or a support, where a member must have a joint
   */
  public Skeleton(
      StbIndex index, Collection<Integer> wantedNodeIds, Sections sections, Findings findings) {
    joints = new Joints(index.all(StbNode.class));
    List<MemberPath> paths = new ArrayList<>();
    for (MemberPath path : MemberPath.all(index)) {
      if (path.isDummy()) {
        findings.warnOfMany("building.dummy-member", path.source());
      } else {
        paths.add(path);
      }
    }
    Set<Joint> meetingPoints =
        Stream.concat(wantedNodeIds.stream(), paths.stream().flatMap(p -> p.nodeIds().stream()))
            .map(joints::of)
            .collect(Collectors.toSet());
    MemberSplitter splitter = new MemberSplitter(joints, meetingPoints, sections, findings);
    for (MemberPath path : paths) {
      splitter.split(path).ifPresent(this::add);
      if (path.hasOffset()) {
        findings.warnOfMany("building.offset-ignored", path.source());
      }
    }
    findings.assume("centre-lines", Joint.TOLERANCE);
  }

  public Joints joints() {
    return joints;
  }

  public List<Member> members() {
    return Collections.unmodifiableList(members);
  }

  public List<Element> elements() {
    return members.stream().flatMap(member -> member.elements().stream()).toList();
  }

  /** Empty for a dummy member. */
  public Optional<Member> memberOf(EObject source) {
    return Optional.ofNullable(bySource.get(source));
  }

  /** The joints that have an element, by id. */
  public Set<Joint> frameJoints() {
    return Collections.unmodifiableSet(elementsAt.keySet());
  }

  public List<Element> elementsAt(Joint joint) {
    return elementsAt.getOrDefault(joint, List.of());
  }

  /** Whether only braces meet here, so that nothing resists a push across their plane. */
  public boolean hasOnlyBraces(Joint joint) {
    return elementsAt(joint).stream().allMatch(element -> element.kind() == MemberKind.BRACE);
  }

  /** The element of the same kind that goes on from one end of another, within about 5°. */
  public Optional<Element> straightOn(Element from, Joint end) {
    return elementsAt(end).stream()
        .filter(other -> other.kind() == from.kind())
        .filter(other -> other.directionFrom(end).dot(from.directionFrom(end)) < -0.996)
        .findFirst();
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

  /** At least the elements in the box round the points. */
  Collection<Element> elementsNear(List<Vector3> points) {
    return grid.near(points);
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
    bySource.put(member.source(), member);
    for (Element element : member.elements()) {
      grid.add(element, element.line().ends());
      elementsAt.computeIfAbsent(element.start(), _ -> new ArrayList<>()).add(element);
      elementsAt.computeIfAbsent(element.end(), _ -> new ArrayList<>()).add(element);
    }
  }
}
