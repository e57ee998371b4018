package org.honegumi.frame;

import java.util.List;
import java.util.Optional;
import org.honegumi.stb.model.StbAnaModel;

/**
 * The results of an analysis model. They do not change when the model is edited later.
 *
 * @param kernel the solver's kernel that ran, such as {@code vector 512-bit 6x24} or {@code plain
 *     4x4}
 * @param nodeIds in the file's order
 * @param supportedNodeIds those with a restraint or a support spring
 * @param elements the beams, then the trusses
 */
public record FrameSolution(
    StbAnaModel model,
    int equations,
    String kernel,
    Timings timings,
    List<CaseResult> cases,
    List<Integer> nodeIds,
    List<Integer> supportedNodeIds,
    List<LineElement> elements) {

  public Optional<CaseResult> caseNamed(String name) {
    return cases.stream().filter(result -> result.name().equals(name)).findFirst();
  }
}
