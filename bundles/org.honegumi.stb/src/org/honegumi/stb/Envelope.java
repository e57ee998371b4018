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
 * @param version 2.1.0 for a file of 1.x, which cannot be written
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

  /** Stops with an error unless a root's tag is that of a version that can be read. */
  static void requireKnown(XmlElement root, String file, Diagnostics diagnostics) {
    Location location = new Location(file, root.line(), root.name());
    if (!root.is(prefixOf(root) + ROOT)) {
      throw diagnostics.fatal(MESSAGES.error("stb.foreign", location, root.name()));
    }
    String text = versionTextOf(root).strip();
    if (StbVersion.parse(text).isEmpty() && !text.matches("(1\\.[0-4]|2\\.1)(\\.\\d+)?|2\\.0")) {
      throw diagnostics.fatal(MESSAGES.error("stb.unknown-version", location, text));
    }
  }

  /** Checks that a document is ST-Bridge, and leaves its tree with no prefix, marked as 2.1.0. */
  static Envelope open(XmlDocument document, String file, Diagnostics diagnostics) {
    XmlElement root = document.root();
    requireKnown(root, file, diagnostics);
    String prefix = prefixOf(root);
    String text = versionTextOf(root);
    StbVersion version =
        versionOf(text.strip(), new Location(file, root.line(), root.name()), diagnostics);
    root.set(VERSION, StbVersion.V2_1_0.text());
    if (!prefix.isEmpty()) {
      root.walk(
          element -> {
            if (element.name().startsWith(prefix)) {
              element.rename(element.name().substring(prefix.length()));
            }
          });
    }
    Envelope envelope = new Envelope(document.style(), version, text, prefix);
    if (!envelope.isVersion1()) {
      return envelope;
    }
    // Version 1 has no namespace, and what is written gets that of version 2.
    root.remove("xmlns");
    return new Envelope(document.style(), version, text, "");
  }

  private static String prefixOf(XmlElement root) {
    return root.name().substring(0, root.name().indexOf(':') + 1);
  }

  private static String versionTextOf(XmlElement root) {
    return Objects.requireNonNullElse(root.get(VERSION), "");
  }

  private static StbVersion versionOf(String text, Location location, Diagnostics diagnostics) {
    StbVersion known = StbVersion.parse(text).orElse(null);
    if (known != null) {
      return known;
    }
    if (text.startsWith("1.")) {
      if (text.startsWith("1.0")) {
        diagnostics.add(MESSAGES.warning("stb.assumed-version", location, text, "1.1"));
      }
      return StbVersion.V2_1_0;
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
    boolean anew = this == NEW || target != version || isVersion1();
    root.set(VERSION, anew ? target.text() : versionText);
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
