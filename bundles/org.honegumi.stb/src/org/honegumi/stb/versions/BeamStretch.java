package org.honegumi.stb.versions;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.versions.Bars.Kind;
import org.jspecify.annotations.Nullable;

/** The bars in one stretch of a beam: counts as attributes in 2.0, as elements in 2.1. */
final class BeamStretch {
  private static final String MAIN = "StbSecBarBeamSimpleMain";
  private static final List<String> LAYERS = List.of("1st", "2nd", "3rd");
  private static final Map<String, String> FACES = Map.of("TOP", "top", "BOTTOM", "bottom");
  private static final List<String> STIRRUPS =
      ChangeRule.expand("{{D,N,strength,pitch}_stirrup,{D,N,strength}_web}");

  /** The attributes of 2.0 that reach the model. */
  static final Set<String> USED =
      Stream.of(
              STIRRUPS,
              Bars.SPACERS,
              ChangeRule.expand("{pos,{D,strength}_{,2nd_}main}"),
              ChangeRule.expand("N_{,2nd_}main_{top,bottom}_{1st,2nd,3rd}"))
          .flatMap(List::stream)
          .collect(Collectors.toUnmodifiableSet());

  private BeamStretch() {}

  /** Fills a simple arrangement, and gives it back. */
  static XmlElement raise(XmlElement old, XmlElement simple) {
    Trees.copy(old, simple, STIRRUPS);
    for (String face : List.of("TOP", "BOTTOM")) {
      for (int step = 1; step <= LAYERS.size(); step++) {
        for (boolean isMain : List.of(true, false)) {
          String count = countName(isMain, face, step);
          if (!Bars.isNone(old, count)) {
            Kind kind = isMain ? Kind.of(old, "_main") : Kind.secondOf(old);
            XmlElement bars = old.derive(MAIN).set("pos", face).set("step", String.valueOf(step));
            simple.add(kind.writeTo(bars, "").set("N", old.get(count)));
          }
        }
      }
    }
    return simple;
  }

  /** Fills an element of 2.0; false if it cannot hold these bars. */
  static boolean lower(XmlElement simple, XmlElement old) {
    List<XmlElement> layers = simple.children(MAIN);
    List<Kind> kinds = layers.stream().map(bars -> Kind.of(bars, "")).distinct().toList();
    Kind main = kinds.stream().filter(kind -> isOnBothFaces(kind, layers)).findFirst().orElse(null);
    if (main == null || kinds.size() > 2 || !layers.stream().allMatch(BeamStretch::hasOldName)) {
      return false;
    }
    for (XmlElement bars : layers) {
      Kind kind = Kind.of(bars, "");
      boolean isMain = kind.equals(main);
      String count = countName(isMain, Trees.word(bars, "pos"), Trees.whole(bars, "step"));
      long sum = (long) Trees.whole(old, count) + Trees.whole(bars, "N");
      kind.writeTo(old, isMain ? "_main" : "_2nd_main")
          .set(count, old.has(count) ? String.valueOf(sum) : bars.get("N"));
    }
    Trees.copy(simple, old, STIRRUPS);
    if (Trees.number(old, "N_web") <= 0) {
      old.remove("N_web");
    }
    return true;
  }

  /** Version 2.0 wants its first kind in the first layer of either face. */
  private static boolean isOnBothFaces(Kind kind, List<XmlElement> layers) {
    return layers.stream()
        .filter(bars -> Trees.whole(bars, "step") == 1 && Kind.of(bars, "").equals(kind))
        .map(bars -> Trees.word(bars, "pos"))
        .toList()
        .containsAll(FACES.keySet());
  }

  private static boolean hasOldName(XmlElement bars) {
    int step = Trees.whole(bars, "step");
    return FACES.containsKey(Trees.word(bars, "pos")) && step >= 1 && step <= LAYERS.size();
  }

  private static String countName(boolean isMain, String face, int step) {
    return (isMain ? "N_main_" : "N_2nd_main_") + FACES.get(face) + "_" + LAYERS.get(step - 1);
  }

  /** A stretch's simple arrangement, or its complex one counted up; null if neither will do. */
  static @Nullable XmlElement simpleOf(XmlElement stretch) {
    if (stretch.elements().stream().anyMatch(Bars::addsStructuralBars)) {
      return null;
    }
    XmlElement complex = stretch.child("StbSecBarBeamComplex");
    XmlElement stirrups = complex == null ? null : complex.child("StbSecBarBeamComplexStirrup");
    if (complex == null || stirrups == null) {
      return stretch.child("StbSecBarBeamSimple");
    }
    XmlElement simple = Kind.of(stirrups, "").writeTo(complex.derive("simple"), "_stirrup");
    simple.set("N_stirrup", String.valueOf(stirrups.elements().size()));
    simple.set("pitch_stirrup", stirrups.get("pitch"));
    for (XmlElement web : complex.children("StbSecBarBeamComplexWeb")) {
      // Each position is a height, with a bar on either side.
      Kind.of(web, "").writeTo(simple, "_web");
      simple.set("N_web", String.valueOf(2 * web.elements().size()));
    }
    complex.children("StbSecBarBeamComplexMain").forEach(face -> countFace(face, simple));
    return simple;
  }

  private static void countFace(XmlElement face, XmlElement simple) {
    double[] depths = new double[LAYERS.size()];
    for (XmlElement line : face.children("StbSecBarBeamComplexMainLine")) {
      XmlElement bars = line.derive(MAIN).set("pos", face.get("pos"));
      Trees.copy(line, bars, List.of("step", "D", "strength"));
      simple.add(bars.set("N", String.valueOf(line.elements().size())));
      if (hasOldName(bars)) {
        int layer = Trees.whole(line, "step") - 1;
        depths[layer] = Math.max(depths[layer], Trees.number(line, "depth"));
      }
    }
    if (depths[0] > 0) {
      simple.set("center_" + FACES.get(Trees.word(face, "pos")), Trees.millimetres(depths[0]));
    }
    double interval = Math.max(depths[1] - depths[0], depths[2] - depths[1]);
    if (interval > Math.max(BeamFigures.NEGLIGIBLE, Trees.number(simple, "center_interval"))) {
      simple.set("center_interval", Trees.millimetres(interval));
    }
  }
}
