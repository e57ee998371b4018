package org.honegumi.stb.versions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.honegumi.core.xml.XmlElement;

/** Slab sections whose parts were regrouped in 2.1: tapers, haunches and decks. */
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

  /** In mm. Programs write 1 for a flat deck, as the schema of 2.0.1 allows no 0. */
  private static final double FLAT_DECK = 1;

  @Override
  public void raise(XmlElement root, Findings findings) {
    for (XmlElement section : Trees.sections(root, "StbSecSlab_RC")) {
      for (XmlElement figure : section.children("StbSecFigureSlab_RC")) {
        FORMS.forEach(form -> merge(section, figure, form, findings));
      }
    }
    Trees.sections(root, "StbSecSlabDeck").forEach(section -> raiseDeck(section, findings));
  }

  @Override
  public void lower(XmlElement root) {
    for (XmlElement section : Trees.sections(root, "StbSecSlab_RC")) {
      for (XmlElement figure : section.select(NEW, "StbSecFigureSlab_RC_Conventional")) {
        FORMS.forEach(form -> split(figure, form));
      }
      section.children("StbSecSlab_RC_Truss").forEach(truss -> lowerTruss(section, truss));
    }
    Trees.sections(root, "StbSecSlabDeck").forEach(SlabFigures::lowerDeck);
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
      section.add(truss.derive("StbSecFigureSlab_RC").add(straight));
    }
    section.children().remove(truss);
  }

  private static void raiseDeck(XmlElement section, Findings findings) {
    List<XmlElement> figures = section.select("StbSecFigureSlabDeck", "StbSecSlabDeckStraight");
    if (figures.isEmpty() && section.child("StbSecSlabDeckProduct") != null) {
      return;
    }
    if (figures.size() != 1) {
      findings.error("stb.bad-figure", section, "StbSecSlabDeckStraight");
      return;
    }
    XmlElement straight = figures.getFirst();
    XmlElement product =
        straight
            .derive("StbSecSlabDeckProduct")
            .set("product_code", "")
            .set("release_time", "")
            .set("top_concrete", straight.get("depth"));
    for (XmlElement old : section.children("StbSecProductSlabDeck")) {
      Trees.copy(old, product, List.of("product_code"));
      double ribs = findings.length(old, "depth_deck");
      if (ribs > FLAT_DECK && !Trees.word(section, "product_type").equals("FLAT")) {
        findings.warn("stb.deck-ribs", section, ribs);
      }
      section.children().remove(old);
    }
    section.children().removeIf(child -> child.is("StbSecFigureSlabDeck"));
    section.add(product);
  }

  private static void lowerDeck(XmlElement section) {
    XmlElement product = section.child("StbSecSlabDeckProduct");
    if (product != null) {
      section.children().removeIf(child -> child.is(product.name()));
      XmlElement straight =
          product.derive("StbSecSlabDeckStraight").set("depth", product.get("top_concrete"));
      section.add(product.derive("StbSecFigureSlabDeck").add(straight));
      section.add(
          product
              .derive("StbSecProductSlabDeck")
              .set("product_code", product.get("product_code"))
              .set("depth_deck", Trees.millimetres(FLAT_DECK)));
    }
  }
}
