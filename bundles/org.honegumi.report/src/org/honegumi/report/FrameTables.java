package org.honegumi.report;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.honegumi.frame.CaseResult;
import org.honegumi.frame.FrameSolution;
import org.honegumi.frame.LineElement;
import org.honegumi.frame.MemberRef;

/** The tables that every analysis has. */
public final class FrameTables {
  private FrameTables() {}

  public static Table displacements(FrameSolution solution) {
    return Table.of(
        "displacements",
        "case,node,ux,uy,uz,rx,ry,rz",
        () -> nodeRows(solution, solution.nodeIds(), CaseResult::displacement));
  }

  public static Table reactions(FrameSolution solution) {
    return Table.of(
        "reactions",
        "case,node,fx,fy,fz,mx,my,mz",
        () -> nodeRows(solution, solution.supportedNodeIds(), CaseResult::reaction));
  }

  /** {@code kind} is that of the element's member, and the element's own where it has none. */
  public static Table memberForces(
      FrameSolution solution, Function<LineElement, Optional<MemberRef>> memberOf) {
    return Table.of(
        "member-forces",
        "case,kind,element,member,position,N,Qy,Qz,T,My,Mz",
        () ->
            solution.cases().stream()
                .flatMap(
                    result ->
                        solution.elements().stream()
                            .flatMap(it -> forceRows(result, it, memberOf.apply(it)))));
  }

  private static Stream<List<Object>> nodeRows(
      FrameSolution solution,
      List<Integer> nodeIds,
      BiFunction<CaseResult, Integer, double[]> values) {
    return solution.cases().stream()
        .flatMap(
            result ->
                nodeIds.stream().map(id -> Table.row(result.name(), id, values.apply(result, id))));
  }

  private static Stream<List<Object>> forceRows(
      CaseResult result, LineElement element, Optional<MemberRef> member) {
    return result.forces(element).stream()
        .map(
            at ->
                Table.row(
                    result.name(),
                    member.map(MemberRef::kind).orElse(element.kind()),
                    element.id(),
                    member.<Object>map(MemberRef::id).orElse(""),
                    new double[] {
                      at.position(), at.n(), at.qy(), at.qz(), at.t(), at.my(), at.mz()
                    }));
  }
}
