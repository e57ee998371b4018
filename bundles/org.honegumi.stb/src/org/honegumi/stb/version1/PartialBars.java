package org.honegumi.stb.version1;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Location;
import org.honegumi.core.Messages;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.residue.Residue;

/**
 * Bars that 1.x gives in part are in the model, but no file of version 2 may hold them. They are
 * saved in an extension until they are complete.
 */
public final class PartialBars {
  /** An extension in the model, so that any form of it, XMI too, says where it came from. */
  static final String MARK = "org.honegumi.partial-bars";

  private static final String CARRIER = MARK + ".saved";
  private static final Messages MESSAGES = Messages.of(PartialBars.class);
  static final String SLAB_BARS = "StbSecBarSlab_RC_ConventionalStandard";
  static final int SLAB_POSITIONS = 12;

  private PartialBars() {}

  static void mark(XmlElement root) {
    if (root.child("StbExtensions") == null) {
      root.add(new XmlElement("StbExtensions"));
    }
    XmlElement mark =
        new XmlElement("StbExtension")
            .set("identifier", MARK)
            .set("description", "Bars from ST-Bridge 1.x may be incomplete");
    XmlElement property =
        new XmlElement("StbExtProperty")
            .set("key", "partial")
            .set("type", "boolean")
            .set("value", "true");
    mark.add(
        new XmlElement("StbExtObject")
            .set("object_name", "StbCommon")
            .set("id_object", "0")
            .add(property));
    root.children("StbExtensions").getFirst().add(mark);
  }

  /** The attributes of transverse bars that an element of 2.1 requires; none for other elements. */
  static List<String> transverseValues(String element) {
    if (element.equals("StbSecBarBeamSimple")) {
      return List.of("D_stirrup", "N_stirrup", "pitch_stirrup");
    }
    return element.startsWith("StbSecBarColumn") && element.endsWith("Simple")
        ? List.of("D_hoop", "N_hoop_X", "N_hoop_Y", "pitch_hoop")
        : List.of();
  }

  /** A tree of 2.1 with its incomplete arrangements moved to the extension. */
  public static XmlElement stow(XmlElement full, String file, Diagnostics diagnostics) {
    if (extensions(full, MARK).isEmpty()) {
      return full;
    }
    XmlElement stripped = full.copy();
    int count = 0;
    for (XmlElement sections : stripped.select("StbModel", "StbSections")) {
      for (XmlElement section : sections.elements()) {
        count += strip(section) ? 1 : 0;
      }
    }
    if (count == 0) {
      return full;
    }
    String description = "Incomplete bars, which ST-Bridge 2 cannot hold";
    XmlElement carrier =
        Residue.between(stripped, full).toExtension(CARRIER, description, stripped);
    stripped.children("StbExtensions").getFirst().add(carrier);
    diagnostics.add(MESSAGES.warning("stb.v1-bars-carried", Location.of(file), count));
    return stripped;
  }

  /** Undoes {@link #stow}, on a copy. An extension that no longer fits stays, and is reported. */
  public static XmlElement restore(XmlElement tree, String file, List<Diagnostic> findings) {
    if (extensions(tree, CARRIER).isEmpty()) {
      return tree;
    }
    XmlElement full = tree.copy();
    XmlElement carrier = extensions(full, CARRIER).getFirst();
    full.children("StbExtensions").forEach(all -> all.children().remove(carrier));
    Residue residue = Residue.fromExtension(carrier).orElse(null);
    if (residue != null
        && residue.kindRenumberedIn(full).isEmpty()
        && residue.applyTo(full).isEmpty()) {
      return full;
    }
    findings.add(
        MESSAGES.warning("stb.v1-bars-stale", new Location(file, carrier.line(), CARRIER)));
    return tree;
  }

  /** All stretches of a beam go together, since some would pass for the whole. */
  private static boolean strip(XmlElement holder) {
    List<XmlElement> arrangements =
        holder.elements().stream()
            .filter(child -> child.name().startsWith("StbSecBarArrangement"))
            .collect(Collectors.toCollection(ArrayList::new));
    if (arrangements.stream().anyMatch(PartialBars::isIncomplete)) {
      return holder.children().removeAll(arrangements);
    }
    return holder.children("StbSecSlab_RC_Conventional").stream().anyMatch(PartialBars::strip);
  }

  private static boolean isIncomplete(XmlElement bars) {
    int positions = bars.children(SLAB_BARS).size();
    return positions > 0 && positions < SLAB_POSITIONS
        || transverseValues(bars.name()).stream()
            .anyMatch(name -> Values.text(bars, name).isEmpty())
        || bars.elements().stream().anyMatch(PartialBars::isIncomplete);
  }

  private static List<XmlElement> extensions(XmlElement root, String identifier) {
    return root.select("StbExtensions", "StbExtension").stream()
        .filter(extension -> identifier.equals(extension.get("identifier")))
        .toList();
  }
}
