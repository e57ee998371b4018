package org.honegumi.stb.binding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.jspecify.annotations.Nullable;

/**
 * How the features of a class appear in XML.
 *
 * @param name the element's name
 * @param attributes by XML name, in the schema's order
 * @param children likewise; an element that holds only a list of numbers is an {@link EAttribute}
 * @param content the list that is the element's own text, or null
 * @param names the XML name of each feature
 */
public record Layout(
    String name,
    Map<String, EAttribute> attributes,
    Map<String, EStructuralFeature> children,
    @Nullable EAttribute content,
    Map<EStructuralFeature, String> names) {
  private static final Map<EClass, Layout> LAYOUTS = new ConcurrentHashMap<>();

  public static Layout of(EClass type) {
    Layout known = LAYOUTS.get(type);
    return known != null ? known : LAYOUTS.computeIfAbsent(type, Layout::describe);
  }

  /** The names of the children that the schema allows, in its order. */
  public List<String> childNames() {
    return new ArrayList<>(children.keySet());
  }

  /** Synchronized, as EMF fills its own caches of metadata without locks. */
  private static synchronized Layout describe(EClass type) {
    ExtendedMetaData metaData = ExtendedMetaData.INSTANCE;
    Map<String, EAttribute> attributes = new LinkedHashMap<>();
    Map<String, EStructuralFeature> children = new LinkedHashMap<>();
    Map<EStructuralFeature, String> names = new LinkedHashMap<>();
    EAttribute content = null;
    for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
      String name = metaData.getName(feature);
      switch (metaData.getFeatureKind(feature)) {
        case ExtendedMetaData.ATTRIBUTE_FEATURE -> attributes.put(name, (EAttribute) feature);
        case ExtendedMetaData.ELEMENT_FEATURE -> children.put(name, feature);
        default -> {
          content = (EAttribute) feature;
          name = feature.getName();
        }
      }
      names.put(feature, name);
    }
    return new Layout(elementName(type), attributes, children, content, names);
  }

  /** A type is named after its element, but for the root and for hyphens, which Java lacks. */
  private static String elementName(EClass type) {
    String name = ExtendedMetaData.INSTANCE.getName(type);
    return name.equals("StBridge")
        ? "ST_BRIDGE"
        : name.replaceFirst("^(StbSec(Roll|Build))_", "$1-");
  }
}
