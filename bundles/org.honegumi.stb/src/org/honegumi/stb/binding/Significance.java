package org.honegumi.stb.binding;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

/** Tells the values that an analysis rests on from those that only describe. */
public final class Significance {
  /** Reinforcement, connections and bookkeeping, with all that lies below them. */
  private static final Pattern DETAIL =
      Pattern.compile(
          "Stb(SecBar|SecBase|Apply|Reinforcement|Joint|Connection|Weld|Ext|Export|Penetration"
              + "|PanelZone|SecPanelZone|SecPenetration|Drawing|Additional|SecFormwork"
              + "|AnaRelations|AnaStories).*");

  private static final Pattern LABEL =
      Pattern.compile(
          "StbNode\\.kind|StbSec(Roll-H|Roll-BOX|Roll-T)\\.type|StbSec.*\\.kind_(column|beam)"
              + "|.*\\.(kind_layout|seam|isOnSite)");

  private static final Map<EClass, Boolean> DETAILS = new ConcurrentHashMap<>();

  private Significance() {}

  public static boolean isDetail(EObject object) {
    for (EObject at = object; at != null; at = at.eContainer()) {
      if (DETAILS.computeIfAbsent(
          at.eClass(), type -> DETAIL.matcher(Layout.of(type).name()).matches())) {
        return true;
      }
    }
    return false;
  }

  /** Whether no weight, stiffness or load can depend on an attribute. */
  public static boolean onlyDescribes(EObject object, String attribute) {
    return isDetail(object)
        || LABEL.matcher(Layout.of(object.eClass()).name() + "." + attribute).matches();
  }
}
