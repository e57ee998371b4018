package org.honegumi.stb;

import java.util.Objects;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Location;
import org.honegumi.core.Messages;
import org.honegumi.core.xml.XmlDocument;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.core.xml.XmlStyle;

/**
 * What wraps a file's content: its encoding, its version and the prefix of its names.
 *
 * @param versionText as the file spells it
 * @param prefix of the root's name, colon included, or empty
 */
record Envelope(XmlStyle style, StbVersion version, String versionText, String prefix) {
  static final Envelope NEW =
      new Envelope(XmlStyle.NEW, StbVersion.V2_1_0, StbVersion.V2_1_0.text(), "");

  private static final Messages MESSAGES = Messages.of(Envelope.class);
  private static final String ROOT = "ST_BRIDGE";
  private static final String VERSION = "version";
  private static final String NAMESPACE = "https://www.building-smart.or.jp/dl";

  /** Checks that a document is ST-Bridge 2, and leaves its tree with no prefix, marked as 2.1.0. */
  static Envelope open(XmlDocument document, String file, Diagnostics diagnostics) {
    XmlElement root = document.root();
    Location location = new Location(file, root.line(), root.name());
    String prefix = root.name().substring(0, root.name().indexOf(':') + 1);
    if (!root.is(prefix + ROOT)) {
      throw diagnostics.fatal(MESSAGES.error("stb.foreign", location, root.name()));
    }
    String text = Objects.requireNonNullElse(root.get(VERSION), "");
    StbVersion version = versionOf(text.strip(), location, diagnostics);
    root.set(VERSION, StbVersion.V2_1_0.text());
    if (!prefix.isEmpty()) {
      root.walk(
          element -> {
            if (element.name().startsWith(prefix)) {
              element.rename(element.name().substring(prefix.length()));
            }
          });
    }
    return new Envelope(document.style(), version, text, prefix);
  }

  private static StbVersion versionOf(String text, Location location, Diagnostics diagnostics) {
    StbVersion known = StbVersion.parse(text).orElse(null);
    if (known != null) {
      return known;
    }
    if (!text.matches("2\\.0|2\\.1(\\.\\d+)?")) {
      String code = text.startsWith("1.") ? "stb.version-1" : "stb.unknown-version";
      throw diagnostics.fatal(MESSAGES.error(code, location, text));
    }
    StbVersion nearest = text.equals("2.0") ? StbVersion.V2_0_0 : StbVersion.V2_1_0;
    diagnostics.add(MESSAGES.warning("stb.assumed-version", location, text, nearest.text()));
    return nearest;
  }

  boolean isVersion1() {
    return versionText.strip().startsWith("1.");
  }

  /** Finishes a tree, in place, as a file of a version. */
  XmlDocument close(XmlElement root, StbVersion target) {
    root.set(VERSION, target == version ? versionText : target.text());
    boolean anew = this == NEW || target != version;
    if (anew && prefix.isEmpty() && !root.has("xmlns")) {
      root.set("xmlns", NAMESPACE);
    }
    if (!prefix.isEmpty()) {
      root.walk(
          element -> {
            if (element.isElement() && !element.name().contains(":")) {
              element.rename(prefix + element.name());
            }
          });
    }
    return new XmlDocument(root, style);
  }
}
