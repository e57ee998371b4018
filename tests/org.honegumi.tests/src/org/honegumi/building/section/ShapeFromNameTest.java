package org.honegumi.building.section;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbReader;
import org.honegumi.stb.model.SteelShapeEntry;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected sizes are those that the names stand for on a drawing. */
class ShapeFromNameTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          P-267*120        | Pipe D="12" t="12"   | StbSecPipe D = 267.4, t = 12
          P-139*60         | Pipe D="6" t="6"     | StbSecPipe D = 139.8, t = 6
          P-318*127        | Pipe D="12" t="12.7" | StbSecPipe D = 318.5, t = 12.7
          P-100*45         | Pipe D="4" t="4.5"   | StbSecPipe D = 100, t = 4.5
          P-267*45         | Pipe D="4" t="4.5"   | StbSecPipe D = 267.4, t = 4.5
          P-267*120        |                      | StbSecPipe D = 267.4, t = 12
          ○-165.2×6        | SteelUndefined       | StbSecPipe D = 165.2, t = 6
          H-400x200x8x13   |                      | StbSecBuild-H A = 400, B = 200, t1 = 8, t2 = 13
          Ｈ－４００×２００×８×１３×１３ | SteelUndefined | StbSecRoll-H A = 400, B = 200, t1 = 8, t2 = 13, r = 13
          H-400x200x8x13   | Roll-H A="400" B="200" t1="0" t2="13" r="16" | StbSecRoll-H A = 400, B = 200, t1 = 8, t2 = 13, r = 16
          RH-100*148*60*90*8.0 |                  | StbSecRoll-H A = 148, B = 100, t1 = 6, t2 = 9, r = 8
          RX-250*250*120*24.0  |                  | StbSecRoll-BOX A = 250, B = 250, t = 12, r = 24
          BCP400x12        |                      | StbSecRoll-BOX A = 400, B = 400, t = 12, r = 42
          bcr-300x300x12   |                      | StbSecRoll-BOX A = 300, B = 300, t = 12, r = 30
          □-400x400x19x66.5 |                     | StbSecRoll-BOX A = 400, B = 400, t = 19, r = 66.5
          □-300x300x12     | Roll-BOX type="BCR"  | StbSecRoll-BOX A = 300, B = 300, t = 12, r = 30
          B-500x500x19x22  | Build-BOX A="500"    | StbSecBuild-BOX A = 500, B = 500, t1 = 19, t2 = 22
          FB-9x100         |                      | StbSecFlatBar B = 100, t = 9
          RB-20            | RoundBar R="0"       | StbSecRoundBar R = 20
          """)
  void aNameBeyondDoubtGivesTheSize(String name, @Nullable String stated, String size) {
    assertThat(ShapeFromName.entry(name, entry(name, stated)).map(ShapeFromName::describe))
        .contains(size);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          P-267*45         |                        | 45 mm or 4.5 mm
          P-267*120        | Pipe D="9" t="9"       | another thickness is stated
          P-267*120        | Pipe D="300" t="12"    | the entry is sound
          P-267x120        |                        | no pipe is that thick
          P-267*120        | Roll-H                 | another kind of shape
          H-400x200x8x13   | Roll-H A="500" B="200" t1="8" t2="0" | the depth was edited
          H-400x200x8x13   | SteelProduct           | a product may be anything
          H-200x400x8x13   |                        | the width may come first
          H-400*200*80*130 |                        | tenths in an unknown form
          H-400x200        |                        | no plates
          H-400x200x8x13+CT |                       | more than an H
          B-500x500x19x22  |                        | a radius or a flange
          BCR295x12        |                        | a grade or a width
          BX-125*125*60*120 |                       | a radius or a flange
          RB-0             | RoundBar R="0"         | no size
          M20              |                        | a thread, not a shank
          """)
  void anyDoubtGivesNoSize(String name, @Nullable String stated, String why) {
    assertThat(ShapeFromName.entry(name, entry(name, stated))).as(why).isEmpty();
  }

  private static @Nullable SteelShapeEntry entry(String name, @Nullable String stated) {
    if (stated == null) {
      return null;
    }
    String xml =
        """
        <ST_BRIDGE version="2.1.0" xmlns="https://www.building-smart.or.jp/dl"><StbModel>
        <StbSections><StbSecSteel><StbSec%s name="%s"/></StbSecSteel></StbSections>
        </StbModel></ST_BRIDGE>"""
            .formatted(stated, name);
    StbDocument document =
        StbReader.read(xml.getBytes(StandardCharsets.UTF_8), "a.stb", new Diagnostics());
    return StbIndex.of(document.root()).all(SteelShapeEntry.class).getFirst();
  }
}
