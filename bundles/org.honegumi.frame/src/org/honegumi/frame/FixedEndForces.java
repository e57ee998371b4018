package org.honegumi.frame;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Location;
import org.honegumi.stb.model.StbAnaBeam;
import org.honegumi.stb.model.StbAnaLoadBeam;
import org.honegumi.stb.model.StbAnaLoadCase;
import org.honegumi.stb.model.StbAnaLoadNode;
import org.honegumi.stb.model.StbAnaModel;
import org.honegumi.stb.model.StbFactory;

/** Writes span loads into an analysis model in the form that ST-Bridge has for them. */
public final class FixedEndForces {
  private FixedEndForces() {}

  /**
   * Adds a {@code StbAnaLoadBeam} with its CMQ values to each load case for each beam that it
   * loads. The ends count as fully fixed; rigid zones and shear deformation are allowed for. Loads
   * on a rigid zone that ends in a spring or a pin become a {@code StbAnaLoadNode} instead.
   *
   * <p>Call it once. A faulty beam or load is left for {@link FrameAnalysis#solve} to report, which
   * must be given the same span loads.
   */
  public static void write(StbAnaModel model, SpanLoads loads) {
    Findings deferred = new Findings(_ -> Location.of(""), new Diagnostics());
    ModelIndex index = ModelIndex.unchecked(model, deferred);
    Relations none = new Relations(null, index);
    BarReader reader =
        new BarReader(
            index,
            new ElementProperties(index, deferred),
            none,
            Panels.read(index, none, deferred),
            deferred);
    Map<Integer, Optional<Bar>> beams = new HashMap<>();
    SpanEffects effects =
        new SpanEffects(
            loads,
            beamId ->
                beams.computeIfAbsent(
                    beamId, id -> index.find(StbAnaBeam.class, id).flatMap(reader::beam)));
    for (StbAnaLoadCase loadCase : index.all(StbAnaLoadCase.class)) {
      for (SpanEffects.Effect effect : effects.of(loadCase.getId()).values()) {
        FixedEnds ends = effect.ends();
        if (ends != null) {
          write(loadCase, effect.beam(), ends);
        }
      }
    }
  }

  private static void write(StbAnaLoadCase loadCase, Bar beam, FixedEnds forces) {
    if (!forces.cmq().isZero()) {
      StbAnaLoadBeam load = StbFactory.eINSTANCE.createStbAnaLoadBeam();
      load.setIdMember(beam.line().id());
      load.getStbAnaLoadBeamCMQ().add(forces.cmq().write());
      loadCase.getStbAnaLoadBeam().add(load);
    }
    if (Matrices.dot(forces.atNodes(), forces.atNodes()) == 0) {
      return;
    }
    double[] atNodes = beam.toGlobal(forces.atNodes());
    writeNodeLoad(
        loadCase, beam.line().startNode(), Vector3.of(atNodes, 0), Vector3.of(atNodes, 3));
    writeNodeLoad(loadCase, beam.line().endNode(), Vector3.of(atNodes, 6), Vector3.of(atNodes, 9));
  }

  private static void writeNodeLoad(
      StbAnaLoadCase loadCase, int nodeId, Vector3 force, Vector3 moment) {
    if (force.length() > 0 || moment.length() > 0) {
      StbAnaLoadNode load = StbFactory.eINSTANCE.createStbAnaLoadNode();
      load.setIdNode(nodeId);
      load.setUx(force.x());
      load.setUy(force.y());
      load.setUz(force.z());
      load.setTx(moment.x());
      load.setTy(moment.y());
      load.setTz(moment.z());
      loadCase.getStbAnaLoadNode().add(load);
    }
  }
}
