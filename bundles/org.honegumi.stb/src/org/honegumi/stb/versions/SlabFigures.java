package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.honegumi.core.xml.XmlElement;

/** Slab sections whose parts were regrouped in 2.1: tapers, haunches and truss decks. */
final class SlabFigures implements Conversion {
  /** The elements of 2.0, one for each position, are the attributes of one element in 2.1. */
  private record Form(String name, List<String> positions, List<String> attributes) {}

  private static final List<Form> FORMS =
      List.of(
          new Form("Taper", List.of("BASE", "TIP"), List.of("base_depth", "tip_depth")),
          new Form(
              "Haunch",
              List.of("BASE", "CENTER", "HAUNCH"),
              List.of("base_depth", "tip_depth", "haunch_length")));
  private static final String OLD = "StbSecSlab_RC_";
  private static final String NEW = "StbSecSlab_RC_Conventional";

  @Override
  public void raise(XmlElement root, Findings findings) {
    for (XmlElement section : Trees.sections(root, "StbSecSlab_RC")) {
      for (XmlElement figure : section.children("StbSecFigureSlab_RC")) {
        FORMS.forEach(form -> merge(section, figure, form, findings));
      }
    }
  }

  @Override
  public void lower(XmlElement root) {
    for (XmlElement section : Trees.sections(root, "StbSecSlab_RC")) {
      for (XmlElement figure : section.select(NEW, "StbSecFigureSlab_RC_Conventional")) {
        FORMS.forEach(form -> split(figure, form));
      }
      section.children("StbSecSlab_RC_Truss").forEach(truss -> lowerTruss(section, truss));
    }
  }

  private static void merge(XmlElement section, XmlElement figure, Form form, Findings findings) {
    List<XmlElement> parts = figure.children(OLD + form.name());
    if (parts.isEmpty()) {
      return;
    }
    figure.children().removeAll(parts);
    Map<String, XmlElement> at = Trees.byPosition(parts, form.positions());
    if (at == null || at.size() < form.positions().size()) {
      findings.error("stb.bad-figure", section, OLD + form.name());
      // Version 2.1 allows a slab no figure, but not an empty one.
      section.children().clear();
      return;
    }
    XmlElement merged = parts.getFirst().derive(NEW + form.name());
    for (int i = 0; i < at.size(); i++) {
      merged.set(form.attributes().get(i), at.get(form.positions().get(i)).get("depth"));
    }
    figure.add(merged);
  }

  private static void split(XmlElement figure, Form form) {
    for (XmlElement merged : figure.children(NEW + form.name())) {
      List<XmlElement> parts = new ArrayList<>();
      for (int i = 0; i < form.positions().size(); i++) {
        parts.add(
            merged
                .derive(OLD + form.name())
                .set("pos", form.positions().get(i))
                .set("depth", merged.get(form.attributes().get(i))));
      }
      Trees.replace(figure, merged, parts);
    }
  }

  /** A slab on a truss deck is a plain slab of its thickness. */
  private static void lowerTruss(XmlElement section, XmlElement truss) {
    XmlElement product = truss.child("StbSecSlab_RC_TrussProduct");
    if (product != null && section.child(NEW) == null) {
      XmlElement straight = product.derive(OLD + "Straight").set("depth", product.get("thickness"));
      section.children().addFirst(truss.derive("StbSecFigureSlab_RC").add(straight));
    }
    section.children().remove(truss);
  }
}
