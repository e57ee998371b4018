package org.honegumi.stb.residue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.residue.Residue.Misfit;
import org.jspecify.annotations.Nullable;

/** Applies patches to a tree that may have been edited since they were made. */
final class Patcher {
  /** Each parent's children under the keys that they had before any patch. */
  private final Map<XmlElement, Map<String, XmlElement>> keyed = new IdentityHashMap<>();

  private final List<Misfit> misfits = new ArrayList<>();

  private Patcher() {}

  static List<Misfit> apply(List<Patch> patches, XmlElement root) {
    Patcher patcher = new Patcher();
    for (Patch patch : patches) {
      XmlElement target = patcher.find(root, patch.path());
      if (target == null) {
        patcher.misfits.add(new Misfit(patch.target(), 0, false));
      } else {
        patcher.patchValues(patch, target);
        if (patch.changes().stream().anyMatch(Patcher::concernsChildren)) {
          patcher.patchChildren(patch, target);
        }
      }
    }
    return patcher.misfits;
  }

  private static boolean concernsChildren(Change change) {
    return !(change instanceof Change.Value || change instanceof Change.AttributeOrder);
  }

  private @Nullable XmlElement find(XmlElement root, List<String> path) {
    XmlElement at = root;
    for (int i = 0; at != null && i < path.size(); i++) {
      at = childrenOf(at).get(path.get(i));
    }
    return at;
  }

  private Map<String, XmlElement> childrenOf(XmlElement parent) {
    return keyed.computeIfAbsent(parent, Keys::ofChildrenAsRead);
  }

  private void patchValues(Patch patch, XmlElement target) {
    for (Change change : patch.changes()) {
      if (change instanceof Change.Value(String name, String was, String becomes)) {
        boolean isText = name.equals(Change.TEXT);
        String found = isText ? target.text() : target.get(name);
        if (!Objects.equals(was, found) && !Objects.equals(Keys.plain(was), Keys.plain(found))) {
          misfits.add(new Misfit(patch.target() + "@" + name, target.line(), false));
        } else if (isText) {
          target.setText(Objects.requireNonNullElse(becomes, ""));
        } else {
          target.set(name, becomes);
        }
      } else if (change instanceof Change.AttributeOrder(List<String> names)) {
        for (String name : ordered(target.attributeNames(), names)) {
          target.set(name, target.remove(name));
        }
      }
    }
  }

  private void patchChildren(Patch patch, XmlElement target) {
    Map<String, XmlElement> children = childrenOf(target);
    // Parts without an id replace one another as a whole: half of each would be a wrong section.
    boolean partsWereEdited = false;
    for (Change change : patch.changes()) {
      if (change instanceof Change.Removal removal && !fits(removal, children)) {
        misfits.add(new Misfit(removal.key(), target.line(), false));
        partsWereEdited |= !isIdentified(children.get(removal.key()));
      }
    }
    List<String> order = List.of();
    for (Change change : patch.changes()) {
      switch (change) {
        case Change.Removal removal when fits(removal, children) -> {
          if (!partsWereEdited || isIdentified(children.get(removal.key()))) {
            children.remove(removal.key());
          }
        }
        case Change.Addition addition -> add(addition, children, partsWereEdited, target);
        case Change.ChildOrder(List<String> keys) -> order = keys;
        default -> {
          // Values are done.
        }
      }
    }
    target.children().clear();
    ordered(children.keySet(), order).forEach(key -> target.add(children.get(key)));
  }

  private void add(
      Change.Addition addition,
      Map<String, XmlElement> children,
      boolean partsWereEdited,
      XmlElement parent) {
    XmlElement child = addition.child();
    if (!children.containsKey(addition.key()) && (!partsWereEdited || isIdentified(child))) {
      children.put(addition.key(), child.copy());
    } else if (Residue.hasContent(child)) {
      misfits.add(new Misfit(addition.key(), parent.line(), true));
    }
  }

  private static boolean fits(Change.Removal removal, Map<String, XmlElement> children) {
    XmlElement child = children.get(removal.key());
    return child != null && Keys.hasDigest(child, removal.digest());
  }

  private static boolean isIdentified(@Nullable XmlElement element) {
    return element != null && element.has("id");
  }

  /** Sorts by an order. A name that the order lacks stays behind its predecessor. */
  private static List<String> ordered(Collection<String> names, List<String> order) {
    Map<String, Integer> ranks = new HashMap<>();
    order.forEach(name -> ranks.put(name, ranks.size()));
    int previous = -1;
    for (String name : names) {
      previous = ranks.getOrDefault(name, previous);
      ranks.put(name, previous);
    }
    return names.stream().sorted(Comparator.comparing(ranks::get)).toList();
  }
}
