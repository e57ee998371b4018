package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.section.CrossSection;
import org.honegumi.building.section.MemberSection;
import org.honegumi.building.section.Sections;
import org.honegumi.building.section.Segment;
import org.honegumi.frame.MemberAxes;

/** Cuts members into elements: where others meet them, and where their section changes. */
final class MemberSplitter {
  /** A change of section this near a joint, in mm, happens at the joint. */
  private static final double SHORTEST_STEP = 20;

  private final Joints joints;
  private final Set<Joint> meetingPoints;
  private final Sections sections;
  private final Findings findings;
  private int lastElementId;

  MemberSplitter(Joints joints, Set<Joint> meetingPoints, Sections sections, Findings findings) {
    this.joints = joints;
    this.meetingPoints = meetingPoints;
    this.sections = sections;
    this.findings = findings;
  }

  /** Empty after an error. */
  Optional<Member> split(MemberPath path, double offsetInSource) {
    List<Joint> corners = path.corners();
    if (corners.size() < 2) {
      findings.error("building.zero-length", path.source(), Joint.TOLERANCE);
      return Optional.empty();
    }
    // A node inside a truss would be free to move across it.
    List<Joint> stations = path.kind() == MemberKind.BRACE ? corners : withMeetingPoints(corners);
    double length = 0;
    for (int i = 1; i < stations.size(); i++) {
      length += stations.get(i).at().minus(stations.get(i - 1).at()).length();
    }
    return sections
        .member(path.source(), path.drawn(), length)
        .map(section -> cut(path, offsetInSource, section, stations));
  }

  /** Replaces an element, in its member, by its two parts on either side of a joint. */
  List<Element> halve(Element whole, Joint at) {
    Member member = whole.member();
    Element first = element(whole.id(), member, whole.start(), at, whole.offset(), whole.section());
    Element second =
        element(
            ++lastElementId,
            member,
            at,
            whole.end(),
            whole.offset() + first.length(),
            whole.section());
    member.replace(whole, List.of(first, second));
    return List.of(first, second);
  }

  private List<Joint> withMeetingPoints(List<Joint> corners) {
    List<Joint> stations = new ArrayList<>(corners.size());
    stations.add(corners.getFirst());
    for (int i = 1; i < corners.size(); i++) {
      Line leg = new Line(corners.get(i - 1).at(), corners.get(i).at());
      int first = stations.size();
      for (Joint joint : joints.near(leg.ends())) {
        if (!corners.contains(joint)
            && meetingPoints.contains(joint)
            && leg.passesThrough(joint.at())
            && leg.positionOf(joint.at()) > 0
            && leg.positionOf(joint.at()) < leg.length()
            && !stations.contains(joint)) {
          stations.add(joint);
        }
      }
      if (stations.size() > first + 1) {
        stations
            .subList(first, stations.size())
            .sort(Comparator.comparingDouble(joint -> leg.positionOf(joint.at())));
      }
      stations.add(corners.get(i));
    }
    return stations;
  }

  Member cut(MemberPath path, double offsetInSource, MemberSection section, List<Joint> stations) {
    Member member = new Member(path, offsetInSource, section);
    Joint from = stations.getFirst();
    double offset = 0;
    for (Joint station : stations.subList(1, stations.size())) {
      Line leg = new Line(from.at(), station.at());
      List<Joint> ends = new ArrayList<>(1);
      double lastStep = 0;
      for (Segment segment : section.segments()) {
        double step = segment.to() - offset;
        if (path.kind() != MemberKind.BRACE
            && step >= lastStep + SHORTEST_STEP
            && step <= leg.length() - SHORTEST_STEP) {
          ends.add(joints.createAt(leg.at(step)));
          lastStep = step;
        }
      }
      ends.add(station);
      for (Joint to : ends) {
        Element element = element(member, from, to, offset);
        member.append(element);
        offset += element.length();
        from = to;
      }
    }
    return member;
  }

  private Element element(Member member, Joint from, Joint to, double offset) {
    double middle = offset + to.at().minus(from.at()).length() / 2;
    return element(++lastElementId, member, from, to, offset, member.section().at(middle));
  }

  private static Element element(
      int id, Member member, Joint from, Joint to, double offset, CrossSection section) {
    Line line = new Line(from.at(), to.at());
    double angle = member.coordAngle(line);
    MemberAxes axes = MemberAxes.of(from.at(), to.at(), angle);
    return new Element(
        id, member, from, to, offset, section, angle, axes, member.kind(), line.length());
  }
}
