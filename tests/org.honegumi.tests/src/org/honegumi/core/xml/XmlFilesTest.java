package org.honegumi.core.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Encodings, limits and line numbers. */
class XmlFilesTest {
  private static final String NAME = "髙橋ビル① ㎡";

  private final Diagnostics diagnostics = new Diagnostics();

  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, false",
    "utf-8, UTF-8, true",
    "UTF-16, UTF-16LE, true",
    "UTF-16, UTF-16BE, true",
    "UTF-16, UTF-16LE, false",
    "UTF-32, UTF-32LE, true",
    "Shift_JIS, windows-31j, false",
    "shift-jis, windows-31j, false"
  })
  void aFileKeepsItsBytes(String declared, String charset, boolean mark) throws IOException {
    byte[] bytes = ((mark ? "\uFEFF" : "") + file(declared)).getBytes(charset);
    XmlDocument document = read(bytes);
    assertThat(document.root().get("name")).isEqualTo(NAME);
    assertThat(diagnostics.all()).isEmpty();
    assertThat(written(document)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @CsvSource({
    "Shift_JIS, UTF-8, UTF-8",
    "UTF-8, windows-31j, Shift_JIS",
    "UTF-16, UTF-8, UTF-8",
    "no such, UTF-8, UTF-8",
    "UTF-8, UTF-16LE, UTF-16"
  })
  void theBytesOutrankAWrongDeclaration(String declared, String charset, String corrected)
      throws IOException {
    XmlDocument document = read(file(declared).getBytes(charset));
    assertThat(document.root().get("name")).isEqualTo(NAME);
    assertThat(diagnostics.all())
        .extracting(Diagnostic::code)
        .containsExactly("xml.wrong-encoding");
    assertThat(written(document)).isEqualTo(file(corrected).getBytes(charset));
  }

  @Test
  void whatTheEncodingLacksIsWrittenAsAReference() throws IOException {
    XmlDocument document = read(file("Shift_JIS").getBytes("windows-31j"));
    String awkward = "¥𠮷〜\t\n\"<&";
    document.root().set("name", awkward);
    assertThat(read(written(document)).root().get("name")).isEqualTo(awkward);
  }

  @Test
  void anElementLiesOnTheLineWhereItBegins() {
    XmlElement root =
        read("\n<?xml version='1.0'?><a>\n<b\n x='1'\n/><c/>\r<d/></a>".getBytes(UTF_8)).root();
    assertThat(root.children()).extracting(XmlElement::line).containsExactly(3, 5, 6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ' '                                              | xml.empty
          id,x,y                                           | xml.not-xml
          <a><b x="1                                       | xml.cut-off
          <a><b/>                                          | xml.cut-off
          <a><b></a>                                       | xml.malformed
          <!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>         | xml.doctype
          <!DOCTYPE a SYSTEM "missing.dtd"><a/>            | xml.doctype
          """)
  void aRefusalNamesItsCause(String text, String code) {
    assertRefused(text.getBytes(UTF_8), code);
  }

  @Test
  void aFileCutInsideACharacterIsCutOff() {
    byte[] whole = "<a><b name='柱".getBytes(UTF_8);
    assertRefused(Arrays.copyOf(whole, whole.length - 1), "xml.cut-off");
  }

  @Test
  void bytesOfNoEncodingAreRefusedAtTheirLine() {
    assertRefused(new byte[] {'<', 'a', '>', '\n', (byte) 0x81, ' ', '<'}, "text.undecodable");
    assertThat(diagnostics.all().getFirst().location().line()).isEqualTo(2);
  }

  @Test
  void nestingStopsPastAHundred() {
    assertThat(read(nested(100)).root().name()).isEqualTo("a");
    assertRefused(nested(101), "xml.too-deep");
  }

  @Test
  void manyEscapedCharactersAreNoAttack() {
    byte[] bytes = ("<a>" + "&lt;".repeat(200_000) + "</a>").getBytes(UTF_8);
    assertThat(read(bytes).root().text()).hasSize(200_000);
  }

  @Test
  void aHugeFileIsRefusedUnread(@TempDir Path folder) throws IOException {
    Path huge = folder.resolve("huge.xml");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength((512L << 20) + 1);
    }
    assertThatThrownBy(() -> XmlReader.read(huge, diagnostics))
        .hasMessageEndingWith("[text.too-large]");
  }

  private static String file(String declared) {
    return "<?xml version=\"1.0\" encoding=\""
        + declared
        + "\"?>\r\n<!-- 注 -->\r\n<a name=\""
        + NAME
        + "\">\r\n  <b>1 2</b>\r\n</a>\r\n";
  }

  private static byte[] nested(int depth) {
    return ("<a>".repeat(depth) + "</a>".repeat(depth)).getBytes(UTF_8);
  }

  private XmlDocument read(byte[] bytes) {
    return XmlReader.read(bytes, "a.xml", diagnostics);
  }

  private static byte[] written(XmlDocument document) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    XmlWriter.write(document, out);
    return out.toByteArray();
  }

  private void assertRefused(byte[] bytes, String code) {
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageEndingWith("[" + code + "]");
  }
}
