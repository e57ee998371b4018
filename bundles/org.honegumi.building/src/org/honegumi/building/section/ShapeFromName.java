package org.honegumi.building.section;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.honegumi.design.NamedShape;
import org.honegumi.design.NamedShape.Kind;
import org.honegumi.design.ShapeNames;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.RolledBoxKind;
import org.honegumi.stb.model.StbPackage;
import org.honegumi.stb.model.StbSecRollBOX;
import org.honegumi.stb.model.StbSecSteelUndefined;
import org.honegumi.stb.model.SteelShapeEntry;
import org.jspecify.annotations.Nullable;

/** Mends an impossible, undefined or missing steel shape where its name leaves no doubt. */
public final class ShapeFromName {
  /** An element that can hold a kind of shape, with its attributes for the kind's sizes. */
  private record Form(Kind kind, EClass type, List<String> sizes) {
    Form(Kind kind, EClass type, String sizes) {
      this(kind, type, List.of(sizes.split(" ")));
    }

    EAttribute attribute(String name) {
      return Objects.requireNonNull(find(type, name), name);
    }
  }

  private static final StbPackage STB = StbPackage.eINSTANCE;
  private static final List<Form> FORMS =
      List.of(
          new Form(Kind.H, STB.getStbSecBuildH(), "A B t1 t2"),
          new Form(Kind.H, STB.getStbSecRollH(), "A B t1 t2"),
          new Form(Kind.BOX, STB.getStbSecBuildBOX(), "A B t1 t2"),
          new Form(Kind.BOX, STB.getStbSecRollBOX(), "A B t t"),
          new Form(Kind.PIPE, STB.getStbSecPipe(), "D t"),
          new Form(Kind.ANGLE, STB.getStbSecRollL(), "A B t1 t2"),
          new Form(Kind.FLAT_BAR, STB.getStbSecFlatBar(), "B t"),
          new Form(Kind.ROUND_BAR, STB.getStbSecRoundBar(), "R"));

  /** In mm: exported sizes carry rounding noise. */
  private static final double SAME = 0.01;

  private ShapeFromName() {}

  /**
   * A new entry with the size that the name gives, to stand in for the stated one.
   *
   * @param stated the file's entry of that name, or null if it has none
   * @return empty if the stated entry is sound, or if any doubt remains
   */
  public static Optional<SteelShapeEntry> entry(String name, @Nullable SteelShapeEntry stated) {
    if (stated != null && SteelProfiles.isPossible(stated)) {
      return Optional.empty();
    }
    List<SteelShapeEntry> candidates = new ArrayList<>();
    for (NamedShape reading : ShapeNames.readings(name)) {
      FORMS.stream()
          .filter(form -> form.kind() == reading.kind())
          .flatMap(
              form ->
                  (stated == null || stated instanceof StbSecSteelUndefined
                          ? made(form, reading, name)
                          : mended(form, reading, stated))
                      .stream())
          .filter(SteelProfiles::isPossible)
          .findFirst()
          .ifPresent(candidates::add);
    }
    return candidates.size() == 1 ? Optional.of(candidates.getFirst()) : Optional.empty();
  }

  /** Such as {@code StbSecPipe D = 267.4, t = 12}. */
  public static String describe(SteelShapeEntry entry) {
    return entry.eClass().getEAllAttributes().stream()
        .filter(attribute -> entry.eGet(attribute) instanceof Double)
        .map(
            attribute ->
                StbNames.xmlName(attribute)
                    + " = "
                    + BigDecimal.valueOf((Double) entry.eGet(attribute))
                        .stripTrailingZeros()
                        .toPlainString())
        .collect(Collectors.joining(", ", StbNames.elementName(entry) + " ", ""));
  }

  private static Optional<SteelShapeEntry> made(Form form, NamedShape reading, String name) {
    SteelShapeEntry entry = (SteelShapeEntry) EcoreUtil.create(form.type());
    entry.setName(name);
    for (EAttribute attribute : form.type().getEAllAttributes()) {
      if (attribute.isRequired() && !entry.eIsSet(attribute)) {
        entry.eSet(attribute, attribute.getDefaultValue());
      }
    }
    if (entry instanceof StbSecRollBOX box) {
      box.setType(tubeType(name));
    }
    return sizes(form, reading).map(sizes -> filled(entry, sizes));
  }

  /**
   * The name may supply what is missing, and overrule the one size that makes the shape impossible.
   * Any other difference means that the name may be the stale one.
   */
  private static Optional<SteelShapeEntry> mended(
      Form form, NamedShape reading, SteelShapeEntry stated) {
    if (stated.eClass() != form.type()) {
      return Optional.empty();
    }
    return sizes(form, withTubeRadius(reading, stated))
        .filter(
            sizes -> {
              Map<EAttribute, Double> missing = new HashMap<>(sizes);
              missing.keySet().removeIf(size -> (Double) stated.eGet(size) > 0);
              long differing =
                  sizes.keySet().stream()
                      .filter(size -> !missing.containsKey(size))
                      .filter(size -> Math.abs((Double) stated.eGet(size) - sizes.get(size)) > SAME)
                      .count();
              return differing == 0
                  || differing == 1
                      && !SteelProfiles.isPossible(filled(EcoreUtil.copy(stated), missing));
            })
        .map(sizes -> filled(EcoreUtil.copy(stated), sizes));
  }

  /** A BCR or BCP tube's radius follows from its thickness. */
  private static NamedShape withTubeRadius(NamedShape reading, SteelShapeEntry stated) {
    if (reading.radius() > 0 || !(stated instanceof StbSecRollBOX box) || box.getR() > 0) {
      return reading;
    }
    double corner = box.isSetType() ? ShapeNames.cornerRatio(box.getType().getLiteral()) : 0;
    return new NamedShape(reading.kind(), reading.sizes(), corner * reading.sizes().getLast());
  }

  /** Empty if the form cannot hold the reading: a radius, or two thicknesses. */
  private static Optional<Map<EAttribute, Double>> sizes(Form form, NamedShape reading) {
    Map<EAttribute, Double> sizes = new HashMap<>();
    for (int i = 0; i < form.sizes().size(); i++) {
      Double size = reading.sizes().get(i);
      Double earlier = sizes.put(form.attribute(form.sizes().get(i)), size);
      if (earlier != null && !earlier.equals(size)) {
        return Optional.empty();
      }
    }
    if (reading.radius() > 0) {
      if (find(form.type(), "r") == null) {
        return Optional.empty();
      }
      sizes.put(form.attribute("r"), reading.radius());
    }
    return Optional.of(sizes);
  }

  private static RolledBoxKind tubeType(String name) {
    String prefix =
        Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toUpperCase(Locale.ROOT);
    return RolledBoxKind.VALUES.stream()
        .filter(type -> prefix.startsWith(type.getLiteral()))
        .findFirst()
        .orElse(RolledBoxKind.ELSE);
  }

  private static SteelShapeEntry filled(SteelShapeEntry entry, Map<EAttribute, Double> sizes) {
    sizes.forEach(entry::eSet);
    return entry;
  }

  private static @Nullable EAttribute find(EClass type, String xmlName) {
    return type.getEAllAttributes().stream()
        .filter(attribute -> StbNames.xmlName(attribute).equals(xmlName))
        .findFirst()
        .orElse(null);
  }
}
