package org.honegumi.stb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.honegumi.core.Severity.ERROR;
import static org.honegumi.core.Severity.WARNING;
import static org.honegumi.stb.Sample.BAY;

import java.util.List;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.model.StbGirderBarSwitch;
import org.honegumi.stb.model.StbSecBeamRC;
import org.honegumi.stb.model.StbSecBeamS;
import org.honegumi.stb.model.StbSecBeamTaper;
import org.honegumi.stb.model.StbSecSteelBeamTaper;
import org.honegumi.stb.model.SwitchPoint;
import org.junit.jupiter.api.Test;

/**
 * Haunches and joints of 2.0 as the pieces of 2.1. Girder 1 is 6000 − 300 − 300 = 5400 mm between
 * its reference points, and girder 2 is 6000 − 200 = 5800 mm.
 */
class BeamConversionTest {
  private static final Sample FIVE_TYPES =
      BAY.withSpan(
          "<StbSecSteelBeam_S_Joint",
          "</StbSecSteelFigureBeam_S>",
          """
          <StbSecSteelBeam_S_FiveTypes pos="START" shape="H700" strength_main="SN400B"/>
          <StbSecSteelBeam_S_FiveTypes pos="HAUNCH_S" shape="H600" strength_main="SN400B"/>
          <StbSecSteelBeam_S_FiveTypes pos="CENTER" shape="H500" strength_main="SN400B"/>
          </StbSecSteelFigureBeam_S>""");

  @Test
  void slopedHaunchesAreTapers() {
    assertThat(depths(BAY)).containsExactly("900>700", "700", "700>800");
    assertThat(switches(BAY, 1)).containsExactly(900.0, 5400.0 - 1200);
  }

  @Test
  void aDroppedHaunchIsAStep() {
    Sample dropped = BAY.with("haunch_end=", "kind_haunch_end=\"drop\" haunch_end=");
    assertThat(depths(dropped)).containsExactly("900>700", "700", "800");
  }

  @Test
  void anEndWithoutACutHasNoPiece() {
    Sample oneEnd = BAY.withSpan("<StbSecBeam_RC_Haunch pos=\"START\"", "/>", "");
    assertThat(depths(oneEnd)).containsExactly("700", "700>800");
    assertThat(switches(oneEnd, 1)).containsExactly(4200.0);
    assertThat(oneEnd.problems()).isEmpty();
  }

  @Test
  void aHaunchWithoutLengthIsNoneAndIsReported() {
    Sample none = BAY.with("haunch_start=\"900.0\"", "haunch_start=\"0\"");
    assertThat(switches(none, 1)).containsExactly(0.001, 4200.0);
    none.onlyProblem(WARNING, "stb.no-haunch-length", "<StbGirder id=\"1\"");
  }

  @Test
  void membersOfOneSectionKeepTheirOwnKindOfHaunch() {
    Sample mixed =
        BAY.withSpan(
            "id_section=\"2\" kind_structure=\"S\"",
            "/>",
            """
            id_section="1" kind_structure="RC" isFoundation="false"
            haunch_start="700" kind_haunch_start="DROP" haunch_end="500"/>""");
    assertThat(depths(mixed)).containsExactly("900", "900>700", "700", "700>800");
    assertThat(switches(mixed, 1)).containsExactly(0.001, 900.0, 4200.0);
    assertThat(switches(mixed, 2)).containsExactly(700.0, 700.001, 5500.0);
  }

  @Test
  void aSectionFromOuterToInnerHasPiecesAtBothEnds() {
    Sample turned =
        BAY.withSpan("<StbSecBeam_RC_Haunch pos=\"END\"", "/>", "")
            .with("<StbSecBeam_RC id=\"1\"", "<StbSecBeam_RC isOutin=\"true\" id=\"1\"")
            .with("haunch_start=\"900.0\"", "section_io_start=\"IN\" section_io_end=\"OUT\"");
    assertThat(depths(turned)).containsExactly("900>700", "700", "700");
    assertThat(switches(turned, 1)).containsExactly(0.001, 4200.0);
    assertThat(turned.problems()).isEmpty();
  }

  @Test
  void jointsAreMeasuredFromTheNodes() {
    assertThat(shapes(BAY, 2)).containsExactly("H600", "H500", "H600");
    assertThat(switches(BAY, 2)).containsExactly(1200.0 - 200, 5800.0 - 1000);
  }

  @Test
  void aTaperIsOnePiece() {
    assertThat(shapes(BAY, 3)).containsExactly("H600>H500");
  }

  @Test
  void fiveTypesFollowTheOrderOfHaunchAndJoint() {
    Sample jointInside = FIVE_TYPES.with("joint_start=", "haunch_start=\"600\" joint_start=");
    assertThat(shapes(jointInside, 2)).containsExactly("H700>H600", "H600", "H500");
    assertThat(switches(jointInside, 2)).containsExactly(600.0, 1000.0);

    Sample jointOutside = FIVE_TYPES.with("joint_start=", "haunch_start=\"1500\" joint_start=");
    assertThat(shapes(jointOutside, 2)).containsExactly("H700>H600", "H600>H500", "H500");
    assertThat(switches(jointOutside, 2)).containsExactly(1000.0, 1500.0);
  }

  @Test
  void anEditedSwitchOfFiveTypesIsSavedAsItsHaunch() {
    StbDocument document =
        FIVE_TYPES.with("joint_start=", "haunch_start=\"600\" joint_start=").read();
    StbGirder girder = StbIndex.of(document.root()).find(StbGirder.class, 2).orElseThrow();
    girder.getStbGirderSteelSwitch().getFirst().setDistance(650);
    assertThat(Sample.saved(document, StbVersion.V2_0_2).text())
        .contains("haunch_start=\"650\" joint_start=\"1200\"")
        .doesNotContain("StbExtension");
  }

  @Test
  void faultsOfHaunchesAreErrors() {
    String girder = "<StbGirder id=\"1\"";
    BAY.with("\"900.0\"", "\"9OO\"").onlyProblem(ERROR, "stb.bad-length", girder);
    BAY.with("\"900.0\"", "\"4300\"").onlyProblem(ERROR, "stb.haunch-too-long", girder);
    BAY.with("Haunch pos=\"END\"", "Haunch pos=\"START\"")
        .onlyProblem(ERROR, "stb.bad-figure", "<StbSecBeam_RC id");
  }

  private static List<String> depths(Sample sample) {
    return sample.find(StbSecBeamRC.class, 1).getStbSecFigureBeamRC().stream()
        .map(
            piece ->
                piece.getStbSecBeamTaper() instanceof StbSecBeamTaper taper
                    ? (int) taper.getStartDepth() + ">" + (int) taper.getEndDepth()
                    : String.valueOf((int) piece.getStbSecBeamStraight().getDepth()))
        .toList();
  }

  private static List<String> shapes(Sample sample, int section) {
    return sample
        .find(StbSecBeamS.class, section)
        .getStbSecSteelFigureBeamS()
        .getStbSecSteelBeamSShape()
        .stream()
        .map(
            piece ->
                piece.getStbSecSteelBeamTaper() instanceof StbSecSteelBeamTaper taper
                    ? taper.getStartShape() + ">" + taper.getEndShape()
                    : piece.getStbSecSteelBeamStraight().getShape())
        .toList();
  }

  private static List<Double> switches(Sample sample, int girder) {
    return StbIndex.within(sample.find(StbGirder.class, girder)).all(SwitchPoint.class).stream()
        .filter(point -> !(point instanceof StbGirderBarSwitch))
        .map(SwitchPoint::getDistance)
        .toList();
  }
}
