package org.honegumi.building.section;

import org.honegumi.design.Angle;
import org.honegumi.design.Box;
import org.honegumi.design.Channel;
import org.honegumi.design.Circle;
import org.honegumi.design.HProfile;
import org.honegumi.design.ImpossibleShapeException;
import org.honegumi.design.LipChannel;
import org.honegumi.design.Pipe;
import org.honegumi.design.Profile;
import org.honegumi.design.ProfilePair;
import org.honegumi.design.ProfilePair.Facing;
import org.honegumi.design.Rectangle;
import org.honegumi.design.TeeProfile;
import org.honegumi.stb.model.PairArrangement;
import org.honegumi.stb.model.StbSecBuildBOX;
import org.honegumi.stb.model.StbSecBuildH;
import org.honegumi.stb.model.StbSecBuildHAssymmetric;
import org.honegumi.stb.model.StbSecBuildT;
import org.honegumi.stb.model.StbSecFlatBar;
import org.honegumi.stb.model.StbSecLip2C;
import org.honegumi.stb.model.StbSecLipC;
import org.honegumi.stb.model.StbSecPipe;
import org.honegumi.stb.model.StbSecRoll2C;
import org.honegumi.stb.model.StbSecRoll2L;
import org.honegumi.stb.model.StbSecRollBOX;
import org.honegumi.stb.model.StbSecRollC;
import org.honegumi.stb.model.StbSecRollH;
import org.honegumi.stb.model.StbSecRollL;
import org.honegumi.stb.model.StbSecRollT;
import org.honegumi.stb.model.StbSecRoundBar;
import org.honegumi.stb.model.SteelShapeEntry;
import org.jspecify.annotations.Nullable;

/** The profile that an entry of {@code StbSecSteel} describes. */
final class SteelProfiles {
  private SteelProfiles() {}

  /**
   * Null for an entry without dimensions.
   *
   * @throws ImpossibleShapeException if they describe no shape
   */
  static @Nullable Profile of(SteelShapeEntry entry) {
    Profile profile = profile(entry);
    if (profile != null) {
      // Radii that do not fit show only when the outline is drawn.
      profile.shape();
    }
    return profile;
  }

  static boolean isPossible(SteelShapeEntry entry) {
    try {
      return of(entry) != null;
    } catch (ImpossibleShapeException _) {
      return false;
    }
  }

  private static @Nullable Profile profile(SteelShapeEntry entry) {
    return switch (entry) {
      case StbSecRollH s -> new HProfile(s.getA(), s.getB(), s.getT1(), s.getT2(), s.getR());
      case StbSecBuildH s -> new HProfile(s.getA(), s.getB(), s.getT1(), s.getT2(), 0);
      case StbSecBuildHAssymmetric s ->
          new HProfile(s.getA(), s.getBT(), s.getBB(), s.getT1(), s.getT2T(), s.getT2B(), 0);
      case StbSecRollBOX s -> new Box(s.getA(), s.getB(), s.getT(), s.getT(), s.getR());
      case StbSecBuildBOX s -> new Box(s.getA(), s.getB(), s.getT1(), s.getT2(), 0);
      case StbSecPipe s -> new Pipe(s.getD(), s.getT());
      case StbSecRollT s -> new TeeProfile(s.getA(), s.getB(), s.getT1(), s.getT2(), s.getR());
      case StbSecBuildT s -> new TeeProfile(s.getA(), s.getB(), s.getT1(), s.getT2(), 0);
      case StbSecRollC s ->
          new Channel(s.getA(), s.getB(), s.getT1(), s.getT2(), s.getR1(), s.getR2());
      case StbSecRoll2C s ->
          pair(
              new Channel(s.getA(), s.getB(), s.getT1(), s.getT2(), s.getR1(), s.getR2()),
              s.getType(),
              s.getGap());
      case StbSecRollL s ->
          new Angle(s.getA(), s.getB(), s.getT1(), s.getT2(), s.getR1(), s.getR2());
      case StbSecRoll2L s ->
          pair(
              new Angle(s.getA(), s.getB(), s.getT1(), s.getT2(), s.getR1(), s.getR2()),
              s.getType(),
              s.getGap());
      case StbSecLipC s -> new LipChannel(s.getH(), s.getA(), s.getC(), s.getT());
      case StbSecLip2C s ->
          pair(new LipChannel(s.getH(), s.getA(), s.getC(), s.getT()), s.getType(), s.getGap());
      // A flat bar's reference direction is its width B, and a round bar's R is its diameter.
      case StbSecFlatBar s -> new Rectangle(s.getT(), s.getB());
      case StbSecRoundBar s -> new Circle(s.getR());
      default -> null;
    };
  }

  private static Profile pair(Profile each, PairArrangement arrangement, double gap) {
    return new ProfilePair(
        each,
        arrangement == PairArrangement.BACKTOBACK ? Facing.BACK_TO_BACK : Facing.FACE_TO_FACE,
        gap);
  }
}
