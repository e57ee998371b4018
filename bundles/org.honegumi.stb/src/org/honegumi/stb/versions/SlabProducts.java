package org.honegumi.stb.versions;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.binding.Numbers;

/**
 * Deck and precast slabs. Version 2.1 leaves the depth of the ribs and of the precast units to a
 * catalogue, but the analysis needs them, so the model holds them in an extension.
 */
public final class SlabProducts implements Conversion {
  /** Of the extension. Each of its objects is a section, with one property {@link #DEPTH}. */
  public static final String IDENTIFIER = "org.honegumi.slab-depths";

  /** In mm: how deep the product is that lies under the top concrete. */
  public static final String DEPTH = "product_depth";

  /** In mm. Programs write 1 for a flat deck, as the schema of 2.0.1 allows no 0. */
  private static final double FLAT_DECK = 1;

  /** In mm. With less above the ribs, the file has likely given the topping as the whole depth. */
  private static final double THINNEST_TOPPING = 50;

  private static final String BARS = "StbSecBarArrangementSlabDeck";

  SlabProducts() {}

  @Override
  public void raise(XmlElement root, Findings findings) {
    OwnExtension depths = new OwnExtension(IDENTIFIER, "Depths of deck ribs and precast units");
    Trees.sections(root, "StbSecSlabDeck").forEach(deck -> raiseDeck(deck, depths, findings));
    for (XmlElement section : Trees.sections(root, "StbSecSlabPrecast")) {
      for (XmlElement product : section.children("StbSecProductSlabPrecast")) {
        double depth = findings.length(product, "depth");
        if (depth > BeamFigures.NEGLIGIBLE) {
          depths.put(section, DEPTH, "double", Numbers.format(depth));
        }
      }
    }
    depths.addTo(root);
  }

  @Override
  public void lower(XmlElement root) {
    Function<XmlElement, Map<String, String>> depths = OwnExtension.takeFrom(root, IDENTIFIER);
    for (XmlElement section : Trees.sections(root, "StbSecSlabDeck")) {
      lowerDeck(section, depth(depths.apply(section)));
    }
    for (XmlElement section : Trees.sections(root, "StbSecSlabPrecast")) {
      String depth = Numbers.format(Math.max(depth(depths.apply(section)), BeamFigures.NEGLIGIBLE));
      section.children("StbSecProductSlabPrecast").forEach(product -> product.set("depth", depth));
    }
  }

  private static double depth(Map<String, String> values) {
    return Objects.requireNonNullElse(Numbers.real(values.getOrDefault(DEPTH, "")), 0.0);
  }

  private static void raiseDeck(XmlElement section, OwnExtension depths, Findings findings) {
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
      double topping = Trees.number(straight, "depth") - ribs;
      // The ribs of a flat deck hang below the concrete, and hold none.
      boolean isRibbed = ribs > FLAT_DECK && !Trees.word(section, "product_type").equals("FLAT");
      if (isRibbed && topping >= THINNEST_TOPPING) {
        product.set("top_concrete", Trees.millimetres(topping));
        depths.put(section, DEPTH, "double", Numbers.format(ribs));
      } else if (isRibbed) {
        findings.warn("stb.deck-ribs", section, ribs, THINNEST_TOPPING);
      }
      section.children().remove(old);
    }
    product.children().addAll(section.children(BARS));
    section.children().removeIf(child -> child.is("StbSecFigureSlabDeck") || child.is(BARS));
    section.add(product);
  }

  /** Several products are equivalents, so the first speaks for all. */
  private static void lowerDeck(XmlElement section, double ribs) {
    XmlElement product = section.child("StbSecSlabDeckProduct");
    if (product == null) {
      return;
    }
    section.children().removeIf(child -> child.is(product.name()));
    String depth =
        ribs > FLAT_DECK
            ? Trees.millimetres(Trees.number(product, "top_concrete") + ribs)
            : product.get("top_concrete");
    XmlElement straight = product.derive("StbSecSlabDeckStraight").set("depth", depth);
    section.children().addFirst(product.derive("StbSecFigureSlabDeck").add(straight));
    section.add(
        product
            .derive("StbSecProductSlabDeck")
            .set("product_code", product.get("product_code"))
            .set("depth_deck", Trees.millimetres(Math.max(ribs, FLAT_DECK))));
  }
}
