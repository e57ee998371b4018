package org.honegumi.stb.xmi;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Location;
import org.honegumi.core.Messages;
import org.honegumi.core.xml.XmlDocument;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.core.xml.XmlReader;
import org.honegumi.core.xml.XmlStyle;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.StbReader;
import org.honegumi.stb.StbVersion;
import org.honegumi.stb.binding.Layout;
import org.honegumi.stb.binding.Unbinder;
import org.honegumi.stb.model.StbPackage;

/**
 * Reads XMI by giving its tree the names of ST-Bridge 2.1. So it has the limits, the tolerance and
 * the located faults of any other file. EMF's own loader would follow links out of the file.
 */
public final class XmiReader {
  private static final Messages MESSAGES = Messages.of(XmiReader.class);

  private final String file;
  private final Diagnostics diagnostics;

  private XmiReader(String file, Diagnostics diagnostics) {
    this.file = file;
    this.diagnostics = diagnostics;
  }

  public static StbDocument read(byte[] bytes, String file, Diagnostics diagnostics) {
    XmiReader reader = new XmiReader(file, diagnostics);
    XmlElement root = reader.modelIn(XmlReader.read(bytes, file, diagnostics).root());
    root.attributeNames().stream().filter(name -> name.startsWith("xmlns")).forEach(root::remove);
    reader.translate(root, StbPackage.eINSTANCE.getStBridge());
    root.rename(StbNames.typeName(StbPackage.eINSTANCE.getStBridge()))
        .set("version", StbVersion.V2_1_0.text())
        .set("xmlns", StbPackage.eNS_URI);
    return StbReader.read(new XmlDocument(root, XmlStyle.NEW), file, diagnostics);
  }

  /** Some tools wrap even a single root in {@code xmi:XMI}. */
  private XmlElement modelIn(XmlElement root) {
    List<XmlElement> roots = root.is("xmi:XMI") ? root.elements() : List.of(root);
    if (roots.size() != 1 || !roots.getFirst().name().matches("(.+:)?StBridge")) {
      Location location = new Location(file, root.line(), root.name());
      throw diagnostics.fatal(MESSAGES.error("stb.xmi-foreign", location, root.name()));
    }
    return roots.getFirst();
  }

  private void translate(XmlElement element, EClass type) {
    if (element.has("href")) {
      Location location = new Location(file, element.line(), element.name());
      throw diagnostics.fatal(
          MESSAGES.error(
              "stb.xmi-link", location, element.name(), String.valueOf(element.get("href"))));
    }
    Layout layout = Layout.of(type);
    for (XmlElement child : element.elements()) {
      EStructuralFeature feature = type.getEStructuralFeature(child.name());
      if (feature instanceof EReference containment) {
        translate(child.rename(StbNames.xmlName(feature)), containment.getEReferenceType());
      } else if (feature != null && !element.has(child.name())) {
        // XMI may give any value as an element.
        element.set(child.name(), child.text()).children().remove(child);
      }
    }
    for (String name : element.attributeNames()) {
      EStructuralFeature feature = type.getEStructuralFeature(name);
      if (name.startsWith("xmi:") || name.startsWith("xsi:")) {
        element.remove(name);
      } else if (feature instanceof EAttribute attribute) {
        place(element, attribute, layout);
      }
    }
  }

  /** A list of numbers is an attribute in XMI, and text in ST-Bridge. */
  private static void place(XmlElement element, EAttribute attribute, Layout layout) {
    String xmlName = StbNames.xmlName(attribute);
    if (layout.attributes().containsValue(attribute)) {
      element.renameAttribute(attribute.getName(), xmlName);
      return;
    }
    String text = String.valueOf(element.remove(attribute.getName()));
    if (attribute == layout.content()) {
      element.setText(text);
    } else {
      int at = Unbinder.placeFor(xmlName, element.children(), layout.childNames());
      element.children().add(at, element.derive(xmlName).setText(text));
    }
  }
}
