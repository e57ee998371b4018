package org.honegumi.building.section;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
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
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.PairArrangement;
import org.honegumi.stb.model.SectionDefinition;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbModel;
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
import org.honegumi.stb.model.StbSecSteel;
import org.honegumi.stb.model.StbSections;
import org.honegumi.stb.model.SteelShapeEntry;
import org.jspecify.annotations.Nullable;

/** The shapes of {@code StbSecSteel} by name. Only those that a section uses are judged. */
final class SteelCatalog {
  private final Findings findings;
  private final Map<String, List<SteelShapeEntry>> entries = new HashMap<>();

  SteelCatalog(StBridge root, Findings findings) {
    this.findings = findings;
    List<EObject> shapes =
        Optional.ofNullable(root.getStbModel())
            .map(StbModel::getStbSections)
            .map(StbSections::getStbSecSteel)
            .<List<EObject>>map(StbSecSteel::eContents)
            .orElse(List.of());
    for (EObject shape : shapes) {
      if (shape instanceof SteelShapeEntry entry && entry.getName() != null) {
        entries.computeIfAbsent(entry.getName(), _ -> new ArrayList<>()).add(entry);
      }
    }
  }

  /** The profile of that name, or empty after an error about the section that uses it. */
  Optional<Profile> find(@Nullable String name, SectionDefinition user) {
    if (name == null || name.isBlank()) {
      return findings.error("building.shape-blank", user);
    }
    List<SteelShapeEntry> named = entries.get(name);
    if (named == null) {
      return findings.error("building.shape-missing", user, name);
    }
    Optional<Profile> first = checked(named.getFirst(), user);
    for (SteelShapeEntry repeat : named.subList(1, named.size())) {
      if (!checked(repeat, user).equals(first)) {
        return findings.error("building.shape-repeated", repeat, findings.lineOf(named.getFirst()));
      }
    }
    return first;
  }

  private Optional<Profile> checked(SteelShapeEntry entry, SectionDefinition user) {
    try {
      Profile profile = profile(entry);
      if (profile == null) {
        return findings.error(
            "building.shape-undefined", user, entry.getName(), StbNames.elementName(entry));
      }
      // Radii that do not fit show only when the outline is drawn.
      profile.shape();
      if (entry instanceof StbSecRollBOX box && box.getR() == 0
          || entry instanceof StbSecRollH h && h.getR() == 0) {
        findings.warn("building.shape-square-corners", entry);
      }
      return Optional.of(profile);
    } catch (ImpossibleShapeException impossible) {
      return findings.error(
          "building.shape-impossible",
          user,
          entry.getName(),
          findings.lineOf(entry),
          findings.describe(impossible));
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
