package org.honegumi.benchmarks;

import static org.honegumi.benchmarks.Elements.addTo;
import static org.honegumi.benchmarks.Elements.idOf;
import static org.honegumi.benchmarks.Elements.with;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.xml.XmlDocument;
import org.honegumi.core.xml.XmlElement;
import org.honegumi.core.xml.XmlStyle;
import org.honegumi.core.xml.XmlWriter;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbReader;
import org.honegumi.stb.StbVersion;
import org.honegumi.stb.StbWriter;

/**
 * A concrete frame of any size, as a design program exports it: GUIDs, defaults spelt out, sections
 * with bars for each storey, a steel beam and two slabs in each bay, and walls with windows.
 */
final class GeneratedBuilding {
  /** A node, where x counts half bays. */
  private record Place(int x, int y, int level) {}

  private static final double BAY_X = 7200;
  private static final double BAY_Y = 6000;
  private static final double STOREY = 3600;
  private static final int BAYS_PER_SECTION = 8;

  private final BuildingSize size;
  private final Elements elements = new Elements();
  private final GeneratedSections sections = new GeneratedSections(elements);
  private final Map<Place, String> nodeIds = new HashMap<>();
  private final XmlElement model = new XmlElement("StbModel");
  private final XmlElement nodes = addTo(model, "StbNodes");
  private final XmlElement axes = addTo(model, "StbAxes");
  private final XmlElement stories = addTo(model, "StbStories");
  private final XmlElement members = addTo(model, "StbMembers");
  private final XmlElement columns = addTo(members, "StbColumns");
  private final XmlElement girders = addTo(members, "StbGirders");
  private final XmlElement beams = addTo(members, "StbBeams");
  private final XmlElement slabs = addTo(members, "StbSlabs");
  private final XmlElement walls = addTo(members, "StbWalls");
  private final XmlElement openings = addTo(members, "StbOpens");

  private GeneratedBuilding(BuildingSize size) {
    this.size = size;
  }

  /** The bytes of a file that has never been in another version. */
  static byte[] file(BuildingSize size, StbVersion version) {
    if (version != StbVersion.V2_1_0) {
      return new GeneratedBuilding(size).write(version);
    }
    Diagnostics diagnostics = new Diagnostics();
    StbDocument read = StbReader.read(file(size, StbVersion.V2_0_2), "generated", diagnostics);
    return StbWriter.toBytes(StbDocument.of(read.root(), "generated"), version, diagnostics);
  }

  private byte[] write(StbVersion version) {
    XmlElement root = Elements.of("ST_BRIDGE", "version", version.text());
    root.set("xmlns", "https://www.building-smart.or.jp/dl");
    XmlElement common = addTo(root, "StbCommon", "project_name", "性能試験", "app_name", "Honegumi");
    common.set("app_version", version == StbVersion.V2_0_2 ? "1" : null);
    common.set("strength_concrete", "FC30");
    addGrid();
    for (int level = 0; level <= size.storeys(); level++) {
      for (int y = 0; y <= size.baysY(); y++) {
        for (int x = 0; x <= size.baysX(); x++) {
          addBay(2 * x, y, level);
        }
      }
    }
    root.add(model.add(sections.finish()));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      XmlWriter.write(new XmlDocument(root, XmlStyle.NEW), out);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return out.toByteArray();
  }

  private void addGrid() {
    List<XmlElement> onX = addAxes("X", "270.0", size.baysX(), BAY_X);
    List<XmlElement> onY = addAxes("Y", "0.0", size.baysY(), BAY_Y);
    for (int level = 0; level <= size.storeys(); level++) {
      XmlElement story = elements.addIdentified(stories, "StbStory", "name", (level + 1) + "FL");
      with(story, "height", level * STOREY, "kind", "GENERAL");
      XmlElement onLevel = addTo(story, "StbNodeIdList");
      for (int y = 0; y <= size.baysY(); y++) {
        for (int x = 0; x <= 2 * size.baysX(); x++) {
          XmlElement node = elements.addIdentified(nodes, "StbNode");
          with(node, "X", x * BAY_X / 2, "Y", y * BAY_Y, "Z", level * STOREY);
          node.set("kind", x % 2 == 0 ? "ON_GRID" : "ON_GIRDER");
          nodeIds.put(new Place(x, y, level), idOf(node));
          addTo(onLevel, "StbNodeId", "id", idOf(node));
          addTo(onY.get(y), "StbNodeId", "id", idOf(node));
          if (x % 2 == 0) {
            addTo(onX.get(x / 2), "StbNodeId", "id", idOf(node));
          }
        }
      }
    }
  }

  /** Gives each axis's list of nodes. */
  private List<XmlElement> addAxes(String name, String angle, int bays, double span) {
    int firstId = axes.select("StbParallelAxes", "StbParallelAxis").size() + 1;
    XmlElement group =
        addTo(axes, "StbParallelAxes", "group_name", name, "X", 0, "Y", 0, "angle", angle);
    List<XmlElement> lists = new ArrayList<>();
    for (int i = 0; i <= bays; i++) {
      XmlElement axis = elements.addIdentified(group, "StbParallelAxis", "id", firstId + i);
      lists.add(addTo(with(axis, "name", name + (i + 1), "distance", i * span), "StbNodeIdList"));
    }
    return lists;
  }

  /** All that starts at one point of the grid. */
  private void addBay(int x, int y, int level) {
    boolean goesOnInX = x < 2 * size.baysX();
    boolean goesOnInY = y < size.baysY();
    int variant = (y * (size.baysX() + 1) + x / 2) / BAYS_PER_SECTION;
    if (level < size.storeys()) {
      addColumn(x, y, level, variant);
      if (goesOnInY && x % 8 == 0) {
        addWall(x, y, level);
      }
    }
    if (goesOnInX) {
      XmlElement girder = addGirder(node(x, y, level), node(x + 2, y, level), level, variant);
      XmlElement middle = nodes.children().get(Integer.parseInt(node(x + 1, y, level)) - 1);
      middle.set("id_member", idOf(girder));
    }
    if (goesOnInY) {
      addGirder(node(x, y, level), node(x, y + 1, level), level, variant + 1);
    }
    if (goesOnInX && goesOnInY) {
      XmlElement beam = elements.addIdentified(beams, "StbBeam", "name", "B1");
      with(beam, "id_node_start", node(x + 1, y, level), "id_node_end", node(x + 1, y + 1, level));
      with(beam, "id_section", sections.beam(), "kind_structure", "S", "isFoundation", false);
      with(beam, "condition_start", "PIN", "condition_end", "PIN");
      addSlab(x, y, level);
      addSlab(x + 1, y, level);
    }
  }

  private void addColumn(int x, int y, int level, int variant) {
    String name = (level + 1) + "C" + (variant + 1);
    XmlElement column = elements.addIdentified(columns, "StbColumn", "name", name);
    with(column, "id_node_bottom", node(x, y, level), "id_node_top", node(x, y, level + 1));
    with(column, "rotate", 0.0, "id_section", sections.column(name, variant));
    with(column, "kind_structure", "RC", "offset_bottom_X", 0.0, "offset_bottom_Y", 0.0);
    with(column, "offset_top_X", 0.0, "offset_top_Y", 0.0);
    with(column, "condition_bottom", "FIX", "condition_top", "FIX");
  }

  private XmlElement addGirder(String start, String end, int level, int variant) {
    String name = (level + 1) + "G" + (variant + 1);
    XmlElement girder = elements.addIdentified(girders, "StbGirder", "name", name);
    with(girder, "id_node_start", start, "id_node_end", end, "rotate", 0.0);
    with(girder, "id_section", sections.girder(name, variant), "kind_structure", "RC");
    with(girder, "isFoundation", level == 0, "offset_start_Z", -50.0, "offset_end_Z", -50.0);
    return with(girder, "condition_start", "FIX", "condition_end", "FIX");
  }

  private void addSlab(int x, int y, int level) {
    String name = "S" + (level + 1);
    XmlElement slab = elements.addIdentified(slabs, "StbSlab", "name", name);
    with(slab, "id_section", sections.slab(name), "kind_structure", "RC");
    with(slab, "kind_slab", "NORMAL", "isFoundation", level == 0);
    outline(
        slab,
        node(x, y, level),
        node(x + 1, y, level),
        node(x + 1, y + 1, level),
        node(x, y + 1, level));
  }

  private void addWall(int x, int y, int level) {
    String name = "W" + (level + 1);
    XmlElement wall = elements.addIdentified(walls, "StbWall", "name", name);
    with(
        wall,
        "id_section",
        sections.wall(name),
        "kind_structure",
        "RC",
        "kind_layout",
        "ON_GIRDER");
    outline(
        wall,
        node(x, y, level),
        node(x, y + 1, level),
        node(x, y + 1, level + 1),
        node(x, y, level + 1));
    XmlElement window =
        elements.addIdentified(openings, "StbOpen", "id_section", sections.opening());
    with(window, "position_X", 2000.0, "position_Y", 900.0);
    with(window, "length_X", 1200.0 + 100 * (y % 7), "length_Y", 1100.0, "rotate", 0.0);
    addTo(addTo(wall, "StbOpenIdList"), "StbOpenId", "id", idOf(window));
  }

  private static void outline(XmlElement plate, String... corners) {
    addTo(plate, "StbNodeIdOrder").setText(String.join(" ", corners));
  }

  private String node(int x, int y, int level) {
    return nodeIds.get(new Place(x, y, level));
  }
}
