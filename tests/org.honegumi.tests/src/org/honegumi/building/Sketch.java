package org.honegumi.building;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.honegumi.core.Diagnostics;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbReader;

/**
 * Writes small ST-Bridge 2.1 buildings for tests. Concrete is Fc24.
 *
 * <p>Sections: columns 1 (RC 600×600), 2 (RC 800 in X by 400 in Y) and 3 (box 300×300×10); girders
 * and beams 1 (RC 400×700), 2 (RC 300×500) and 3 (built-up H 400×200×10×20); brace 1 (that H); slab
 * 1 (150 thick); wall 1 (200 thick).
 */
public final class Sketch {
  private static final String SECTIONS =
      """
      <StbSecColumn_RC id="1" name="C1"><StbSecFigureColumn_RC>
        <StbSecColumnRect width_X="600" width_Y="600"/></StbSecFigureColumn_RC></StbSecColumn_RC>
      <StbSecColumn_RC id="2" name="C2"><StbSecFigureColumn_RC>
        <StbSecColumnRect width_X="800" width_Y="400"/></StbSecFigureColumn_RC></StbSecColumn_RC>
      <StbSecColumn_S id="3" name="C3"><StbSecSteelFigureColumn_S>
        <StbSecSteelColumn_S_Same shape="box" strength_main="SN400B"/>
        </StbSecSteelFigureColumn_S></StbSecColumn_S>
      <StbSecBeam_RC id="1" name="G1"><StbSecFigureBeam_RC order="1">
        <StbSecBeamStraight width="400" depth="700"/></StbSecFigureBeam_RC></StbSecBeam_RC>
      <StbSecBeam_RC id="2" name="B1"><StbSecFigureBeam_RC order="1">
        <StbSecBeamStraight width="300" depth="500"/></StbSecFigureBeam_RC></StbSecBeam_RC>
      <StbSecBeam_S id="3" name="G3"><StbSecSteelFigureBeam_S><StbSecSteelBeam_S_Shape order="1">
        <StbSecSteelBeamStraight shape="H" strength_main="SN400B"/>
        </StbSecSteelBeam_S_Shape></StbSecSteelFigureBeam_S></StbSecBeam_S>
      <StbSecBrace_S id="1" name="V1"><StbSecSteelFigureBrace_S>
        <StbSecSteelBrace_S_Same shape="H" strength_main="SN400B"/>
        </StbSecSteelFigureBrace_S></StbSecBrace_S>
      <StbSecSlab_RC id="1" name="S1"><StbSecSlab_RC_Conventional><StbSecFigureSlab_RC_Conventional>
        <StbSecSlab_RC_ConventionalStraight depth="150"/>
        </StbSecFigureSlab_RC_Conventional></StbSecSlab_RC_Conventional></StbSecSlab_RC>
      <StbSecWall_RC id="1" name="W1"><StbSecFigureWall_RC>
        <StbSecWall_RC_Straight t="200"/></StbSecFigureWall_RC></StbSecWall_RC>
      <StbSecSteel><StbSecBuild-H name="H" A="400" B="200" t1="10" t2="20"/>
        <StbSecBuild-BOX name="box" A="300" B="300" t1="10" t2="10"/></StbSecSteel>
      """;
  private static final List<String> MEMBER_ORDER =
      List.of(
          "Column",
          "Post",
          "Girder",
          "Beam",
          "Brace",
          "Slab",
          "Wall",
          "IsolatingDevice",
          "DampingDevice",
          "FrameDampingDevice",
          "Footing",
          "StripFooting",
          "Pile",
          "FoundationColumn",
          "Parapet",
          "OpenArrangement");

  private final Map<Vector3, Integer> nodeIds = new HashMap<>();
  private final List<String> nodes = new ArrayList<>();
  private final List<String> stories = new ArrayList<>();
  private final Map<String, List<String>> members = new HashMap<>();
  private String calData = "";
  private Function<String, String> edits = text -> text;

  public static Vector3 at(double x, double y, double z) {
    return new Vector3(x, y, z);
  }

  /** The corners of a bay of 6 m in X by 4 m in Y, anticlockwise from the origin. */
  public static Vector3[] bay(double z) {
    return new Vector3[] {at(0, 0, z), at(6000, 0, z), at(6000, 4000, z), at(0, 4000, z)};
  }

  /** RC storeys of 4 m on {@link #bay}: columns, girders and slab, numbered from 1 upwards. */
  public static Sketch tower(int storeys) {
    Sketch sketch = new Sketch().story("1F", 0, "GENERAL");
    for (int floor = 1; floor <= storeys; floor++) {
      Vector3[] corners = bay(4000 * floor);
      sketch.story(floor + 1 + "F", 4000 * floor, "GENERAL").frameUnder(corners).slab("", corners);
    }
    return sketch;
  }

  /** A column of 4 m under each corner, and a girder from each corner to the next. */
  public Sketch frameUnder(Vector3... corners) {
    for (int i = 0; i < corners.length; i++) {
      column(corners[i].minus(at(0, 0, 4000)), corners[i], 1, "");
      girder(corners[i], corners[(i + 1) % corners.length], 1, "");
    }
    return this;
  }

  public int node(Vector3 point) {
    return nodeIds.computeIfAbsent(point, this::separateNode);
  }

  /** A new node, even where there is one already. Later members at this point use it. */
  public Sketch duplicateNode(Vector3 point) {
    nodeIds.put(point, separateNode(point));
    return this;
  }

  public Sketch story(String name, double height, String kind) {
    stories.add(
        "<StbStory id='%s' name='%s' height='%s' kind='%s'/>"
            .formatted(stories.size() + 1, name, height, kind));
    return this;
  }

  public Sketch column(Vector3 bottom, Vector3 top, int section, String attributes) {
    String ends = "id_node_bottom='%s' id_node_top='%s' ".formatted(node(bottom), node(top));
    return member("Column", ends + kind(section) + attributes, "");
  }

  public Sketch girder(Vector3 start, Vector3 end, int section, String attributes) {
    String foundation = attributes.contains("isFoundation") ? "" : " isFoundation='false'";
    return member("Girder", ends(start, end) + kind(section) + attributes + foundation, "");
  }

  public Sketch beam(Vector3 start, Vector3 end) {
    return member("Beam", ends(start, end) + kind(2) + "isFoundation='false'", "");
  }

  public Sketch brace(Vector3 start, Vector3 end, String attributes) {
    return member(
        "Brace", ends(start, end) + "id_section='1' kind_structure='S' " + attributes, "");
  }

  public Sketch slab(String attributes, Vector3... corners) {
    String normal = attributes.contains("kind_slab") ? "" : " kind_slab='NORMAL'";
    return member("Slab", kind(1) + "isFoundation='false' " + attributes + normal, order(corners));
  }

  public Sketch wall(String attributes, Vector3... corners) {
    return member("Wall", kind(1) + "kind_layout='ON_GIRDER' " + attributes, order(corners));
  }

  public Sketch calData(String content) {
    calData = "<StbCalData>" + content + "</StbCalData>";
    return this;
  }

  public Sketch section(String xml) {
    return replacing("<StbSecSteel>", xml + "<StbSecSteel>");
  }

  public Sketch steel(String xml) {
    return replacing("</StbSecSteel>", xml + "</StbSecSteel>");
  }

  /** Changes the finished text, which must hold {@code old}. */
  public Sketch replacing(String old, String replacement) {
    edits =
        edits.andThen(
            text -> {
              assertThat(text).contains(old);
              return text.replace(old, replacement);
            });
    return this;
  }

  public StbDocument document() {
    return StbReader.read(text().getBytes(StandardCharsets.UTF_8), "sketch.stb", new Diagnostics());
  }

  public String text() {
    StringBuilder text =
        new StringBuilder(
            """
            <ST_BRIDGE version="2.1.0" xmlns="https://www.building-smart.or.jp/dl">
            <StbCommon project_name="p" app_name="a" app_version="1" strength_concrete="Fc24"/>
            <StbModel>
            """);
    text.append(container("Nodes", nodes)).append(container("Stories", stories));
    text.append("<StbMembers>");
    MEMBER_ORDER.forEach(
        kind -> text.append(container(kind + "s", members.getOrDefault(kind, List.of()))));
    text.append("</StbMembers><StbSections>" + SECTIONS + "</StbSections></StbModel>");
    text.append(calData + "</ST_BRIDGE>");
    return edits.apply(text.toString());
  }

  private int separateNode(Vector3 point) {
    nodes.add(
        "<StbNode id='%s' X='%s' Y='%s' Z='%s' kind='OTHER'/>"
            .formatted(nodes.size() + 1, point.x(), point.y(), point.z()));
    return nodes.size();
  }

  /** A member of any kind, such as {@code Footing}, under the next id of that kind. */
  public Sketch member(String kind, String attributes, String content) {
    List<String> list = members.computeIfAbsent(kind, _ -> new ArrayList<>());
    list.add(
        "<Stb%s id='%s' %s>%s</Stb%1$s>".formatted(kind, list.size() + 1, attributes, content));
    return this;
  }

  public String ends(Vector3 start, Vector3 end) {
    return "id_node_start='%s' id_node_end='%s' ".formatted(node(start), node(end));
  }

  public String order(Vector3... corners) {
    return Stream.of(corners)
        .map(corner -> String.valueOf(node(corner)))
        .collect(Collectors.joining(" ", "<StbNodeIdOrder>", "</StbNodeIdOrder>"));
  }

  private static String kind(int section) {
    return "id_section='%s' kind_structure='%s' ".formatted(section, section == 3 ? "S" : "RC");
  }

  private static String container(String name, List<String> items) {
    return items.isEmpty()
        ? ""
        : "<Stb%s>\n%s\n</Stb%1$s>\n".formatted(name, String.join("\n", items));
  }
}
