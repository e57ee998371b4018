package org.honegumi.building.weight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.honegumi.building.Sketch.at;
import static org.honegumi.building.Sketch.bay;

import java.util.function.Supplier;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.building.working.Step;
import org.honegumi.frame.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Finishes, coverings and live loads. Each figure is what is added to the bare building, in N. */
class FinishTest {
  /** The tower's girders are 17.6 m between columns, and the slab hides 150 mm of one side. */
  @ParameterizedTest
  @CsvSource({
    "type_girder='BOTHSIDE' weight_girder='0.001', 22000",
    "type_girder='ONESIDE' weight_girder='0.001', 11000",
    "type_girder='BOTHSIDE_BOTTOM' weight_girder='0.001', 29040",
    "type_girder='ONESIDE_HALFBOTTOM' weight_girder='0.001', 14520",
    "type_girder='NONE' weight_girder='0.001', 0",
    "type_beam='BOTHSIDE' weight_beam='0.001', 0",
    "type_column='4SIDES' weight_column='0.001', 38400",
    "type_column='2SIDES' weight_column='0.001', 19200",
    "weight_slab='0.001', 24000"
  })
  void standardFinishOfConcrete(String attributes, double added) {
    assertThat(added(() -> Sketch.tower(1), finish("<StbCalFinish_RC " + attributes + "/>")))
        .isCloseTo(added, within(1e-6));
  }

  @Test
  void cantileversAndSecondaryBeamsHaveStandardsOfTheirOwn() {
    Supplier<Sketch> sketch =
        () ->
            Sketch.tower(1)
                .beam(at(3000, 0, 4000), at(3000, 4000, 4000))
                .girder(at(6000, 0, 4000), at(8000, 0, 4000), 1, "")
                .replacing(
                    "X='8000.0' Y='0.0' Z='4000.0' kind='OTHER'",
                    "X='8000' Y='0' Z='4000' kind='ON_CANTI' id_member='5'");
    String standard =
        "<StbCalFinish_RC type_beam='BOTHSIDE' weight_beam='0.001' type_canti='ONESIDE' weight_canti='0.002'/>";
    assertThat(added(sketch, finish(standard))).isCloseTo(3.6 * 700 + 1.7 * 1400, within(1e-6));
  }

  @Test
  void memberOutranksStoreyAndStoreyOutranksBuilding() {
    String data =
        finish(
                """
                <StbCalFinish_RC weight_slab="0.001" type_column="4SIDES" weight_column="0.001"/>
                <StbCalFloorFinishes><StbCalFloorFinish id_story="3"><StbCalFloorFinish_RC
                  weight_slab="0.002" type_column="NONE"/></StbCalFloorFinish>
                <StbCalFloorFinish id_story="4"><StbCalFloorFinish_RC weight_slab="0.004"/>
                </StbCalFloorFinish></StbCalFloorFinishes>
                <StbCalMemberFinishes_RC><StbCalSlabFinish_RC id="1" weight="0.008"/></StbCalMemberFinishes_RC>
                <StbCalMemberFinishValues><StbCalColumnFinishValue id="1" weight="0.5"/></StbCalMemberFinishValues>""")
            + arranged("StbCalColumnFinishValue", "1", "StbCalSlabFinish_RC_", "3");
    // A column goes with the storey of its foot, so those of the third storey are bare.
    assertThat(added(() -> Sketch.tower(3), data))
        .isCloseTo(24_000 * (1 + 2 + 8) + 2 * 38_400 + 2000, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"BOTHSIDE, 2", "ONESIDE, 1", "NONE, 0"})
  void wallFinishCoversItsClearArea(String type, int faces) {
    Supplier<Sketch> sketch =
        () ->
            Sketch.tower(1)
                .girder(bay(0)[0], bay(0)[1], 1, "isFoundation='true'")
                .wall("", bay(0)[0], bay(0)[1], bay(4000)[1], bay(4000)[0]);
    String data =
        finish(
                "<StbCalFinish_RC type_wall='BOTHSIDE' weight_wall='0.005'/><StbCalMemberFinishes_RC>"
                    + "<StbCalWallFinish_RC id='1' weight='0.001' type='%s'/></StbCalMemberFinishes_RC>"
                        .formatted(type))
            + arranged("StbCalWallFinish_RC_", "1");
    assertThat(added(sketch, data)).isCloseTo(5.4 * 3.3 * 1000 * faces, within(1e-6));
  }

  @Test
  void partOfASplitGirderTakesAFinishOfItsOwn() {
    Sketch sketch = Sketch.tower(1);
    Vector3 cut = at(2000, 0, 4000);
    String part =
        "<StbCalGirder id='%s' name='g' id_parent='1' %s id_section='1' kind_structure='RC' isFoundation='false'/>";
    sketch.calData(
        "<StbCalCommon><StbCalLoadCondition/><StbCalGirders>"
            + part.formatted(1, sketch.ends(bay(4000)[0], cut))
            + part.formatted(2, sketch.ends(cut, bay(4000)[1]))
            + "</StbCalGirders></StbCalCommon>"
            + finish(
                "<StbCalMemberFinishes_RC><StbCalGirderFinish_RC id='1' type='BOTHSIDE' weight='0.001'/></StbCalMemberFinishes_RC>")
            + arranged("StbCalGirderFinish_RC_", "1").replace("MemList", "CalMemList"));
    // From the column's face to the cut, on sides of 700 and 550 mm.
    assertThat(Solved.of(sketch).weight("G")).isCloseTo(328_944 + 1.7 * 1250, within(1e-6));
  }

  @Test
  void loadSlabWeighsItsFinishAloneAndHidesNoConcrete() {
    Sketch sketch =
        new Sketch()
            .frameUnder(bay(4000))
            .section("<StbSecSlabLoad id='1' name='L'/>")
            .member(
                "Slab",
                "id_section='1' kind_structure='LOAD' kind_slab='NORMAL' isFoundation='false'",
                "ORDER");
    sketch.replacing("ORDER", sketch.order(bay(4000)));
    sketch.calData(
        finish(
                "<StbCalMemberFinishes_RC><StbCalSlabFinish_RC id='1' weight='0.0005'/></StbCalMemberFinishes_RC>")
            + arranged("StbCalSlabFinish_RC_", "1"));
    assertThat(Solved.of(sketch).weight("G"))
        .isCloseTo((5.76 + 4.928) * 24_000 + 12_000, within(1e-6));
  }

  /**
   * H 400 × 200 of 11,600 mm² under a floor, with d = 30. Its faces are 2·400 + 3·200 = 1,400 mm
   * and its box 1,000 mm. Two outer corners add 2d to the middle of the covering and 4d to its
   * face.
   */
  @ParameterizedTest
  @CsvSource({
    "A1, 1520, 43800",
    "A2, 1120, 43800",
    "B1, 1120, 31800",
    "B2, 1120, 31800",
    "C, 1120, 100200",
    "D, 1400, 0"
  })
  void coveringOfAGirder(String type, double girth, double area) {
    String data =
        finish(
            "<StbCalFinish_S><StbCalFinish_S_member member_type='GIRDER' finishing_weight='0.0002'"
                + " covering_type='%s' covering_size='30' covering_unit_weight='3e-6'/></StbCalFinish_S>"
                    .formatted(type));
    assertThat(added(FinishTest::portal, data))
        .isCloseTo(6000 * (0.0002 * girth + 3e-6 * area), within(1e-6));
  }

  /** A ring of 300 and 360 mm has 9,900π mm². */
  @ParameterizedTest
  @CsvSource({"B1, 1130.973355", "B2, 1440"})
  void coveringOfAPipe(String type, double girth) {
    Supplier<Sketch> sketch =
        () ->
            new Sketch()
                .column(at(0, 0, 0), at(0, 0, 4000), 3, "")
                .steel("<StbSecPipe name='pipe' D='300' t='10'/>")
                .replacing("shape=\"box\"", "shape=\"pipe\"");
    String data =
        finish(
                "<StbCalMemberFinishes_S><StbCalColumnFinish_S id='1' weight='0.0002' covering_type='%s'"
                        .formatted(type)
                    + " covering_size='30' covering_unit_weight='3e-6'/></StbCalMemberFinishes_S>")
            + arranged("StbCalColumnFinish_S_", "1");
    assertThat(added(sketch, data))
        .isCloseTo(4000 * (0.0002 * girth + 3e-6 * 9900 * Math.PI), within(1e-5));
  }

  @Test
  void braceTakesItsLoadRatioCoveringAndValue() {
    Supplier<Sketch> sketch = () -> portal().brace(at(0, 0, 0), at(3000, 0, 4000), "");
    String data =
        finish(
                """
                <StbCalMemberFinishes_S><StbCalBraceFinish_S id="1" covering_type="D" weight="0.0001"
                  load_ratio="1.1"/></StbCalMemberFinishes_S>
                <StbCalMemberFinishValues><StbCalBraceFinishValue id="1" weight="0.2"/></StbCalMemberFinishValues>""")
            + arranged("StbCalBraceFinish_S_", "1", "StbCalBraceFinishValue", "1");
    assertThat(added(sketch, data))
        .isCloseTo(5000 * (0.1 * 11_600 * 77e-6 + 0.0001 * 1600 + 0.2), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "<StbCalFinish_RC type_girder='ONESIDE'/>, weight_girder",
    "<StbCalFinish_RC weight_wall='0.001'/>, type_wall",
    "<StbCalFinish_S><StbCalFinish_S_member member_type='BEAM' covering_type='A1'/></StbCalFinish_S>, covering_size"
  })
  void missingValueIsAnError(String definition, String attribute) {
    assertThat(Solved.errorsOf(Sketch.tower(1).calData(finish(definition))))
        .singleElement()
        .matches(it -> it.message().contains(attribute));
  }

  @Test
  void finishForAnotherStructureIsReported() {
    String data =
        finish(
                "<StbCalMemberFinishes_S><StbCalGirderFinish_S id='1' covering_type='D' weight='0.001'/></StbCalMemberFinishes_S>")
            + arranged("StbCalGirderFinish_S_", "2");
    assertThat(Solved.of(Sketch.tower(1).calData(data)).warning("building.finish-other-structure"))
        .contains("StbGirder 2");
  }

  /** Article 85, in N/m². */
  @ParameterizedTest
  @CsvSource({
    "type='HABITABLEROOMS', 1800, 1800, 1300, 600",
    "type='OFFICES', 2900, 2900, 1800, 800",
    "type='CLASSROOMS', 2300, 2300, 2100, 1100",
    "type='STORES', 2900, 2900, 2400, 1300",
    "type='MEETINGROOMS_FIXEDSEATING', 2900, 2900, 2600, 1600",
    "type='MEETINGROOMS_OTHERSEATS', 3500, 3500, 3200, 2100",
    "type='AUTOMOBILEGARAGES', 5400, 5400, 3900, 2000",
    "type='INPUT_VALUES' liveload_slab='0.004' liveload_beam='0.003' liveload_frame='0.002' liveload_seismic='0.001', 4000, 3000, 2000, 1000"
  })
  void eachLiveLoadTakesEffect(String use, double slab, double beam, double frame, double seismic) {
    Sketch sketch =
        Sketch.tower(1)
            .beam(at(3000, 0, 4000), at(3000, 4000, 4000))
            .calData(
                """
                <StbCalCommon><StbCalLoadCondition><StbCalLiveloads><StbCalLiveload id="1" code="L" %s/>
                </StbCalLiveloads></StbCalLoadCondition></StbCalCommon>
                <StbCalLoadArrangements><StbCalSlabLiveLoadArr><StbCalSlabLiveLoadList>1</StbCalSlabLiveLoadList>
                <StbCalSlabLiveLoadMemList>1</StbCalSlabLiveLoadMemList></StbCalSlabLiveLoadArr></StbCalLoadArrangements>"""
                    .formatted(use));
    Solved solved = Solved.of(sketch, "option beam_live_load on");
    assertThat(solved.weight("P")).isCloseTo(24 * frame, within(1e-6));
    assertThat(solved.spanLoad("PB", "StbBeam", 1)).isCloseTo(7.5 * beam, within(1e-6));
    // The feet of the columns, 69,120 N, stay on the ground.
    assertThat(solved.stories("KX").getFirst().weight())
        .isCloseTo(solved.weight("G") - 69_120 + 24 * seismic, within(1e-6));
    Step forSlab =
        Solved.working(sketch, "", "StbSlab", 1).stream()
            .filter(it -> it.formula().equals("w = g + p"))
            .findFirst()
            .orElseThrow();
    assertThat(forSlab.results().getFirst().value()).isCloseTo((3600 + slab) / 1e6, within(1e-12));
  }

  /** Between the girders it is 3.6 m long, with two sides of 350 mm and a soffit of 300 mm. */
  @Test
  void secondaryBeamTakesItsOwnFinishAndValue() {
    Supplier<Sketch> sketch = () -> Sketch.tower(1).beam(at(3000, 0, 4000), at(3000, 4000, 4000));
    String data =
        finish(
"""
<StbCalFinish_RC type_beam="BOTHSIDE" weight_beam="0.005"/>
<StbCalMemberFinishes_RC><StbCalGirderFinish_RC id="1" type="BOTHSIDE_BOTTOM" weight="0.001"/></StbCalMemberFinishes_RC>
<StbCalMemberFinishValues><StbCalGirderFinishValue id="1" weight="0.5"/></StbCalMemberFinishValues>""")
            + arranged("StbCalBeamFinish_RC_", "1", "StbCalBeamFinishValue", "1");

    assertThat(added(sketch, data)).isCloseTo(3600 * 1000 * 0.001 + 4000 * 0.5, within(1e-6));
  }

  /** The H has 1,400 mm of bare faces and 11,600 mm² of steel. */
  @Test
  void steelSecondaryBeamTakesItsOwnFinishAndLoadRatio() {
    Supplier<Sketch> sketch =
        () -> {
          Sketch tower = Sketch.tower(1);
          return tower.member(
              "Beam",
              tower.ends(at(3000, 0, 4000), at(3000, 4000, 4000))
                  + "id_section='3' kind_structure='S' isFoundation='false'",
              "");
        };
    String data =
        finish(
                "<StbCalMemberFinishes_S><StbCalGirderFinish_S id='1' covering_type='D' weight='0.0002' load_ratio='1.1'/></StbCalMemberFinishes_S>")
            + arranged("StbCalBeamFinish_S_", "1");

    assertThat(added(sketch, data))
        .isCloseTo(4000 * (1400 * 0.0002 + 0.1 * 11_600 * 77e-6), within(1e-6));
  }

  /** The storey names girders alone, so the box columns, 1,200 mm round, keep the building's. */
  @Test
  void storeyOutranksBuildingForEachKindOfSteelMember() {
    Supplier<Sketch> sketch = () -> portal().story("1F", 0, "GENERAL").story("RF", 4000, "ROOF");
    String data =
        finish(
"""
<StbCalFinish_S><StbCalFinish_S_member member_type="COLUMN" covering_type="D" finishing_weight="0.0001"/>
<StbCalFinish_S_member member_type="GIRDER" covering_type="D" finishing_weight="0.0001"/></StbCalFinish_S>
<StbCalFloorFinishes><StbCalFloorFinish id_story="2"><StbCalFloorFinish_S>
<StbCalFloorFinish_S_member member_type="GIRDER" covering_type="B1" finishing_weight="0.0003"
covering_size="30" covering_unit_weight="3e-6"/></StbCalFloorFinish_S></StbCalFloorFinish></StbCalFloorFinishes>""");

    assertThat(added(sketch, data))
        .isCloseTo(8000 * 1200 * 0.0001 + 6000 * (1120 * 0.0003 + 31_800 * 3e-6), within(1e-6));
  }

  private static Sketch portal() {
    return new Sketch()
        .column(at(0, 0, 0), at(0, 0, 4000), 3, "")
        .column(at(6000, 0, 0), at(6000, 0, 4000), 3, "")
        .girder(at(0, 0, 4000), at(6000, 0, 4000), 3, "");
  }

  private static String finish(String content) {
    return "<StbCalLoad><StbCalFinish>" + content + "</StbCalFinish></StbCalLoad>";
  }

  /** Gives definition 1 to members, from pairs of an arrangement's stem and their ids. */
  private static String arranged(String... stemsAndIds) {
    StringBuilder text = new StringBuilder("<StbCalLoadArrangements>");
    for (int i = 0; i < stemsAndIds.length; i += 2) {
      text.append(
          "<%1$sArr><%1$sLoadList>1</%1$sLoadList><%1$sMemList>%2$s</%1$sMemList></%1$sArr>"
              .formatted(stemsAndIds[i], stemsAndIds[i + 1]));
    }
    return text + "</StbCalLoadArrangements>";
  }

  private static double added(Supplier<Sketch> sketch, String calData) {
    return Resultant.of(Built.of(sketch.get()).loads("G")).force().z()
        - Resultant.of(Built.of(sketch.get().calData(calData)).loads("G")).force().z();
  }
}
