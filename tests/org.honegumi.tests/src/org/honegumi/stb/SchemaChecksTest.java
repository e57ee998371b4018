package org.honegumi.stb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.honegumi.core.Severity.ERROR;
import static org.honegumi.core.Severity.WARNING;
import static org.honegumi.stb.Sample.BAY;
import static org.honegumi.stb.Sample.BEAM;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Severity;
import org.honegumi.stb.binding.Tables;
import org.honegumi.stb.checks.CheckReport;
import org.honegumi.stb.checks.Subject;
import org.honegumi.stb.checks.Subjects;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbPackage;
import org.honegumi.testing.ProjectFiles;
import org.honegumi.workflow.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Breaches of the schema, each put into a sound sample. */
class SchemaChecksTest {
  private static final Set<String> SCHEMA_CODES =
      Set.of(
          "stb.out-of-range",
          "stb.fixed-value",
          "stb.bad-guid",
          "stb.empty-container",
          "stb.missing-child",
          "stb.too-many",
          "stb.exclusive-children",
          "stb.missing-value");
  private static final String GUID = "0123456789abcdef0123456789abcdef";

  @ParameterizedTest
  @CsvSource({
    "rotate, 360, WARNING, 0 ≤ rotate < 360",
    "rotate, -90, WARNING, 0 ≤ rotate < 360",
    "thickness_add_top, -20, ERROR, 0 ≤ thickness_add_top"
  })
  void aNumberOutOfRangeIsAnErrorOnlyWhereItHasNoPlainMeaning(
      String name, String value, Severity severity, String range) {
    Sample sample =
        BEAM.with("<StbGirder id=\"12\"", "<StbGirder %s=\"%s\" id=\"12\"".formatted(name, value));
    assertThat(sample.onlyProblem(severity, "stb.out-of-range", "<StbGirder ").message())
        .contains("StbGirder 12", value, range);
  }

  @Test
  void foldedWarningsLeadBackToEveryAttribute() {
    StbDocument document = BEAM.with("<StbNode id", "<StbNode guid=\"x\" id").read();
    Diagnostics diagnostics = new Diagnostics();
    Subjects subjects = ModelChecks.check(document, diagnostics);
    List<Diagnostic> bad =
        diagnostics.all().stream().filter(found -> found.code().equals("stb.bad-guid")).toList();
    assertThat(bad).hasSize(1);
    assertThat(subjects.of(bad.getFirst()))
        .hasSizeGreaterThan(1)
        .allMatch(subject -> subject.feature() == StbPackage.eINSTANCE.getGuidIdentified_Guid())
        .map(Subject::object)
        .containsExactlyElementsOf(StbIndex.of(document.root()).all(StbNode.class));
  }

  @Test
  void aGuidIsTheSameInAnyLetterCaseAndWithHyphens() {
    Sample sample = BEAM.with("<StbNode id=\"1\"", "<StbNode guid=\"" + GUID + "\" id=\"1\"");
    String node = "<StbNode id=\"2\"";
    assertThat(
            sample
                .with(node, node + " guid=\"" + GUID + "\"")
                .onlyProblem(WARNING, "stb.duplicate-guid", node)
                .message())
        .contains("StbNode 2", "StbNode 1");
    assertThat(
            sample.with(node, node + " guid=\"01234567-89AB-CDEF-0123-456789ABCDEF\"").problems())
        .map(Diagnostic::code)
        .containsExactly("stb.bad-guid", "stb.duplicate-guid");
  }

  @Test
  void aContainerNeedsAChild() {
    BEAM.with("</StbGirders>", "</StbGirders>\n<StbBraces/>")
        .onlyProblem(WARNING, "stb.empty-container", "<StbBraces");
  }

  @Test
  void twoFiguresAreAnErrorOnlyInASectionThatIsUsed() {
    String circle = "<StbSecColumn_RC_Circle D=\"600\"/></StbSecFigureColumn_RC>";
    BAY.with("</StbSecFigureColumn_RC>", circle)
        .onlyProblem(ERROR, "stb.exclusive-children", "<StbSecFigureColumn_RC");
    column(
            "<StbSecFigureColumn_RC><StbSecColumnRect width_X=\"1\" width_Y=\"1\"/>"
                + "<StbSecColumnCircle D=\"1\"/></StbSecFigureColumn_RC>")
        .onlyProblem(WARNING, "stb.exclusive-children", "<StbSecColumn_RC id=\"99\"");
  }

  @Test
  void aMissingChildIsNamed() {
    String brace = "<StbSecBrace_S id=\"99\" name=\"V\"/>";
    Sample sample = BEAM.with("</StbSecBeam_RC>", "</StbSecBeam_RC>" + brace);
    assertThat(sample.onlyProblem(WARNING, "stb.missing-child", brace).message())
        .contains("StbSecBrace_S 99", "StbSecSteelFigureBrace_S");
  }

  @ParameterizedTest
  @CsvSource({"1, stb.missing-child", "3, stb.too-many"})
  void anAlternativeHasItsOwnCount(int count, String code) {
    String part = "<StbSecSteelBrace_S_NotSame pos=\"TOP\" shape=\"a\" strength_main=\"SS400\"/>";
    String brace =
        "<StbSecBrace_S id=\"99\" name=\"V\"><StbSecSteelFigureBrace_S>%s</StbSecSteelFigureBrace_S></StbSecBrace_S>";
    assertThat(
            BEAM.with("</StbSections>", brace.formatted(part.repeat(count)) + "</StbSections>")
                .problems())
        .map(Diagnostic::code)
        .filteredOn(SCHEMA_CODES::contains)
        .containsExactly(code);
  }

  @Test
  void anOlderFileIsJudgedByItsOwnSchema() {
    String rotated = "<StbCommon global_rotation=\"-30\" ";
    assertThat(BAY.with("<StbCommon ", rotated).problems()).isEmpty();
    BEAM.with("<StbCommon ", rotated).onlyProblem(WARNING, "stb.out-of-range", "<StbCommon");
  }

  @ParameterizedTest
  @EnumSource(names = {"V2_0_1", "V2_0_2", "V2_1_0"})
  void aValidFileOfAnyVersionBreachesNoSchemaAndStopsNoCheck(StbVersion version) {
    Set<String> breaches = new TreeSet<>();
    for (int seed = 0; seed < 12; seed++) {
      Diagnostics diagnostics = new Diagnostics();
      Workflow.validate(GeneratedFiles.sample(version, seed).read(), diagnostics);
      diagnostics.all().stream()
          .filter(found -> SCHEMA_CODES.contains(found.code()))
          .forEach(found -> breaches.add(found.message()));
    }
    assertThat(breaches).isEmpty();
  }

  @Test
  void theTableOfChoicesIsThatOfTheSchema() throws Exception {
    List<List<String>> rows = new ArrayList<>();
    try (Stream<Path> files = Files.list(ProjectFiles.path("models/schemas/stb"))) {
      for (Path file : files.filter(it -> it.toString().endsWith(".xsd")).toList()) {
        Element schema =
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
        below(schema, "xs:choice").forEach(choice -> rows.add(row(choice)));
      }
    }
    assertThat(Tables.rows(CheckReport.class, "choices.txt"))
        .containsExactlyInAnyOrderElementsOf(rows);
  }

  private static Sample column(String content) {
    String section =
        "<StbSecColumn_RC id=\"99\" name=\"C\" strength_concrete=\"Fc24\">"
            + content
            + "</StbSecColumn_RC>";
    return BEAM.with("<StbSections>", "<StbSections>" + section);
  }

  private static List<String> row(Element choice) {
    boolean isOptional = mayBeEmpty(choice);
    Element type = choice;
    while (!type.getTagName().equals("xs:complexType")) {
      type = (Element) type.getParentNode();
      isOptional |= type.getTagName().equals("xs:choice");
    }
    List<String> row =
        new ArrayList<>(List.of(type.getAttribute("name"), isOptional ? "any" : "one"));
    for (Element branch : particles(choice)) {
      String least = branch.getAttribute("minOccurs");
      row.add(
          branch.hasAttribute("name")
              ? branch.getAttribute("name") + (least.matches("[01]?") ? "" : ":" + least)
              : below(branch, "xs:element").stream()
                  .map(it -> it.getAttribute("name"))
                  .collect(Collectors.joining("+")));
    }
    return row;
  }

  private static boolean mayBeEmpty(Element particle) {
    return particle.getAttribute("minOccurs").equals("0")
        || switch (particle.getTagName()) {
          case "xs:choice" -> particles(particle).stream().anyMatch(SchemaChecksTest::mayBeEmpty);
          case "xs:sequence" -> particles(particle).stream().allMatch(SchemaChecksTest::mayBeEmpty);
          default -> false;
        };
  }

  private static List<Element> particles(Element group) {
    List<Element> particles = new ArrayList<>();
    for (Node node = group.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child && !child.getTagName().equals("xs:annotation")) {
        particles.add(child);
      }
    }
    return particles;
  }

  private static List<Element> below(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
