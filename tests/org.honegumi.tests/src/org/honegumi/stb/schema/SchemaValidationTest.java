package org.honegumi.stb.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.honegumi.testing.ProjectFiles;
import org.honegumi.testing.SharedFiles;
import org.junit.jupiter.api.Test;
import org.xml.sax.SAXException;

/** What an XML validator makes of whole files under our schema. */
class SchemaValidationTest {
  private static final Schema OURS = load(ProjectFiles.path("models/schemas/stb/st-bridge.xsd"));
  private static final Path OFFICE = ProjectFiles.path("models/examples/office/office.stb");

  @Test
  void acceptsAFileFromAnotherProgram() throws IOException {
    String minimal = Files.readString(SharedFiles.path("stb/models/minimal-2.1.0.stb"));
    assertThat(firstFault(OURS, minimal)).isEmpty();
  }

  @Test
  void acceptsTheOfficeExample() throws IOException {
    assertThat(firstFault(OURS, Files.readString(OFFICE))).isEmpty();
  }

  @Test
  void officialSchemaAcceptsTheOfficeExample() throws IOException {
    Schema official = load(SharedFiles.path("stb/schemas/2.1.0.xsd"));
    assertThat(firstFault(official, Files.readString(OFFICE))).isEmpty();
  }

  @Test
  void acceptsAListOfOneId() throws IOException {
    assertThat(firstFault(OURS, fileWithNodeRelation("7"))).isEmpty();
  }

  @Test
  void rejectsAnIdOfZero() throws IOException {
    assertThat(firstFault(OURS, fileWithNodeRelation("7 0")))
        .hasValueSatisfying(fault -> assertThat(fault).contains("cvc-minInclusive-valid"));
  }

  private static String fileWithNodeRelation(String ids) {
    return """
        <ST_BRIDGE xmlns="https://www.building-smart.or.jp/dl" version="2.1.0">
          <StbCommon project_name="p" app_name="a" app_version="1"/>
          <StbModel/>
          <StbAnaModels><StbAnaModel id="1"><StbAnaRelations>
            <StbAnaNodeRel id_ana_node="1">%s</StbAnaNodeRel>
          </StbAnaRelations></StbAnaModel></StbAnaModels>
        </ST_BRIDGE>
        """
        .formatted(ids);
  }

  private static Optional<String> firstFault(Schema schema, String xml) throws IOException {
    try {
      schema.newValidator().validate(new StreamSource(new StringReader(xml)));
      return Optional.empty();
    } catch (SAXException fault) {
      return Optional.of(fault.toString());
    }
  }

  private static Schema load(Path file) {
    try {
      return SchemaFactory.newDefaultInstance().newSchema(file.toFile());
    } catch (SAXException failure) {
      throw new IllegalStateException("Cannot load " + file, failure);
    }
  }
}
