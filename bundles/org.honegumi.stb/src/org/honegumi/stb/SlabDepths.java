package org.honegumi.stb;

import java.util.HashMap;
import java.util.Map;
import org.honegumi.stb.binding.Numbers;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbExtObject;
import org.honegumi.stb.model.StbExtProperty;
import org.honegumi.stb.versions.SlabProducts;

/**
 * A snapshot of how deep the deck ribs and the precast units are that lie under slabs' top
 * concrete. Version 2.0 has them as attributes; the model holds them in an extension.
 */
public final class SlabDepths {
  private record Key(String element, int id) {}

  private final Map<Key, Double> depths = new HashMap<>();

  private SlabDepths() {}

  public static SlabDepths of(StBridge root) {
    SlabDepths slabs = new SlabDepths();
    for (StbExtObject section : OwnExtensions.objectsOf(root, SlabProducts.IDENTIFIER)) {
      for (StbExtProperty property : section.getStbExtProperty()) {
        Double depth = Numbers.real(String.valueOf(property.getValue()));
        if (SlabProducts.DEPTH.equals(property.getKey()) && depth != null && depth > 0) {
          slabs.depths.put(new Key(section.getObjectName(), section.getIdObject()), depth);
        }
      }
    }
    return slabs;
  }

  /** In mm, for a deck or precast section; 0 where the file does not say. */
  public double ofProduct(Identified section) {
    return depths.getOrDefault(new Key(StbNames.elementName(section), section.getId()), 0.0);
  }
}
