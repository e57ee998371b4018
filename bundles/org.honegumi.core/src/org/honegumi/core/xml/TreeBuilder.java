package org.honegumi.core.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Location;
import org.honegumi.core.Messages;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Builds the tree from the parser's events, and stops it at a DOCTYPE or too deep a nesting. */
final class TreeBuilder extends DefaultHandler2 {
  private static final Messages MESSAGES = Messages.of(TreeBuilder.class);

  private final String file;
  private final Diagnostics diagnostics;
  private final Deque<XmlElement> open = new ArrayDeque<>();
  private final Deque<StringBuilder> texts = new ArrayDeque<>();
  private final List<XmlElement> topLevel = new ArrayList<>();

  /** Values repeat by the thousand, and one instance of each keeps a large file small. */
  private final @Nullable String[] recentValues = new String[1 << 12];

  private Locator locator = new LocatorImpl();

  /** The parser gives the line where a tag ends. It begins where the event before it ended. */
  private int lastEventLine;

  TreeBuilder(String file, Diagnostics diagnostics) {
    this.file = file;
    this.diagnostics = diagnostics;
  }

  /** The root, with the comments round it. */
  List<XmlElement> topLevel() {
    return topLevel;
  }

  /** The innermost element that is not closed yet, or null. */
  @Nullable XmlElement unclosed() {
    return open.peek();
  }

  @Override
  public void setDocumentLocator(Locator newLocator) {
    locator = newLocator;
  }

  @Override
  public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
    throw diagnostics.fatal(MESSAGES.error("xml.doctype", here()));
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    if (open.size() == XmlReader.MAX_DEPTH) {
      throw diagnostics.fatal(MESSAGES.error("xml.too-deep", here(), XmlReader.MAX_DEPTH));
    }
    String[] pairs = new String[2 * attributes.getLength()];
    for (int i = 0; i < attributes.getLength(); i++) {
      pairs[2 * i] = attributes.getQName(i);
      pairs[2 * i + 1] = shared(attributes.getValue(i));
    }
    int line = open.isEmpty() ? locator.getLineNumber() : lastEventLine;
    XmlElement element = new XmlElement(name, line, pairs);
    attach(element);
    open.push(element);
    texts.push(new StringBuilder());
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    XmlElement element = open.pop();
    String text = texts.pop().toString();
    if (!text.isBlank()) {
      element.setText(element.children().isEmpty() ? text : text.strip());
    }
    lastEventLine = locator.getLineNumber();
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    texts.getFirst().append(characters, start, length);
    lastEventLine = locator.getLineNumber();
  }

  @Override
  public void comment(char[] characters, int start, int length) {
    attach(new XmlElement(XmlElement.COMMENT).setText(new String(characters, start, length)));
  }

  @Override
  public void processingInstruction(String target, String data) {
    attach(new XmlElement(XmlElement.INSTRUCTION).setText((target + " " + data).strip()));
  }

  private void attach(XmlElement node) {
    (open.isEmpty() ? topLevel : open.getFirst().children()).add(node);
    lastEventLine = locator.getLineNumber();
  }

  private String shared(String value) {
    int slot = value.hashCode() & (recentValues.length - 1);
    String recent = recentValues[slot];
    if (recent != null && recent.equals(value)) {
      return recent;
    }
    recentValues[slot] = value;
    return value;
  }

  private Location here() {
    return new Location(file, locator.getLineNumber(), "");
  }
}
