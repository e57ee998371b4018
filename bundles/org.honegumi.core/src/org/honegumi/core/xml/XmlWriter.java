package org.honegumi.core.xml;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.BitSet;

/**
 * Writes a tree, an element a line. The JDK's writers will not do: they leave line breaks in
 * attributes unescaped, or turn a character that CP932 lacks into another.
 */
public final class XmlWriter {
  private static final int CHUNK = 1 << 15;

  private final StringBuilder out = new StringBuilder();

  /** Asking an encoding is slow, and a file has few different characters. */
  private final BitSet held = new BitSet(0);

  private final Writer sink;
  private final XmlStyle style;
  private final String indent;
  private final String lineEnd;
  private final char quote;

  private XmlWriter(Writer sink, XmlStyle style, String indent, String lineEnd, char quote) {
    this.sink = sink;
    this.style = style;
    this.indent = indent;
    this.lineEnd = lineEnd;
    this.quote = quote;
  }

  /** Writes a document in its own encoding, and leaves the stream open. */
  public static void write(XmlDocument document, OutputStream stream) throws IOException {
    XmlStyle style = document.style();
    Writer out = new OutputStreamWriter(stream, style.encoding().charset());
    XmlWriter writer = new XmlWriter(out, style, "  ", style.lineEnd(), '"');
    if (style.encoding().byteOrderMark()) {
      out.write('\uFEFF');
    }
    if (!style.declaration().isEmpty()) {
      out.write(style.declaration() + style.lineEnd());
    }
    for (XmlElement node : style.before()) {
      writer.node(node, 0);
    }
    writer.node(document.root(), 0);
    for (XmlElement node : style.after()) {
      writer.node(node, 0);
    }
    writer.drain();
    out.flush();
  }

  /** An element without layout and in single quotes, so that it reads well inside an attribute. */
  public static String compact(XmlElement element) {
    StringWriter out = new StringWriter();
    try {
      XmlWriter writer = new XmlWriter(out, XmlStyle.NEW, "", "", '\'');
      writer.node(element, 0);
      writer.drain();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return out.toString();
  }

  /** Whether XML 1.0 has any way to write a text. It has none for most control characters. */
  public static boolean canWrite(String text) {
    return text.codePoints()
        .allMatch(
            c ->
                c >= 0x20
                    ? c < 0xD800 || c >= 0xE000 && c != 0xFFFE && c != 0xFFFF
                    : c == '\t' || c == '\n' || c == '\r');
  }

  private void node(XmlElement node, int depth) throws IOException {
    out.repeat(indent, depth);
    if (node.isElement()) {
      element(node, depth);
    } else {
      String text = node.text().replace("\n", style.lineEnd());
      out.append(node.is(XmlElement.COMMENT) ? "<!--" + text + "-->" : "<?" + text + "?>");
    }
    out.append(lineEnd);
    if (out.length() >= CHUNK) {
      drain();
    }
  }

  private void drain() throws IOException {
    sink.append(out);
    out.setLength(0);
  }

  private void element(XmlElement element, int depth) throws IOException {
    out.append('<').append(element.name());
    for (int i = 0; i < element.attributeCount(); i++) {
      out.append(' ').append(element.attributeName(i)).append('=').append(quote);
      escape(element.attributeValue(i), true);
      out.append(quote);
    }
    if (!element.hasChildren() && element.text().isEmpty()) {
      out.append(" />");
      return;
    }
    out.append('>');
    escape(element.text(), false);
    if (element.hasChildren()) {
      out.append(lineEnd);
      for (XmlElement child : element.children()) {
        node(child, depth + 1);
      }
      out.repeat(indent, depth);
    }
    out.append("</").append(element.name()).append('>');
  }

  private void escape(String text, boolean inAttribute) {
    if (isPlain(text)) {
      out.append(text);
      return;
    }
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        default -> character(c, inAttribute);
      }
    }
  }

  private void character(int c, boolean inAttribute) {
    boolean parserWouldChange = inAttribute ? c < ' ' || c == quote : c == '\r';
    if (parserWouldChange || !encodingHolds(c)) {
      out.append(c == '"' ? "&quot;" : "&#" + c + ";");
    } else if (c == '\n') {
      out.append(style.lineEnd());
    } else {
      out.appendCodePoint(c);
    }
  }

  private boolean isPlain(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < ' ' || c > '~' || c == '&' || c == '<' || c == '>' || c == quote) {
        return false;
      }
    }
    return true;
  }

  private boolean encodingHolds(int c) {
    if (!held.get(c) && style.encoding().holds(c)) {
      held.set(c);
    }
    return held.get(c);
  }
}
