package org.honegumi.stb.version1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.honegumi.core.xml.XmlElement;

/** In 1.x a steel section lists shapes by position. In 2.0 their element says how they combine. */
final class SteelFigures {
  private static final String CENTRE = "CENTER";
  private static final List<String> COLUMN_POSITIONS = List.of("BOTTOM", CENTRE, "TOP");
  private static final List<String> BEAM_POSITIONS =
      List.of("START", "HAUNCH_S", CENTRE, "HAUNCH_E", "END");
  private static final List<String> ENDS = List.of("start", "end");

  private final SteelShapes shapes;
  private final Leftovers leftovers;
  private final Findings findings;

  /** By the name of their section's element, followed by its id. */
  private final Map<String, List<XmlElement>> beams = new HashMap<>();

  SteelFigures(XmlElement model, SteelShapes shapes, Leftovers leftovers, Findings findings) {
    this.shapes = shapes;
    this.leftovers = leftovers;
    this.findings = findings;
    for (XmlElement beam : Members.of(model, "StbGirder", "StbBeam")) {
      String section =
          "StbSecBeam_" + Values.word(beam, "kind_structure") + Values.id(beam, "id_section");
      beams.computeIfAbsent(section, _ -> new ArrayList<>()).add(beam);
    }
  }

  void convert(XmlElement section) {
    switch (section.name()) {
      case "StbSecColumn_S" -> convert(section, "StbSecSteelColumn");
      case "StbSecColumn_SRC" -> convert(section, "StbSecSteelColumn_SRC");
      case "StbSecColumn_CFT" -> convert(section, "StbSecSteelColumn_CFT");
      case "StbSecBeam_S", "StbSecBeam_SRC" -> convert(section, "StbSecSteelBeam");
      case "StbSecBrace_S" -> convert(section, "StbSecSteelBrace");
      default -> {}
    }
  }

  private void convert(XmlElement section, String partName) {
    List<XmlElement> given = section.children(partName);
    List<XmlElement> named = given.stream().filter(SteelFigures::hasShape).toList();
    List<XmlElement> parts = named.isEmpty() ? given : named;
    if (parts.isEmpty()) {
      return;
    }
    given.forEach(leftovers::explain);
    boolean isBeam = partName.endsWith("Beam");
    Map<String, XmlElement> at = new LinkedHashMap<>();
    parts.forEach(part -> at.putIfAbsent(Values.word(part, "pos"), part));
    String form = at.size() < parts.size() ? "" : formOf(section, at, isBeam);
    if (form.isEmpty()) {
      List<String> positions = parts.stream().map(part -> Values.word(part, "pos")).toList();
      findings.error("stb.v1-bad-positions", section, String.join(", ", positions));
      return;
    }
    boolean atOneEnd = at.size() == 1 && !Set.of("ALL", CENTRE, "").containsAll(at.keySet());
    if (atOneEnd || parts.size() < given.size()) {
      findings.warn("stb.v1-blank-shape", section, "", String.join(", ", at.keySet()));
    }
    noteUnstatedDirection(section, parts);
    String family = section.name().substring("StbSec".length());
    XmlElement figure = Values.elementAt(section, "StbSecSteelFigure" + family);
    section.children().removeAll(parts);
    for (XmlElement part : at.values()) {
      // The element within says the same.
      part.remove("build_up_shape");
      figure.add(part.rename("StbSecSteel" + family + "_" + form));
    }
    if (at.size() == 1) {
      parts.getFirst().remove("pos");
    }
    section.add(figure);
  }

  private static boolean hasShape(XmlElement part) {
    return !Values.text(part, "shape").isEmpty() || !part.elements().isEmpty();
  }

  /** Empty if the positions make no sense. It may add the parts that the form needs. */
  private String formOf(XmlElement section, Map<String, XmlElement> at, boolean isBeam) {
    if (at.size() == 1) {
      return isBeam ? "Straight" : "Same";
    }
    if (!(isBeam ? BEAM_POSITIONS : COLUMN_POSITIONS).containsAll(at.keySet())) {
      return "";
    }
    if (isBeam) {
      return beamForm(section, at);
    }
    if (!at.containsKey(CENTRE)) {
      return "NotSame";
    }
    extendCentre(at, COLUMN_POSITIONS);
    return "ThreeTypes";
  }

  /** Whether the shape changes at a haunch or at a joint shows only in the members. */
  private String beamForm(XmlElement section, Map<String, XmlElement> at) {
    List<XmlElement> members =
        beams.getOrDefault(section.name() + Values.id(section, "id"), List.of());
    boolean haunches = any(members, "haunch_", "");
    if (at.keySet().equals(Set.of("START", "END"))) {
      if (haunches || any(members, "joint_", "")) {
        findings.warn("stb.v1-taper-assumed", section, "");
      }
      return "Taper";
    }
    if (!at.containsKey(CENTRE)) {
      return "";
    }
    boolean fiveTypes = at.containsKey("HAUNCH_S") || at.containsKey("HAUNCH_E");
    boolean platesOnly = shapes.haveOneOutline(at.values()) && any(members, "joint_", "");
    if (!fiveTypes && (!haunches || platesOnly)) {
      return "Joint";
    }
    if (!fiveTypes && !any(members, "joint_", "haunch_")) {
      return "Haunch";
    }
    if (at.size() < 3) {
      extendCentre(
          at, List.of(at.containsKey("START") || at.containsKey("HAUNCH_S") ? "END" : "START"));
    }
    return "FiveTypes";
  }

  /** Whether an end of some member has the one length and lacks the other, which may be empty. */
  private static boolean any(List<XmlElement> members, String with, String without) {
    return members.stream()
        .anyMatch(
            member ->
                ENDS.stream()
                    .anyMatch(
                        end ->
                            !Values.isPlaceholder(member.get(with + end))
                                && Values.isPlaceholder(member.get(without + end))));
  }

  private static void extendCentre(Map<String, XmlElement> at, List<String> positions) {
    XmlElement centre = at.get(CENTRE);
    positions.forEach(pos -> at.putIfAbsent(pos, centre.copyAt(centre.line()).set("pos", pos)));
  }

  private void noteUnstatedDirection(XmlElement section, List<XmlElement> parts) {
    if ((section.is("StbSecColumn_S") || section.is("StbSecColumn_CFT"))
        && Values.text(section, "direction").isEmpty()
        && !parts.stream().allMatch(shapes::isAlikeBothWays)) {
      findings.warn("stb.v1-direction-assumed", section, "");
    }
  }
}
