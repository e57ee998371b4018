package org.honegumi.frame;

import java.util.List;
import java.util.Set;

/**
 * A {@code StbAnaStory}.
 *
 * @param members those of its list that carry shear from one level to another
 * @param footNodes the nodes at which those members stand on something else
 * @param driftNodes the lower and the upper; empty unless both are given
 * @param height mm, for the drift angle; NaN if unknown
 * @param weightAbove N, for the shear coefficient; NaN if unknown
 */
public record AnalysisStory(
    int id,
    String name,
    List<FrameElement> members,
    Set<Integer> footNodes,
    List<Integer> driftNodes,
    double height,
    double weightAbove) {

  StoryResponse response(CaseResult result) {
    Vector3 unknown = new Vector3(Double.NaN, Double.NaN, Double.NaN);
    Vector3 shear = members.isEmpty() ? unknown : Vector3.ZERO;
    for (FrameElement member : members) {
      double[] forces = result.nodalForces(member);
      List<Integer> ids = member.nodeIds();
      if (member instanceof SpringElement spring && spring.isSupport()) {
        shear = shear.plus(Vector3.of(forces, 0));
      }
      for (int i = 0; i < ids.size(); i++) {
        if (footNodes.contains(ids.get(i))) {
          shear = shear.minus(Vector3.of(forces, Nodes.FREEDOMS * i));
        }
      }
    }
    Vector3 drift =
        driftNodes.isEmpty()
            ? unknown
            : Vector3.of(result.displacement(driftNodes.getLast()), 0)
                .minus(Vector3.of(result.displacement(driftNodes.getFirst()), 0));
    return new StoryResponse(shear.x(), shear.y(), drift.x(), drift.y());
  }
}
