package org.honegumi.building.stiffness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Floors;
import org.honegumi.building.geometry.Foot;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.input.CalData;
import org.honegumi.stb.model.StbCalNodeRestriction;
import org.honegumi.stb.model.StbCalNodeRestrictionArr;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.SupportFixity;

/** Where the frame meets the ground: as the file says, and otherwise as we assume. */
public final class Supports {
  private static final List<Restraint> FIXED = Collections.nCopies(6, Restraint.FIXED);
  private static final List<Restraint> PINNED =
      List.of(
          Restraint.FIXED,
          Restraint.FIXED,
          Restraint.FIXED,
          Restraint.FREE,
          Restraint.FREE,
          Restraint.FREE);

  private final Map<Joint, List<Restraint>> byJoint = new HashMap<>();
  private final Skeleton skeleton;
  private final Floors floors;
  private final Findings findings;

  Supports(BuildingGeometry geometry, CalData data, Findings findings) {
    this.skeleton = geometry.skeleton();
    this.floors = geometry.floors();
    this.findings = findings;
    data.latest(StbCalNodeRestrictionArr.class, StbCalNodeRestriction.class, StbNode.class)
        .forEach(this::give);
    assumeTheRest(data);
    byJoint.values().removeIf(restraints -> restraints.stream().allMatch(Restraint::isFree));
    if (byJoint.isEmpty()) {
      findings.error("building.no-supports", data.root().getStbModel());
    }
  }

  /** The six restraints of a supported joint: along X, Y and Z, then about them. */
  public Optional<List<Restraint>> at(Joint joint) {
    return Optional.ofNullable(byJoint.get(joint));
  }

  boolean holdsVertically(Joint joint) {
    return at(joint).filter(restraints -> !restraints.get(2).isFree()).isPresent();
  }

  /** Whether the joint is fixed in a freedom that a rigid floor would govern. */
  public boolean fixesInPlan(Joint joint) {
    return at(joint)
        .filter(held -> held.get(0).isFixed() || held.get(1).isFixed() || held.get(5).isFixed())
        .isPresent();
  }

  private void give(StbNode node, StbCalNodeRestriction given) {
    Joint joint = skeleton.joints().of(node.getId());
    if (!skeleton.frameJoints().contains(joint)) {
      findings.warnOfMany("building.support-off-frame", node);
      return;
    }
    byJoint.put(
        joint,
        List.of(
            restraint(given.getEX(), given.getESpringX(), given),
            restraint(given.getEY(), given.getESpringY(), given),
            restraint(given.getEZ(), given.getESpringZ(), given),
            restraint(given.getRX(), given.getRSpringX(), given),
            restraint(given.getRY(), given.getRSpringY(), given),
            restraint(given.getRZ(), given.getRSpringZ(), given)));
  }

  private Restraint restraint(SupportFixity fixity, double spring, EObject source) {
    return switch (fixity) {
      case FIX -> Restraint.FIXED;
      case FREE -> Restraint.FREE;
      case SPRING -> Restraint.spring(spring, source, findings);
    };
  }

  private void assumeTheRest(CalData data) {
    Set<Joint> onFoundations =
        data.foundationNodeIds().stream().map(skeleton.joints()::of).collect(Collectors.toSet());
    List<Integer> pinned = new ArrayList<>();
    List<Integer> fixed = new ArrayList<>();
    for (Joint joint : skeleton.frameJoints()) {
      Foot foot = footAt(joint, onFoundations.contains(joint));
      if (byJoint.containsKey(joint) || foot == Foot.CARRIED) {
        continue;
      }
      boolean isPinned = foot == Foot.PINNED || foot == Foot.BASE && hasFoundationGirder(joint);
      byJoint.put(joint, isPinned ? PINNED : FIXED);
      (isPinned ? pinned : fixed).add(joint.id());
      if (joint.at().z() > floors.all().getFirst().level() + Floors.ON_FLOOR) {
        data.index()
            .find(StbNode.class, joint.id())
            .ifPresent(node -> findings.warnOfMany("building.support-above-base", node));
      }
    }
    if (!pinned.isEmpty()) {
      findings.assume("pinned-supports", Findings.list(pinned));
    }
    if (!fixed.isEmpty()) {
      findings.assume("fixed-supports", Findings.list(fixed));
    }
  }

  /** What a wall or a device says outranks what the members suggest. */
  private Foot footAt(Joint joint, boolean isOnFoundation) {
    Optional<Foot> asked = skeleton.footAt(joint);
    if (asked.isPresent()) {
      return asked.get();
    }
    if (isColumnBase(joint) || isOnFoundation && hasColumn(joint)) {
      return Foot.BASE;
    }
    return isOnFoundation ? Foot.PINNED : Foot.CARRIED;
  }

  /** A column that stands on a girder of an upper floor is no base, nor is a post on any beam. */
  private boolean isColumnBase(Joint joint) {
    List<Element> elements = skeleton.elementsAt(joint);
    boolean hasUpright = false;
    for (Element element : elements) {
      if (element.kind().isUpright()) {
        if (element.directionFrom(joint).z() < 0) {
          return false;
        }
        hasUpright |= !element.member().isMadeByRule();
      }
    }
    if (!hasUpright) {
      return false;
    }
    boolean onBeam = elements.stream().anyMatch(element -> element.kind().isFloorMember());
    return hasColumn(joint)
        ? !onBeam || floors.isLowest(joint) || hasFoundationGirder(joint)
        : !onBeam && floors.isLowest(joint);
  }

  private boolean hasColumn(Joint joint) {
    return skeleton.elementsAt(joint).stream().anyMatch(e -> e.kind() == MemberKind.COLUMN);
  }

  private boolean hasFoundationGirder(Joint joint) {
    return skeleton.elementsAt(joint).stream()
        .anyMatch(e -> e.member().drawn() instanceof StbGirder girder && girder.isIsFoundation());
  }
}
