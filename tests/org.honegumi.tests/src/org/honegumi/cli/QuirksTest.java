package org.honegumi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.honegumi.testing.ProjectFiles;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** What real programs do to the format, each done to one small hut. */
class QuirksTest {
  private static final Charset CP932 = Charset.forName("windows-31j");

  /** A change to the hut's text, and the encoding of its bytes. */
  private record Quirk(UnaryOperator<String> change, Charset charset) {}

  /** None of these changes what the building is. */
  static final List<Named<Quirk>> HARMLESS =
      List.of(
          quirk(
              "0 for a positive number",
              "<StbSecRoll-H ",
              "<StbSecRoundBar name=\"R\" R=\"0\" />\n        <StbSecRoll-H "),
          quirk("an empty container", "<StbGirders>", "<StbPosts />\n      <StbGirders>"),
          quirk("an empty value", "kind_structure=\"S\"", "kind_structure=\"S\" rotate=\"\""),
          quirk("no app_version", " app_version=\"1\"", ""),
          quirk(
              "an attribute that the schema lacks", "<StbColumn ", "<StbColumn maker_code=\"7\" "),
          encoded("CP932 called Shift_JIS", "Shift_JIS", CP932),
          encoded("UTF-8 called Shift_JIS", "Shift_JIS", StandardCharsets.UTF_8),
          encoded("CP932 called UTF-8", "UTF-8", CP932),
          encoded("UTF-16", "UTF-16", StandardCharsets.UTF_16),
          quirk("a byte-order mark", "<?xml", "\uFEFF<?xml"),
          quirk("CR LF", "\n", "\r\n"),
          quirk("CR", "\n", "\r"),
          quirk("U+FFFD in names", "name=\"C1\"", "name=\"\uFFFDC1\""),
          quirk("False", "\"false\"", "\"False\""),
          quirk("FALSE", "\"false\"", "\"FALSE\""),
          quirk("a choice in lower case", "\"RC\"", "\"rc\""),
          quirk("blanks round numbers", "\"6000\"", "\" 6000 \""),
          quirk("FC21", "Fc21", "FC21"),
          quirk("FC0", "Fc21", "FC0"),
          quirk("blank concrete", "Fc21", ""),
          named(
              "one id for two kinds of section",
              text ->
                  text.replace("StbSecBeam_S id=\"2\"", "StbSecBeam_S id=\"1\"")
                      .replace("id_section=\"2\"", "id_section=\"1\"")),
          named(
              "a steel shape twice", text -> text.replaceFirst("(?m)^ *<StbSecPipe .*\n", "$0$0")),
          named(
              "a dummy member",
              text ->
                  text.replace(
                          "</StbGirders>",
                          "  <StbGirder id=\"9\" name=\"D\" id_node_start=\"5\" id_node_end=\"7\" id_section=\"9\" kind_structure=\"UNDEFINED\" isFoundation=\"false\" />\n      </StbGirders>")
                      .replace(
                          "</StbSections>",
                          "  <StbSecUndefined id=\"9\" name=\"D\" />\n    </StbSections>")),
          quirk("an impossible pipe with its size in its name", "D=\"267.4\"", "D=\"12\""),
          named(
              "two nodes in one place",
              text ->
                  withNode(text, 6000, 0, 4000)
                      .replace("id_node_start=\"6\"", "id_node_start=\"9\"")),
          named("a node of no member", text -> withNode(text, 2000, 2000, 1000)));

  /** Each of these is another building, which has to open and come back all the same. */
  static final List<Named<Quirk>> ODD =
      List.of(
          named(
              "a beam that ends partway along girders",
              text ->
                  withNode(text, 3000, 0, 4000)
                      .replace(
                          "</StbNodes>",
                          "  <StbNode id=\"10\" X=\"3000\" Y=\"5000\" Z=\"4000\" kind=\"ON_GIRDER\" />\n    </StbNodes>")
                      .replace(
                          "<StbBraces>",
                          "<StbBeams>\n        <StbBeam id=\"1\" name=\"B1\" id_node_start=\"9\" id_node_end=\"10\" id_section=\"2\" kind_structure=\"S\" isFoundation=\"false\" />\n      </StbBeams>\n      <StbBraces>")),
          named(
              "a brace that ends partway along a girder",
              text ->
                  withNode(text, 3000, 0, 4000)
                      .replace(
                          "id_node_start=\"1\" id_node_end=\"6\"",
                          "id_node_start=\"1\" id_node_end=\"9\"")),
          quirk("a triangular slab", "5 6 7 8", "5 6 7"),
          quirk(
              "a slab that is not flat",
              "X=\"6000\" Y=\"5000\" Z=\"4000\"",
              "X=\"6000\" Y=\"5000\" Z=\"4200\""),
          named(
              "a deck of depth 0",
              text ->
                  text.replace(
                          "kind_structure=\"RC\" kind_slab", "kind_structure=\"DECK\" kind_slab")
                      .replaceFirst(
                          "(?s)<StbSecSlab_RC .*</StbSecSlab_RC>",
                          """
              <StbSecSlabDeck id="4" name="S1" product_type="COMPOSITE">
                      <StbSecFigureSlabDeck>
                        <StbSecSlabDeckStraight depth="80" />
                      </StbSecFigureSlabDeck>
                      <StbSecProductSlabDeck product_code="" depth_deck="0" />
                    </StbSecSlabDeck>""")),
          named(
              "no member of some kind",
              text -> text.replaceFirst("(?s) *<StbBraces>.*</StbBraces>\n", "")));

  @TempDir private Path folder;

  @ParameterizedTest
  @FieldSource("HARMLESS")
  void aQuirkGivesTheResultsOfTheCleanFile(Quirk quirk) throws IOException {
    Path clean = write("clean.stb", new Quirk(text -> text, StandardCharsets.UTF_8));
    assertThat(displacements(write("小屋 1.STB", quirk))).isEqualTo(displacements(clean));
  }

  @ParameterizedTest
  @FieldSource({"HARMLESS", "ODD"})
  void aQuirkPassesTheCheckAndSurvivesConversion(Quirk quirk) throws IOException {
    Path file = write("小屋 1.STB", quirk);
    Run.succeeding("check", file);
    Run.succeeding("convert", file, "-o", folder.resolve("new.stb"), "--to", "2.1.0");
    Run.succeeding(
        "convert", folder.resolve("new.stb"), "-o", folder.resolve("back.stb"), "--to", "2.0.2");
    assertThat(afterDeclaration(folder.resolve("back.stb"), quirk))
        .isEqualTo(afterDeclaration(file, quirk));
    assertThat(displacements(folder.resolve("new.stb"))).isEqualTo(displacements(file));
  }

  @Test
  void xmiIsAFileLikeAnyOther() throws IOException {
    Path file = write("a.stb", new Quirk(text -> text, StandardCharsets.UTF_8));
    Path xmi = folder.resolve("a.xmi");
    assertThat(Run.of("convert", file, "-o", xmi, "--to", "2.0.2").status()).isEqualTo(2);
    Run.succeeding("convert", file, "-o", xmi);
    Run.succeeding("diff", file, xmi);
    assertThat(displacements(xmi)).isEqualTo(displacements(file));
  }

  @Test
  void theLocaleChangesNoResult() throws IOException {
    // Turkish has a dotless i, and a decimal comma.
    Path file =
        write(
            "a.stb",
            new Quirk(
                text ->
                    text.replace("ON_GRID", "on_grid")
                        .replace("TENSIONANDCOMPRESSION", "tensionandcompression"),
                StandardCharsets.UTF_8));
    String expected = displacements(file);
    Locale before = Locale.getDefault();
    try {
      for (String locale : List.of("tr-TR", "ja-JP", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(locale));
        assertThat(displacements(file)).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  private String displacements(Path model) throws IOException {
    Run.succeeding("analyze", model, "--out", folder.resolve("out"));
    return Files.readString(folder.resolve("out/displacements.csv"));
  }

  private Path write(String name, Quirk quirk) throws IOException {
    String hut =
        Files.readString(ProjectFiles.path("tests/org.honegumi.tests/resources/stb/hut-2.0.2.stb"));
    return Files.writeString(
        folder.resolve(name), quirk.change().apply(hut.replace("\r\n", "\n")), quirk.charset());
  }

  /** A wrong declaration is corrected on saving. */
  private static String afterDeclaration(Path file, Quirk quirk) throws IOException {
    return Files.readString(file, quirk.charset()).replaceFirst("encoding=\"[^\"]*\"", "");
  }

  private static String withNode(String text, int x, int y, int z) {
    return text.replace(
        "</StbNodes>",
        "  <StbNode id=\"9\" X=\""
            + x
            + "\" Y=\""
            + y
            + "\" Z=\""
            + z
            + "\" kind=\"OTHER\" />\n    </StbNodes>");
  }

  private static Named<Quirk> quirk(String name, String old, String replacement) {
    return named(name, text -> text.replace(old, replacement));
  }

  private static Named<Quirk> named(String name, UnaryOperator<String> change) {
    UnaryOperator<String> effective =
        text -> {
          String changed = change.apply(text);
          assertThat(changed).isNotEqualTo(text);
          return changed;
        };
    return Named.of(name, new Quirk(effective, StandardCharsets.UTF_8));
  }

  private static Named<Quirk> encoded(String name, String declared, Charset charset) {
    return Named.of(name, new Quirk(text -> text.replace("UTF-8", declared), charset));
  }
}
