package org.honegumi.building.stiffness;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.input.CalData;
import org.honegumi.stb.End;
import org.honegumi.stb.SecondaryEnds;
import org.honegumi.stb.model.EndFixity;
import org.honegumi.stb.model.StbCalColumnCondition;
import org.honegumi.stb.model.StbCalColumnConditionArr;
import org.honegumi.stb.model.StbCalGirderCondition;
import org.honegumi.stb.model.StbCalGirderConditionArr;
import org.honegumi.stb.model.StbColumn;
import org.honegumi.stb.model.StbGirder;
import org.jspecify.annotations.Nullable;

/** Which ends of members are rigid, pinned or on springs. */
final class EndConditions {
  private final Map<StbGirder, StbCalGirderCondition> ofGirders;
  private final Map<StbColumn, StbCalColumnCondition> ofColumns;
  private final SecondaryEnds stated;
  private final SecondaryBeams secondaryBeams;
  private final Findings findings;

  EndConditions(Skeleton skeleton, Supports supports, CalData data, Findings findings) {
    ofGirders =
        data.latest(StbCalGirderConditionArr.class, StbCalGirderCondition.class, StbGirder.class);
    ofColumns =
        data.latest(StbCalColumnConditionArr.class, StbCalColumnCondition.class, StbColumn.class);
    stated = SecondaryEnds.of(data.root());
    secondaryBeams = new SecondaryBeams(skeleton, supports);
    this.findings = findings;
  }

  /** An element's end inside its member is rigid. */
  EndJoint at(Element element, Joint end) {
    Member member = element.member();
    if (!member.endsAt(end)) {
      return EndJoint.RIGID;
    }
    boolean isStart = member.start().equals(end);
    return switch (member.source()) {
      case StbGirder girder -> girderEnd(ofGirders.get(girder), isStart);
      case StbColumn column -> columnEnd(ofColumns.get(column), isStart);
      default -> isSecondaryPinned(member, end) ? EndJoint.PINNED : EndJoint.RIGID;
    };
  }

  private boolean isSecondaryPinned(Member member, Joint end) {
    Optional<Boolean> given =
        stated.isPinned(member.source(), member.start().equals(end) ? End.START : End.END);
    if (given.isPresent() || member.kind() != MemberKind.BEAM) {
      return given.orElse(false);
    }
    findings.assume("secondary-beams");
    return secondaryBeams.isPinnedAt(member, end);
  }

  private EndJoint girderEnd(@Nullable StbCalGirderCondition given, boolean isStart) {
    if (given == null) {
      return EndJoint.RIGID;
    }
    return isStart
        ? new EndJoint(
            restraint(given.getStartY(), given.getStartSpringY(), given),
            restraint(given.getStartZ(), given.getStartSpringZ(), given))
        : new EndJoint(
            restraint(given.getEndY(), given.getEndSpringY(), given),
            restraint(given.getEndZ(), given.getEndSpringZ(), given));
  }

  /** A column's Y is its element's y, and its X lies along its element's z. */
  private EndJoint columnEnd(@Nullable StbCalColumnCondition given, boolean isBottom) {
    if (given == null) {
      return EndJoint.RIGID;
    }
    return isBottom
        ? new EndJoint(
            restraint(given.getBottomY(), given.getBottomSpringY(), given),
            restraint(given.getBottomX(), given.getBottomSpringX(), given))
        : new EndJoint(
            restraint(given.getTopY(), given.getTopSpringY(), given),
            restraint(given.getTopX(), given.getTopSpringX(), given));
  }

  private Restraint restraint(EndFixity fixity, double spring, EObject source) {
    return switch (fixity) {
      case FIX -> Restraint.FIXED;
      case PIN -> Restraint.FREE;
      case SPRING -> Restraint.spring(spring, source, findings);
    };
  }
}
