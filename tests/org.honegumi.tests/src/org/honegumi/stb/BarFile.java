package org.honegumi.stb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.file.Files;
import java.util.List;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.testing.ProjectFiles;

/** A file of a few sections, written with single quotes, to convert to the other version. */
record BarFile(StbVersion version, String common, String members, String sections) {
  static BarFile older(String sections) {
    return new BarFile(StbVersion.V2_0_2, "", "", sections);
  }

  static BarFile newer(String sections) {
    return new BarFile(StbVersion.V2_1_0, "", "", sections);
  }

  BarFile withCommon(String children) {
    return new BarFile(version, children, members, sections);
  }

  /** Girder 1 of section 1, which is 6000 − 300 − 300 = 5400 mm between its reference points. */
  BarFile withGirder(String attributes, String children) {
    String girder =
        """
        <StbNodes><StbNode id='1' X='0' Y='0' Z='0' kind='ON_GRID'/>
        <StbNode id='2' X='6000' Y='0' Z='0' kind='ON_GRID'/></StbNodes><StbMembers><StbGirders>
        <StbGirder id='1' name='G' id_node_start='1' id_node_end='2' id_section='1' kind_structure='RC'
        isFoundation='false' offset_start_X='300' offset_end_X='-300' %s>%s</StbGirder>
        </StbGirders></StbMembers>""";
    return new BarFile(version, common, girder.formatted(attributes, children), sections);
  }

  BarFile with(String old, String replacement) {
    assertThat(sections).contains(old);
    return new BarFile(version, common, members, sections.replace(old, replacement));
  }

  Sample sample() {
    String text =
        """
        <?xml version='1.0' encoding='UTF-8'?>
        <ST_BRIDGE version='%s' xmlns='https://www.building-smart.or.jp/dl'>
        <StbCommon project_name='P' app_name='A' app_version='1'>%s</StbCommon>
        <StbModel>%s<StbSections>%s</StbSections></StbModel></ST_BRIDGE>
        """;
    return new Sample(text.formatted(version.text(), common, members, sections));
  }

  /**
   * What another program sees in the other version, with single quotes and no blanks between tags.
   * Asserts that the way back is exact, and, if it is at hand, that the official schema accepts the
   * result.
   */
  String converted() {
    StbVersion other = version == StbVersion.V2_1_0 ? StbVersion.V2_0_2 : StbVersion.V2_1_0;
    Sample converted = sample().as(other);
    assertThat(converted.as(version)).isEqualTo(sample().as(version));
    if (Files.isDirectory(ProjectFiles.path("../shared"))) {
      assertThatCode(() -> assertThat(OfficialSchemas.breaches(converted.text(), other)).isEmpty())
          .doesNotThrowAnyException();
    }
    return converted
        .text()
        .replaceAll("(?s)<StbExtensions>.*</StbExtensions>", "")
        .replaceAll(">\\s+<", "><")
        .replace(" />", "/>")
        .replace('"', '\'');
  }

  /** The codes of what reading says about bars. */
  List<String> warnings() {
    Diagnostics diagnostics = new Diagnostics();
    sample().read(diagnostics);
    return diagnostics.all().stream()
        .map(Diagnostic::code)
        .filter(code -> code.startsWith("stb.bar"))
        .toList();
  }
}
