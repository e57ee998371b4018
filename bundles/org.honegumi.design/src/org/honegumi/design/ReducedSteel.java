package org.honegumi.design;

import java.util.List;

/** The part of a steel shape that counts in stiffness. */
public final class ReducedSteel {
  private ReducedSteel() {}

  /** An H with narrower flanges and a thinner web. Each loss is a fraction of the whole. */
  public static HProfile withLoss(HProfile h, double flangeLoss, double webLoss) {
    double web = h.web() * (1 - webLoss);
    // Holes leave the metal over the web.
    double narrowest = Math.nextUp(web);
    double top = Math.max(narrowest, h.topWidth() * (1 - flangeLoss));
    double bottom = Math.max(narrowest, h.bottomWidth() * (1 - flangeLoss));

    double fillet = Math.min(h.fillet(), (Math.min(top, bottom) - web) / 2);
    return new HProfile(h.depth(), top, bottom, web, h.topFlange(), h.bottomFlange(), fillet);
  }

  /**
   * The chords of open-web steel, which resist neither shear nor torsion: the flanges of an H or a
   * T, and the whole of any other shape.
   */
  public static Shape chords(Profile profile) {
    Shape whole = profile.shape();
    Shape flanges =
        switch (profile) {
          case HProfile h ->
              Shape.joined(
                  List.of(
                      new Shape.Placed(
                          new Rectangle(h.bottomWidth(), h.bottomFlange()).shape(),
                          0,
                          h.bottomFlange() / 2),
                      new Shape.Placed(
                          new Rectangle(h.topWidth(), h.topFlange()).shape(),
                          0,
                          h.depth() - h.topFlange() / 2)));
          case TeeProfile tee -> new Rectangle(tee.width(), tee.flange()).shape();
          default -> whole;
        };
    return new Shape(
        whole.width(),
        whole.depth(),
        flanges.centroidY(),
        whole.depth() - flanges.depth() + flanges.centroidZ(),
        flanges.properties().times(1, 0, 0));
  }
}
