package org.honegumi.frame;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.model.AnaElement;
import org.honegumi.stb.model.AnaSectionProperty;
import org.honegumi.stb.model.StbAnaPlaneProperty;
import org.honegumi.stb.model.StbAnaSpringProperty;

/** The properties that elements refer to. Each is read once, and its faults are reported. */
final class ElementProperties {
  private final ModelIndex index;
  private final Findings findings;
  private final Map<AnaSectionProperty, Optional<Rigidities>> rigidities = new HashMap<>();
  private final Map<StbAnaPlaneProperty, Optional<Sheet>> sheets = new HashMap<>();

  ElementProperties(ModelIndex index, Findings findings) {
    this.index = index;
    this.findings = findings;
  }

  Optional<Rigidities> rigidities(AnaElement element, Class<? extends AnaSectionProperty> type) {
    return index
        .resolve(element, type, element.getIdProperty())
        .flatMap(
            property ->
                rigidities.computeIfAbsent(
                    property, each -> Rigidities.read(each, index, findings)));
  }

  Optional<Sheet> sheet(AnaElement element) {
    return index
        .resolve(element, StbAnaPlaneProperty.class, element.getIdProperty())
        .flatMap(
            property ->
                sheets.computeIfAbsent(property, each -> Sheet.read(each, index, findings)));
  }

  /** The stiffness of a spring property, or NaN after reporting its fault. */
  double spring(EObject referrer, int propertyId) {
    Optional<StbAnaSpringProperty> property =
        index.resolve(referrer, StbAnaSpringProperty.class, propertyId);
    if (property.isEmpty()) {
      return Double.NaN;
    }
    double stiffness = property.get().getSpring();
    if (stiffness < 0) {
      findings.error("frame.negative", property.get(), "spring", stiffness);
      return Double.NaN;
    }
    return Math.abs(stiffness);
  }
}
