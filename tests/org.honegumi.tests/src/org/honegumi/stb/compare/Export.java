package org.honegumi.stb.compare;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A random building as one program might write it, in ST-Bridge 2.0.2. The building depends on one
 * seed and is laid out from west to east. Ids, GUIDs, order, directions, first corners, spelling
 * and rounding depend on the other seed.
 */
final class Export {
  /** A change to the building itself, made to its first member of the kind. */
  enum Edit {
    NONE,
    GIRDER_REMOVED,
    GIRDER_OFFSET,
    HAUNCHES_EXCHANGED,
    PIN_AT_OTHER_END,
    LOAD_FROM_OTHER_END,
    ROTATION_NEGATED,
    TAPER_TURNED,
    SECTION_DEPTH,
    SPAN_DIRECTION,
    SLAB_OPENING_MOVED,
    SLIT_AT_OTHER_END,
    WALL_OPENING_MOVED
  }

  private static final int DEPTH = 5000;
  private static final int HEIGHT = 4000;

  private final Random building;
  private final Random style;
  private final Edit edit;
  private final int guidStyle;
  private final String floorSuffix;
  private final Map<String, List<String>> elements = new HashMap<>();
  private final Map<String, Integer> ids = new HashMap<>();
  private final Set<String> takenIds = new HashSet<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<Integer, List<String>> nodesByHeight = new TreeMap<>();

  private Export(long building, long style, Edit edit, int bays) {
    this.building = new Random(building);
    this.style = new Random(style);
    this.edit = edit;
    guidStyle = this.style.nextInt(4);
    floorSuffix = List.of("", "F", "FL").get(this.style.nextInt(3));
    addSections();
    int west = 0;
    for (int bay = 0; bay < bays; bay++) {
      int east = west + 5000 + 100 * this.building.nextInt(30);
      addBay(west, east, bay == 0 ? edit : Edit.NONE);
      west = east;
    }
  }

  static String text(long building, long style, Edit edit, int bays) {
    return new Export(building, style, edit, bays).text();
  }

  private void addSections() {
    String grade = style.nextBoolean() ? "Fc21" : "FC21";
    String head = " name='%s' floor='2%s' strength_concrete='" + grade + "'>";
    add(
        "StbSecColumn_RC",
        "C1",
        head.formatted("C1", floorSuffix)
            + "<StbSecFigureColumn_RC><StbSecColumn_RC_Rect width_X='600' width_Y='700'/></StbSecFigureColumn_RC>");
    String cut = "<StbSecBeam_RC_Haunch pos='%s' width='400' depth='%s'/>";
    add(
        "StbSecBeam_RC",
        "G1",
        head.formatted("G1", "FL")
            + "<StbSecFigureBeam_RC>"
            + cut.formatted("START", number(900))
            + cut.formatted("CENTER", number(edit == Edit.SECTION_DEPTH ? 750 : 700))
            + cut.formatted("END", number(900))
            + "</StbSecFigureBeam_RC>");
    for (boolean reversed : List.of(false, true)) {
      String taper = "<StbSecBeam_RC_Taper pos='%s' width='300' depth='%s'/>";
      add(
          "StbSecBeam_RC",
          "B1" + reversed,
          head.formatted("B1", "")
              + "<StbSecFigureBeam_RC>"
              + taper.formatted("START", reversed ? 400 : 600)
              + taper.formatted("END", reversed ? 600 : 400)
              + "</StbSecFigureBeam_RC>");
    }
    add(
        "StbSecSlab_RC",
        "S1",
        " name='S1'><StbSecFigureSlab_RC><StbSecSlab_RC_Straight depth='150'/></StbSecFigureSlab_RC>");
    add(
        "StbSecWall_RC",
        "W1",
        " name='W1'><StbSecFigureWall_RC><StbSecWall_RC_Straight t='180'/></StbSecFigureWall_RC>");
    add("StbCalLoadCase", "dead", " name='dead' category='STANDARD' kind='DL'>");
    add("StbCalLoadCase", "live", " name='live' category='STANDARD' kind='LLf'>");
  }

  private void addBay(int west, int east, Edit change) {
    add(
        "StbColumn",
        "",
        " name='C1' id_node_bottom='%d' id_node_top='%d' id_section='%d' kind_structure='RC'%s>"
            .formatted(
                node(west, 0, 0),
                node(west, 0, HEIGHT),
                id("StbSecColumn_RC", "C1"),
                optional("rotate", 0)));
    addGirder(west, east, change);
    if (building.nextInt(3) == 0) {
      addGirder(west, east, Edit.NONE);
    }
    boolean reversed = style.nextBoolean();
    add(
        "StbBeam",
        "",
        " name='B1' kind_structure='RC' isFoundation='false' id_section='%d'%s condition_%s='PIN'>"
            .formatted(
                id("StbSecBeam_RC", "B1" + (reversed != (change == Edit.TAPER_TURNED))),
                ends(west, east, DEPTH, reversed),
                reversed ? "end" : "start"));
    addSlab(west, east, change);
    addWall(west, east, change);
  }

  private void addGirder(int west, int east, Edit change) {
    boolean reversed = style.nextBoolean();
    String atWest = reversed ? "end" : "start";
    String atEast = reversed ? "start" : "end";
    int offset = 100 * building.nextInt(4) + (change == Edit.GIRDER_OFFSET ? 10 : 0);
    int roll =
        (5 + building.nextInt(10)) * (reversed != (change == Edit.ROTATION_NEGATED) ? -1 : 1);
    int loadAt = 500 + 100 * building.nextInt(15);
    int force = 1000 + building.nextInt(9000);
    String loadCase = building.nextBoolean() ? "dead" : "live";
    if (change == Edit.GIRDER_REMOVED) {
      return;
    }
    boolean exchanged = change == Edit.HAUNCHES_EXCHANGED;
    int girder =
        add(
            "StbGirder",
            "",
            " name='G1' kind_structure='RC' isFoundation='False' id_section='%d'"
                    .formatted(id("StbSecBeam_RC", "G1"))
                + ends(west, east, 0, reversed)
                + optional("offset_" + atWest + "_X", offset)
                + optional("offset_" + atEast + "_Z", -50)
                + optional("rotate", roll)
                + optional("thickness_add_" + (reversed ? "right" : "left"), 20)
                + optional("haunch_" + atWest, exchanged ? 1200 : 900)
                + optional("haunch_" + atEast, exchanged ? 900 : 1200)
                + " condition_%s='PIN'>"
                    .formatted(change == Edit.PIN_AT_OTHER_END ? atEast : atWest));
    boolean fromEast = reversed != (change == Edit.LOAD_FROM_OTHER_END);
    int load =
        add(
            "StbCalMemberLoad",
            "",
            " id_loadcase='%d' type='1' P1='%s' P2='%s'>"
                .formatted(
                    id("StbCalLoadCase", loadCase),
                    number(force),
                    number(fromEast ? east - west - loadAt : loadAt)));
    elements
        .computeIfAbsent("StbCalGirderMemberLoadArr", _ -> new ArrayList<>())
        .add(
            """
        <StbCalGirderMemberLoadArr><StbCalGirderMemberLoadList>%d</StbCalGirderMemberLoadList>\
        <StbCalGirderMemberLoadMemList>%d</StbCalGirderMemberLoadMemList></StbCalGirderMemberLoadArr>"""
                .formatted(load, girder));
  }

  private void addSlab(int west, int east, Edit change) {
    List<int[]> corners = outline(west, east, DEPTH, List.of(0, 1, 2, 3));
    boolean firstEdgeAlongX = corners.get(0)[1] == corners.get(1)[1];
    boolean spansX = building.nextBoolean() != (change == Edit.SPAN_DIRECTION);
    int x = west + (change == Edit.SLAB_OPENING_MOVED ? 600 : 500);
    add(
        "StbSlab",
        "",
        " name='S1' id_section='%d' kind_structure='RC' kind_slab='NORMAL' direction_load='1WAY' angle_load='%d'>"
                .formatted(id("StbSecSlab_RC", "S1"), spansX == firstEdgeAlongX ? 0 : 90)
            + order(corners.stream().map(at -> node(at[0], at[1], HEIGHT)))
            + opening(corners, new int[] {x, 700}, new int[] {x + 800, 2000}));
  }

  private void addWall(int west, int east, Edit change) {
    // A wall begins with a horizontal edge.
    List<int[]> corners = outline(west, east, HEIGHT, List.of(0, 2));
    boolean eastward = corners.get(0)[0] == west;
    int x = west + (change == Edit.WALL_OPENING_MOVED ? 1100 : 1000);
    add(
        "StbWall",
        "",
        " name='W1' id_section='%d' kind_structure='RC' kind_layout='ON_GIRDER' slit_%s='25' thickness_add_%s='15'>"
                .formatted(
                    id("StbSecWall_RC", "W1"),
                    eastward != (change == Edit.SLIT_AT_OTHER_END) ? "left" : "right",
                    eastward ? "right" : "left")
            + order(corners.stream().map(at -> node(at[0], 0, at[1])))
            + opening(corners, new int[] {x, 900}, new int[] {x + 1500, 2100}));
  }

  private List<int[]> outline(int west, int east, int far, List<Integer> firstCorners) {
    List<int[]> corners =
        new ArrayList<>(
            List.of(
                new int[] {west, 0},
                new int[] {east, 0},
                new int[] {east, far},
                new int[] {west, far}));
    if (style.nextBoolean()) {
      Collections.reverse(corners);
    }
    Collections.rotate(corners, firstCorners.get(style.nextInt(firstCorners.size())));
    return corners;
  }

  /** Measured from the first corner, along the first edge and square to it. */
  private String opening(List<int[]> corners, int[] low, int[] high) {
    int[] origin = corners.getFirst();
    int along = origin[1] == corners.get(1)[1] ? 0 : 1;
    StringBuilder values = new StringBuilder(" rotate='0'");
    for (int axis : List.of(along, 1 - along)) {
      int near = Math.min(Math.abs(low[axis] - origin[axis]), Math.abs(high[axis] - origin[axis]));
      String name = axis == along ? "X" : "Y";
      values.append(
          " position_%s='%d' length_%s='%d'".formatted(name, near, name, high[axis] - low[axis]));
    }
    return "<StbOpenIdList><StbOpenId id='%d'/></StbOpenIdList>"
        .formatted(add("StbOpen", "", values + ">"));
  }

  private static String order(Stream<Integer> nodes) {
    return nodes
        .map(String::valueOf)
        .collect(Collectors.joining(" ", "<StbNodeIdOrder>", "</StbNodeIdOrder>"));
  }

  private String ends(int west, int east, int y, boolean reversed) {
    return " id_node_start='%d' id_node_end='%d'"
        .formatted(
            node(reversed ? east : west, y, HEIGHT), node(reversed ? west : east, y, HEIGHT));
  }

  /** Now and then a second node at the same place, and all a little off. */
  private int node(int x, int y, int z) {
    String key = x + " " + y + " " + z + " " + (style.nextInt(5) == 0);
    if (!ids.containsKey("StbNode" + key)) {
      int id =
          add(
              "StbNode",
              key,
              " X='%s' Y='%s' Z='%s' kind='ON_GRID'>"
                  .formatted(
                      x + style.nextDouble(-0.05, 0.05),
                      y + style.nextDouble(-0.05, 0.05),
                      number(z)));
      nodesByHeight.computeIfAbsent(z, _ -> new ArrayList<>()).add("<StbNodeId id='" + id + "'/>");
    }
    return id("StbNode", key);
  }

  private String optional(String name, int value) {
    return value == 0 && style.nextBoolean() ? "" : " " + name + "='" + number(value) + "'";
  }

  private String number(int value) {
    return value + List.of("", ".0", ".000", "e0").get(style.nextInt(4));
  }

  private int id(String element, String key) {
    return ids.computeIfAbsent(
        element + key,
        _ -> {
          int id = 1 + style.nextInt(2 * counts.getOrDefault(element, 0) + 5);
          while (!takenIds.add(element + id)) {
            id = 1 + style.nextInt(2 * counts.getOrDefault(element, 0) + 5);
          }
          return id;
        });
  }

  /** The text goes on from the attributes to the end of the children. */
  private int add(String element, String key, String text) {
    int rank = counts.merge(element, 1, Integer::sum);
    int id = id(element, key.isEmpty() ? "#" + rank : key);
    // None; fresh ones; derived from the ids, and so reused for other things; one for all.
    String source = List.of("", "" + style.nextLong(), element + id, "same").get(guidStyle);
    String guid =
        source.isEmpty()
            ? ""
            : " guid='%s'"
                .formatted(
                    UUID.nameUUIDFromBytes(source.getBytes(StandardCharsets.UTF_8))
                        .toString()
                        .replace("-", ""));
    elements
        .computeIfAbsent(element, _ -> new ArrayList<>())
        .add("<" + element + " id='" + id + "'" + guid + text + "</" + element + ">");
    return id;
  }

  private String all(String... names) {
    List<String> texts = new ArrayList<>();
    Stream.of(names).forEach(name -> texts.addAll(elements.getOrDefault(name, List.of())));
    Collections.shuffle(texts, style);
    return String.join("\n", texts) + "\n";
  }

  private String text() {
    nodesByHeight.forEach(
        (z, nodes) ->
            add(
                "StbStory",
                "",
                " name='%d%s' height='%d' kind='GENERAL'><StbNodeIdList>%s</StbNodeIdList>"
                    .formatted(z / HEIGHT + 1, floorSuffix, z, String.join("", nodes))));
    String members =
        Stream.of("StbColumn", "StbGirder", "StbBeam", "StbSlab", "StbWall", "StbOpen")
            .map(name -> "<" + name + "s>\n" + all(name) + "</" + name + "s>")
            .collect(Collectors.joining());
    return """
        <ST_BRIDGE version='2.0.2'><StbCommon project_name='p' app_name='%d' app_version='1'/>
        <StbModel><StbNodes>%s</StbNodes><StbStories>%s</StbStories><StbMembers>%s</StbMembers>
        <StbSections>%s</StbSections></StbModel>
        <StbCalData><StbCalLoad><StbCalLoadCases>%s</StbCalLoadCases>
        <StbCalAdditionalLoads>%s</StbCalAdditionalLoads></StbCalLoad>
        <StbCalLoadArrangements>%s</StbCalLoadArrangements></StbCalData></ST_BRIDGE>
        """
        .formatted(
            style.nextInt(),
            all("StbNode"),
            all("StbStory"),
            members,
            all("StbSecColumn_RC", "StbSecBeam_RC", "StbSecSlab_RC", "StbSecWall_RC"),
            all("StbCalLoadCase"),
            all("StbCalMemberLoad"),
            all("StbCalGirderMemberLoadArr"));
  }
}
