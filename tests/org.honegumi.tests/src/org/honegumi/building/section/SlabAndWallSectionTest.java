package org.honegumi.building.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.honegumi.stb.model.StbSlab;
import org.honegumi.stb.model.StbStory;
import org.honegumi.stb.model.StbWall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slabs, walls and their openings. */
class SlabAndWallSectionTest {
  @ParameterizedTest
  @CsvSource({
    "Straight depth='150', 150, 150, ''",
    "Taper base_depth='200' tip_depth='120', 160, 160, ''",
    "Haunch base_depth='200' tip_depth='120' haunch_length='500', 120, 200, building.slab-haunch",
    "Straight depth='1', 0, 1, building.slab-thin"
  })
  void castSlab(String figure, double stiffening, double weighed, String codes) {
    Sample sample =
        new Sample(
            slab("RC", "thickness_add_top='10'"),
            """
            <StbSecSlab_RC id="1" name="S1" isEarthen="true" strength_concrete="Fc24">
            <StbSecSlab_RC_Conventional><StbSecFigureSlab_RC_Conventional>
            <StbSecSlab_RC_Conventional%s/>
            </StbSecFigureSlab_RC_Conventional></StbSecSlab_RC_Conventional></StbSecSlab_RC>
            """
                .formatted(figure));
    SlabSection slab = sample.sections.slab(sample.first(StbSlab.class)).orElseThrow();
    assertThat(slab.thickness()).isEqualTo(stiffening);
    assertThat(slab.weightPerArea()).isCloseTo(24e-6 * (weighed + 10), within(1e-12));
    assertThat(slab.e()).isCloseTo(Sample.E24, within(0.01));
    assertThat(slab.onGround()).isTrue();
    assertThat(String.join(" ", sample.codes())).isEqualTo(codes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          DECK    | <StbSecSlabDeck id='1'><StbSecSlabDeckProduct top_concrete='80'/></StbSecSlabDeck> | 80 | building.slab-deck
          PRECAST | <StbSecSlabPrecast id='1' precast_type='FULL'/> | 0 | building.slab-precast
          LOAD    | <StbSecSlabLoad id='1'/>                        | 0 | building.load-only
          """)
  void weightThatTheFileCannotGiveIsSaidToBeMissing(
      String kind, String section, double depth, String code) {
    Sample sample = new Sample(slab(kind, ""), section);
    SlabSection slab = sample.sections.slab(sample.first(StbSlab.class)).orElseThrow();
    assertThat(slab.thickness()).isEqualTo(depth);
    assertThat(slab.weightPerArea()).isCloseTo(24e-6 * depth, within(1e-12));
    assertThat(sample.codes()).containsExactly(code);
  }

  @Test
  void wallWithItsOwnOpenings() {
    Sample sample =
        new Sample(
            """
            <StbWalls><StbWall id="1" id_section="1" kind_structure="RC" thickness_add_left="20">
            <StbNodeIdOrder>1 3 2</StbNodeIdOrder></StbWall></StbWalls><StbOpenArrangements>
            <StbOpenArrangement id="1" id_section="1" kind_member="WALL" id_member="1"/>
            <StbOpenArrangement id="2" id_section="1" kind_member="SLAB" id_member="1"/>
            <StbOpenArrangement id="3" kind_member="WALL" id_member="1"/>
            </StbOpenArrangements>
            """,
            """
            <StbSecWall_RC id="1" name="W18"><StbSecFigureWall_RC><StbSecWall_RC_Straight t="180"/>
            </StbSecFigureWall_RC></StbSecWall_RC><StbSecOpen_RC id="1" length_X="900" length_Y="2000"/>
            """);
    sample.index.find(StbStory.class, 2).orElseThrow().setStrengthConcrete("Fc24");
    WallSection wall = sample.sections.wall(sample.first(StbWall.class)).orElseThrow();
    assertThat(wall.thickness()).isEqualTo(180);
    assertThat(wall.weightPerArea()).isCloseTo(4.8e-3, within(1e-12));
    assertThat(wall.g()).isCloseTo(Sample.E24 / 2.4, within(0.01));
    assertThat(sample.sections.openings(sample.first(StbWall.class)))
        .containsExactly(new Opening(900, 2000, 0, 0, 0));
    assertThat(sample.codes()).containsExactly("building.opening-unsized");
  }

  static String slab(String kind, String attributes) {
    return """
        <StbSlabs><StbSlab id="1" id_section="1" kind_structure="%s" kind_slab="NORMAL" isFoundation="false" %s>
        <StbNodeIdOrder>2 3 1</StbNodeIdOrder></StbSlab></StbSlabs>
        """
        .formatted(kind, attributes);
  }
}
