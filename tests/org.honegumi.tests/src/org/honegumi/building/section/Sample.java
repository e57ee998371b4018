package org.honegumi.building.section;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.honegumi.core.Assumptions;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbReader;
import org.honegumi.stb.model.StbColumn;
import org.honegumi.stb.model.StbGirder;

/** A small ST-Bridge document around the members and sections of one test. */
final class Sample {
  /** E of Fc21, Fc24 and Fc60 by hand: 33,500 × (23/24)² × (Fc/60)^(1/3). */
  static final double E21 = 21_682.07;

  static final double E24 = 22_668.95;
  static final double E60 = 30_766.49;

  /** Nodes 1 to 2 are a column of 4 m, and 2 to 3 a girder of 6 m along X. */
  private static final String DOCUMENT =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <ST_BRIDGE xmlns="https://www.building-smart.or.jp/dl" version="%s">
      <StbCommon project_name="p" app_name="a" app_version="1"/><StbModel><StbNodes>
      <StbNode id="1" X="0" Y="0" Z="0" kind="ON_GRID"/>
      <StbNode id="2" X="0" Y="0" Z="4000" kind="ON_GRID"/>
      <StbNode id="3" X="6000" Y="0" Z="4000" kind="ON_GRID"/>
      </StbNodes><StbStories>
      <StbStory id="1" name="1" height="0" kind="GENERAL">
      <StbNodeIdList><StbNodeId id="1"/></StbNodeIdList></StbStory>
      <StbStory id="2" name="2" height="4000" kind="GENERAL">
      <StbNodeIdList><StbNodeId id="2"/></StbNodeIdList></StbStory>
      </StbStories><StbMembers>%s</StbMembers>
      <StbSections>%s</StbSections></StbModel></ST_BRIDGE>
      """;

  private static final String STEEL =
      """
      <StbSecSteel>
      <StbSecBuild-H name="H600" A="600" B="200" t1="12" t2="25"/>
      <StbSecBuild-H name="H400" A="400" B="200" t1="10" t2="20"/>
      <StbSecBuild-BOX name="B400" A="400" B="400" t1="20" t2="20"/>
      <StbSecBuild-BOX name="B400x300" A="400" B="300" t1="20" t2="20"/>
      <StbSecBuild-T name="T300" A="300" B="200" t1="12" t2="25"/>
      </StbSecSteel>
      """;

  /** H600 by hand. */
  static final double H600_AREA = 16_600;

  static final double H600_STRONG = (200 * 216e6 - 188 * 166.375e6) / 12;
  static final double H600_WEAK = (50 * 8e6 + 550 * 1728) / 12;

  final Diagnostics diagnostics = new Diagnostics();
  final Assumptions assumptions = new Assumptions();
  final StbDocument document;
  final StbIndex index;
  final Sections sections;

  /** Sections that have no {@code StbSecSteel} get one with a few welded shapes. */
  Sample(String members, String definitions) {
    this(
        "2.1.0",
        members,
        definitions.contains("<StbSecSteel>") ? definitions : definitions + STEEL);
  }

  Sample(String version, String members, String definitions) {
    this(
        StbReader.read(
            DOCUMENT.formatted(version, members, definitions).getBytes(StandardCharsets.UTF_8),
            "sample.stb",
            new Diagnostics()));
  }

  Sample(StbDocument document) {
    this.document = document;
    index = StbIndex.of(document.root());
    sections = new Sections(document, index, diagnostics, assumptions);
  }

  static String column(String kind, String attributes) {
    return "<StbColumns><StbColumn id='1' id_node_bottom='1' id_node_top='2' id_section='1' kind_structure='%s' %s/></StbColumns>"
        .formatted(kind, attributes);
  }

  static String girder(String kind, String attributes, String children) {
    return "<StbGirders><StbGirder id='1' id_node_start='2' id_node_end='3' id_section='1' isFoundation='false' kind_structure='%s' %s>%s</StbGirder></StbGirders>"
        .formatted(kind, attributes, children);
  }

  <T> T first(Class<T> kind) {
    return index.all(kind).getFirst();
  }

  Optional<MemberSection> column() {
    return sections.member(first(StbColumn.class), 4000);
  }

  Optional<MemberSection> girder() {
    return sections.member(first(StbGirder.class), 6000);
  }

  List<String> codes() {
    return diagnostics.all().stream().map(Diagnostic::code).toList();
  }

  static CrossSection prismatic(Optional<MemberSection> member) {
    assertThat(member.orElseThrow().segments()).hasSize(1);
    return member.orElseThrow().segments().getFirst().section();
  }

  /** Each segment as "from-to:depth". */
  static List<String> depths(Optional<MemberSection> member) {
    return member.orElseThrow().segments().stream()
        .map(
            s ->
                Math.round(s.from())
                    + "-"
                    + Math.round(s.to())
                    + ":"
                    + Math.round(s.section().depth()))
        .toList();
  }
}
