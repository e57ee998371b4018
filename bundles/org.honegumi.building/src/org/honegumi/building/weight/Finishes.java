package org.honegumi.building.weight;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.input.CalData;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.ColumnMember;
import org.honegumi.stb.model.FinishMemberKind;
import org.honegumi.stb.model.MemberFinishWeight;
import org.honegumi.stb.model.NodeKind;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.StbBeam;
import org.honegumi.stb.model.StbBrace;
import org.honegumi.stb.model.StbCalBeamFinishRCArr;
import org.honegumi.stb.model.StbCalBeamFinishSArr;
import org.honegumi.stb.model.StbCalBeamFinishValueArr;
import org.honegumi.stb.model.StbCalBraceFinishS;
import org.honegumi.stb.model.StbCalBraceFinishSArr;
import org.honegumi.stb.model.StbCalBraceFinishValue;
import org.honegumi.stb.model.StbCalBraceFinishValueArr;
import org.honegumi.stb.model.StbCalColumnFinishRC;
import org.honegumi.stb.model.StbCalColumnFinishRCArr;
import org.honegumi.stb.model.StbCalColumnFinishS;
import org.honegumi.stb.model.StbCalColumnFinishSArr;
import org.honegumi.stb.model.StbCalColumnFinishValue;
import org.honegumi.stb.model.StbCalColumnFinishValueArr;
import org.honegumi.stb.model.StbCalGirderFinishRC;
import org.honegumi.stb.model.StbCalGirderFinishRCArr;
import org.honegumi.stb.model.StbCalGirderFinishS;
import org.honegumi.stb.model.StbCalGirderFinishSArr;
import org.honegumi.stb.model.StbCalGirderFinishValue;
import org.honegumi.stb.model.StbCalGirderFinishValueArr;
import org.honegumi.stb.model.StbCalSlabFinishRC;
import org.honegumi.stb.model.StbCalSlabFinishRCArr;
import org.honegumi.stb.model.StbCalWallFinishRC;
import org.honegumi.stb.model.StbCalWallFinishRCArr;
import org.honegumi.stb.model.StbColumn;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbSlab;
import org.honegumi.stb.model.StbWall;
import org.honegumi.stb.model.SteelMemberFinish;

/** The finish of each member, slab and wall: its own, else its storey's, else the building's. */
final class Finishes {
  private final Skeleton skeleton;
  private final CalData data;
  private final Findings findings;
  private final StoryFinishes standard;
  private final Map<Member, FaceFinish> onConcrete = new HashMap<>();
  private final Map<Member, SteelFinish> onSteel = new HashMap<>();
  private final Map<Member, Double> values = new HashMap<>();
  private final Map<EObject, FaceFinish> onSurfaces = new HashMap<>();

  /** Each is read once, so that its fault is reported once. */
  private final Map<EObject, SteelFinish> steelFinishes = new HashMap<>();

  Finishes(Skeleton skeleton, CalData data, Findings findings) {
    this.skeleton = skeleton;
    this.data = data;
    this.findings = findings;
    standard = new StoryFinishes(data.index(), findings);
    readConcrete(StbCalColumnFinishRCArr.class, StbCalColumnFinishRC.class, StbColumn.class);
    readConcrete(StbCalGirderFinishRCArr.class, StbCalGirderFinishRC.class, StbGirder.class);
    readConcrete(StbCalBeamFinishRCArr.class, StbCalGirderFinishRC.class, StbBeam.class);
    readSteel(StbCalColumnFinishSArr.class, StbCalColumnFinishS.class, StbColumn.class);
    readSteel(StbCalGirderFinishSArr.class, StbCalGirderFinishS.class, StbGirder.class);
    readSteel(StbCalBeamFinishSArr.class, StbCalGirderFinishS.class, StbBeam.class);
    readSteel(StbCalBraceFinishSArr.class, StbCalBraceFinishS.class, StbBrace.class);
    readValues(StbCalColumnFinishValueArr.class, StbCalColumnFinishValue.class, StbColumn.class);
    readValues(StbCalGirderFinishValueArr.class, StbCalGirderFinishValue.class, StbGirder.class);
    readValues(StbCalBeamFinishValueArr.class, StbCalGirderFinishValue.class, StbBeam.class);
    readValues(StbCalBraceFinishValueArr.class, StbCalBraceFinishValue.class, StbBrace.class);
    data.latest(StbCalSlabFinishRCArr.class, StbCalSlabFinishRC.class, StbSlab.class)
        .forEach((slab, given) -> onSurfaces.put(slab, faceFinish(given)));
    data.latest(StbCalWallFinishRCArr.class, StbCalWallFinishRC.class, StbWall.class)
        .forEach((wall, given) -> onSurfaces.put(wall, faceFinish(given)));
  }

  /** Empty for steel and CFT. */
  Optional<FaceFinish> ofConcrete(Member member) {
    return member.isConcrete()
        ? Optional.ofNullable(onConcrete.get(member))
            .or(() -> standard.at(startNodeId(member), it -> it.concrete(kindOf(member))))
        : Optional.empty();
  }

  /** Empty for RC and SRC. */
  Optional<SteelFinish> ofSteel(Member member) {
    return member.isConcrete()
        ? Optional.empty()
        : Optional.ofNullable(onSteel.get(member))
            .or(() -> standard.at(startNodeId(member), it -> it.steel(kindOf(member))));
  }

  /** The sum of its finish values, in N/mm, which is added to any other finish. */
  double valueOf(Member member) {
    return values.getOrDefault(member, 0.0);
  }

  Optional<FaceFinish> of(StbSlab slab) {
    return Optional.ofNullable(onSurfaces.get(slab))
        .or(() -> standard.at(slab.getStbNodeIdOrder().getFirst(), StandardFinishes::slab));
  }

  Optional<FaceFinish> of(StbWall wall) {
    return Optional.ofNullable(onSurfaces.get(wall))
        .or(() -> standard.at(wall.getStbNodeIdOrder().getFirst(), StandardFinishes::wall));
  }

  private void readConcrete(
      Class<? extends EObject> arrangement,
      Class<? extends EObject> definition,
      Class<? extends PlacedMember> target) {
    data.latestOnMembers(skeleton, arrangement, definition, target)
        .forEach(
            (member, given) -> {
              onConcrete.put(member, faceFinish(given));
              if (!member.isConcrete()) {
                findings.warnOfMany("building.finish-other-structure", member.source());
              }
            });
  }

  private void readSteel(
      Class<? extends EObject> arrangement,
      Class<? extends SteelMemberFinish> definition,
      Class<? extends PlacedMember> target) {
    data.latestOnMembers(skeleton, arrangement, definition, target)
        .forEach(
            (member, given) -> {
              onSteel.put(
                  member,
                  steelFinishes.computeIfAbsent(given, _ -> SteelFinish.of(given, findings)));
              if (member.isConcrete()) {
                findings.warnOfMany("building.finish-other-structure", member.source());
              }
            });
  }

  private void readValues(
      Class<? extends EObject> arrangement,
      Class<? extends MemberFinishWeight> definition,
      Class<? extends PlacedMember> target) {
    data.forEachMember(
        arrangement,
        definition,
        target,
        (given, named) -> {
          skeleton.membersOf(named).forEach(it -> values.merge(it, given.getWeight(), Double::sum));
          if (given.getWeight() < 0) {
            findings.warnOfMany("building.weight-negative", given);
          }
        });
  }

  private FaceFinish faceFinish(EObject given) {
    FaceFinish finish =
        switch (given) {
          case StbCalColumnFinishRC it -> FaceFinish.ofColumn(it, it.getWeight(), it.getType());
          case StbCalGirderFinishRC it -> FaceFinish.ofBeam(it, it.getWeight(), it.getType());
          case StbCalWallFinishRC it -> FaceFinish.ofWall(it, it.getWeight(), it.getType());
          default -> FaceFinish.ofSlab(given, ((StbCalSlabFinishRC) given).getWeight());
        };
    return finish.warnedOfIfNegative(findings);
  }

  private FinishMemberKind kindOf(Member member) {
    return switch (member.kind()) {
      case COLUMN, POST -> FinishMemberKind.COLUMN;
      case BRACE -> FinishMemberKind.BRACE;
      case GIRDER -> isCantilever(member) ? FinishMemberKind.CANTI : FinishMemberKind.GIRDER;
      case BEAM -> isCantilever(member) ? FinishMemberKind.CANTI : FinishMemberKind.BEAM;
    };
  }

  /** Its section says so, or one of its nodes is marked as this girder's tip. */
  private boolean isCantilever(Member member) {
    return member.isCantilever()
        || member.source() instanceof StbGirder girder
            && (isTip(girder.getIdNodeStart(), girder) || isTip(girder.getIdNodeEnd(), girder));
  }

  private boolean isTip(int nodeId, StbGirder girder) {
    return data.index()
        .find(StbNode.class, nodeId)
        .filter(node -> node.getKind() == NodeKind.ON_CANTI && node.getIdMember() == girder.getId())
        .isPresent();
  }

  private static int startNodeId(Member member) {
    return switch (member.drawn()) {
      case ColumnMember column -> column.getIdNodeBottom();
      case BeamMember beam -> beam.getIdNodeStart();
      case StbBrace brace -> brace.getIdNodeStart();
      default -> member.start().id();
    };
  }
}
