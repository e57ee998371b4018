package org.honegumi.stb.residue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SequencedMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.core.xml.XmlWriter;
import org.honegumi.stb.binding.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Names a child so that it is found again after its siblings have changed: {@code StbGirder[12]},
 * and {@code StbGirder[12]~2} for a second of that name. A key holds no blank and no slash.
 */
final class Keys {
  private static final List<String> IDENTIFYING =
      List.of("id", "order", "pos", "identifier", "name", "key");

  private Keys() {}

  static SequencedMap<String, XmlElement> ofChildren(XmlElement parent) {
    return keyed(parent, UnaryOperator.identity());
  }

  /** A child whose id was edited keeps the key that it had in the file. */
  static SequencedMap<String, XmlElement> ofChildrenAsRead(XmlElement parent) {
    return keyed(
        parent,
        child -> child.origin().is(child.name()) && child.has("id") ? child.origin() : child);
  }

  static String elementName(String key) {
    int end = 0;
    while (end < key.length() && key.charAt(end) != '[' && key.charAt(end) != '~') {
      end++;
    }
    return key.substring(0, end);
  }

  /** Blind to the order of attributes and the spelling of values, which programs change freely. */
  static String digest(XmlElement element) {
    return literalDigest(plain(element));
  }

  /** Files of the first release hold the literal digest. */
  static boolean hasDigest(XmlElement element, String digest) {
    return digest(element).equals(digest) || literalDigest(element).equals(digest);
  }

  /** One spelling for each number, truth value and list. Null stays null. */
  static @Nullable String plain(@Nullable String value) {
    if (value == null) {
      return null;
    }
    Double number = Numbers.real(value);
    if (number != null) {
      return Numbers.format(number + 0.0);
    }
    String words = String.join(" ", Numbers.words(value));
    return words.equalsIgnoreCase("true") || words.equalsIgnoreCase("false")
        ? words.toLowerCase(Locale.ROOT)
        : words;
  }

  private static XmlElement plain(XmlElement element) {
    if (!element.isElement()) {
      return element;
    }
    XmlElement plain = new XmlElement(element.name());
    element.attributeNames().stream()
        .sorted()
        .forEach(name -> plain.set(name, plain(element.get(name))));
    element.children().forEach(child -> plain.add(plain(child)));
    return plain.setText(String.join(" ", Numbers.words(element.text())));
  }

  private static String literalDigest(XmlElement element) {
    return UUID.nameUUIDFromBytes(XmlWriter.compact(element).getBytes(UTF_8)).toString();
  }

  private static SequencedMap<String, XmlElement> keyed(
      XmlElement parent, UnaryOperator<XmlElement> identity) {
    SequencedMap<String, XmlElement> children =
        LinkedHashMap.newLinkedHashMap(parent.children().size());
    Map<String, Integer> repeats = new HashMap<>();
    for (XmlElement child : parent.children()) {
      String key = child.name() + mark(identity.apply(child));
      if (children.putIfAbsent(key, child) != null) {
        children.put(key + "~" + (repeats.merge(key, 1, Integer::sum) + 1), child);
      }
    }
    return children;
  }

  private static String mark(XmlElement element) {
    for (String name : IDENTIFYING) {
      if (element.has(name)) {
        return mark(element, name);
      }
    }
    for (int i = 0; i < element.attributeCount(); i++) {
      String name = element.attributeName(i);
      if (name.startsWith("id_")) {
        return mark(element, name);
      }
    }
    return "";
  }

  private static String mark(XmlElement element, String attribute) {
    return "[" + URLEncoder.encode(String.valueOf(element.get(attribute)), UTF_8) + "]";
  }
}
