package org.honegumi.building.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.honegumi.building.Sketch.at;

import java.util.List;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.building.seismic.StoryResult;
import org.honegumi.frame.CaseResult;
import org.honegumi.frame.LineElement;
import org.honegumi.frame.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DampersTest {
  private static final String KIND = "StbDampingDevice";
  private static final String FRAME = "StbFrameDampingDevice";
  private static final String STEEL =
      "weight='3000'><StbCalHistoryDampingDeviceProperty type_specification='STANDARD' model_restoring='NORMALBI'"
          + " strength='LY225' stiffness='100000' strength_yield='200000' gradient='0.01'/>";
  private static final String OIL =
      "unit_weight='0.5'><StbCalOilDampingDeviceProperty type_specification='STANDARD' attribute_damping='LINEAR'"
          + " coefficient_damping='500' isRelief='false' length_stroke='80'/>";
  private static final String LAYER =
      "weight='3000'><StbCalViscoelasticDampingDeviceProperty type_specification='ELASTOMER' area='1e6' d='10' temperature='30'/>";
  private static final String CORE =
      "<StbSecSteelFigureDampingDevice><StbSecSteelFigureDampingDeviceHistory shape='H' strength='LY225'/></StbSecSteelFigureDampingDevice>";

  private static Sketch between(Vector3 start, Vector3 end, String attributes) {
    Sketch sketch = Sketch.tower(2);
    return sketch.member(
        "DampingDevice", sketch.ends(start, end) + "id_section='1' " + attributes, "");
  }

  /** 5 m long, from a corner to the middle of the girder above. */
  private static Sketch diagonal(String attributes) {
    return between(at(0, 0, 4000), at(3000, 0, 8000), "type_shape='BRACE' " + attributes);
  }

  private static Sketch stud(String attributes) {
    return between(at(3000, 0, 4000), at(3000, 0, 8000), "type_shape='POST' " + attributes);
  }

  private static Sketch frame(Sketch sketch, String attributes, String content) {
    String corners =
        sketch.order(at(0, 0, 4000), at(6000, 0, 4000), at(6000, 0, 8000), at(0, 0, 8000));
    return sketch.member("FrameDampingDevice", "id_section='1' " + attributes, corners + content);
  }

  private static Sketch specified(Sketch sketch, String property) {
    return Rigs.withDamper(sketch, Rigs.SPECIFIED, property, "");
  }

  /** Force over stretch, as solved. */
  private static double axial(Solved solved, LineElement bar) {
    CaseResult result = solved.result("KX");
    Vector3 stretch =
        Vector3.of(result.displacement(bar.endNode()), 0)
            .minus(Vector3.of(result.displacement(bar.startNode()), 0));
    return Vector3.of(result.globalEndForces(bar), 6).dot(bar.axes().x())
        / stretch.dot(bar.axes().x());
  }

  private static double axial(Sketch sketch, String script) {
    Solved solved = Solved.of(sketch, script);
    return axial(solved, Rigs.elements(solved, KIND, 1).getFirst());
  }

  private static double shear(Sketch sketch, String script, String kind) {
    Solved solved = Solved.of(sketch, script);
    return Rigs.solvedShearStiffness(solved, "KX", Rigs.elements(solved, kind, 1).getFirst(), 2000);
  }

  @Test
  void seriesSpringsRatioAndNumber() {
    String springs =
        "stiffness_series_spring_device='600000' stiffness_series_spring_connect='300000' ";
    Sketch sketch =
        Rigs.withDamper(
            diagonal("number='2'"), Rigs.SPECIFIED, springs + STEEL, "ratio_stiffness='2'");
    // 2 / (1/200000 + 1/600000 + 1/300000)
    assertThat(axial(sketch, "")).isCloseTo(200000, withinPercentage(1e-6));
  }

  @Test
  void frictionDamperHasItsFirstStiffness() {
    String friction =
        "weight='0'><StbCalFrictionDampingDeviceProperty stiffness='150000' load_friction='1e5'/>";
    assertThat(axial(specified(diagonal(""), friction), ""))
        .isCloseTo(150000, withinPercentage(1e-6));
  }

  @Test
  void steelCoreBetweenItsConnectionPieces() {
    Sketch sketch = Rigs.withDamper(diagonal(Rigs.pieces(1, 1000)), CORE, "", "");
    // 3000/(205000 × 11600) + 2000/(22669 × 360000) = 1.261564e-6 + 0.245073e-6
    assertThat(axial(sketch, "")).isCloseTo(1 / 1.506637e-6, withinPercentage(1e-3));
    // 1.3 × 205000 × 11600 / 5000, whatever the pieces.
    assertThat(
            axial(
                sketch, "option brace_kind unbonded on dampers\noption brace_stiffness_ratio 1.3"))
        .isCloseTo(618280, withinPercentage(1e-6));
  }

  @Test
  void studIsADeviceBetweenTwoCantilevers() {
    // Supports of 800 by 400: I = 1.70667e10, As = 266,667, E = 22,669, G = 9445.4, a = 500, l =
    // 1500.
    // Each gives (2000³ − 500³)/(3EI) + 1500/(G·As) = 6.78499e-6 + 0.59553e-6, and the device 1e-5.
    Sketch sketch = specified(stud(Rigs.pieces(2, 1500)), STEEL);
    assertThat(shear(sketch, "", KIND)).isCloseTo(1 / 2.476104e-5, withinPercentage(1e-3));

    Solved solved = Solved.of(sketch);
    LineElement stud = Rigs.elements(solved, KIND, 1).getFirst();
    assertThat(solved.result("KY").globalEndForces(stud)[1]).isCloseTo(0, within(1e-6));
    assertThat(solved.result("G").globalEndForces(stud)[2]).isCloseTo(0, within(1e-2));
  }

  @Test
  void aStudCountsInItsStoreysStiffness() {
    Solved solved = Solved.of(specified(stud(""), STEEL));
    StoryResult story = solved.stories("KX").getLast();
    LineElement stud = Rigs.elements(solved, KIND, 1).getFirst();
    CaseResult result = solved.result("KX");
    // Without the stud's shear, stiffness times sway would fall well short of the storey's shear.
    assertThat(result.globalEndForces(stud)[6]).isGreaterThan(0.3 * story.shear());
    double sway = story.drift() * 4000;
    assertThat(story.balance().stiffness() * sway).isGreaterThan(story.shear());
  }

  @Test
  void studActsAlongItsGirdersWhereverTheyRun() {
    Sketch sketch =
        specified(between(at(0, 2000, 4000), at(0, 2000, 8000), "type_shape='POST'"), STEEL);
    Solved solved = Solved.of(sketch);
    LineElement stud = Rigs.elements(solved, KIND, 1).getFirst();
    assertThat(solved.result("KX").globalEndForces(stud)[6]).isCloseTo(0, within(1e-6));
    assertThat(solved.result("KY").globalEndForces(stud)[7]).isGreaterThan(1000);
  }

  @Test
  void studBetweenPostsOfItsOwnIsNoSupport() {
    Sketch sketch = between(at(3000, 0, 5500), at(3000, 0, 6500), "type_shape='POST'");
    for (double foot : List.of(4000.0, 6500.0)) {
      sketch.column(at(3000, 0, foot), at(3000, 0, foot + 1500), 2, "");
    }
    Solved solved = Solved.of(specified(sketch, STEEL));
    assertThat(Rigs.codes(solved))
        .doesNotContain(
            "building.support-above-base", "building.loose-end", "building.damper-action-unstated");
    LineElement device = Rigs.elements(solved, KIND, 1).getFirst();
    assertThat(Rigs.solvedShearStiffness(solved, "KX", device, 500))
        .isCloseTo(100000, withinPercentage(1e-4));
  }

  @Test
  void steelPanelInShear() {
    Sketch sketch =
        Rigs.withDamper(stud(""), CORE.replace("shape='H'", "shape='plate' length='600'"), "", "")
            .steel("<StbSecFlatBar name='plate' B='300' t='10'/>");
    // I = 10 × 300³/12 = 2.25e7, As = 3000/1.2: 600³/(12 × 205000 × I) + 600/(79000 × 2500)
    assertThat(shear(sketch, "", KIND))
        .isCloseTo(1 / (3.902439e-6 + 3.037975e-6), withinPercentage(1e-4));
  }

  @Test
  void viscoelasticFormulas() {
    Sketch sketch = specified(stud(""), LAYER);
    // 20 × 0.84/√0.1 × 1e6/10 = 20 × 2.656313 × 1e5
    assertThat(shear(sketch, "option damper_kind unit_rubber", KIND))
        .isCloseTo(5312626, withinPercentage(1e-4));
    // 1.57 × 1e5 × exp(−0.17) = 157000 × 0.843665
    assertThat(shear(sketch, "option damper_kind trc", KIND))
        .isCloseTo(132455.4, withinPercentage(1e-4));
    assertThat(Solved.of(sketch).warning("building.viscoelastic-kind-unstated")).contains(KIND);
  }

  @ParameterizedTest
  @CsvSource({
    "oiles_wall, 1",
    "jfe_viscoelastic, 1",
    "steel_stud, 1",
    "jfe_stud, 1",
    "adc_wall, 0",
    "aft, 0",
    "cst, 0",
    "oil, 0"
  })
  void onlySomeKindsTakeAGivenStiffness(String kind, int elements) {
    Solved solved =
        Solved.of(
            specified(stud(""), LAYER),
            "option damper_stiffness 50 kN/mm\noption damper_kind " + kind);
    assertThat(Rigs.elements(solved, KIND, 1)).hasSize(elements);
    // G·As/L
    assertThat(solved.stiffness(KIND, 1).properties().shearAreaZ() * 79000 / 4000)
        .isCloseTo(elements * 50000.0, within(1e-6));
  }

  @Test
  void anOilDamperOnlyWeighs() {
    Solved solved = Solved.of(specified(diagonal("number='2'"), OIL));
    assertThat(Rigs.elements(solved, KIND, 1)).isEmpty();
    assertThat(solved.warning("building.damper-weight-only")).contains(KIND);
    // 2 × 0.5 N/mm × 5000
    assertThat(solved.weight("G") - Solved.of(Sketch.tower(2)).weight("G"))
        .isCloseTo(5000, within(1e-3));
  }

  @Test
  void dampersOfAnIsolationStoreyHaveTheirSecantStiffness() {
    String lead = STEEL.replace("STANDARD", "STEEL_ISOLATING");
    // 0.01 × 100000 + 0.99 × 200000/200
    assertThat(shear(specified(stud(""), lead), "", KIND)).isCloseTo(1990, withinPercentage(1e-4));
    // The second knee is at 2 + 50000/1000 = 52 mm: (250000 + 200 × 148)/200
    String trilinear =
        lead.replace("'NORMALBI'", "'NORMALTRI' strength_final='250000' gradient_final='0.002'");
    assertThat(shear(specified(stud(""), trilinear), "", KIND))
        .isCloseTo(1398, withinPercentage(1e-4));
  }

  @Test
  void aWallJoinsTheMiddlesOfItsGirders() {
    Sketch wall =
        Rigs.withDamper(
            frame(Sketch.tower(2), "type_shape='WALL'", ""),
            Rigs.SPECIFIED,
            STEEL,
            "ratio_stiffness='0.5'");
    assertThat(shear(wall, "", FRAME)).isCloseTo(50000, withinPercentage(1e-4));
  }

  @Test
  void aVIsTwoDevices() {
    Solved solved =
        Solved.of(
            specified(
                frame(Sketch.tower(2), "type_shape='BRACES' minor_type_shape='INVERTED_V'", ""),
                STEEL));
    assertThat(Rigs.elements(solved, FRAME, 1))
        .hasSize(2)
        .allSatisfy(bar -> assertThat(bar.end()).isEqualTo(at(3000, 0, 8000)))
        .allSatisfy(
            bar -> assertThat(axial(solved, bar)).isCloseTo(100000, withinPercentage(1e-6)));
    assertThat(solved.weight("G") - Solved.of(Sketch.tower(2)).weight("G"))
        .isCloseTo(6000, within(1e-3));
  }

  @Test
  void aShearLinkHangsFromItsBraces() {
    Vector3 apex = at(3000, 0, 4400);
    Sketch sketch =
        Sketch.tower(2).brace(apex, at(0, 0, 8000), "feature_brace='TENSIONANDCOMPRESSION'");
    String tie = "<StbFrameDampingDeviceConnection kind_structure='BRACE' id_member='1' %s/>";
    String pieces =
        "<StbFrameDampingDeviceConfiguration><StbFrameDampingDeviceMember "
            + sketch.ends(apex, at(6000, 0, 4400))
            + "/>"
            + tie.formatted(sketch.ends(apex, at(0, 0, 8000)))
            + tie.formatted(sketch.ends(apex, at(6000, 0, 8000)))
            + "</StbFrameDampingDeviceConfiguration>";
    Solved solved = Solved.of(specified(frame(sketch, "type_shape='SHEARLINK'", pieces), STEEL));
    List<LineElement> bars = Rigs.elements(solved, FRAME, 1);
    assertThat(bars).hasSize(2);
    assertThat(axial(solved, bars.getFirst())).isCloseTo(100000, withinPercentage(1e-6));
    // The second brace is a copy of the first: 205000 × 11600 / 4686.15
    assertThat(axial(solved, bars.getLast())).isCloseTo(507453, withinPercentage(1e-3));
  }

  @Test
  void refusesWhatItCannotKnow() {
    assertThat(Rigs.errors(specified(stud(""), ""), ""))
        .containsExactly("building.damper-without-figures");
    assertThat(
            Rigs.errors(specified(frame(Sketch.tower(2), "type_shape='SHEARLINK'", ""), STEEL), ""))
        .containsExactly("building.frame-damper-undefined");
    assertThat(
            Rigs.errors(
                specified(between(at(0, 0, 4000), at(-3000, 0, 4000), "type_shape='BRACE'"), STEEL),
                ""))
        .containsExactly("building.device-end-free");
  }
}
