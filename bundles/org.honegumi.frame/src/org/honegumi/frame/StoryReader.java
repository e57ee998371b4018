package org.honegumi.frame;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.honegumi.stb.model.StbAnaMemberid;
import org.honegumi.stb.model.StbAnaNode;
import org.honegumi.stb.model.StbAnaStory;

/** Reads the storeys, and finds where the members of each one stand. */
final class StoryReader {
  private final Structure structure;
  private final ModelIndex index;
  private final Findings findings;

  StoryReader(Structure structure, ModelIndex index, Findings findings) {
    this.structure = structure;
    this.index = index;
    this.findings = findings;
  }

  AnalysisStory story(StbAnaStory source) {
    List<FrameElement> members = new ArrayList<>();
    Set<Integer> lower = new HashSet<>();
    Set<Integer> upper = new HashSet<>();
    for (int element : listed(source)) {
      FrameElement member = structure.parts().get(element);
      if (sortNodes(member, lower, upper)) {
        members.add(member);
      }
    }
    // A node between two listed members is inside the storey, so nothing is counted twice.
    lower.removeAll(upper);
    List<StbAnaNode> drift = driftNodes(source);
    double height = drift.isEmpty() ? 0 : drift.getLast().getZ() - drift.getFirst().getZ();
    if (source.isSetDriftAngleHeight()) {
      height = source.getDriftAngleHeight();
    } else if (source.isSetRepresentHeight()) {
      height = source.getRepresentHeight();
    }
    return new AnalysisStory(
        source.getId(),
        Objects.requireNonNullElse(source.getName(), Integer.toString(source.getId())),
        List.copyOf(members),
        Collections.unmodifiableSet(lower),
        drift.stream().map(StbAnaNode::getId).toList(),
        height > 0 ? height : Double.NaN,
        source.getSumWeight() > 0 ? source.getSumWeight() : Double.NaN);
  }

  private Set<Integer> listed(StbAnaStory source) {
    Set<Integer> elements = new LinkedHashSet<>();
    if (source.getStbAnaMemberidList() != null) {
      for (StbAnaMemberid listed : source.getStbAnaMemberidList().getStbAnaMemberid()) {
        String kind = listed.getKind().getLiteral();
        structure
            .indexOf(kind, listed.getId())
            .ifPresentOrElse(
                elements::add,
                () -> findings.error("frame.bad-reference", listed, kind, listed.getId()));
      }
    }
    return elements;
  }

  private List<StbAnaNode> driftNodes(StbAnaStory source) {
    List<StbAnaNode> nodes = new ArrayList<>();
    if (source.isSetIdNodeLower()) {
      index.resolve(source, StbAnaNode.class, source.getIdNodeLower()).ifPresent(nodes::add);
    }
    if (source.isSetIdNodeUpper()) {
      index.resolve(source, StbAnaNode.class, source.getIdNodeUpper()).ifPresent(nodes::add);
    }
    return nodes.size() == 2 ? nodes : List.of();
  }

  /** Adds a member's nodes to the lower or the upper ones; false if it lies in one level. */
  private boolean sortNodes(FrameElement member, Set<Integer> lower, Set<Integer> upper) {
    List<Integer> ids = member.nodeIds();
    Nodes nodes = structure.nodes();
    List<Vector3> points = ids.stream().map(id -> nodes.position(nodes.index(id))).toList();
    if (member instanceof SpringElement
        && points.getFirst().minus(points.getLast()).length() <= Nodes.SHORTEST) {
      lower.addAll(ids.subList(0, ids.size() - 1));
      upper.add(ids.getLast());
      return true;
    }
    double bottom = points.stream().mapToDouble(Vector3::z).min().orElseThrow();
    double top = points.stream().mapToDouble(Vector3::z).max().orElseThrow();
    if (top - bottom <= Nodes.SHORTEST) {
      return false;
    }
    for (int i = 0; i < ids.size(); i++) {
      boolean low = member instanceof WallElement ? i < 2 : points.get(i).z() < (bottom + top) / 2;
      (low ? lower : upper).add(ids.get(i));
    }
    return true;
  }
}
