package org.honegumi.stb.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.core.Location;
import org.honegumi.core.Messages;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.binding.Layout;

/**
 * Members and loads that reading passed over as unknown, for their place, letter case or prefix.
 * Nothing else would miss them, and the analysis would run without them.
 */
public final class MisplacedElements {
  private static final Messages MESSAGES = Messages.of(MisplacedElements.class);

  private static final Pattern BEARING =
      Pattern.compile(
          "(.*:)?Stb(Column|Post|Girder|Beam|Brace|Slab|Wall|Parapet|Footing|StripFooting"
              + "|FoundationColumn|Cal\\w+(Load|Weight)Arr)",
          Pattern.CASE_INSENSITIVE);

  private MisplacedElements() {}

  /** Looks in an object and below it. The sources are the elements that the objects came from. */
  public static void check(EObject object, Map<EObject, XmlElement> sources, CheckReport report) {
    XmlElement source = sources.get(object);
    if (source == null || !source.hasChildren()) {
      return;
    }
    Layout layout = Layout.of(object.eClass());
    List<XmlElement> lost = new ArrayList<>();
    for (XmlElement child : source.children()) {
      if (!layout.children().containsKey(child.name())) {
        child.walk(
            element -> {
              if (BEARING.matcher(element.name()).matches()) {
                lost.add(element);
              }
            });
      }
    }
    if (!lost.isEmpty()) {
      XmlElement first = lost.getFirst();
      Location at = new Location(report.document().file(), first.line(), first.name());
      report.add(
          MESSAGES.error("stb.misplaced-element", at, first.name(), layout.name(), lost.size()));
    }
    object.eContents().forEach(child -> check(child, sources, report));
  }
}
