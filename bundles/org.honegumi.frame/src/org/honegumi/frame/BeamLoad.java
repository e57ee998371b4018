package org.honegumi.frame;

import java.util.List;
import java.util.stream.Stream;

/**
 * What one case puts on one beam.
 *
 * @param shapes empty where only the CMQ values are at hand
 * @param atNodes the part of the shapes that the model holds as nodal loads; see {@link FixedEnds}
 * @param hidden whether the beam carries a load that neither shapes nor CMQ values describe fully
 */
record BeamLoad(Cmq cmq, List<SpanLoad> shapes, double[] atNodes, boolean hidden) {
  static final BeamLoad NONE = withoutShapes(Cmq.NONE);

  static BeamLoad withoutShapes(Cmq cmq) {
    return new BeamLoad(cmq, List.of(), new double[2 * Nodes.FREEDOMS], false);
  }

  /** Whether the forces between the ends can be told. */
  boolean isKnown() {
    return !hidden && (!shapes.isEmpty() || cmq.isZero());
  }

  BeamLoad withHiddenLoad() {
    return new BeamLoad(cmq, shapes, atNodes, true);
  }

  BeamLoad plus(BeamLoad other) {
    List<SpanLoad> both = Stream.concat(shapes.stream(), other.shapes.stream()).toList();
    return new BeamLoad(
        cmq.plus(other.cmq),
        both,
        Matrices.sum(atNodes, other.atNodes),
        hidden || other.hidden || (!both.isEmpty() && !(isKnown() && other.isKnown())));
  }
}
