package org.honegumi.building.stiffness;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.input.CalData;
import org.honegumi.building.wall.WallEffects;
import org.honegumi.stb.End;
import org.honegumi.stb.SecondaryEnds;
import org.honegumi.stb.model.EndFixity;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbCalColumnCondition;
import org.honegumi.stb.model.StbCalColumnConditionArr;
import org.honegumi.stb.model.StbCalGirderCondition;
import org.honegumi.stb.model.StbCalGirderConditionArr;
import org.honegumi.stb.model.StbColumn;
import org.honegumi.stb.model.StbGirder;

/** Which ends of members are rigid, pinned or on springs. */
final class EndConditions {
  private final StatedEnds<EndJoint> ofMainMembers;
  private final SecondaryEnds ofSecondaryMembers;
  private final SecondaryBeams secondaryBeams;
  private final WallEffects walls;
  private final Set<EObject> refused = new HashSet<>();
  private final Findings findings;

  EndConditions(
      Skeleton skeleton, Supports supports, WallEffects walls, CalData data, Findings findings) {
    this.walls = walls;
    this.findings = findings;
    ofMainMembers = new StatedEnds<>(skeleton);
    data.forEachMember(
        StbCalGirderConditionArr.class,
        StbCalGirderCondition.class,
        StbGirder.class,
        this::ofGirder);
    data.forEachMember(
        StbCalColumnConditionArr.class,
        StbCalColumnCondition.class,
        StbColumn.class,
        this::ofColumn);
    ofSecondaryMembers = SecondaryEnds.of(data.root());
    secondaryBeams = new SecondaryBeams(skeleton, supports);
    if (skeleton.members().stream().anyMatch(this::isLeftToUs)) {
      findings.assume("secondary-beams");
    }
  }

  /** An end is rigid unless the file, the rule for secondary beams or a wall releases it. */
  EndJoint at(Element element, Joint end) {
    EndJoint own = own(element, end);
    Restraint aboutY = withWall(element, end, Plane.ABOUT_Y, own);
    Restraint aboutZ = withWall(element, end, Plane.ABOUT_Z, own);
    return aboutY == own.aboutY() && aboutZ == own.aboutZ() ? own : new EndJoint(aboutY, aboutZ);
  }

  private Restraint withWall(Element element, Joint end, Plane plane, EndJoint own) {
    return plane.of(own).isFixed() && walls.isPinned(element, end, plane.deflection(element))
        ? Restraint.FREE
        : plane.of(own);
  }

  private EndJoint own(Element element, Joint end) {
    Member member = element.member();
    if (!member.endsAt(end) || member.isMadeByRule()) {
      return EndJoint.RIGID;
    }
    if (member.kind() == MemberKind.GIRDER || member.kind() == MemberKind.COLUMN) {
      return ofMainMembers.at(element, end).orElse(EndJoint.RIGID);
    }
    boolean isPinned =
        ofSecondaryMembers
            .isPinned(member.source(), member.start().equals(end) ? End.START : End.END)
            .orElseGet(
                () -> member.kind() == MemberKind.BEAM && secondaryBeams.isPinnedAt(member, end));
    return isPinned ? EndJoint.PINNED : EndJoint.RIGID;
  }

  private boolean isLeftToUs(Member member) {
    return member.kind() == MemberKind.BEAM
        && !member.isMadeByRule()
        && Stream.of(End.START, End.END)
            .anyMatch(end -> ofSecondaryMembers.isPinned(member.source(), end).isEmpty());
  }

  private void ofGirder(StbCalGirderCondition given, Identified girder) {
    ofMainMembers.put(
        girder,
        new EndJoint(
            restraint(given.getStartY(), given.getStartSpringY(), given),
            restraint(given.getStartZ(), given.getStartSpringZ(), given)),
        new EndJoint(
            restraint(given.getEndY(), given.getEndSpringY(), given),
            restraint(given.getEndZ(), given.getEndSpringZ(), given)));
  }

  /** A column's Y is its element's y, and its X lies along its element's z. */
  private void ofColumn(StbCalColumnCondition given, Identified column) {
    ofMainMembers.put(
        column,
        new EndJoint(
            restraint(given.getBottomY(), given.getBottomSpringY(), given),
            restraint(given.getBottomX(), given.getBottomSpringX(), given)),
        new EndJoint(
            restraint(given.getTopY(), given.getTopSpringY(), given),
            restraint(given.getTopX(), given.getTopSpringX(), given)));
  }

  private Restraint restraint(EndFixity fixity, double spring, EObject source) {
    return switch (fixity) {
      case FIX -> Restraint.FIXED;
      case PIN -> Restraint.FREE;
      // One error is enough for a condition that a hundred members share.
      case SPRING ->
          spring > 0 || refused.add(source)
              ? Restraint.spring(spring, source, findings)
              : Restraint.FREE;
    };
  }
}
