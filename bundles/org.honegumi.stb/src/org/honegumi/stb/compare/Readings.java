package org.honegumi.stb.compare;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.binding.Numbers;
import org.honegumi.stb.model.StbCalMemberLoad;
import org.honegumi.stb.model.StbExtProperty;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbOpenArrangement;
import org.honegumi.stb.model.StbSlab;
import org.honegumi.stb.model.StbStory;
import org.honegumi.stb.model.SteelShapeEntry;
import org.honegumi.stb.model.SwitchPoint;

/** Where the meaning of an element is not that of its attributes one by one. */
final class Readings {
  /** Of the parts that a load of up to three forces or moments is taken apart into. */
  static final String LOAD_POINT = "point";

  /** In degrees, for an angle that was worked out from coordinates. */
  static final double ANGLE_TOLERANCE = 0.05;

  private static final List<String> SIZES = List.of("A", "B", "D", "H", "R", "t", "t1", "t2");

  private Readings() {}

  /** An empty container, or an offset of nothing. */
  static boolean saysNothing(EObject object, Facts facts) {
    if (facts.element().contains("Offset") && facts.parts().isEmpty()) {
      return Set.of("id_node").containsAll(facts.values().keySet());
    }
    return facts.isEmpty()
        && (object.eClass().getEAllAttributes().isEmpty()
            || facts.element().startsWith("StbSecBarArrangement"));
  }

  /** Brings freshly described facts into the one form that all their equivalents have. */
  static void apply(EObject object, Facts facts) {
    if (!facts.word("strength_web").isEmpty()
        && facts.element().startsWith("StbSecSteel")
        && facts.word("strength_web").equals(facts.word("strength_main"))) {
      facts.values().remove("strength_web");
    }
    switch (object) {
      case SteelShapeEntry _ when isSized(facts) -> facts.values().remove("name");
      case SwitchPoint _ -> loosen(facts, "distance");
      case StbStory _ -> loosen(facts, "height");
      case StbNode _ -> List.of("X", "Y", "Z").forEach(name -> loosen(facts, name));
      case StbSlab _ -> readSlab(facts);
      case StbCalMemberLoad _ -> readMemberLoad(facts);
      case StbOpenArrangement _ -> Opening.read(facts);
      case StbExtProperty _ -> readProperty(facts);
      default -> {}
    }
  }

  /** The name of a shape counts only where its size is impossible or not given. */
  private static boolean isSized(Facts shape) {
    List<String> sizes = SIZES.stream().filter(name -> shape.get(name) != null).toList();
    return !sizes.isEmpty()
        && sizes.stream().allMatch(name -> shape.number(name) > 0)
        && !(sizes.contains("D") && 2 * shape.number("t") >= shape.number("D"));
  }

  private static void loosen(Facts facts, String name) {
    if (facts.get(name) instanceof Value.Quantity quantity) {
      facts.values().put(name, Value.Quantity.position(quantity.value()));
    }
  }

  private static void readSlab(Facts slab) {
    String usual = slab.word("kind_slab").equals("CANTI") ? "1WAY" : "2WAY";
    slab.values().putIfAbsent("direction_load", Value.Text.of(usual));
    for (String name : SurfaceTurn.SLAB_ANGLES) {
      if (slab.values().containsKey(name)) {
        slab.values().put(name, Value.Quantity.angle(slab.number(name), 180, 0));
      }
    }
    if (slab.word("direction_load").equals("2WAY") && slab.number("angle_load") == 0) {
      slab.values().remove("angle_load");
    }
  }

  private static void readMemberLoad(Facts load) {
    if (!Set.of("CONCENTRATED", "MOMENT").contains(load.word("type"))) {
      return;
    }
    for (int i = 1; i < 6; i += 2) {
      double size = load.number("P" + i);
      if (size != 0) {
        Facts point = Facts.of(LOAD_POINT);
        point.values().put("P", Value.Quantity.exact(size));
        point.values().put("L", Value.Quantity.position(load.number("P" + (i + 1))));
        load.parts().add(point);
      }
      load.values().remove("P" + i);
      load.values().remove("P" + (i + 1));
    }
  }

  private static void readProperty(Facts property) {
    Double number = Numbers.real(property.word("value"));
    if (number != null && Set.of("integer", "double").contains(property.word("type"))) {
      property.values().put("value", Value.Quantity.exact(number));
    }
  }
}
