package org.honegumi.stb.checks;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.binding.Labels;
import org.honegumi.stb.binding.Significance;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbArcAxis;
import org.honegumi.stb.model.StbPackage;
import org.honegumi.stb.model.StbPanelZoneArrangement;
import org.honegumi.stb.model.StbParallelAxis;
import org.honegumi.stb.model.StbRadialAxis;
import org.honegumi.stb.model.StbWeld;
import org.honegumi.stb.model.SteelShapeEntry;

/** Two elements of one kind under one id, or two steel shapes under one name. */
final class DuplicateIds {
  private record Key(EClass type, int id) {}

  private final Map<Key, EObject> byId = new HashMap<>();
  private final Map<String, EObject> shapes = new HashMap<>();
  private final Map<Integer, EObject> panelZones = new HashMap<>();
  private final CheckReport report;

  DuplicateIds(CheckReport report) {
    this.report = report;
  }

  void check(EObject object) {
    if (object instanceof StbPanelZoneArrangement zone && zone.isSetIdNode()) {
      EObject first = panelZones.putIfAbsent(zone.getIdNode(), zone);
      if (first != null) {
        report.warning("stb.duplicate-panel-zone", "", zone, report.lineOf(first));
      }
    }
    if (object instanceof Identified identified && Labels.ownsId(identified)) {
      EObject first = byId.putIfAbsent(new Key(numbering(object), identified.getId()), object);
      EAttribute id = StbPackage.eINSTANCE.getIdentified_Id();
      if (first != null && isNeverReferredTo(object)) {
        report.warning("stb.duplicate-id", "", object, report.lineOf(first), id);
      } else if (first != null) {
        report.error("stb.duplicate-id", object, report.lineOf(first), id);
      }
    } else if (object instanceof SteelShapeEntry shape && shape.getName() != null) {
      EObject first = shapes.putIfAbsent(shape.getName(), shape);
      if (first != null && haveSameSize(first, shape)) {
        report.warning("stb.repeated-shape", "", shape, report.lineOf(first));
      } else if (first != null) {
        report.error("stb.ambiguous-shape", shape, report.lineOf(first));
      }
    }
  }

  /** The four kinds of weld share their ids. */
  private static EClass numbering(EObject object) {
    return object.eContainer() instanceof StbWeld welds ? welds.eClass() : object.eClass();
  }

  private static boolean isNeverReferredTo(EObject object) {
    return object instanceof StbParallelAxis
        || object instanceof StbArcAxis
        || object instanceof StbRadialAxis
        || Significance.isDetail(object);
  }

  private static boolean haveSameSize(EObject first, EObject second) {
    return first.eClass() == second.eClass()
        && first.eClass().getEAllAttributes().stream()
            .filter(attribute -> !Significance.onlyDescribes(first, StbNames.xmlName(attribute)))
            .allMatch(attribute -> Objects.equals(first.eGet(attribute), second.eGet(attribute)));
  }
}
