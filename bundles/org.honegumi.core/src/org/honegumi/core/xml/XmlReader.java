package org.honegumi.core.xml;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Location;
import org.honegumi.core.Messages;
import org.honegumi.core.text.DecodedText;
import org.honegumi.core.text.TextDecoder;
import org.honegumi.core.text.TextEncoding;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Reads XML from strangers: no DOCTYPE, nothing fetched, and limits on size and depth. */
public final class XmlReader {
  public static final int MAX_DEPTH = 100;

  private static final Messages MESSAGES = Messages.of(XmlReader.class);
  private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"']([^\"']*)[\"']");
  private static final int DECLARATION_BYTES = 1024;

  private static final String LEXICAL_HANDLER = "http://xml.org/sax/properties/lexical-handler";

  /** Making a parser takes longer than reading a short text, and those come by the thousand. */
  private static final AtomicReference<@Nullable XMLReader> SPARE_PARSER = new AtomicReference<>();

  private XmlReader() {}

  public static XmlDocument read(Path file, Diagnostics diagnostics) {
    return read(TextDecoder.readBytes(file, diagnostics), file.toString(), diagnostics);
  }

  public static XmlDocument read(byte[] bytes, String file, Diagnostics diagnostics) {
    return read(bytes, file, _ -> {}, diagnostics);
  }

  /**
   * Reads a file, unless it is of the wrong kind.
   *
   * @param rootCheck sees the root's start tag, and may throw before the rest is parsed
   */
  public static XmlDocument read(
      byte[] bytes, String file, Consumer<XmlElement> rootCheck, Diagnostics diagnostics) {
    int headLength = Math.min(bytes.length, DECLARATION_BYTES);
    String head = new String(bytes, 0, headLength, StandardCharsets.ISO_8859_1);
    DecodedText decoded = TextDecoder.decode(bytes, declaredEncoding(head), file, diagnostics);
    Opening opening = Opening.of(decoded::reader);
    TreeBuilder builder = new TreeBuilder(file, bytes.length, rootCheck, diagnostics);
    List<XmlElement> nodes = parse(decoded::reader, opening, builder, file, diagnostics);
    XmlElement root = rootOf(nodes);
    int rootAt = nodes.indexOf(root);
    return new XmlDocument(
        root,
        new XmlStyle(
            decoded.encoding(),
            trueDeclaration(decoded.encoding(), opening.declaration(), file, diagnostics),
            firstLineEnd(decoded),
            List.copyOf(nodes.subList(0, rootAt)),
            List.copyOf(nodes.subList(rootAt + 1, nodes.size()))));
  }

  /** Reads one element from text that is decoded already. */
  public static XmlElement readElement(String text, String file, Diagnostics diagnostics) {
    Supplier<Reader> source = () -> new StringReader(text);
    TreeBuilder builder = new TreeBuilder(file, text.length(), _ -> {}, diagnostics);
    return rootOf(parse(source, Opening.of(source), builder, file, diagnostics));
  }

  private static XmlElement rootOf(List<XmlElement> nodes) {
    return nodes.stream().filter(XmlElement::isElement).findFirst().orElseThrow();
  }

  private static @Nullable String declaredEncoding(String text) {
    Matcher encoding = ENCODING.matcher(Opening.declarationOf(text.stripLeading()));
    return encoding.find() ? encoding.group(1) : null;
  }

  private static String firstLineEnd(DecodedText text) {
    try (Reader in = new BufferedReader(text.reader())) {
      for (int c = in.read(); c >= 0 && c != '\n'; c = in.read()) {
        if (c == '\r') {
          return in.read() == '\n' ? "\r\n" : "\r";
        }
      }
      return "\n";
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String trueDeclaration(
      TextEncoding actual, String declaration, String file, Diagnostics diagnostics) {
    String declared = declaredEncoding(declaration);
    if (declared == null ? actual.name().startsWith("UTF-") : actual.isNamedBy(declared)) {
      return declaration;
    }
    diagnostics.add(
        MESSAGES.warning(
            "xml.wrong-encoding",
            Location.of(file),
            declared == null ? "UTF-8" : declared,
            actual.name()));
    return "<?xml version=\"1.0\" encoding=\"" + actual.name() + "\"?>";
  }

  private static List<XmlElement> parse(
      Supplier<Reader> text,
      Opening opening,
      TreeBuilder builder,
      String file,
      Diagnostics diagnostics) {
    if (opening.head().isEmpty()) {
      throw diagnostics.fatal(MESSAGES.error("xml.empty", Location.of(file)));
    }
    if (!opening.head().startsWith("<")) {
      throw diagnostics.fatal(MESSAGES.error("xml.not-xml", Location.of(file)));
    }
    try {
      XMLReader spare = SPARE_PARSER.getAndSet(null);
      XMLReader parser = spare == null ? newParser().getXMLReader() : spare;
      listen(parser, builder);
      parser.parse(new InputSource(opening.forParser(text.get())));
      // Nothing of the tree may stay behind in the parser.
      listen(parser, new DefaultHandler2());
      SPARE_PARSER.set(parser);
      return builder.topLevel();
    } catch (SAXParseException failure) {
      throw diagnostics.fatal(explain(failure, builder, text.get(), file));
    } catch (SAXException | IOException failure) {
      throw diagnostics.fatal(
          MESSAGES.error("xml.malformed", Location.of(file), failure.getMessage()));
    } catch (ParserConfigurationException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private static void listen(XMLReader parser, DefaultHandler2 handler) throws SAXException {
    parser.setContentHandler(handler);
    parser.setErrorHandler(handler);
    parser.setProperty(LEXICAL_HANDLER, handler);
  }

  private static SAXParser newParser() throws ParserConfigurationException, SAXException {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    // A parser that is used again must not collect the names of every file.
    factory.setFeature("jdk.xml.resetSymbolTable", true);
    SAXParser parser = factory.newSAXParser();
    parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // The builder limits depth, and without a DOCTYPE the only entities are &amp; and its kin.
    for (String limit :
        List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
      parser.setProperty("jdk.xml." + limit, "0");
    }
    return parser;
  }

  private static Diagnostic explain(
      SAXParseException failure, TreeBuilder builder, Reader text, String file) {
    XmlElement unclosed = builder.unclosed();
    String rootEnd = unclosed == null ? "" : "</" + rootOf(builder.topLevel()).name() + ">";
    int lastLine = 0;
    boolean rootEnds = false;
    try (BufferedReader lines = new BufferedReader(text)) {
      int number = 1;
      for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
        lastLine = line.isBlank() ? lastLine : number;
        rootEnds |= line.contains(rootEnd);
      }
    } catch (IOException unexpected) {
      throw new UncheckedIOException(unexpected);
    }
    int line = failure.getLineNumber() < 1 ? lastLine : Math.min(lastLine, failure.getLineNumber());
    Location location = new Location(file, line, "");
    if (unclosed != null && line == lastLine && !rootEnds) {
      return MESSAGES.error("xml.cut-off", location, unclosed.name());
    }
    return MESSAGES.error("xml.malformed", location, failure.getMessage());
  }
}
