package org.honegumi.stb.residue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.honegumi.core.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * The difference between what a conversion gives and what the file really had. Applied to the
 * conversion's result, it restores the file exactly; applied after edits, it restores all that the
 * edits left alone. So no conversion has to be complete for saving to be lossless.
 */
public final class Residue {
  public static final Residue NONE = new Residue(List.of(), null, false);

  /**
   * A change that was not made, since its place has been edited or deleted.
   *
   * @param losesElement true if a whole element could not come back
   */
  public record Misfit(String place, int line, boolean losesElement) {}

  private final List<Patch> patches;

  /** Of the file that carried this. Null if none did, or if that file does not record it. */
  private final @Nullable Numbering numbering;

  private final boolean early;

  Residue(List<Patch> patches, @Nullable Numbering numbering, boolean early) {
    this.early = early;
    this.numbering = numbering;
    this.patches = patches;
  }

  public static Residue between(XmlElement converted, XmlElement original) {
    return new Residue(Differ.between(converted, original), null, false);
  }

  /** Reads a {@code StbExtension} that {@link #toExtension} wrote; empty if it is damaged. */
  public static Optional<Residue> fromExtension(XmlElement extension) {
    return ExtensionCodec.decode(extension);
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

  /** Whether it comes from a file of the first release, which converted less than this one. */
  public boolean isEarly() {
    return early;
  }

  public Residue asEarly() {
    return new Residue(patches, numbering, true);
  }

  /** Only the changes to what another residue changes too, and none that merely takes away. */
  public Residue within(Residue other) {
    Set<List<Object>> subjects = new HashSet<>();
    for (Patch patch : other.patches) {
      patch.changes().forEach(change -> subjects.add(List.of(patch.path(), change.subject())));
    }
    List<Patch> shared = new ArrayList<>();
    for (Patch patch : patches) {
      List<Change> changes =
          patch.changes().stream()
              .filter(change -> subjects.contains(List.of(patch.path(), change.subject())))
              .toList();
      if (changes.stream().anyMatch(Residue::gives)) {
        shared.add(new Patch(patch.path(), changes));
      }
    }
    return new Residue(shared, numbering, early);
  }

  private static boolean gives(Change change) {
    return change instanceof Change.Addition
        || change instanceof Change.Value value && value.becomes() != null;
  }

  /** The first kind of element that has been renumbered in the file that carried this. */
  public Optional<String> kindRenumberedIn(XmlElement root) {
    return numbering == null ? Optional.empty() : numbering.kindRenumberedIn(Numbering.of(root));
  }

  /** Changes a tree in place. */
  public List<Misfit> applyTo(XmlElement root) {
    return Patcher.apply(patches, root);
  }

  /** For the file of {@code root} to carry. */
  public XmlElement toExtension(String identifier, String description, XmlElement root) {
    XmlElement extension =
        new XmlElement("StbExtension")
            .set("identifier", identifier)
            .set("description", description);
    patches.forEach(patch -> extension.add(ExtensionCodec.encode(patch)));
    // An early residue is known by its lack of a numbering.
    return early ? extension : extension.add(ExtensionCodec.encode(Numbering.of(root)));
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
