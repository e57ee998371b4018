package org.honegumi.stb.version1;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.binding.Numbers;

/** Concrete shapes that 1.x gives in one element or on the section, and 2.0 cut by cut. */
record ConcreteFigures(Findings findings) {
  private static final String FIGURE = "StbSecFigure";
  private static final String STRAIGHT = "StbSecStraight";
  private static final List<String> SIZES = List.of("width", "depth");

  void convert(XmlElement section) {
    switch (section.name()) {
      case "StbSecBeam_RC", "StbSecBeam_SRC" ->
          section.children(FIGURE).forEach(ConcreteFigures::splitBeam);
      case "StbSecSlab_RC" -> section.children(FIGURE).forEach(ConcreteFigures::splitSlab);
      case "StbSecWall_RC" -> addFigure(section, STRAIGHT);
      case "StbSecSlab_Deck" -> convertDeck(section);
      case "StbSecSlab_Precast" -> {
        if (!Values.isPlaceholder(section.get("depth_concrete"))) {
          addFigure(section, STRAIGHT);
        }
      }
      case "StbSecParapet_RC" -> convertParapet(section);
      default -> {}
    }
  }

  /** The section's sizes move into it when the names change. */
  private static void addFigure(XmlElement section, String shape) {
    if (section.child(FIGURE) == null) {
      section.add(Values.elementAt(section, FIGURE).add(Values.elementAt(section, shape)));
    }
  }

  private void convertDeck(XmlElement section) {
    addFigure(section, STRAIGHT);
    XmlElement product = section.child("StbSecDeck_Product");
    if (product == null) {
      section.add(Values.elementAt(section, "StbSecDeck_Product"));
    } else if (Values.number(product, "deck_depth") > 0
        && !Values.word(section, "product_type").equals("FLAT")) {
      findings.warn("stb.v1-deck-depth", section, "", Values.text(product, "deck_depth"));
    }
  }

  private void convertParapet(XmlElement section) {
    String form = Values.word(section, "kind_form");
    if (List.of("L", "T", "I").contains(form)) {
      section.remove("kind_form");
      addFigure(section, "StbSecParapet_RC_Type" + form);
    } else {
      findings.error("stb.v1-bad-value", section, "kind_form", form);
    }
  }

  private static void splitBeam(XmlElement figure) {
    for (XmlElement taper : figure.children("StbSecTaper")) {
      replace(figure, taper, List.of(beamCut(taper, "start"), beamCut(taper, "end")));
    }
    for (XmlElement haunch : figure.children("StbSecHaunch")) {
      XmlElement centre = beamCut(haunch, "center");
      List<XmlElement> cuts =
          new ArrayList<>(List.of(beamCut(haunch, "start"), centre, beamCut(haunch, "end")));
      for (XmlElement cut : cuts) {
        SIZES.stream()
            .filter(size -> Values.isPlaceholder(cut.get(size)))
            .forEach(size -> cut.set(size, centre.get(size)));
      }
      cuts.removeIf(cut -> cut != centre && haveSameSize(cut, centre));
      if (cuts.size() == 1) {
        centre.rename(STRAIGHT).remove("pos");
      }
      replace(figure, haunch, cuts);
    }
  }

  private static XmlElement beamCut(XmlElement whole, String position) {
    XmlElement cut =
        Values.elementAt(whole, whole.name()).set("pos", position.toUpperCase(Locale.ROOT));
    SIZES.forEach(size -> cut.set(size, whole.remove(size + "_" + position)));
    return cut;
  }

  /** A size that is no number equals none, so that it goes on to be reported. */
  private static boolean haveSameSize(XmlElement cut, XmlElement other) {
    return SIZES.stream()
        .allMatch(
            size -> {
              Double value = Numbers.real(Values.text(cut, size));
              return value != null && Objects.equals(value, Numbers.real(Values.text(other, size)));
            });
  }

  private static void splitSlab(XmlElement figure) {
    for (XmlElement taper : figure.children("StbSecTaper")) {
      replace(
          figure,
          taper,
          List.of(slabCut(taper, "BASE", "depth_base"), slabCut(taper, "TIP", "depth_tip")));
    }
    for (XmlElement haunch : figure.children("StbSecHaunch")) {
      replace(
          figure,
          haunch,
          List.of(
              slabCut(haunch, "BASE", "depth_base"),
              slabCut(haunch, "CENTER", "depth_center"),
              slabCut(haunch, "HAUNCH", "length_haunch")));
    }
  }

  private static XmlElement slabCut(XmlElement whole, String position, String attribute) {
    return Values.elementAt(whole, whole.name())
        .set("pos", position)
        .set("depth", whole.remove(attribute));
  }

  /** What the cuts did not take goes to the figure, where it is left over. */
  private static void replace(XmlElement figure, XmlElement whole, List<XmlElement> cuts) {
    figure.children().remove(whole);
    cuts.forEach(figure::add);
    whole.attributeNames().forEach(name -> figure.set(name, whole.get(name)));
    whole.children().forEach(figure::add);
  }
}
