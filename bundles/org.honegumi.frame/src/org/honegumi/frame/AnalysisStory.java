package org.honegumi.frame;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A {@code StbAnaStory}.
 *
 * @param members those of its list that do not lie in one level
 * @param feetX the nodes at which those members pass their shear along X to what is below; null if
 *     none of them spans the storey; {@code feetY} likewise
 * @param driftNodes the lower and the upper; empty unless both are given
 * @param height mm, for the drift angle; NaN if unknown
 * @param weightAbove N, for the shear coefficient; NaN if unknown
 */
public record AnalysisStory(
    int id,
    String name,
    List<FrameElement> members,
    @Nullable Set<Integer> feetX,
    @Nullable Set<Integer> feetY,
    List<Integer> driftNodes,
    double height,
    double weightAbove) {

  StoryResponse response(CaseResult result) {
    double[] shear = {feetX == null ? Double.NaN : 0, feetY == null ? Double.NaN : 0};
    for (FrameElement member : members) {
      double[] forces = result.nodalForces(member);
      shear[Nodes.UX] += shear(member, forces, feetX, Nodes.UX);
      shear[Nodes.UY] += shear(member, forces, feetY, Nodes.UY);
    }
    Vector3 drift =
        driftNodes.isEmpty()
            ? new Vector3(Double.NaN, Double.NaN, Double.NaN)
            : Vector3.of(result.displacement(driftNodes.getLast()), 0)
                .minus(Vector3.of(result.displacement(driftNodes.getFirst()), 0));
    return new StoryResponse(shear[Nodes.UX], shear[Nodes.UY], drift.x(), drift.y());
  }

  private static double shear(
      FrameElement member, double[] forces, @Nullable Set<Integer> feet, int direction) {
    if (member instanceof SpringElement spring && spring.isSupport()) {
      return forces[direction];
    }
    double sum = 0;
    List<Integer> ids = member.nodeIds();
    for (int i = 0; feet != null && i < ids.size(); i++) {
      if (feet.contains(ids.get(i))) {
        sum -= forces[Nodes.FREEDOMS * i + direction];
      }
    }
    return sum;
  }
}
