package org.honegumi.core.xml;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/**
 * Writes a tree, an element a line. The JDK's writers will not do: they leave line breaks in
 * attributes unescaped, or turn a character that CP932 lacks into another.
 */
public final class XmlWriter {
  private final Writer out;
  private final XmlStyle style;
  private final String indent;
  private final String lineEnd;
  private final char quote;

  private XmlWriter(Writer out, XmlStyle style, String indent, String lineEnd, char quote) {
    this.out = out;
    this.style = style;
    this.indent = indent;
    this.lineEnd = lineEnd;
    this.quote = quote;
  }

  /** Writes a document in its own encoding, and leaves the stream open. */
  public static void write(XmlDocument document, OutputStream stream) throws IOException {
    XmlStyle style = document.style();
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, style.encoding().charset()));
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
    out.flush();
  }

  /** An element without layout and in single quotes, so that it reads well inside an attribute. */
  public static String compact(XmlElement element) {
    StringWriter out = new StringWriter();
    try {
      new XmlWriter(out, XmlStyle.NEW, "", "", '\'').node(element, 0);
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
    out.write(indent.repeat(depth));
    switch (node.name()) {
      case XmlElement.COMMENT -> out.write("<!--" + withLineEnds(node.text()) + "-->");
      case XmlElement.INSTRUCTION -> out.write("<?" + withLineEnds(node.text()) + "?>");
      default -> element(node, depth);
    }
    out.write(lineEnd);
  }

  private void element(XmlElement element, int depth) throws IOException {
    out.append('<').append(element.name());
    for (String name : element.attributeNames()) {
      out.append(' ').append(name).append('=').append(quote);
      out.append(escaped(String.valueOf(element.get(name)), true)).append(quote);
    }
    if (element.children().isEmpty() && element.text().isEmpty()) {
      out.write(" />");
      return;
    }
    out.append('>').append(withLineEnds(escaped(element.text(), false)));
    if (!element.children().isEmpty()) {
      out.write(lineEnd);
      for (XmlElement child : element.children()) {
        node(child, depth + 1);
      }
      out.write(indent.repeat(depth));
    }
    out.append("</").append(element.name()).append('>');
  }

  private String withLineEnds(String text) {
    return text.replace("\n", style.lineEnd());
  }

  private String escaped(String text, boolean inAttribute) {
    StringBuilder result = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      switch (c) {
        case '&' -> result.append("&amp;");
        case '<' -> result.append("&lt;");
        case '>' -> result.append("&gt;");
        default -> {
          boolean parserWouldChange = inAttribute ? c < ' ' || c == quote : c == '\r';
          if (parserWouldChange || !style.encoding().holds(c)) {
            result.append(c == '"' ? "&quot;" : "&#" + c + ";");
          } else {
            result.appendCodePoint(c);
          }
        }
      }
    }
    return result.toString();
  }
}
