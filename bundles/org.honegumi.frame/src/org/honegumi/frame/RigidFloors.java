package org.honegumi.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.honegumi.stb.model.StbAnaFloorDiaphragm;
import org.honegumi.stb.model.StbAnaNode;
import org.honegumi.stb.model.StbAnaNodeid;

/** Reads the rigid floors, and refuses those that a constraint in plan cannot stand for. */
final class RigidFloors {
  /** As a share of the floor's reach. A step would turn shear into a moment that nothing takes. */
  private static final double LEVEL_TOLERANCE = 1e-6;

  private RigidFloors() {}

  static List<RigidFloor> read(ModelIndex index, Nodes nodes, Findings findings) {
    List<RigidFloor> floors = new ArrayList<>();
    Map<StbAnaNode, StbAnaFloorDiaphragm> owners = new HashMap<>();
    for (StbAnaFloorDiaphragm source : index.all(StbAnaFloorDiaphragm.class)) {
      Set<StbAnaNode> members = members(source, index);
      for (StbAnaNode node : members) {
        StbAnaFloorDiaphragm earlier = owners.putIfAbsent(node, source);
        if (earlier != null) {
          findings.error("frame.node-in-two-floors", source, node.getId(), earlier.getId());
        }
      }
      if (members.isEmpty()) {
        findings.warning("frame.empty-floor", source);
        continue;
      }
      RigidFloor floor =
          new RigidFloor(
              source,
              nodes,
              members.stream().mapToInt(node -> nodes.index(node.getId())).toArray());
      StbAnaNode lowest =
          members.stream().min(Comparator.comparingDouble(StbAnaNode::getZ)).orElseThrow();
      StbAnaNode highest =
          members.stream().max(Comparator.comparingDouble(StbAnaNode::getZ)).orElseThrow();
      if (highest.getZ() - lowest.getZ() > LEVEL_TOLERANCE * floor.reach()) {
        findings.error(
            "frame.floor-not-level",
            source,
            highest.getId(),
            highest.getZ() - lowest.getZ(),
            lowest.getId());
      }
      floors.add(floor);
    }
    return List.copyOf(floors);
  }

  /** The representative node is the floor's centre of mass, so it belongs even if not listed. */
  private static Set<StbAnaNode> members(StbAnaFloorDiaphragm source, ModelIndex index) {
    Set<StbAnaNode> members = new LinkedHashSet<>();
    if (source.isSetIdRepresentativeNode()) {
      index
          .resolve(source, StbAnaNode.class, source.getIdRepresentativeNode())
          .ifPresent(members::add);
    }
    if (source.getStbAnaNodeidList() != null) {
      for (StbAnaNodeid listed : source.getStbAnaNodeidList().getStbAnaNodeid()) {
        index.resolve(listed, StbAnaNode.class, listed.getId()).ifPresent(members::add);
      }
    }
    return members;
  }
}
