package org.honegumi.core.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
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
  private final List<XmlElement> topLevel = new ArrayList<>();
  private final Consumer<XmlElement> rootCheck;
  private final ValuePool pool;

  /** The texts of the open elements, one after the other, and where each begins. */
  private final StringBuilder texts = new StringBuilder();

  private final int[] textStarts = new int[XmlReader.MAX_DEPTH];

  private Locator locator = new LocatorImpl();

  /** The parser gives the line where a tag ends. It begins where the event before it ended. */
  private int lastEventLine;

  TreeBuilder(String file, int length, Consumer<XmlElement> rootCheck, Diagnostics diagnostics) {
    this.rootCheck = rootCheck;
    pool = new ValuePool(length);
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
    String[] names = new String[attributes.getLength()];
    String[] values = new String[names.length];
    for (int i = 0; i < names.length; i++) {
      names[i] = attributes.getQName(i);
      values[i] = pool.shared(attributes.getValue(i));
    }
    int line = open.isEmpty() ? locator.getLineNumber() : lastEventLine;
    XmlElement element = new XmlElement(Tag.of(name, names), line, values);
    if (open.isEmpty()) {
      rootCheck.accept(element);
    }
    attach(element);
    textStarts[open.size()] = texts.length();
    open.push(element);
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    XmlElement element = open.pop();
    int start = textStarts[open.size()];
    if (!isBlankFrom(start)) {
      String text = texts.substring(start);
      element.setText(element.hasChildren() ? text.strip() : text);
    }
    texts.setLength(start);
    lastEventLine = locator.getLineNumber();
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    texts.append(characters, start, length);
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
    if (open.isEmpty()) {
      topLevel.add(node);
    } else {
      open.getFirst().add(node);
    }
    lastEventLine = locator.getLineNumber();
  }

  private boolean isBlankFrom(int start) {
    for (int i = start; i < texts.length(); i++) {
      if (!Character.isWhitespace(texts.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private Location here() {
    return new Location(file, locator.getLineNumber(), "");
  }
}
