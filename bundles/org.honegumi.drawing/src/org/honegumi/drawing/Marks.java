package org.honegumi.drawing;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.ColumnMember;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.SectionDefinition;
import org.honegumi.stb.model.StbBrace;
import org.honegumi.stb.model.StbSecBeamRC;
import org.honegumi.stb.model.StbSecBeamS;
import org.honegumi.stb.model.StbSecBeamSRC;
import org.honegumi.stb.model.StbSecBraceS;
import org.honegumi.stb.model.StbSecColumnCFT;
import org.honegumi.stb.model.StbSecColumnRC;
import org.honegumi.stb.model.StbSecColumnS;
import org.honegumi.stb.model.StbSecColumnSRC;
import org.honegumi.stb.model.StbSecSlabDeck;
import org.honegumi.stb.model.StbSecSlabPrecast;
import org.honegumi.stb.model.StbSecSlabRC;
import org.honegumi.stb.model.StbSecWallRC;
import org.honegumi.stb.model.StbSlab;
import org.honegumi.stb.model.StbWall;

/** The marks (符号) that drawings write beside members. */
public final class Marks {
  private static final Map<String, Class<? extends SectionDefinition>> SECTION_TYPES =
      Map.ofEntries(
          Map.entry("ColumnRC", StbSecColumnRC.class),
          Map.entry("ColumnS", StbSecColumnS.class),
          Map.entry("ColumnSRC", StbSecColumnSRC.class),
          Map.entry("ColumnCFT", StbSecColumnCFT.class),
          Map.entry("BeamRC", StbSecBeamRC.class),
          Map.entry("BeamS", StbSecBeamS.class),
          Map.entry("BeamSRC", StbSecBeamSRC.class),
          Map.entry("BraceS", StbSecBraceS.class),
          Map.entry("SlabRC", StbSecSlabRC.class),
          Map.entry("SlabDECK", StbSecSlabDeck.class),
          Map.entry("SlabPRECAST", StbSecSlabPrecast.class),
          Map.entry("WallRC", StbSecWallRC.class));

  private Marks() {}

  /**
   * The member's name where that is its section's mark with the floor in front, as in 2G1, and
   * otherwise the section's: some programs call every girder "Girder".
   */
  public static String of(PlacedMember member, StbIndex index) {
    String own = Objects.requireNonNullElse(member.getName(), "");
    return section(member, index)
        .map(SectionDefinition::getName)
        .filter(mark -> !own.endsWith(mark))
        .orElse(own);
  }

  /** One id may serve several kinds of section, so {@code kind_structure} decides. */
  public static Optional<SectionDefinition> section(PlacedMember member, StbIndex index) {
    String family =
        switch (member) {
          case ColumnMember column -> "Column" + column.getKindStructure();
          case BeamMember beam -> "Beam" + beam.getKindStructure();
          case StbBrace brace -> "Brace" + brace.getKindStructure();
          case StbSlab slab -> "Slab" + slab.getKindStructure();
          case StbWall wall -> "Wall" + wall.getKindStructure();
          default -> "";
        };
    return Optional.ofNullable(SECTION_TYPES.get(family))
        .flatMap(type -> index.find(type, member.getIdSection()));
  }
}
