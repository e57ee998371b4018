package org.honegumi.building.section;

import java.util.List;
import org.honegumi.design.Shape;
import org.honegumi.stb.model.StbSecBeamSRC;

/** Where the steel of an SRC section lies in its concrete. */
final class Embedding {
  /** In mm, for rounding in the file's offsets. */
  private static final double SLACK = 1;

  private Embedding() {}

  /** The pieces from the middle of the concrete. Steel that its offsets put outside is centred. */
  static List<SteelPiece> of(Slice slice, Shape body, Findings findings) {
    List<SteelPiece> pieces = slice.steel().pieces();
    if (slice.section() instanceof StbSecBeamSRC && slice.steel() instanceof SteelPart.Plain beam) {
      pieces = List.of(inBeam(beam, slice.shift(), body, findings));
    }
    Shape.Placed whole = SteelPiece.joined(pieces.stream().map(SteelPiece::whole).toList());
    Shape steel = whole.shape();
    double offY = Math.abs(whole.y() - steel.centroidY() + steel.width() / 2);
    double offZ = Math.abs(whole.z() - steel.centroidZ() + steel.depth() / 2);
    if (offY <= (body.width() - steel.width()) / 2 + SLACK
        && offZ <= (body.depth() - steel.depth()) / 2 + SLACK) {
      return pieces;
    }
    findings.warn("building.steel-offset-outside", slice.section());
    return pieces.stream().map(piece -> piece.moved(-whole.y(), -whole.z())).toList();
  }

  /** Programs write 0 for an offset that they do not have, and encased steel always has cover. */
  private static SteelPiece inBeam(
      SteelPart.Plain beam, Shift concrete, Shape body, Findings findings) {
    SteelPiece piece = beam.pieces().getFirst();
    Shape steel = piece.whole().shape();
    double cover = concrete.up() - beam.top().orElse(concrete.up());
    if (cover == 0) {
      findings.assume("assume.steel-centred");
    }
    double z = cover == 0 ? 0 : body.depth() / 2 - cover - steel.depth() + steel.centroidZ();
    return piece.moved(-concrete.left(), z);
  }
}
