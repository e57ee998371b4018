package org.honegumi.core.xml;

import java.util.List;
import org.honegumi.core.text.TextEncoding;

/**
 * All of an XML file that lies outside its root element.
 *
 * @param declaration the {@code <?xml …?>} line, true to the encoding, or empty
 * @param before comments and processing instructions ahead of the root
 * @param after those behind it
 */
public record XmlStyle(
    TextEncoding encoding,
    String declaration,
    String lineEnd,
    List<XmlElement> before,
    List<XmlElement> after) {
  /** For a file that we create. */
  public static final XmlStyle NEW =
      new XmlStyle(
          TextEncoding.UTF_8,
          "<?xml version=\"1.0\" encoding=\"UTF-8\"?>",
          "\n",
          List.of(),
          List.of());
}
