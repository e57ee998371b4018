package org.honegumi.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A sound model of two loaded girders in a line, for a test to damage. */
final class SmallFrame {
  static final String SOUND =
      """
      <ST_BRIDGE xmlns="https://www.building-smart.or.jp/dl" version="2.1.0">
      <StbCommon project_name="test" app_name="test" app_version="1"/>
      <StbModel>
      <StbNodes>
      <StbNode id="1" X="0" Y="0" Z="0" kind="OTHER"/>
      <StbNode id="2" X="6000" Y="0" Z="0" kind="OTHER"/>
      <StbNode id="3" X="12000" Y="0" Z="0" kind="OTHER"/>
      </StbNodes>
      <StbStories>
      <StbStory id="1" name="1FL" height="0" kind="GENERAL">
      <StbNodeIdList><StbNodeId id="1"/><StbNodeId id="2"/><StbNodeId id="3"/></StbNodeIdList>
      </StbStory>
      </StbStories>
      <StbMembers>
      <StbGirders>
      %s
      %s
      </StbGirders>
      </StbMembers>
      <StbSections>
      <StbSecBeam_S id="5" name="G1"><StbSecSteelFigureBeam_S><StbSecSteelBeam_S_Shape order="1">
      <StbSecSteelBeamStraight shape="H-400x200x8x13" strength_main="SN400B"/>
      </StbSecSteelBeam_S_Shape></StbSecSteelFigureBeam_S></StbSecBeam_S>
      <StbSecSteel>
      <StbSecRoll-H name="H-400x200x8x13" type="H" A="400" B="200" t1="8" t2="13" r="13"/>
      </StbSecSteel>
      </StbSections>
      </StbModel>
      <StbCalData>
      <StbCalLoad>
      <StbCalLoadCases><StbCalLoadCase id="1" category="STANDARD" kind="DEADLOAD"/></StbCalLoadCases>
      <StbCalAdditionalLoads>
      <StbCalMemberLoad id="7" id_loadcase="1" type="DISTRIBUTED_UNIFORM" P1="10"/>
      </StbCalAdditionalLoads>
      </StbCalLoad>
      <StbCalLoadArrangements><StbCalGirderMemberLoadArr>
      <StbCalGirderMemberLoadList>7</StbCalGirderMemberLoadList>
      <StbCalGirderMemberLoadMemList>11 12</StbCalGirderMemberLoadMemList>
      </StbCalGirderMemberLoadArr></StbCalLoadArrangements>
      </StbCalData>
      </ST_BRIDGE>
      """
          .formatted(girder(11, 1, 2), girder(12, 2, 3));

  private SmallFrame() {}

  static String girder(int id, int start, int end) {
    return ("<StbGirder id=\"%d\" name=\"G%d\" id_node_start=\"%d\" id_node_end=\"%d\""
            + " id_section=\"5\" kind_structure=\"S\" isFoundation=\"false\"/>")
        .formatted(id, id, start, end);
  }

  /** Writes the model with each text of {@code replacements} replaced by the one after it. */
  static Path write(Path file, String... replacements) throws IOException {
    String text = SOUND;
    for (int i = 0; i < replacements.length; i += 2) {
      assertThat(text).contains(replacements[i]);
      text = text.replace(replacements[i], replacements[i + 1]);
    }
    return Files.writeString(file, text);
  }
}
