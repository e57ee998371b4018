package org.honegumi.building.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Severity;
import org.honegumi.stb.model.StbBrace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every shape of StbSecSteel reaches a brace the right way up, or is refused by name. */
class SteelCatalogTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Roll-H type='H' A='300' B='150' t1='6.5' t2='9' r='13'                     | 150 | 300 | 4678
          Build-HAssymmetric A='500' B_T='200' B_B='300' t1='10' t2_T='10' t2_B='20' | 300 | 500 | 12700
          Roll-BOX type='BCP' A='400' B='300' t='12' r='42'                          | 300 | 400 | 15482
          Build-BOX A='400' B='300' t1='10' t2='20'                                  | 300 | 400 | 19200
          Pipe D='200' t='10'                                                        | 200 | 200 | 5969
          Roll-T type='T' A='150' B='150' t1='6.5' t2='9' r='13'                     | 150 | 150 | 2339
          Build-T A='200' B='100' t1='10' t2='20'                                    | 100 | 200 | 3800
          Roll-C A='200' B='80' t1='7.5' t2='11' r1='12' r2='6'                      | 80  | 200 | 3133
          Roll-2C type='BACKTOBACK' A='200' B='80' t1='7.5' t2='11' r1='12' r2='6' gap='9' | 169 | 200 | 6265
          Roll-L A='200' B='90' t1='9' t2='14' r1='14' r2='7'                        | 90  | 200 | 2955
          Roll-2L type='FACETOFACE' A='75' B='75' t1='6' t2='6' r1='8.5' r2='4'      | 150 | 75  | 1745
          LipC H='100' A='50' C='20' t='2.3'                                         | 50  | 100 | 517
          Lip2C type='BACKTOBACK' H='100' A='50' C='20' t='2.3'                      | 100 | 100 | 1034
          FlatBar B='90' t='9'                                                       | 9   | 90  | 810
          RoundBar R='20'                                                            | 20  | 20  | 314
          """)
  void sizesAndAreaByHand(String shape, double width, double depth, double area) {
    Sample sample = brace("<StbSec" + shape + " name='s'/>");
    CrossSection section =
        Sample.prismatic(sample.sections.member(sample.first(StbBrace.class), 7000));
    assertThat(section.width()).isCloseTo(width, within(1e-9));
    assertThat(section.depth()).isCloseTo(depth, within(1e-9));
    assertThat(section.properties().area()).isCloseTo(area, within(1.0));
    assertThat(sample.codes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <StbSecPipe name='s' D='12' t='12'/>            | building.shape-impossible
          <StbSecFlatBar name='s' B='90' t='0'/>          | building.shape-impossible
          <StbSecSteelUndefined name='s'/>                | building.shape-undefined
          <StbSecSteelProduct name='s' product_code='x'/> | building.shape-undefined
          <StbSecRoundBar name='other' R='20'/>           | building.shape-missing
          """)
  void errorNamesSectionAndShapeOnce(String shape, String code) {
    Sample sample = brace(shape);
    assertThat(sample.sections.member(sample.first(StbBrace.class), 7000)).isEmpty();
    assertThat(sample.sections.member(sample.first(StbBrace.class), 5000)).isEmpty();
    assertThat(sample.codes()).containsExactly(code);
    Diagnostic error = sample.diagnostics.of(Severity.ERROR).getFirst();
    assertThat(error.message()).contains("StbSecBrace_S 1 \"V1\"").containsPattern("[\"「]s[\"」]");
    assertThat(error.location().line()).isEqualTo(13);
  }

  @ParameterizedTest
  @CsvSource({"20, true", "22, false"})
  void repeatedNameMustRepeatItsDimensions(int diameter, boolean accepted) {
    Sample sample =
        brace("<StbSecRoundBar name='s' R='20'/><StbSecRoundBar name='s' R='" + diameter + "'/>");
    assertThat(sample.sections.member(sample.first(StbBrace.class), 7000).isPresent())
        .isEqualTo(accepted);
    assertThat(sample.codes()).isEqualTo(accepted ? List.of() : List.of("building.shape-repeated"));
  }

  @Test
  void oneBadShapeHidesNoOther() {
    Sample sample =
        new Sample(
            Sample.girder("S", "", ""),
            BeamSectionTest.steel(
                "<StbSecSteelBeamStraight shape=''/>",
                "<StbSecSteelBeamStraight shape='H900'/>",
                "<StbSecSteelBeamTaper start_shape='H600' end_shape='B400'/>"));
    assertThat(sample.girder()).isEmpty();
    assertThat(sample.codes())
        .containsExactly("building.shape-blank", "building.shape-missing", "building.shape-taper");
  }

  @ParameterizedTest
  @CsvSource({"UNDEFINED, building.section-undefined", "RC, building.section-missing"})
  void memberWithoutARealSection(String kind, String code) {
    Sample sample =
        new Sample(Sample.girder(kind, "", ""), "<StbSecUndefined id='1' name='dummy'/>");
    assertThat(sample.girder()).isEmpty();
    assertThat(sample.codes()).containsExactly(code);
  }

  private static Sample brace(String shapes) {
    return new Sample(
        "<StbBraces><StbBrace id='1' id_node_start='1' id_node_end='3' id_section='1' kind_structure='S'/></StbBraces>",
        """
        <StbSecBrace_S id="1" name="V1"><StbSecSteelFigureBrace_S><StbSecSteelBrace_S_Same shape="s"/>
        </StbSecSteelFigureBrace_S></StbSecBrace_S><StbSecSteel>%s</StbSecSteel>
        """
            .formatted(shapes));
  }
}
