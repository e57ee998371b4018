package org.honegumi.stb.residue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.honegumi.core.xml.XmlElement;

/**
 * The difference between what a conversion gives and what the file really had. Applied to the
 * conversion's result, it restores the file exactly; applied after edits, it restores all that the
 * edits left alone. So no conversion has to be complete for saving to be lossless.
 */
public final class Residue {
  public static final Residue NONE = new Residue(List.of());

  /**
   * A change that was not made, since its place has been edited or deleted.
   *
   * @param losesElement true if a whole element could not come back
   */
  public record Misfit(String place, int line, boolean losesElement) {}

  private final List<Patch> patches;

  private Residue(List<Patch> patches) {
    this.patches = patches;
  }

  public static Residue between(XmlElement converted, XmlElement original) {
    return new Residue(Differ.between(converted, original));
  }

  /** Reads a {@code StbExtension} that {@link #toExtension} wrote; empty if it is damaged. */
  public static Optional<Residue> fromExtension(XmlElement extension) {
    return ExtensionCodec.decode(extension).map(Residue::new);
  }

  /** Whether an element says anything: it has a value, or something below it has. */
  public static boolean hasContent(XmlElement element) {
    return element.isElement()
        && (!element.text().isBlank()
            || element.attributeNames().stream().anyMatch(name -> !name.equals("set_default"))
            || element.children().stream().anyMatch(Residue::hasContent));
  }

  public boolean isEmpty() {
    return patches.isEmpty();
  }

  /** Changes a tree in place. */
  public List<Misfit> applyTo(XmlElement root) {
    return Patcher.apply(patches, root);
  }

  public XmlElement toExtension(String identifier, String description) {
    XmlElement extension =
        new XmlElement("StbExtension")
            .set("identifier", identifier)
            .set("description", description);
    patches.forEach(patch -> extension.add(ExtensionCodec.encode(patch)));
    return extension;
  }

  /** How many elements, and attributes as {@code Element@name}, of each name this brings back. */
  public Map<String, Integer> contents() {
    SortedMap<String, Integer> counts = new TreeMap<>();
    for (Patch patch : patches) {
      for (Change change : patch.changes()) {
        if (change instanceof Change.Value value && value.becomes() != null) {
          counts.merge(Keys.elementName(patch.target()) + "@" + value.name(), 1, Integer::sum);
        } else if (change instanceof Change.Addition addition && hasContent(addition.child())) {
          counts.merge(addition.child().name(), 1, Integer::sum);
        }
      }
    }
    return counts;
  }
}
