package org.honegumi.building.section;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.OpeningHostKind;
import org.honegumi.stb.model.StbOpenArrangement;
import org.honegumi.stb.model.StbPackage;
import org.honegumi.stb.model.StbSecOpenRC;
import org.honegumi.stb.model.StbSlab;
import org.honegumi.stb.model.StbWall;

/** The openings of each wall and slab. */
final class Openings {
  private record Host(OpeningHostKind kind, int id) {}

  private final Definitions definitions;
  private final Findings findings;
  private final Map<Host, List<StbOpenArrangement>> byHost;

  Openings(StbIndex index, Definitions definitions, Findings findings) {
    this.definitions = definitions;
    this.findings = findings;
    byHost =
        index.all(StbOpenArrangement.class).stream()
            .collect(
                Collectors.groupingBy(open -> new Host(open.getKindMember(), open.getIdMember())));
  }

  List<Opening> of(Identified slabOrWall) {
    OpeningHostKind kind =
        switch (slabOrWall) {
          case StbSlab _ -> OpeningHostKind.SLAB;
          case StbWall _ -> OpeningHostKind.WALL;
          default -> throw new IllegalArgumentException("Not a slab or a wall: " + slabOrWall);
        };
    List<StbOpenArrangement> own = byHost.get(new Host(kind, slabOrWall.getId()));
    return own == null ? List.of() : own.stream().flatMap(open -> sized(open).stream()).toList();
  }

  boolean hasSize(StbSecOpenRC section) {
    return findings.arePositive(section, section.getLengthX(), section.getLengthY());
  }

  private Optional<Opening> sized(StbOpenArrangement open) {
    if (open.getIdSection() == 0) {
      findings.warn("building.opening-unsized", open);
      return Optional.empty();
    }
    return definitions
        .find(StbSecOpenRC.class, open, StbPackage.eINSTANCE.getStbOpenArrangement_IdSection())
        .filter(this::hasSize)
        .map(
            size ->
                new Opening(
                    size.getLengthX(),
                    size.getLengthY(),
                    open.getPositionX(),
                    open.getPositionY(),
                    open.getRotate()));
  }
}
