package org.honegumi.building.input;

import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.StbCalLoad;
import org.honegumi.stb.model.StbCalLoadArrangements;
import org.honegumi.stb.model.StbDampingDevice;
import org.honegumi.stb.model.StbFrameDampingDevice;
import org.honegumi.stb.model.StbIsolatingDevice;
import org.honegumi.stb.model.StbPile;

/**
 * Names whatever a file holds that the analysis leaves out. It lists what is honoured, so that
 * nothing can be overlooked. A load left out is an error, and a condition left out is a warning.
 */
public final class UnhonouredInput {
  private static final Set<String> CONTAINERS =
      Set.of(
          "StbCalCommon",
          "StbCalLoadCondition",
          "StbCalLiveloads",
          "StbCalLoad",
          "StbCalFinish",
          "StbCalMemberFinishes_RC",
          "StbCalLoadCases",
          "StbCalAdditionalLoads",
          "StbCalSeismic",
          "StbCalSeismicConditionGroups",
          "StbCalSeismicDirections",
          "StbCalCondition",
          "StbCalMemberConditions",
          "StbCalNodeRestrictions",
          "StbCalLoadArrangements",
          "StbCalConditionArrangements");

  private static final Set<String> HONOURED =
      Set.of(
          "StbCalSeismicCondition",
          "StbCalSeismicConditionGroup",
          "StbCalSeismicDirection",
          "StbCalLoadCase",
          "StbCalLiveload",
          "StbCalSlabLiveLoadArr",
          "StbCalSlabFinish_RC",
          "StbCalSlabFinish_RC_Arr",
          "StbCalMemberLoad",
          "StbCalGirderMemberLoadArr",
          "StbCalBeamMemberLoadArr",
          "StbCalAreaLoad",
          "StbCalSlabAreaLoadArr",
          "StbCalPointLoad",
          "StbCalNodePointLoadArr",
          "StbCalColumnCondition",
          "StbCalColumnConditionArr",
          "StbCalGirderCondition",
          "StbCalGirderConditionArr",
          "StbCalNodeRestriction",
          "StbCalNodeRestrictionArr");

  private UnhonouredInput() {}

  public static void report(CalData data, Findings findings) {
    if (data.root().getStbCalData() != null) {
      walk(data.root().getStbCalData(), findings);
    }
    StbIndex index = data.index();
    index.all(StbIsolatingDevice.class).forEach(it -> findings.error("building.isolator", it));
    Stream.<EObject>concat(
            index.all(StbDampingDevice.class).stream(),
            index.all(StbFrameDampingDevice.class).stream())
        .forEach(damper -> findings.warnOfMany("building.damper-ignored", damper));
    index.all(StbPile.class).forEach(pile -> findings.warnOfMany("building.pile-ignored", pile));
  }

  private static void walk(EObject parent, Findings findings) {
    for (EObject child : parent.eContents()) {
      String name = StbNames.elementName(child);
      if (CONTAINERS.contains(name)) {
        walk(child, findings);
      } else if (HONOURED.contains(name) ? refersToParts(child) : holdsData(child)) {
        if (isLoad(child)) {
          findings.error("building.load-not-supported", child);
        } else {
          findings.warnOfMany("building.condition-ignored", child);
        }
      }
    }
  }

  /** Split members and seismic groups for parts of a floor are not modelled. */
  private static boolean refersToParts(EObject element) {
    return element.eClass().getEAllAttributes().stream()
        .filter(element::eIsSet)
        .map(StbNames::xmlName)
        .anyMatch(name -> name.endsWith("CalMemList") || name.equals("id_floor_divided_area"));
  }

  private static boolean holdsData(EObject element) {
    return element.eClass().getEAllAttributes().stream().anyMatch(element::eIsSet)
        || element.eContents().stream().anyMatch(UnhonouredInput::holdsData);
  }

  private static boolean isLoad(EObject element) {
    for (EObject owner = element; owner != null; owner = owner.eContainer()) {
      if (owner instanceof StbCalLoad || owner instanceof StbCalLoadArrangements) {
        return true;
      }
    }
    return false;
  }
}
