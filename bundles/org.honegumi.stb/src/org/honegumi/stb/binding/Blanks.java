package org.honegumi.stb.binding;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.core.xml.XmlElement;

/** Optional attributes that a file leaves blank. They are in the sources, not in the model. */
public final class Blanks {
  /** An attribute such as {@code rotate=""}. */
  public record Blank(EObject owner, EAttribute attribute) {}

  private final Map<EObject, XmlElement> sources;

  /** The sources as they were before a blank was dropped from them. */
  private final Map<EObject, XmlElement> asRead = new IdentityHashMap<>();

  private final Set<Blank> dropped = new HashSet<>();

  /** Works on a model's sources, and replaces those that lose a blank. */
  public Blanks(Map<EObject, XmlElement> sources) {
    this.sources = sources;
  }

  /** Those at and below an object that have neither been dropped nor got a value. */
  public List<Blank> within(EObject root) {
    List<Blank> found = new ArrayList<>();
    collect(root, found);
    root.eAllContents().forEachRemaining(object -> collect(object, found));
    return found;
  }

  private void collect(EObject object, List<Blank> found) {
    XmlElement source = sources.get(object);
    Layout layout = Layout.of(object.eClass());
    for (int i = 0; source != null && i < source.attributeCount(); i++) {
      EAttribute attribute = layout.attributes().get(source.attributeName(i));
      if (attribute != null
          && !attribute.isRequired()
          && !object.eIsSet(attribute)
          && Values.isBlank(attribute, source.attributeValue(i))) {
        found.add(new Blank(object, attribute));
      }
    }
  }

  /** Leaves a blank out of what is saved, or puts it back in its place. */
  public void setDropped(Blank blank, boolean drop) {
    EObject owner = blank.owner();
    XmlElement read = asRead.computeIfAbsent(owner, sources::get);
    if (read == null) {
      throw new IllegalArgumentException(Labels.of(owner) + " comes from no file");
    }
    if (drop) {
      dropped.add(blank);
    } else {
      dropped.remove(blank);
    }
    XmlElement source = read.copyWithoutChildren();
    source.children().addAll(read.children());
    Layout.of(owner.eClass())
        .attributes()
        .forEach(
            (name, attribute) -> {
              if (dropped.contains(new Blank(owner, attribute))) {
                source.remove(name);
              }
            });
    sources.put(owner, source);
  }
}
