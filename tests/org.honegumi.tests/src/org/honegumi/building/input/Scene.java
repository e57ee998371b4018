package org.honegumi.building.input;

import static org.honegumi.building.Sketch.at;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.honegumi.building.Sketch;
import org.honegumi.core.Diagnostics;
import org.honegumi.frame.Vector3;
import org.honegumi.loads.LoadScripts;
import org.honegumi.loads.Script;
import org.honegumi.stb.StbDocument;
import org.honegumi.testing.ProjectFiles;

/** A building with a file of {@code StbCalData}, most of it not arranged yet. */
record Scene(Sketch building, String calData, String script) {
  private static final String SECTIONS =
      """
      <StbSecColumn_SRC id='4' name='C4'><StbSecFigureColumn_SRC><StbSecColumnRect width_X='700' width_Y='700'/>
        </StbSecFigureColumn_SRC><StbSecSteelFigureColumn_SRC><StbSecSteelColumn_SRC_Same>
        <StbSecSteelColumn_SRC_ShapeH direction_type='H' shape='H' strength_main='SN400B'/>
        </StbSecSteelColumn_SRC_Same></StbSecSteelFigureColumn_SRC></StbSecColumn_SRC>
      <StbSecColumn_CFT id='5' name='C5'><StbSecSteelFigureColumn_CFT>
        <StbSecSteelColumn_CFT_Same shape='box' strength='SN400B'/></StbSecSteelFigureColumn_CFT></StbSecColumn_CFT>
      <StbSecBeam_SRC id='4' name='G4'><StbSecFigureBeam_SRC order='1'><StbSecBeamStraight width='400' depth='700'/>
        </StbSecFigureBeam_SRC><StbSecSteelFigureBeam_SRC><StbSecSteelBeam_SRC_Shape order='1'>
        <StbSecSteelBeamStraight shape='H' strength_main='SN400B'/>
        </StbSecSteelBeam_SRC_Shape></StbSecSteelFigureBeam_SRC></StbSecBeam_SRC>
      <StbSecSlabDeck id='2' name='S2'>
        <StbSecSlabDeckProduct product_code='D' release_time='2020' top_concrete='80'/></StbSecSlabDeck>
      <StbSecSlabPrecast id='3' name='S3' precast_type='HALF'><StbSecFigureSlabPrecast>
        <StbSecSlabPrecastStraight depth_top_concrete='80'/></StbSecFigureSlabPrecast>
        <StbSecProductSlabPrecast product_code='P' release_time='2020'/></StbSecSlabPrecast>
      """;

  static List<Scene> all() {
    return List.of(
        new Scene(withEveryKindOfMember(), "members", "option rigid_floors off"),
        new Scene(Sketch.tower(2), "seismic", ""),
        new Scene(withDevices(), "devices", "option damper_kind trc"),
        new Scene(withDevices(), "devices", "option isolator_axial_force 300 kN"));
  }

  StbDocument document() throws IOException {
    String text =
        Files.readString(
            ProjectFiles.path("tests/org.honegumi.tests/resources/caldata/" + calData + ".xml"));
    StbDocument document = building.calData(text.replaceAll("</?StbCalData>", "")).document();
    if (!script.isEmpty()) {
      LoadScripts.apply(new Script("scene.loads", script), document, new Diagnostics());
    }
    return document;
  }

  /** The concrete tower, with an annex of steel, SRC and CFT. */
  private static Sketch withEveryKindOfMember() {
    Vector3[] roof = Sketch.bay(4000);
    Sketch sketch =
        Sketch.tower(2)
            .section(SECTIONS)
            .wall("", at(0, 4000, 0), at(6000, 4000, 0), roof[2], roof[3])
            .beam(at(3000, 0, 8000), at(3000, 4000, 8000));
    Vector3[] annex =
        Stream.of(roof).map(corner -> corner.plus(at(10_000, 0, 0))).toArray(Vector3[]::new);
    List<String> columns =
        List.of(
            "'3' kind_structure='S'",
            "'3' kind_structure='S'",
            "'4' kind_structure='SRC'",
            "'5' kind_structure='CFT'");
    for (int i = 0; i < 4; i++) {
      String ends =
          "id_node_bottom='%s' id_node_top='%s'"
              .formatted(sketch.node(annex[i].minus(at(0, 0, 4000))), sketch.node(annex[i]));
      sketch
          .member("Column", ends + " id_section=" + columns.get(i), "")
          .member(
              "Girder",
              sketch.ends(annex[i], annex[(i + 1) % 4])
                  + "isFoundation='false' id_section="
                  + columns.get(i == 2 ? 2 : 0),
              "");
    }
    Vector3 near = at(13_000, 0, 4000);
    Vector3 far = at(13_000, 4000, 4000);
    String slab = "kind_slab='NORMAL' isFoundation='false' ";
    return sketch
        .brace(at(10_000, 0, 0), annex[1], "")
        .member(
            "Beam",
            sketch.ends(near, far) + "isFoundation='false' id_section='3' kind_structure='S'",
            "")
        .member(
            "Slab",
            slab + "id_section='2' kind_structure='DECK'",
            sketch.order(annex[0], near, far, annex[3]))
        .member(
            "Slab",
            slab + "id_section='3' kind_structure='PRECAST'",
            sketch.order(near, annex[1], annex[2], far));
  }

  private static Sketch withDevices() {
    Sketch sketch = Sketch.tower(2);
    Vector3[] base = Sketch.bay(0);
    for (int i = 0; i < 4; i++) {
      sketch
          .girder(base[i], base[(i + 1) % 4], 1, "")
          .member(
              "IsolatingDevice",
              sketch.ends(base[i].minus(at(0, 0, 1000)), base[i]) + "id_section='1'",
              "");
    }
    Vector3[] floor = Sketch.bay(4000);
    return sketch
        .story("PIT", -1000, "ISOLATION")
        .member(
            "DampingDevice",
            sketch.ends(base[0], floor[1]) + "id_section='1' type_shape='BRACE'",
            "")
        .member(
            "FrameDampingDevice",
            "id_section='1' type_shape='WALL'",
            sketch.order(base[3], base[2], floor[2], floor[3]))
        .section(
            """
            <StbSecIsolatingDevice id='1' name='I'><StbSecSpecificationIsolatingDevice/></StbSecIsolatingDevice>
            <StbSecDampingDevice id='1' name='D'><StbSecSpecificationDampingDevice/></StbSecDampingDevice>
            """);
  }
}
