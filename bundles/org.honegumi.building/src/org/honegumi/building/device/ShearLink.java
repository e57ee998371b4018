package org.honegumi.building.device;

import java.util.List;
import java.util.Optional;
import org.honegumi.building.MemberStiffness;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.model.FramePart;
import org.honegumi.building.model.ModelDraft;
import org.honegumi.design.SectionProperties;
import org.honegumi.design.Steel;
import org.honegumi.frame.MemberAxes;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbAnaBeam;
import org.honegumi.stb.model.StbAnaBeamEndSpring;
import org.honegumi.stb.model.StbAnaBeamRigidzone;
import org.honegumi.stb.model.StbFactory;

/**
 * A shear spring on rigid arms, which passes the moment of its shear to both joints.
 *
 * <p>It is written as one beam: a rigid zone up to the spring, a pin there, and a cantilever of the
 * spring's stiffness beyond. That is exact, and follows the building when it is turned.
 *
 * @param axes x runs from start to end
 * @param hinge the spring's distance from the start
 * @param axial in N/mm, like the two shear stiffnesses; any of them may be 0
 */
record ShearLink(
    Identified source,
    Joint start,
    Joint end,
    MemberAxes axes,
    double hinge,
    double axial,
    double shearY,
    double shearZ)
    implements FramePart {
  /** A beam's section cannot be 0, so a released motion keeps this part of the shear stiffness. */
  private static final double TOKEN = 1e-9;

  @Override
  public List<Joint> joints() {
    return List.of(start, end);
  }

  @Override
  public void writeTo(ModelDraft draft) {
    StbAnaBeam beam = StbFactory.eINSTANCE.createStbAnaBeam();
    beam.setIdNodeStart(draft.node(start).getId());
    beam.setIdNodeEnd(draft.node(end).getId());
    beam.setIdProperty(draft.properties().beamProperty(Steel.E, Steel.G, section()));
    MemberAxes plain = MemberAxes.of(start.at(), end.at(), 0);
    double angle = Math.toDegrees(Math.atan2(axes.y().dot(plain.z()), axes.y().dot(plain.y())));
    beam.setCoordAngle((angle + 360) % 360);

    StbAnaBeamRigidzone zones = StbFactory.eINSTANCE.createStbAnaBeamRigidzone();
    zones.setStartY(hinge);
    zones.setStartZ(hinge);
    beam.setStbAnaBeamRigidzone(zones);

    int pin = draft.properties().springProperty(0);
    StbAnaBeamEndSpring pins = StbFactory.eINSTANCE.createStbAnaBeamEndSpring();
    pins.setIdPropertyStartY(pin);
    pins.setIdPropertyStartZ(pin);
    if (shearZ == 0) {
      pins.setIdPropertyEndY(pin);
    }
    if (shearY == 0) {
      pins.setIdPropertyEndZ(pin);
    }
    beam.setStbAnaBeamEndSpring(pins);
    draft.addElement(beam, source);
  }

  @Override
  public Optional<MemberStiffness> stiffness() {
    return Optional.of(StiffnessRow.of(source, length(), axial, shearY, shearZ));
  }

  private double length() {
    return new Line(start.at(), end.at()).length();
  }

  /** Bending and shear each give half of the cantilever's flexibility. */
  private SectionProperties section() {
    double most = Math.max(axial, Math.max(shearY, shearZ));
    double y = shearY > 0 ? shearY : most;
    double z = shearZ > 0 ? shearZ : most;
    double token = TOKEN * Math.min(y, z);
    double arm = length() - hinge;
    double toShearArea = 2 * arm / Steel.G;
    double toInertia = 2 * Math.pow(arm, 3) / (3 * Steel.E);
    return new SectionProperties(
        Math.max(axial, token) * length() / Steel.E,
        y * toShearArea,
        z * toShearArea,
        z * toInertia,
        y * toInertia,
        token * Math.pow(length(), 3) / Steel.G);
  }
}
