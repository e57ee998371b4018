package org.honegumi.building.device;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.section.CrossSection;
import org.honegumi.building.working.Unit;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.FrameDamperShape;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.StbBrace;
import org.honegumi.stb.model.StbFrameDampingDevice;
import org.honegumi.stb.model.StbFrameDampingDeviceConnection;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.model.StbPost;

/** Puts four-node dampers into the frame, piece by piece. Their weight goes to their corners. */
record FrameDampers(Site site, Dampers dampers) {
  /** A piece that is within 45° of the frame's foot is worked along its own axis. */
  private static final double LYING = Math.sqrt(0.5);

  void add(StbFrameDampingDevice frame) {
    List<Joint> corners =
        frame.getStbNodeIdOrder().stream().map(site.skeleton.joints()::of).toList();
    if (corners.size() != 4 || Set.copyOf(corners).size() != 4) {
      throw site.fault("building.frame-damper-undefined", frame);
    }
    if (hasOffsets(frame)) {
      site.findings.warnOfMany("building.device-offset-ignored", frame);
    }
    DamperFigures figures = dampers.figures(frame);
    List<Line> pieces = DeviceNodes.pieces(frame, site.data.index());
    double devices = pieces.isEmpty() ? unplaced(frame, figures, corners) : 0;
    for (Line piece : pieces) {
      devices += dampers.place(figures, placed(frame, figures, piece, corners));
    }
    double ties = 0;
    if (frame.getStbFrameDampingDeviceConfiguration() != null) {
      for (var tie :
          frame.getStbFrameDampingDeviceConfiguration().getStbFrameDampingDeviceConnection()) {
        ties += connect(frame, tie);
      }
    }
    weigh(frame, devices, ties, corners);
  }

  private void weigh(
      StbFrameDampingDevice frame, double devices, double ties, List<Joint> corners) {
    site.findings.explain(
        frame,
        "device-weight",
        step ->
            step.by("W = Σw + Wc")
                .with("Σw", devices, Unit.KN)
                .with("Wc", ties, Unit.KN)
                .gives("W", devices + ties, Unit.KN));
    site.weigh(frame, devices + ties, corners);
  }

  /** Without stiffness, a damper needs no exact place. */
  private double unplaced(StbFrameDampingDevice frame, DamperFigures figures, List<Joint> corners) {
    if (figures.goesByCore() || figures.stiffness(false) > 0) {
      throw site.fault("building.frame-damper-undefined", frame);
    }
    boolean twin =
        frame.getTypeShape() == FrameDamperShape.BRACES
            || frame.isSetMinorTypeShape()
                && frame.getMinorTypeShape().getLiteral().endsWith("_BOTH");
    int number = twin ? 2 : 1;
    double halfSpan = new Line(corners.get(0).at(), corners.get(1).at()).length() / 2;
    site.findings.assume("frame-damper-count", StbNames.label(frame), number);
    return number * dampers.weight(figures, halfSpan, Optional.empty(), false);
  }

  private Dampers.Placed placed(
      StbFrameDampingDevice frame, DamperFigures figures, Line piece, List<Joint> corners) {
    Joint start = site.skeleton.jointAt(piece.start());
    Joint end = site.skeleton.jointAt(piece.end());
    if (start.equals(end)) {
      throw site.fault("building.device-too-short", frame);
    }
    Mounting on = Mounting.bare(start, end);
    Vector3 foot = new Line(corners.get(0).at(), corners.get(1).at()).direction();
    boolean level = frame.getTypeShape() == FrameDamperShape.HORIZONTALLY_SI_LAYER;
    boolean axial =
        level
            || frame.getTypeShape() == FrameDamperShape.BRACES
            || Math.abs(on.axes().x().dot(foot)) > LYING;
    return new Dampers.Placed(
        on,
        1,
        axial ? List.of() : List.of(ShearDirections.across(foot, on.axes().x())),
        level || figures.isForIsolation() || dampers.isBesideIsolators(on));
  }

  /** A member that joins the same nodes is the connection. A brace elsewhere lends its section. */
  private double connect(StbFrameDampingDevice frame, StbFrameDampingDeviceConnection tie) {
    Class<? extends PlacedMember> kind =
        switch (tie.getKindStructure()) {
          case BRACE -> StbBrace.class;
          case POST -> StbPost.class;
          case GIRDER -> StbGirder.class;
        };
    Joint start = site.skeleton.joints().of(tie.getIdNodeStart());
    Joint end = site.skeleton.joints().of(tie.getIdNodeEnd());
    Optional<Member> named =
        site.data.index().find(kind, tie.getIdMember()).flatMap(site.skeleton::memberOf);
    if (named.filter(it -> it.joints().toList().containsAll(List.of(start, end))).isPresent()) {
      return 0;
    }
    if (named.isEmpty() || start.equals(end) || kind != StbBrace.class) {
      throw site.fault("building.frame-damper-connection", tie, tie.getIdMember());
    }
    CrossSection section = named.get().section().at(named.get().length() / 2);
    site.findings.warnOfMany("building.frame-damper-brace-copied", frame);
    site.parts.add(
        new Truss(frame, null, start, end, section.e(), section.g(), section.properties().area()));
    return Pieces.weight(section) * new Line(start.at(), end.at()).length();
  }

  private static boolean hasOffsets(StbFrameDampingDevice frame) {
    for (var all = frame.eAllContents(); all.hasNext(); ) {
      EObject part = all.next();
      for (EAttribute attribute : part.eClass().getEAllAttributes()) {
        if (part.eGet(attribute) instanceof Double offset && Math.abs(offset) > Joint.TOLERANCE) {
          return true;
        }
      }
    }
    return false;
  }
}
