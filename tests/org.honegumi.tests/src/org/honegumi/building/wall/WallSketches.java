package org.honegumi.building.wall;

import static org.honegumi.building.Sketch.at;

import java.util.List;
import java.util.stream.Stream;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.building.working.Step;
import org.honegumi.core.Diagnostic;
import org.honegumi.frame.PlaneElement;
import org.honegumi.frame.Vector3;
import org.honegumi.frame.WallElement;

/** Small buildings with walls, and what the tests read from them. Fc24 has E = 22,668.95. */
final class WallSketches {
  static final double E = 22_668.946;
  static final double G = E / 2.4;

  private WallSketches() {}

  /** One bay with girder 5 on the ground under girder 1, between columns 1 and 2. */
  static Sketch frame() {
    return Sketch.tower(1).girder(at(0, 0, 0), at(6000, 0, 0), 1, "");
  }

  /** Wall 1 fills that frame: 6,000 by 4,000 between nodes, and 5,400 by 3,300 clear. */
  static Sketch walled(String attributes) {
    return frame().wall(attributes, upright(0, 6000, 0, 4000));
  }

  /** A rectangle in the plane Y = 0. */
  static Vector3[] upright(double left, double right, double foot, double head) {
    return between(at(left, 0, foot), at(right, 0, foot), head - foot);
  }

  static Vector3[] between(Vector3 start, Vector3 end, double height) {
    Vector3 up = at(0, 0, height);
    return new Vector3[] {start, end, end.plus(up), start.plus(up)};
  }

  /** Each opening is x, y, width and height. A sketch takes one call. */
  static Sketch open(Sketch sketch, int wall, int[]... openings) {
    for (int i = 0; i < openings.length; i++) {
      int[] it = openings[i];
      sketch
          .member(
              "OpenArrangement",
              "id_section='%s' kind_member='WALL' id_member='%s' position_X='%s' position_Y='%s' rotate='0'"
                  .formatted(i + 1, wall, it[0], it[1]),
              "")
          .section(
              "<StbSecOpen_RC id='%s' length_X='%s' length_Y='%s'/>"
                  .formatted(i + 1, it[2], it[3]));
    }
    return sketch;
  }

  static int[] hole(int x, int y, int width, int height) {
    return new int[] {x, y, width, height};
  }

  static List<WallElement> elements(Solved solved) {
    return solved.analysis().solution().elementsOf(WallElement.class);
  }

  static List<PlaneElement> planes(Solved solved) {
    return solved.analysis().solution().elementsOf(PlaneElement.class);
  }

  static long supportCount(Solved solved) {
    return solved.building().geometry().skeleton().frameJoints().stream()
        .filter(joint -> solved.building().frame().supports().at(joint).isPresent())
        .count();
  }

  static List<String> codes(Solved solved) {
    return solved.diagnostics().all().stream().map(Diagnostic::code).toList();
  }

  /** The value of a symbol in the first step of a working that gives it. */
  static double figure(List<Step> working, String symbol) {
    return working.stream()
        .flatMap(step -> Stream.concat(step.inputs().stream(), step.results().stream()))
        .filter(figure -> figure.symbol().equals(symbol))
        .findFirst()
        .orElseThrow()
        .value();
  }

  /** A case named Push, with a force along X on each node of a floor. */
  static String push(String story, int kilonewtons) {
    return "case Push { force fx %s kN on nodes at story \"%s\" }\n".formatted(kilonewtons, story);
  }
}
