package org.honegumi.building.stiffness;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.honegumi.building.MemberStiffness;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.model.FramePart;
import org.honegumi.building.model.ModelDraft;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbAnaNodePanel;
import org.honegumi.stb.model.StbAnaNodePanelProperty;
import org.honegumi.stb.model.StbAnaNodePanelRel;
import org.honegumi.stb.model.StbCalNodePanel;
import org.honegumi.stb.model.StbFactory;

/**
 * A joint that deforms in shear.
 *
 * @param source the file's {@code StbCalNodePanel}, or else the column under the joint
 * @param angle from global X to its own X in plan, in degrees
 * @param g its shear modulus, in N/mm²
 */
record NodePanel(
    Identified source,
    Joint joint,
    double angle,
    Optional<Size> alongX,
    Optional<Size> alongY,
    double g)
    implements FramePart {
  private static final double ALIGNED = 1 - 1e-9;

  /** One vertical plate, in mm. */
  record Size(double width, double depth, double thickness) {}

  /** How far an element runs inside the panel at most. */
  double reachAlong(Element element) {
    double rise = Math.abs(element.axes().x().z());
    double level = Math.sqrt(Math.max(0, 1 - rise * rise));
    return Stream.concat(alongX.stream(), alongY.stream())
        .mapToDouble(it -> Math.min(it.width / 2 / level, it.depth / 2 / rise))
        .max()
        .orElse(0);
  }

  /** The face for a column or girder that lies square to a plate; 0 for any other. */
  double faceFor(Element element, Plane plane) {
    Vector3 x = new Vector3(Math.cos(Math.toRadians(angle)), Math.sin(Math.toRadians(angle)), 0);
    Vector3 axis = plane.axis(element);
    Optional<Size> plate =
        Math.abs(axis.dot(x)) > ALIGNED
            ? alongY
            : alongX.filter(_ -> Math.abs(axis.dot(Vector3.Z.cross(x))) > ALIGNED);
    double rise = Math.abs(element.axes().x().z());
    if (rise > ALIGNED) {
      return plate.map(it -> it.depth / 2).orElse(0.0);
    }
    return rise < 1 - ALIGNED ? plate.map(it -> it.width / 2).orElse(0.0) : 0;
  }

  @Override
  public List<Joint> joints() {
    return List.of(joint);
  }

  @Override
  public void writeTo(ModelDraft draft) {
    StbFactory factory = StbFactory.eINSTANCE;
    StbAnaNodePanelProperty property = factory.createStbAnaNodePanelProperty();
    // Only G counts in a panel, but a material must have an E.
    property.setIdMaterial(draft.properties().material(2.6 * g, g));
    alongX.ifPresent(
        it -> {
          property.setBX(it.width);
          property.setDX(it.depth);
          property.setTX(it.thickness);
        });
    alongY.ifPresent(
        it -> {
          property.setBY(it.width);
          property.setDY(it.depth);
          property.setTY(it.thickness);
        });
    StbAnaNodePanel panel = factory.createStbAnaNodePanel();
    panel.setIdNode(draft.node(joint).getId());
    panel.setIdProperty(draft.addNumbered(property));
    if (angle != 0) {
      panel.setAngle(angle);
    }
    int id = draft.addElement(panel, source);
    if (source instanceof StbCalNodePanel) {
      StbAnaNodePanelRel relation = factory.createStbAnaNodePanelRel();
      relation.setIdAnaNodepanel(id);
      relation.setValue(List.of(source.getId()));
      draft.add(relation);
    }
  }

  @Override
  public Optional<MemberStiffness> stiffness() {
    return Optional.empty();
  }
}
