package org.honegumi.frame;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.honegumi.stb.model.StbAnaLoadBeamCMQ;
import org.honegumi.stb.model.StbFactory;

/**
 * A beam's load as ST-Bridge holds it, in the beam's axes.
 *
 * @param ends the six forces on the beam at each fully fixed end
 * @param middle by {@link BendingPlane}: the moment at the middle of a simple beam from node to
 *     node, or NaN if it is not given
 */
record Cmq(double[] ends, double[] middle) {
  static final Cmq NONE = new Cmq(new double[2 * Nodes.FREEDOMS], new double[2]);

  private static final List<ObjDoubleConsumer<StbAnaLoadBeamCMQ>> SETTERS =
      List.of(
          StbAnaLoadBeamCMQ::setStartN,
          StbAnaLoadBeamCMQ::setStartQy,
          StbAnaLoadBeamCMQ::setStartQz,
          StbAnaLoadBeamCMQ::setStartT,
          StbAnaLoadBeamCMQ::setStartCy,
          StbAnaLoadBeamCMQ::setStartCz,
          StbAnaLoadBeamCMQ::setEndN,
          StbAnaLoadBeamCMQ::setEndQy,
          StbAnaLoadBeamCMQ::setEndQz,
          StbAnaLoadBeamCMQ::setEndT,
          StbAnaLoadBeamCMQ::setEndCy,
          StbAnaLoadBeamCMQ::setEndCz);

  static Cmq read(StbAnaLoadBeamCMQ source) {
    double[] ends = {
      source.getStartN(), source.getStartQy(), source.getStartQz(),
      source.getStartT(), source.getStartCy(), source.getStartCz(),
      source.getEndN(), source.getEndQy(), source.getEndQz(),
      source.getEndT(), source.getEndCy(), source.getEndCz()
    };
    Cmq cmq = new Cmq(ends, new double[] {source.getCenterM0y(), source.getCenterM0z()});
    boolean[] given = {source.isSetCenterM0y(), source.isSetCenterM0z()};
    for (BendingPlane plane : BendingPlane.values()) {
      if (!given[plane.ordinal()] && cmq.loads(plane)) {
        cmq.middle[plane.ordinal()] = Double.NaN;
      }
    }
    return cmq;
  }

  /** Zeros are left out, but for the middle's moment in a plane that is loaded. */
  StbAnaLoadBeamCMQ write() {
    StbAnaLoadBeamCMQ target = StbFactory.eINSTANCE.createStbAnaLoadBeamCMQ();
    for (int i = 0; i < ends.length; i++) {
      if (ends[i] != 0) {
        SETTERS.get(i).accept(target, ends[i]);
      }
    }
    if (loads(BendingPlane.ABOUT_Y)) {
      target.setCenterM0y(middle(BendingPlane.ABOUT_Y));
    }
    if (loads(BendingPlane.ABOUT_Z)) {
      target.setCenterM0z(middle(BendingPlane.ABOUT_Z));
    }
    return target;
  }

  Cmq plus(Cmq other) {
    return new Cmq(Matrices.sum(ends, other.ends), Matrices.sum(middle, other.middle));
  }

  double middle(BendingPlane plane) {
    return middle[plane.ordinal()];
  }

  /** Whether either end has a value in one of the six local directions. */
  boolean loads(int direction) {
    return ends[direction] != 0 || ends[Nodes.FREEDOMS + direction] != 0;
  }

  boolean loads(BendingPlane plane) {
    return loads(plane.shear) || loads(plane.moment) || middle(plane) != 0;
  }

  boolean isZero() {
    return !(loads(0) || loads(3) || loads(BendingPlane.ABOUT_Y) || loads(BendingPlane.ABOUT_Z));
  }

  /**
   * Whether the middle's moment opposes the reactions of the simple beam, as it does when the
   * file's author took the other sign for it.
   */
  boolean middleOpposesShears(BendingPlane plane, double length) {
    int far = Nodes.FREEDOMS;
    double carried = plane.sense * (ends[plane.moment] + ends[far + plane.moment]) / length;
    double expected = -plane.sense * Math.signum(middle(plane));
    return expected * (ends[plane.shear] - carried) < 0
        && expected * (ends[far + plane.shear] + carried) < 0;
  }
}
