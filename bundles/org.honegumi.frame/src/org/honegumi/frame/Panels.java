package org.honegumi.frame;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.honegumi.stb.model.StbAnaMaterial;
import org.honegumi.stb.model.StbAnaNode;
import org.honegumi.stb.model.StbAnaNodePanel;
import org.honegumi.stb.model.StbAnaNodePanelProperty;

/** Reads the joint panels. One that has a fault is reported and left out. */
final class Panels {
  private static final String AXES = "xyz";

  private Panels() {}

  /** By the id of their node, in the order of their inner nodes. */
  static Map<Integer, Panel> read(ModelIndex index, Relations relations, Findings findings) {
    Map<Integer, Panel> panels = new LinkedHashMap<>();
    int firstInner = index.all(StbAnaNode.class).size();
    for (StbAnaNodePanel source : index.all(StbAnaNodePanel.class)) {
      boolean placed = index.resolve(source, StbAnaNode.class, source.getIdNode()).isPresent();
      Optional<StbAnaNodePanelProperty> property =
          index.resolve(source, StbAnaNodePanelProperty.class, source.getIdProperty());
      Optional<StbAnaMaterial> material =
          property.flatMap(it -> index.resolve(it, StbAnaMaterial.class, it.getIdMaterial()));
      Panel earlier = panels.get(source.getIdNode());
      if (earlier != null) {
        findings.error("frame.two-panels", source, source.getIdNode(), earlier.described().id());
      } else if (placed && material.isPresent()) {
        PropertyValues values = new PropertyValues(findings);
        double[][] sizes = sizes(property.orElseThrow(), values);
        StbAnaMaterial made = material.get();
        double shear = values.shearModulus(made, made.isSetG() ? 0 : values.young(made));
        Vector3 sections =
            new Vector3(
                sizes[0][0] * sizes[0][2], sizes[1][0] * sizes[1][2], sizes[2][0] * sizes[2][2]);
        PanelElement described =
            new PanelElement(
                source.getId(), source.getIdNode(), sections, relations.memberOf(source));
        MemberAxes upright = MemberAxes.of(Vector3.ZERO, Vector3.Z, source.getAngle());
        MemberAxes axes = new MemberAxes(upright.z().times(-1), upright.y(), Vector3.Z);
        values
            .ifSound(new Panel(described, firstInner + panels.size(), axes, shear, webs(sizes)))
            .ifPresent(panel -> panels.put(source.getIdNode(), panel));
      }
    }
    return panels;
  }

  /** B, D and t of the X, Y and Z panels; NaN for a panel that has none of the three. */
  private static double[][] sizes(StbAnaNodePanelProperty it, PropertyValues values) {
    double[][] sizes = {
      {it.getBX(), it.getDX(), it.getTX()},
      {it.getBY(), it.getDY(), it.getTY()},
      {it.getBZ(), it.getDZ(), it.getTZ()}
    };
    boolean[][] given = {
      {it.isSetBX(), it.isSetDX(), it.isSetTX()},
      {it.isSetBY(), it.isSetDY(), it.isSetTY()},
      {it.isSetBZ(), it.isSetDZ(), it.isSetTZ()}
    };
    boolean any = false;
    for (int web = 0; web < 3; web++) {
      if (given[web][0] || given[web][1] || given[web][2]) {
        any = true;
        for (int i = 0; i < 3; i++) {
          String attribute = "BDt".charAt(i) + "_" + AXES.charAt(web);
          values.positive(it, attribute, given[web][i], sizes[web][i]);
        }
      } else {
        Arrays.fill(sizes[web], Double.NaN);
      }
    }
    if (!any) {
      values.fault("frame.missing-value", it, "B_x, D_x, t_x");
    }
    return sizes;
  }

  /** A panel gives two sides of its box. The third is another panel's, or else its own width. */
  private static List<Panel.Web> webs(double[][] sizes) {
    double[] x = sizes[0];
    double[] y = sizes[1];
    double[] z = sizes[2];
    List<Vector3> boxes =
        List.of(
            new Vector3(x[0], firstGiven(y[0], z[1], x[0]), x[1]),
            new Vector3(firstGiven(x[0], z[0], y[0]), y[0], y[1]),
            new Vector3(z[0], z[1], firstGiven(Math.max(x[1], y[1]), x[1], y[1], z[0])));
    return IntStream.range(0, 3)
        .filter(web -> !Double.isNaN(sizes[web][0]))
        .mapToObj(
            web ->
                new Panel.Web(
                    web, boxes.get(web).times(0.5), sizes[web][0] * sizes[web][1] * sizes[web][2]))
        .toList();
  }

  private static double firstGiven(double... sizes) {
    return Arrays.stream(sizes).filter(size -> !Double.isNaN(size)).findFirst().orElse(Double.NaN);
  }
}
