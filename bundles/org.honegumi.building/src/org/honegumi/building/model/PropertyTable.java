package org.honegumi.building.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.honegumi.design.SectionProperties;
import org.honegumi.stb.model.AnaSectionProperty;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbAnaBeamProperty;
import org.honegumi.stb.model.StbAnaMaterial;
import org.honegumi.stb.model.StbAnaModel;
import org.honegumi.stb.model.StbAnaSection;
import org.honegumi.stb.model.StbAnaSpringProperty;
import org.honegumi.stb.model.StbAnaTrussProperty;
import org.honegumi.stb.model.StbFactory;

/** The materials, sections and properties of an analysis model, each written once. */
final class PropertyTable {
  private static final StbFactory FACTORY = StbFactory.eINSTANCE;

  private record Material(double e, double g) {}

  private record Property(int material, int section) {}

  private final StbAnaModel model;
  private final Map<Material, Integer> materials = new HashMap<>();
  private final Map<Object, Integer> sections = new HashMap<>();
  private final Map<Property, Integer> beamProperties = new HashMap<>();
  private final Map<Property, Integer> trussProperties = new HashMap<>();
  private final Map<Double, Integer> springs = new HashMap<>();

  /** The model must have every container. */
  PropertyTable(StbAnaModel model) {
    this.model = model;
  }

  int beamProperty(double e, double g, SectionProperties properties) {
    Property key = new Property(material(e, g), section(properties));
    List<StbAnaBeamProperty> list =
        model.getStbAnaProperties().getStbAnaBeamProperties().getStbAnaBeamProperty();
    return beamProperties.computeIfAbsent(
        key, _ -> append(list, filled(FACTORY.createStbAnaBeamProperty(), key)));
  }

  int trussProperty(double e, double g, double area) {
    Property key = new Property(material(e, g), section(area));
    List<StbAnaTrussProperty> list =
        model.getStbAnaProperties().getStbAnaTrussProperties().getStbAnaTrussProperty();
    return trussProperties.computeIfAbsent(
        key, _ -> append(list, filled(FACTORY.createStbAnaTrussProperty(), key)));
  }

  int springProperty(double stiffness) {
    return springs.computeIfAbsent(
        stiffness,
        _ -> {
          StbAnaSpringProperty spring = FACTORY.createStbAnaSpringProperty();
          spring.setSpring(stiffness);
          return append(
              model.getStbAnaProperties().getStbAnaSpringProperties().getStbAnaSpringProperty(),
              spring);
        });
  }

  /** Adds an element under the next id of its list, and returns that id. */
  static <T extends Identified> int append(List<T> list, T element) {
    element.setId(list.size() + 1);
    list.add(element);
    return element.getId();
  }

  private int material(double e, double g) {
    return materials.computeIfAbsent(
        new Material(e, g),
        _ -> {
          StbAnaMaterial material = FACTORY.createStbAnaMaterial();
          material.setE(e);
          material.setG(g);
          return append(model.getStbAnaMaterials().getStbAnaMaterial(), material);
        });
  }

  private int section(SectionProperties properties) {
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
          return append(model.getStbAnaSections().getStbAnaSection(), section);
        });
  }

  private int section(double area) {
    return sections.computeIfAbsent(
        area,
        _ -> {
          StbAnaSection section = FACTORY.createStbAnaSection();
          section.setAx(area);
          return append(model.getStbAnaSections().getStbAnaSection(), section);
        });
  }

  private static <T extends AnaSectionProperty> T filled(T property, Property key) {
    property.setIdMaterial(key.material());
    property.setIdSection(key.section());
    return property;
  }
}
