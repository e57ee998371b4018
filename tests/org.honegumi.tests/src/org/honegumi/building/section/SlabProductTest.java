package org.honegumi.building.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.honegumi.stb.model.StbSlab;
import org.junit.jupiter.api.Test;

/** The depths of deck ribs and precast units, which only a 2.0 file gives. */
class SlabProductTest {
  @Test
  void ribsAreHalfFullAndLiftTheConcrete() {
    Sample sample =
        sample(
            "DECK",
            """
            <StbSecSlabDeck id="1" name="DS" product_type="COMPOSITE"><StbSecFigureSlabDeck>
            <StbSecSlabDeckStraight depth="155"/></StbSecFigureSlabDeck>
            <StbSecProductSlabDeck product_code="D" depth_deck="75"/></StbSecSlabDeck>
            """);
    // 24 kN/m3 × (80 + 37.5) mm
    assertSlab(sample, 80, 75, 2.82e-3, "building.slab-deck-ribs");
  }

  @Test
  void precastUnitsAreWeighedAsSolid() {
    Sample sample =
        sample(
            "PRECAST",
            """
            <StbSecSlabPrecast id="1" name="PS" precast_type="HALF"><StbSecFigureSlabPrecast>
            <StbSecSlabPrecastStraight depth_concrete="100"/></StbSecFigureSlabPrecast>
            <StbSecProductSlabPrecast product_code="P" depth="70"/></StbSecSlabPrecast>
            """);
    // 24 kN/m3 × (100 + 70) mm
    assertSlab(sample, 100, 70, 4.08e-3, "building.slab-units");
  }

  private static Sample sample(String kind, String section) {
    String slab =
        """
        <StbSlabs><StbSlab id="1" id_section="1" kind_structure="%s" strength_concrete="Fc24">
        <StbNodeIdOrder>1 3 2</StbNodeIdOrder></StbSlab></StbSlabs>
        """;
    return new Sample("2.0.2", slab.formatted(kind), section);
  }

  private static void assertSlab(
      Sample sample, double top, double lift, double weight, String code) {
    SlabSection slab = sample.sections.slab(sample.first(StbSlab.class)).orElseThrow();
    assertThat(slab.thickness()).isEqualTo(top);
    assertThat(slab.deckHeight()).isEqualTo(lift);
    assertThat(slab.weightPerArea()).isCloseTo(weight, within(1e-12));
    assertThat(sample.codes()).containsExactly(code);
  }
}
