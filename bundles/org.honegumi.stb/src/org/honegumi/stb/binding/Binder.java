package org.honegumi.stb.binding;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Location;
import org.honegumi.core.Messages;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbFactory;

/** Builds the model from a tree in the 2.1 form. What it cannot place stays in the tree. */
public final class Binder {
  /**
   * A model and where it came from.
   *
   * @param sources the element behind each object
   * @param findings what was left out of the model, other than the faults
   */
  public record Bound(
      StBridge root,
      Map<EObject, XmlElement> sources,
      List<Fault> faults,
      List<Diagnostic> findings) {}

  private static final Messages MESSAGES = Messages.of(Binder.class);
  private static final int SHOWN_CHARACTERS = 60;

  private final String file;
  private final Map<EObject, XmlElement> sources = new IdentityHashMap<>();
  private final List<Fault> faults = new ArrayList<>();
  private final Repeats findings = new Repeats();

  private Binder(String file) {
    this.file = file;
  }

  public static Bound bind(XmlElement tree, String file) {
    Binder binder = new Binder(file);
    StBridge root = StbFactory.eINSTANCE.createStBridge();
    binder.fill(root, tree);
    return new Bound(root, binder.sources, binder.faults, binder.findings.folded());
  }

  private void fill(EObject object, XmlElement element) {
    sources.put(object, element);
    Layout layout = Layout.of(object.eClass());
    List<String> names = element.attributeNames();
    // The id comes first, since the messages about the rest name it.
    if (names.remove("id")) {
      names.addFirst("id");
    }
    for (String name : names) {
      EAttribute attribute = layout.attributes().get(name);
      if (attribute != null) {
        set(object, attribute, name, String.valueOf(element.get(name)), element);
      } else if (!name.startsWith("xmlns") && !name.startsWith("xsi:")) {
        warn("stb.unknown-attribute", object, element, name);
      }
    }
    EAttribute content = layout.content();
    if (content != null) {
      set(object, content, element.name(), element.text(), element);
    } else if (!element.text().isEmpty()) {
      warn("stb.unknown-text", object, element, "");
    }
    for (XmlElement child : element.children()) {
      if (child.isElement()) {
        place(object, layout, child);
      }
    }
  }

  private void place(EObject parent, Layout layout, XmlElement element) {
    EStructuralFeature feature = layout.children().get(element.name());
    if (feature == null) {
      warn("stb.unknown-element", parent, element, element.name());
    } else if (!feature.isMany() && parent.eIsSet(feature)) {
      Location location = locate(parent, element);
      findings.add(
          "repeated " + element.name(),
          () ->
              MESSAGES.error("stb.repeated-element", location, location.element(), element.name()));
    } else if (feature instanceof EReference containment) {
      EObject child = EcoreUtil.create(containment.getEReferenceType());
      attach(parent, containment, child);
      fill(child, element);
    } else {
      set(parent, (EAttribute) feature, element.name(), element.text(), element);
    }
  }

  /** Adds a child that is in no list yet, without the search that would make reading quadratic. */
  @SuppressWarnings("unchecked") // EMF's reflection is untyped.
  public static void attach(EObject parent, EReference containment, EObject child) {
    if (containment.isMany()) {
      ((InternalEList<EObject>) parent.eGet(containment)).addUnique(child);
    } else {
      parent.eSet(containment, child);
    }
  }

  private void set(EObject object, EAttribute attribute, String name, String text, XmlElement at) {
    if (Values.isBlank(attribute, text)) {
      // A required value that is blank is reported with those that are missing.
      if (!attribute.isRequired()) {
        warn("stb.empty-value", object, at, name);
      }
      return;
    }
    Object value = Values.parse(attribute, text);
    if (value != null) {
      object.eSet(attribute, value);
    } else {
      reject(object, attribute, name, text, locate(object, at));
    }
  }

  private void reject(
      EObject object, EAttribute attribute, String name, String text, Location location) {
    String shown = text.strip().replaceAll("\\s+", " ");
    if (shown.length() > SHOWN_CHARACTERS) {
      shown = shown.substring(0, SHOWN_CHARACTERS) + "…";
    }
    Class<?> type = attribute.getEAttributeType().getInstanceClass();
    boolean isChoice = type == boolean.class || type.isEnum();
    String code = isChoice ? "stb.bad-choice" : "stb.bad-number";
    Object[] arguments = {location.element(), name, shown, expected(attribute)};
    if (isChoice && Significance.onlyDescribes(object, name)) {
      findings.add(code + attribute.getName(), () -> MESSAGES.warning(code, location, arguments));
    } else {
      faults.add(new Fault(object, attribute, MESSAGES.error(code, location, arguments)));
    }
  }

  private static String expected(EAttribute attribute) {
    if (attribute.getEAttributeType() instanceof EEnum choices) {
      return choices.getELiterals().stream()
          .map(EEnumLiteral::getLiteral)
          .collect(Collectors.joining(", "));
    }
    return MESSAGES.text(
        "expected." + attribute.getEAttributeType().getInstanceClass().getSimpleName());
  }

  private void warn(String code, EObject object, XmlElement at, String what) {
    findings.add(
        code + object.eClass().getName() + " " + what,
        () -> MESSAGES.warning(code, locate(object, at), Labels.of(object), what));
  }

  private Location locate(EObject object, XmlElement element) {
    return new Location(file, element.line(), Labels.of(object));
  }
}
