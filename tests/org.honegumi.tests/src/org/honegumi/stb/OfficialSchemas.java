package org.honegumi.stb;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.honegumi.testing.SharedFiles;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The schemas of buildingSMART Japan, less their minimum of three ids in a list. */
final class OfficialSchemas {
  private static final Map<StbVersion, Schema> SCHEMAS = new EnumMap<>(StbVersion.class);

  private OfficialSchemas() {}

  static List<String> breaches(String xml, StbVersion version) throws IOException, SAXException {
    if (!SCHEMAS.containsKey(version)) {
      String schema =
          Files.readString(SharedFiles.path("stb/schemas/" + version.text() + ".xsd"))
              .replace("\uFEFF", "")
              .replace("minLength value=\"3\"", "minLength value=\"1\"");
      SCHEMAS.put(
          version,
          SchemaFactory.newDefaultInstance().newSchema(new StreamSource(new StringReader(schema))));
    }
    List<String> breaches = new ArrayList<>();
    Validator validator = SCHEMAS.get(version).newValidator();
    validator.setErrorHandler(
        new DefaultHandler() {
          @Override
          public void error(SAXParseException breach) {
            breaches.add(breach.getLineNumber() + ": " + breach.getMessage());
          }
        });
    validator.validate(new StreamSource(new StringReader(xml)));
    return breaches;
  }
}
