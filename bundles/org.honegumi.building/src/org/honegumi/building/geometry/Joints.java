package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.StbNode;

/** Merges the nodes that share a place into joints. */
public final class Joints {
  private final Map<Integer, Joint> byNodeId = new HashMap<>();
  private final Map<Joint, List<Integer>> nodeIds = new HashMap<>();
  private final SpatialGrid<Joint> grid = new SpatialGrid<>();
  private int lastId;

  Joints(List<StbNode> nodes) {
    for (StbNode node : nodes.stream().sorted(Comparator.comparingInt(StbNode::getId)).toList()) {
      Vector3 at = new Vector3(node.getX(), node.getY(), node.getZ());
      Joint joint = at(at).orElseGet(() -> filed(new Joint(node.getId(), at)));
      byNodeId.put(node.getId(), joint);
      nodeIds.computeIfAbsent(joint, _ -> new ArrayList<>(1)).add(node.getId());
      lastId = node.getId();
    }
  }

  /** The joint of a node. The model's references were checked before. */
  public Joint of(int nodeId) {
    return Objects.requireNonNull(byNodeId.get(nodeId), () -> "StbNode " + nodeId);
  }

  Optional<Joint> find(int nodeId) {
    return Optional.ofNullable(byNodeId.get(nodeId));
  }

  /** The nodes that became this joint: none for a change of section. */
  public List<Integer> nodeIds(Joint joint) {
    return nodeIds.getOrDefault(joint, List.of());
  }

  Collection<Joint> near(List<Vector3> points) {
    return grid.near(points);
  }

  /** The joint within the tolerance of a point, or else a new one there. */
  public Joint makeAt(Vector3 point) {
    return at(point).orElseGet(() -> filed(createAt(point)));
  }

  /** A joint that nothing else can meet, under an id that no node has. */
  public Joint createAt(Vector3 at) {
    do {
      lastId = lastId == Integer.MAX_VALUE ? 1 : lastId + 1;
    } while (byNodeId.containsKey(lastId));
    return new Joint(lastId, at);
  }

  private Optional<Joint> at(Vector3 point) {
    for (Joint joint : near(List.of(point))) {
      if (joint.at().minus(point).length() <= Joint.TOLERANCE) {
        return Optional.of(joint);
      }
    }
    return Optional.empty();
  }

  private Joint filed(Joint joint) {
    grid.add(joint, List.of(joint.at()));
    return joint;
  }
}
