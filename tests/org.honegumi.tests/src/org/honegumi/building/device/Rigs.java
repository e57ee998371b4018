package org.honegumi.building.device;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.honegumi.building.Sketch.at;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.InvalidInputException;
import org.honegumi.core.Progress;
import org.honegumi.core.Severity;
import org.honegumi.frame.CaseResult;
import org.honegumi.frame.LineElement;
import org.honegumi.frame.Vector3;
import org.honegumi.loads.Script;
import org.honegumi.stb.StbNames;
import org.honegumi.workflow.AnalysisSource;
import org.honegumi.workflow.Workflow;

/** Small buildings with devices. */
final class Rigs {
  static final String SPECIFIED = "<StbSecSpecificationDampingDevice/>";

  private Rigs() {}

  /** One RC storey on four isolators, each 1 m high. */
  static Sketch onIsolators(String attributes, String property, String ratio) {
    return onIsolators(Sketch.bay(0), attributes, property, ratio);
  }

  static Sketch onIsolators(Vector3[] corners, String attributes, String property, String ratio) {
    Sketch sketch =
        new Sketch()
            .story("PIT", -1000, "ISOLATION")
            .story("1F", 0, "GENERAL")
            .story("2F", 4000, "GENERAL");
    Vector3[] roof = Stream.of(corners).map(it -> it.plus(at(0, 0, 4000))).toArray(Vector3[]::new);
    for (int i = 0; i < 4; i++) {
      sketch.girder(corners[i], corners[(i + 1) % 4], 1, "");
      String ends = sketch.ends(corners[i].minus(at(0, 0, 1000)), corners[i]);
      sketch.member("IsolatingDevice", ends + "id_section='1' " + attributes, "");
    }
    return sketch
        .slab("", corners)
        .frameUnder(roof)
        .slab("", roof)
        .section(
            "<StbSecIsolatingDevice id='1' name='I1'><StbSecSpecificationIsolatingDevice/></StbSecIsolatingDevice>")
        .calData(
            property.isEmpty()
                ? ""
                : calData("Isolating", property, ratio, "<#RatioMemList>1 2 3 4</#RatioMemList>"));
  }

  /** The property's attributes and content follow its id and name. */
  static Sketch withDamper(Sketch sketch, String section, String property, String ratio) {
    String members =
        sketch.text().contains("<StbFrameDampingDevice ")
            ? "<#RatioMemList/><#RatioMemFrameList>1</#RatioMemFrameList>"
            : "<#RatioMemList>1</#RatioMemList><#RatioMemFrameList/>";
    return sketch
        .section("<StbSecDampingDevice id='1' name='D1'>" + section + "</StbSecDampingDevice>")
        .calData(property.isEmpty() ? "" : calData("Damping", property, ratio, members));
  }

  /** Connection pieces at both ends, of a column section of {@link Sketch}. */
  static String pieces(int section, double length) {
    return Stream.of("start", "end")
        .map(
            end ->
                "isMemberArrangement_%s='true' kind_structure_%1$s='%s' id_section_%1$s='%s' connection_length_%1$s='%s' "
                    .formatted(end, section == 3 ? "S" : "RC", section, length))
        .collect(Collectors.joining());
  }

  static List<LineElement> elements(Solved solved, String kind, int id) {
    return solved.analysis().solution().elements().stream()
        .filter(it -> solved.building().sources().get(it.id()).getId() == id)
        .filter(it -> StbNames.elementName(solved.building().sources().get(it.id())).equals(kind))
        .toList();
  }

  /** The codes of the errors of a sketch that must be refused. */
  static List<String> errors(Sketch sketch, String script) {
    Diagnostics diagnostics = new Diagnostics();
    Script loads = new Script("sketch.loads", script);
    assertThatThrownBy(
            () ->
                Workflow.analyze(
                    sketch.document(), loads, AnalysisSource.REBUILD, diagnostics, Progress.NONE))
        .isInstanceOf(InvalidInputException.class);
    return diagnostics.of(Severity.ERROR).stream().map(Diagnostic::code).distinct().toList();
  }

  static List<String> codes(Solved solved) {
    return solved.diagnostics().all().stream().map(Diagnostic::code).toList();
  }

  /**
   * The stiffness that an upright element shows along X in a case: its shear over the slip between
   * the tips of rigid arms that meet at a height above its foot.
   */
  static double solvedShearStiffness(
      Solved solved, String caseName, LineElement link, double hinge) {
    CaseResult result = solved.result(caseName);
    double[] foot = result.displacement(link.startNode());
    double[] head = result.displacement(link.endNode());
    double upperArm = link.end().z() - link.start().z() - hinge;
    return result.globalEndForces(link)[6]
        / (head[0] - head[4] * upperArm - foot[0] - foot[4] * hinge);
  }

  private static String calData(String kind, String property, String ratio, String members) {
    return """
        <StbCalCondition><StbCalDeviceProperties><# id='1' name='P' %s</#></StbCalDeviceProperties>
        <StbCalDevicePropertyRatios><#Ratio id='1' %s/></StbCalDevicePropertyRatios>
        </StbCalCondition><StbCalConditionArrangements>
        <#Arr><#List>1</#List><#SecList>1</#SecList></#Arr>
        <#RatioArr><#RatioList>1</#RatioList>%s</#RatioArr>
        </StbCalConditionArrangements>
        """
        .formatted(property, ratio, members)
        .replace("#", "StbCal" + kind + "DeviceProperty");
  }
}
