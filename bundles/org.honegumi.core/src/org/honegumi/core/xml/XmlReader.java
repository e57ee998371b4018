package org.honegumi.core.xml;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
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

/** Reads XML from strangers: no DOCTYPE, nothing fetched, and limits on size and depth. */
public final class XmlReader {
  public static final int MAX_DEPTH = 100;

  private static final Messages MESSAGES = Messages.of(XmlReader.class);
  private static final Pattern DECLARATION = Pattern.compile("\\s*+(<\\?xml\\s[^<>]*\\?>)");
  private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"']([^\"']*)[\"']");
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");
  private static final int DECLARATION_BYTES = 1024;

  private XmlReader() {}

  public static XmlDocument read(Path file, Diagnostics diagnostics) {
    return read(TextDecoder.readBytes(file, diagnostics), file.toString(), diagnostics);
  }

  public static XmlDocument read(byte[] bytes, String file, Diagnostics diagnostics) {
    int headLength = Math.min(bytes.length, DECLARATION_BYTES);
    String head = new String(bytes, 0, headLength, StandardCharsets.ISO_8859_1);
    DecodedText decoded = TextDecoder.decode(bytes, declaredEncoding(head), file, diagnostics);
    List<XmlElement> nodes = parse(decoded.text(), file, diagnostics);
    XmlElement root = rootOf(nodes);
    int rootAt = nodes.indexOf(root);
    Matcher lineEnd = LINE_END.matcher(decoded.text());
    return new XmlDocument(
        root,
        new XmlStyle(
            decoded.encoding(),
            trueDeclaration(decoded, file, diagnostics),
            lineEnd.find() ? lineEnd.group() : "\n",
            List.copyOf(nodes.subList(0, rootAt)),
            List.copyOf(nodes.subList(rootAt + 1, nodes.size()))));
  }

  /** Reads one element from text that is decoded already. */
  public static XmlElement readElement(String text, String file, Diagnostics diagnostics) {
    return rootOf(parse(text, file, diagnostics));
  }

  private static XmlElement rootOf(List<XmlElement> nodes) {
    return nodes.stream().filter(XmlElement::isElement).findFirst().orElseThrow();
  }

  private static String declaration(String text) {
    Matcher declaration = DECLARATION.matcher(text);
    return declaration.lookingAt() ? declaration.group(1) : "";
  }

  private static @Nullable String declaredEncoding(String text) {
    Matcher encoding = ENCODING.matcher(declaration(text));
    return encoding.find() ? encoding.group(1) : null;
  }

  private static String trueDeclaration(DecodedText decoded, String file, Diagnostics diagnostics) {
    TextEncoding actual = decoded.encoding();
    String declared = declaredEncoding(decoded.text());
    if (declared == null ? actual.name().startsWith("UTF-") : actual.isNamedBy(declared)) {
      return declaration(decoded.text());
    }
    diagnostics.add(
        MESSAGES.warning(
            "xml.wrong-encoding",
            Location.of(file),
            declared == null ? "UTF-8" : declared,
            actual.name()));
    return "<?xml version=\"1.0\" encoding=\"" + actual.name() + "\"?>";
  }

  private static List<XmlElement> parse(String text, String file, Diagnostics diagnostics) {
    if (text.isBlank()) {
      throw diagnostics.fatal(MESSAGES.error("xml.empty", Location.of(file)));
    }
    if (!text.stripLeading().startsWith("<")) {
      throw diagnostics.fatal(MESSAGES.error("xml.not-xml", Location.of(file)));
    }
    TreeBuilder builder = new TreeBuilder(file, diagnostics);
    try {
      SAXParser parser = newParser();
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", builder);
      parser.parse(new InputSource(new StringReader(forParser(text))), builder);
      return builder.topLevel();
    } catch (SAXParseException failure) {
      throw diagnostics.fatal(explain(failure, builder, text, file));
    } catch (SAXException | IOException failure) {
      throw diagnostics.fatal(
          MESSAGES.error("xml.malformed", Location.of(file), failure.getMessage()));
    } catch (ParserConfigurationException failure) {
      throw new IllegalStateException(failure);
    }
  }

  /** Moves blanks that precede the declaration behind it, where XML allows them. */
  private static String forParser(String text) {
    Matcher declaration = DECLARATION.matcher(text);
    if (!declaration.lookingAt() || declaration.start(1) == 0) {
      return text;
    }
    return declaration.group(1)
        + text.substring(0, declaration.start(1))
        + text.substring(declaration.end());
  }

  private static SAXParser newParser() throws ParserConfigurationException, SAXException {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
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
      SAXParseException failure, TreeBuilder builder, String text, String file) {
    XmlElement unclosed = builder.unclosed();
    int lastLine = (int) text.stripTrailing().lines().count();
    int line = failure.getLineNumber() < 1 ? lastLine : Math.min(lastLine, failure.getLineNumber());
    Location location = new Location(file, line, "");
    if (unclosed != null
        && line == lastLine
        && !text.contains("</" + rootOf(builder.topLevel()).name() + ">")) {
      return MESSAGES.error("xml.cut-off", location, unclosed.name());
    }
    return MESSAGES.error("xml.malformed", location, failure.getMessage());
  }
}
