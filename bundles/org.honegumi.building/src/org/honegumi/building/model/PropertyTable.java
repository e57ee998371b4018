package org.honegumi.building.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.honegumi.design.SectionProperties;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.AnaSectionProperty;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.RelatedLineSectionKind;
import org.honegumi.stb.model.StbAnaBeamPropertyRel;
import org.honegumi.stb.model.StbAnaMaterial;
import org.honegumi.stb.model.StbAnaSection;
import org.honegumi.stb.model.StbAnaSpringProperty;
import org.honegumi.stb.model.StbAnaTrussPropertyRel;
import org.honegumi.stb.model.StbFactory;

/** The materials, sections and properties of an analysis model, each written once. */
public final class PropertyTable {
  private static final StbFactory FACTORY = StbFactory.eINSTANCE;

  private record Material(double e, double g) {}

  private record Property(int material, int section) {}

  private record Use(int property, boolean isTruss, String sectionKind) {}

  private final Map<Use, Set<Integer>> sectionIds = new LinkedHashMap<>();
  private final ModelDraft draft;
  private final Map<Material, Integer> materials = new HashMap<>();
  private final Map<Object, Integer> sections = new HashMap<>();
  private final Map<Property, Integer> beamProperties = new HashMap<>();
  private final Map<Property, Integer> trussProperties = new HashMap<>();
  private final Map<Double, Integer> springs = new HashMap<>();

  PropertyTable(ModelDraft draft) {
    this.draft = draft;
  }

  public int beamProperty(double e, double g, SectionProperties properties) {
    Property key = new Property(material(e, g), section(properties));
    return beamProperties.computeIfAbsent(
        key, _ -> draft.addNumbered(filled(FACTORY.createStbAnaBeamProperty(), key)));
  }

  public int trussProperty(double e, double g, double area) {
    Property key = new Property(material(e, g), section(area));
    return trussProperties.computeIfAbsent(
        key, _ -> draft.addNumbered(filled(FACTORY.createStbAnaTrussProperty(), key)));
  }

  /** Relates a beam property to a section of the file, and gives the property back. */
  public int relateBeam(int property, Identified section) {
    return relate(property, false, section);
  }

  /** Relates a truss property to a brace's section, and gives the property back. */
  public int relateTruss(int property, Identified section) {
    return relate(property, true, section);
  }

  /** Sections of a kind that the format cannot relate, such as a wall's to a beam, are left out. */
  void writeRelations() {
    sectionIds.forEach(
        (use, ids) -> {
          RelatedLineSectionKind kind = RelatedLineSectionKind.get(use.sectionKind);
          if (use.isTruss && use.sectionKind.equals("StbSecBrace_S")) {
            StbAnaTrussPropertyRel relation = FACTORY.createStbAnaTrussPropertyRel();
            relation.setIdAnaTrussProperty(use.property);
            relation.setSectionKind(use.sectionKind);
            relation.setValue(List.copyOf(ids));
            draft.add(relation);
          } else if (!use.isTruss && kind != null) {
            StbAnaBeamPropertyRel relation = FACTORY.createStbAnaBeamPropertyRel();
            relation.setIdAnaBeamProperty(use.property);
            relation.setSectionKind(kind);
            relation.setValue(List.copyOf(ids));
            draft.add(relation);
          }
        });
  }

  private int relate(int property, boolean isTruss, Identified section) {
    Use use = new Use(property, isTruss, StbNames.elementName(section));
    sectionIds.computeIfAbsent(use, _ -> new TreeSet<>()).add(section.getId());
    return property;
  }

  public int springProperty(double stiffness) {
    return springs.computeIfAbsent(
        stiffness,
        _ -> {
          StbAnaSpringProperty spring = FACTORY.createStbAnaSpringProperty();
          spring.setSpring(stiffness);
          return draft.addNumbered(spring);
        });
  }

  public int material(double e, double g) {
    return materials.computeIfAbsent(
        new Material(e, g),
        _ -> {
          StbAnaMaterial material = FACTORY.createStbAnaMaterial();
          material.setE(e);
          material.setG(g);
          return draft.addNumbered(material);
        });
  }

  public int section(SectionProperties properties) {
    return sections.computeIfAbsent(
        properties,
        _ -> {
          StbAnaSection section = FACTORY.createStbAnaSection();
          section.setAx(properties.area());
          section.setAy(properties.shearAreaY());
          section.setAz(properties.shearAreaZ());
          section.setIx(properties.j());
          section.setIy(properties.iy());
          section.setIz(properties.iz());
          return draft.addNumbered(section);
        });
  }

  private int section(double area) {
    return sections.computeIfAbsent(
        area,
        _ -> {
          StbAnaSection section = FACTORY.createStbAnaSection();
          section.setAx(area);
          return draft.addNumbered(section);
        });
  }

  private static <T extends AnaSectionProperty> T filled(T property, Property key) {
    property.setIdMaterial(key.material());
    property.setIdSection(key.section());
    return property;
  }
}
