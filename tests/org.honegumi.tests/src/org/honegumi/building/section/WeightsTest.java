package org.honegumi.building.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.honegumi.stb.model.StbFooting;
import org.honegumi.stb.model.StbFoundationColumn;
import org.honegumi.stb.model.StbParapet;
import org.honegumi.stb.model.StbStripFooting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Members that are only weighed, at 24 kN/m³. */
class WeightsTest {
  private static final String FOOTING =
      "<StbFootings><StbFooting id='1' id_node='1' id_section='1'/></StbFootings>";

  @ParameterizedTest
  @CsvSource({
    "Rect width_X='2000' width_Y='1500' depth='800', 2.4",
    "TaperedRect width_X='2000' width_Y='1500' depth_base='900' depth_tip='300', 1.8",
    "Triangle width_X='2000' width_Y='1500' depth='1000', 1.5",
    "Triangle width_X='2000' width_Y='1500' width_chamfer_X='400' width_chamfer_Y='500' depth='1000', 2.2",
    "EquiTriangle width_base='1000' width_chamfer='1000' depth='1000', 2.598076",
    "Octagon width_X='2000' width_Y='2000' width_chamfer1_X='500' width_chamfer1_Y='400' width_chamfer3_X='600' width_chamfer3_Y='500' depth='1000', 3.75"
  })
  void footing(String figure, double cubicMetres) {
    Sample sample = new Sample(FOOTING, foundation(figure));
    assertThat(sample.sections.footingWeight(sample.first(StbFooting.class)).orElseThrow())
        .isCloseTo(24_000 * cubicMetres, within(0.1));
  }

  @Test
  void footingWithAddedThickness() {
    Sample sample =
        new Sample(FOOTING, foundation("Rect width_X='1900' width_Y='1450' depth='700'"));
    StbFooting footing = sample.first(StbFooting.class);
    footing.setThicknessAddStartX(100);
    footing.setThicknessAddEndY(50);
    footing.setThicknessAddTop(100);
    assertThat(sample.sections.footingWeight(footing).orElseThrow())
        .isCloseTo(57_600, within(1e-6));
  }

  @Test
  void stripSectionServesStripFootingsOnly() {
    Sample sample =
        new Sample(
            FOOTING
                + "<StbStripFootings><StbStripFooting id='1' id_node_start='2' id_node_end='3' id_section='1'/></StbStripFootings>",
            foundation(
                "Continuous width='1500' depth_base='500' depth_tip='300' type='REVERSE_T'"));
    assertThat(
            sample
                .sections
                .stripFootingWeightPerLength(sample.first(StbStripFooting.class))
                .orElseThrow())
        .isCloseTo(14.4, within(1e-9));
    assertThat(sample.sections.footingWeight(sample.first(StbFooting.class))).isEmpty();
    assertThat(sample.codes()).containsExactly("building.footing-figure");
  }

  @Test
  void foundationColumnWithItsWrapping() {
    Sample sample =
        new Sample(
            """
            <StbFoundationColumns><StbFoundationColumn id="1" id_node="1" id_section_FD="1"
            length_FD="1500" thickness_add_FD_end_X="200" id_section_WR="1" length_WR="1000"/></StbFoundationColumns>
            """,
            ColumnSectionTest.concrete("<StbSecColumnRect width_X='800' width_Y='500'/>"));
    StbFoundationColumn column = sample.first(StbFoundationColumn.class);
    assertThat(sample.sections.foundationColumnWeight(column).orElseThrow())
        .isCloseTo(24_000 * (0.75 + 0.4), within(1e-6));
    column.unsetLengthWR();
    assertThat(sample.sections.foundationColumnWeight(column)).isEmpty();
    assertThat(sample.codes()).containsExactly("building.pedestal-incomplete");
  }

  @ParameterizedTest
  @CsvSource({
    "I t_T='180' depth_H='1000', 4.32",
    "L t_T='200' depth_H='850' t_T1='200' depth_H1='250' depth_H2='0', 5.28"
  })
  void parapet(String figure, double weight) {
    Sample sample =
        new Sample(
            "<StbParapets><StbParapet id='1' id_node_start='2' id_node_end='3' id_section='1'/></StbParapets>",
            "<StbSecParapet_RC id='1'><StbSecFigureParapet_RC><StbSecParapet_RC_Type%s/></StbSecFigureParapet_RC></StbSecParapet_RC>"
                .formatted(figure));
    assertThat(sample.sections.parapetWeightPerLength(sample.first(StbParapet.class)).orElseThrow())
        .isCloseTo(weight, within(1e-9));
  }

  private static String foundation(String figure) {
    return "<StbSecFoundation_RC id='1'><StbSecFigureFoundation_RC><StbSecFoundation_RC_%s/></StbSecFigureFoundation_RC></StbSecFoundation_RC>"
        .formatted(figure);
  }
}
