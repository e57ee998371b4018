package org.honegumi.stb.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.honegumi.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** The rules that keep the schema readable and its generated code small. */
class SchemaStyleTest {
  private final Path folder = ProjectFiles.path("models/schemas/stb");
  private final SchemaSource schema = new SchemaSource(folder.resolve("st-bridge.xsd"));

  @Test
  void everyFileIsIncluded() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.filter(file -> file.toString().endsWith(".xsd")))
          .containsExactlyInAnyOrderElementsOf(schema.files());
    }
  }

  @Test
  void onlyTheRootElementIsGlobal() {
    assertThat(names(schema.definitions().stream().filter(SchemaStyleTest::isElement)))
        .containsExactly("ST_BRIDGE");
  }

  @Test
  void everyTypeAndGroupIsDocumented() {
    assertThat(
            names(
                typesAndGroups().filter(type -> SchemaSource.child(type, "annotation").isEmpty())))
        .isEmpty();
  }

  @Test
  void noTypeIsAnonymous() {
    assertThat(
            names(
                schema.definitions().stream()
                    .filter(owner -> count(owner, "simpleType") + count(owner, "complexType") > 0)))
        .isEmpty();
  }

  /** Class names lose their underscores, and some file systems ignore letter case. */
  @Test
  void typeNamesStayDistinctAsJavaFileNames() {
    assertThat(names(typesAndGroups()).map(name -> name.replace("_", "").toLowerCase(Locale.ROOT)))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  private Stream<Element> typesAndGroups() {
    return schema.definitions().stream().filter(definition -> !isElement(definition));
  }

  private static boolean isElement(Element definition) {
    return definition.getLocalName().equals("element");
  }

  private static Stream<String> names(Stream<Element> definitions) {
    return definitions.map(definition -> definition.getAttribute("name"));
  }

  private static int count(Element owner, String tag) {
    return owner.getElementsByTagNameNS(XMLConstants.W3C_XML_SCHEMA_NS_URI, tag).getLength();
  }
}
