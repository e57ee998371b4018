package org.honegumi.stb.schema;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** The top-level definitions of a schema and of all that it includes. */
final class SchemaSource {
  private final Map<String, Element> definitions = new HashMap<>();
  private final Set<Path> files = new HashSet<>();

  SchemaSource(Path entry) {
    include(entry);
  }

  Set<Path> files() {
    return Set.copyOf(files);
  }

  List<Element> definitions() {
    return List.copyOf(definitions.values());
  }

  /** A definition by its tag, such as {@code simpleType}, and its name with or without prefix. */
  Optional<Element> find(String tag, String name) {
    return Optional.ofNullable(definitions.get(tag + " " + localName(name)));
  }

  static String localName(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  /** The child elements with one of the tags, or all of them if no tag is given. */
  static List<Element> children(Element parent, String... tags) {
    List<Element> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child
          && (tags.length == 0 || List.of(tags).contains(child.getLocalName()))) {
        children.add(child);
      }
    }
    return children;
  }

  static Optional<Element> child(Element parent, String... tags) {
    return children(parent, tags).stream().findFirst();
  }

  private void include(Path file) {
    if (!files.add(file)) {
      return;
    }
    for (Element child : children(parse(file))) {
      if (child.getLocalName().equals("include")) {
        include(file.resolveSibling(child.getAttribute("schemaLocation")));
      } else {
        definitions.put(child.getLocalName() + " " + child.getAttribute("name"), child);
      }
    }
  }

  private static Element parse(Path file) {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance()
          .newDocumentBuilder()
          .parse(file.toFile())
          .getDocumentElement();
    } catch (IOException | ParserConfigurationException | SAXException failure) {
      throw new IllegalStateException("Cannot read " + file, failure);
    }
  }
}
