package org.honegumi.frame;

import java.util.List;

/**
 * What one case puts on one beam.
 *
 * @param shapes empty where only the CMQ values are at hand
 * @param atNodes the part of the shapes that the model holds as nodal loads; see {@link FixedEnds}
 */
record BeamLoad(Cmq cmq, List<SpanLoad> shapes, double[] atNodes) {
  static final BeamLoad NONE = withoutShapes(Cmq.NONE);

  static BeamLoad withoutShapes(Cmq cmq) {
    return new BeamLoad(cmq, List.of(), new double[2 * Nodes.FREEDOMS]);
  }

  /** Whether the forces between the ends can be told. */
  boolean isKnown() {
    return !shapes.isEmpty() || cmq.isZero();
  }
}
