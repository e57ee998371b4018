package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.StbCalColumn;
import org.honegumi.stb.model.StbCalGirder;
import org.honegumi.stb.model.StbColumn;
import org.honegumi.stb.model.StbGirder;

/** Replaces a column or girder by its {@code StbCalColumn}s or {@code StbCalGirder}s. */
final class SplitMembers {
  private final Map<EObject, List<Identified>> byParent = new IdentityHashMap<>();
  private final StbIndex index;
  private final Joints joints;
  private final Findings findings;

  /** A split member, between two distances along its parent. */
  private record Part(Identified split, MemberPath path, double from, double to) {}

  SplitMembers(StbIndex index, Joints joints, Findings findings) {
    this.index = index;
    this.joints = joints;
    this.findings = findings;
    index.all(StbCalColumn.class).forEach(it -> file(StbColumn.class, it.getIdParent(), it));
    index.all(StbCalGirder.class).forEach(it -> file(StbGirder.class, it.getIdParent(), it));
  }

  /** The parts from the parent's start, or the parent itself; none after an error. */
  List<MemberPath> partsOf(MemberPath parent) {
    List<Identified> splits = byParent.get(parent.source());
    if (splits == null || parent.corners().size() < 2) {
      return List.of(parent);
    }
    List<Part> parts = new ArrayList<>();
    for (Identified split : splits) {
      PlacedMember standIn = StandIns.of(split, parent.source(), joints, index);
      findings.locateAs(standIn, split);
      MemberPath path = MemberPath.of(standIn, joints);
      double from = position(parent, path.corners().getFirst());
      double to = position(parent, path.corners().getLast());
      if (!(to > from)) {
        findings.error("building.split-off-parent", split, StbNames.label(parent.source()));
        return List.of();
      }
      parts.add(new Part(split, path, from, to));
    }
    parts.sort(Comparator.comparingDouble(Part::from));
    Joint reached = parent.corners().getFirst();
    for (Part part : parts) {
      if (!part.path.corners().getFirst().equals(reached)) {
        return uncovered(part, parent, reached);
      }
      reached = part.path.corners().getLast();
    }
    return reached.equals(parent.corners().getLast())
        ? parts.stream().map(part -> placed(part, parent)).toList()
        : uncovered(parts.getLast(), parent, reached);
  }

  private List<MemberPath> uncovered(Part part, MemberPath parent, Joint at) {
    findings.error(
        "building.split-gap", part.split, StbNames.label(parent.source()), String.valueOf(at.id()));
    return List.of();
  }

  private static MemberPath placed(Part part, MemberPath parent) {
    List<Joint> kinks =
        parent.corners().stream()
            .filter(it -> position(parent, it) > part.from && position(parent, it) < part.to)
            .toList();
    return part.path.asPartOf(parent, Optional.of(part.split), kinks);
  }

  /** The distance along a path; NaN for a joint that is not on it. */
  private static double position(MemberPath path, Joint joint) {
    double passed = 0;
    for (int i = 1; i < path.corners().size(); i++) {
      Line leg = new Line(path.corners().get(i - 1).at(), path.corners().get(i).at());
      if (leg.passesThrough(joint.at()) && leg.spans(joint.at(), Joint.TOLERANCE)) {
        return passed + leg.positionOf(joint.at());
      }
      passed += leg.length();
    }
    return Double.NaN;
  }

  private void file(Class<? extends Identified> type, int parentId, Identified split) {
    // The model's references were checked before.
    byParent
        .computeIfAbsent(index.find(type, parentId).orElseThrow(), _ -> new ArrayList<>())
        .add(split);
  }
}
