package org.honegumi.building.section;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.design.Concrete;
import org.honegumi.design.Rectangle;
import org.honegumi.design.SectionProperties;
import org.honegumi.design.Shape;
import org.honegumi.design.Steel;
import org.honegumi.stb.References;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.SectionDefinition;
import org.honegumi.stb.model.StbCalBraceSecPropertyArr;
import org.honegumi.stb.model.StbCalBraceSectionProperty;
import org.honegumi.stb.model.StbCalColumnSecPropertyArr;
import org.honegumi.stb.model.StbCalColumnSectionProperty;
import org.honegumi.stb.model.StbCalGirderSecPropertyArr;
import org.honegumi.stb.model.StbCalGirderSectionProperty;
import org.honegumi.stb.model.StbSecBeamRC;
import org.honegumi.stb.model.StbSecBeamSRC;
import org.honegumi.stb.model.StbSecColumnCFT;
import org.honegumi.stb.model.StbSecColumnRC;
import org.honegumi.stb.model.StbSecColumnSRC;
import org.honegumi.stb.options.WeightOptions;

/** Sections that have no figure to work from, and whose properties {@code StbCalData} gives. */
final class NumberedSections {
  private final Findings findings;
  private final Map<EObject, EObject> given = new HashMap<>();

  NumberedSections(StbIndex index, SteelCatalog catalog, Findings findings) {
    this.findings = findings;
    References references = new References(index);
    for (Class<? extends EObject> kind :
        List.of(
            StbCalColumnSecPropertyArr.class,
            StbCalGirderSecPropertyArr.class,
            StbCalBraceSecPropertyArr.class)) {
      for (EObject arrangement : index.all(kind)) {
        List<EAttribute> lists = arrangement.eClass().getEAllAttributes();
        for (EObject property : references.targets(arrangement, lists.getFirst())) {
          lists.stream()
              .skip(1)
              .flatMap(list -> references.targets(arrangement, list).stream())
              .filter(section -> lacksFigure(section, catalog))
              .forEach(section -> given.put(section, property));
        }
      }
    }
  }

  boolean has(EObject section) {
    return given.containsKey(section);
  }

  static Structure structureOf(SectionDefinition section) {
    return switch (section) {
      case StbSecColumnRC _, StbSecBeamRC _ -> Structure.RC;
      case StbSecColumnSRC _, StbSecBeamSRC _ -> Structure.SRC;
      case StbSecColumnCFT _ -> Structure.CFT;
      default -> Structure.STEEL;
    };
  }

  /**
   * The rectangle of the same A and Iy is its body, and supplies what the numbers leave out.
   *
   * @param concrete empty for steel
   */
  Optional<CrossSection> of(SectionDefinition section, Optional<Concrete> concrete) {
    SectionProperties stated = stated(Objects.requireNonNull(given.get(section)));
    if (!(stated.area() > 0 && stated.iy() > 0 && Double.isFinite(stated.area() + stated.iy()))) {
      return findings.error("building.numbers-incomplete", section);
    }
    double depth = Math.sqrt(12 * stated.iy() / stated.area());
    Shape body = new Rectangle(stated.area() / depth, depth).shape();
    findings.warn(
        "building.section-by-numbers", section, Math.round(body.width()), Math.round(depth));
    SectionProperties box = body.properties();
    SectionProperties properties =
        new SectionProperties(
            stated.area(),
            or(stated.shearAreaY(), box.shearAreaY()),
            or(stated.shearAreaZ(), box.shearAreaZ()),
            stated.iy(),
            or(stated.iz(), box.iz()),
            or(stated.j(), box.j()));
    double e = concrete.map(Concrete::e).orElse(Steel.E);
    return Optional.of(
        new CrossSection(
            structureOf(section),
            properties,
            body,
            e,
            concrete.map(Concrete::g).orElse(Steel.G),
            concrete.map(it -> findings.concreteWeight(it, stated.area())).orElse(0.0),
            concrete.isPresent()
                ? 0
                : findings.options().get(WeightOptions.STEEL_UNIT_WEIGHT) * stated.area(),
            new Makeup(
                Optional.empty(),
                e,
                properties.shearAreaY() / body.width(),
                properties.shearAreaZ() / depth,
                List.of())));
  }

  /** A column's element has z along the section's X. A brace is a square. */
  private static SectionProperties stated(EObject property) {
    return switch (property) {
      case StbCalColumnSectionProperty it ->
          new SectionProperties(
              it.getA(), it.getAsY(), it.getAsX(), it.getIY(), it.getIX(), it.getJ());
      case StbCalGirderSectionProperty it ->
          new SectionProperties(it.getA(), it.getAsY(), it.getAsZ(), it.getIY(), it.getIZ(), 0);
      case StbCalBraceSectionProperty it ->
          new SectionProperties(it.getA(), 0, 0, it.getA() * it.getA() / 12, 0, 0);
      default -> throw new IllegalArgumentException("Not a section's properties: " + property);
    };
  }

  private static double or(double stated, double fallback) {
    return stated > 0 ? stated : fallback;
  }

  private static boolean lacksFigure(EObject section, SteelCatalog catalog) {
    Structure structure = structureOf((SectionDefinition) section);
    boolean hasConcrete = false;
    boolean hasSteel = false;
    for (EObject child : section.eContents()) {
      String name = child.eClass().getName();
      hasConcrete |= name.startsWith("StbSecFigure");
      if (name.startsWith("StbSecSteelFigure") && !child.eContents().isEmpty()) {
        hasSteel = !namesUnsizedShape(child, catalog);
      }
    }
    boolean needsConcrete = structure == Structure.RC || structure == Structure.SRC;
    return needsConcrete && !hasConcrete || structure != Structure.RC && !hasSteel;
  }

  private static boolean namesUnsizedShape(EObject part, SteelCatalog catalog) {
    return part.eClass().getEAllAttributes().stream()
            .filter(attribute -> attribute.getName().toLowerCase(Locale.ROOT).contains("shape"))
            .anyMatch(
                attribute -> part.eGet(attribute) instanceof String name && catalog.isUnsized(name))
        || part.eContents().stream().anyMatch(child -> namesUnsizedShape(child, catalog));
  }
}
