package org.honegumi.building.seismic;

import static org.honegumi.building.Sketch.at;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.frame.Vector3;

/**
 * Buildings whose weights are round numbers. A level is four steel cantilevers, 4 m high, on a bay
 * of 6 m by 4 m, with a slab and no girders.
 *
 * <p>A column has A = 300² − 280² = 11,600 mm², so it weighs 11,600 × 4,000 × 77e-6 = 3,572.8 N. A
 * slab with its seismic live load weighs 24 × (3.6 + 0.8) = 105.6 kN. A correction brings each
 * floor to 200 kN.
 */
final class Stand {
  static final double SLAB = 105_600;
  static final double COLUMNS = 4 * 3572.8;
  static final double W = 200_000;

  final Sketch sketch = new Sketch();
  private final StringBuilder weights = new StringBuilder();
  private String site = "";
  private String areas = "";
  private String groups = "<StbCalSeismicConditionGroup id='1'/>";
  private String cases = seismicCase(1, "X", 0) + seismicCase(2, "Y", 90);
  private String directions = "";
  private String given = "";
  private String conditions = "";

  /** Floors of these kinds, 4 m apart and named 1F and up, with nothing on them yet. */
  Stand(String... kinds) {
    for (int i = 0; i < kinds.length; i++) {
      sketch.story(i + 1 + "F", 4000 * i, kinds[i]);
    }
  }

  /** One tower, with 200 kN on each floor above the lowest. */
  static Stand tower(String... kinds) {
    Stand stand = new Stand(kinds);
    for (int floor = 1; floor < kinds.length; floor++) {
      stand.level(0, floor).round(floor + 1, 1, 1, floor < kinds.length - 1 ? 1 : 0.5);
    }
    return stand;
  }

  static Stand tower(int storeys) {
    return tower(Stream.generate(() -> "GENERAL").limit(storeys + 1).toArray(String[]::new));
  }

  static Vector3[] corners(double x, int floor) {
    return Stream.of(Sketch.bay(4000 * floor))
        .map(corner -> corner.plus(at(x, 0, 0)))
        .toArray(Vector3[]::new);
  }

  Stand level(double x, int floor) {
    Vector3[] tops = corners(x, floor);
    Stream.of(tops).forEach(top -> sketch.column(top.minus(at(0, 0, 4000)), top, 3, ""));
    sketch.slab("", tops);
    return this;
  }

  /** Makes 200 kN for each slab of a floor that has so many sets of four columns. */
  Stand round(int storyId, int group, int slabs, double sets) {
    weights.append(
        "<StbCalSeismicWeight id_story='%s' id_seismic_condition='%s' weight='%s'/>"
            .formatted(storyId, group, slabs * (W - SLAB) - sets * COLUMNS));
    return this;
  }

  Stand site(String attributes) {
    site = "<StbCalSeismicCondition " + attributes + "/>";
    return this;
  }

  Stand withCase(int id, String name, int direction) {
    cases += seismicCase(id, name, direction);
    return this;
  }

  Stand direction(int caseId, int group, double c0, String attributes) {
    directions +=
        ("<StbCalSeismicDirection id_loadcase='%s' id_seismic_condition='%s'"
                + " baseshear_coefficient1='%s' baseshear_coefficient2='1' %s/>")
            .formatted(caseId, group, c0, attributes);
    return this;
  }

  /** A value for case 1 and group 1. Call it for coefficients, shears and forces, in that order. */
  Stand given(String kind, int storyId, double value) {
    return given(
        "<StbCal%ss id_loadcase='1'><StbCal%1$s id_story='%s' id_seismic_condition='1' %s='%s'/>"
                .formatted(kind, storyId, kind.endsWith("force") ? "force" : "coefficient", value)
            + "</StbCal%ss>".formatted(kind));
  }

  Stand given(String xml) {
    given += xml;
    return this;
  }

  Stand area(int id, boolean isInclude, String... stories) {
    areas +=
        "<StbCalFloorDividedArea id='%s' name='area%1$s' isInclude='%s'>%s</StbCalFloorDividedArea>"
            .formatted(id, isInclude, String.join("", stories));
    return this;
  }

  String nodes(int storyId, Vector3... points) {
    return Stream.of(points)
        .map(point -> String.valueOf(sketch.node(point)))
        .collect(
            Collectors.joining(
                " ", "<StbCalStoryDivided id_story='" + storyId + "'>", "</StbCalStoryDivided>"));
  }

  Stand groups(String xml) {
    groups = xml;
    return this;
  }

  Stand diaphragms(int... areaIds) {
    conditions =
        IntStream.of(areaIds)
            .mapToObj("<StbCalFloorDiaphragm id='1%s' id_floor_divided_area='%1$s'/>"::formatted)
            .collect(Collectors.joining("", "<StbCalFloorDiaphragms>", "</StbCalFloorDiaphragms>"));
    return this;
  }

  Sketch finished() {
    return sketch.calData(
        "<StbCalCommon><StbCalLoadCondition>%s</StbCalLoadCondition>%s</StbCalCommon>"
                .formatted(site, within("FloorDividedAreas", areas))
            + within(
                "Load",
                within("LoadCases", cases)
                    + within(
                        "Seismic",
                        within("SeismicConditionGroups", groups)
                            + within("SeismicDirections", directions)
                            + within("SeismicWeights", weights.toString())
                            + given))
            + within("Condition", conditions));
  }

  Solved solved() {
    return Solved.of(finished());
  }

  static double[] shears(Solved solved, String caseName) {
    return solved.stories(caseName).stream().mapToDouble(StoryResult::shear).toArray();
  }

  private static String seismicCase(int id, String name, int direction) {
    return "<StbCalLoadCase id='%s' name='%s' category='ANALYSIS' kind='SEISMICLOAD' direction='%s'/>"
        .formatted(id, name, direction);
  }

  private static String within(String name, String content) {
    return content.isEmpty() ? "" : "<StbCal%s>%s</StbCal%1$s>".formatted(name, content);
  }
}
