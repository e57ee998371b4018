package org.honegumi.stb.versions;

import java.util.List;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.binding.Numbers;

/** Piles that only 2.1 has: those of a certified method, and those known by a product's code. */
final class Piles implements Conversion {
  @Override
  public void raise(XmlElement root, Findings findings) {
    // The table of changes does it all.
  }

  @Override
  public void lower(XmlElement root) {
    Trees.sections(root, "StbSecPile_RC").forEach(Piles::lowerCastInPlace);
    for (XmlElement section : Trees.sections(root, "StbSecPile_S")) {
      lowerSegments(section, "StbSecPile_S_", "StbSecFigurePile_S");
    }
    for (XmlElement section : Trees.sections(root, "StbSecPilePrecast")) {
      lowerSegments(section, "StbSecPilePrecast", "StbSecFigurePilePrecast");
    }
  }

  /** Several certified methods are equivalents, so the first speaks for all. */
  private static void lowerCastInPlace(XmlElement section) {
    XmlElement method = section.child("StbSecPile_RC_Certified");
    XmlElement figure = method == null ? null : method.child("StbSecFigurePile_RC_Certified");
    if (method != null && figure != null && Trees.number(figure, "D") > 0) {
      XmlElement shaft =
          figure
              .derive("StbSecPile_RC_ConventionalStraight")
              .set("D", Numbers.format(Trees.number(figure, "D")));
      XmlElement pile =
          method
              .derive("StbSecPile_RC_Conventional")
              .set("strength_concrete", method.get("strength_concrete"))
              .add(figure.derive("StbSecFigurePile_RC_Conventional").add(shaft));
      method
          .children("StbSecBarArrangementPile_RC_Certified")
          .forEach(bars -> pile.add(bars.copy().rename("StbSecBarArrangementPile_RC")));
      section.add(pile);
    }
  }

  private static void lowerSegments(XmlElement section, String prefix, String figureName) {
    for (XmlElement figure : section.select(prefix + "Certified", figureName)) {
      if (section.child(prefix + "Conventional") == null) {
        section.add(figure.derive(prefix + "Conventional").add(figure));
      }
    }
    for (XmlElement figure : section.select(prefix + "Conventional", figureName)) {
      List<XmlElement> segments = figure.elements();
      long places = segments.stream().map(one -> Trees.whole(one, "id_order")).distinct().count();
      // Some of its segments would make a shorter pile, so it gets none.
      if (figure.child(prefix + "Product") != null
          || section.is("StbSecPile_S") && places < segments.size()) {
        figure.children().clear();
      }
    }
  }
}
