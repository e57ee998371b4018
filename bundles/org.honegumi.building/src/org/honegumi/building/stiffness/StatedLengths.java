package org.honegumi.building.stiffness;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.MemberRun;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.input.CalData;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.ColumnEndDistances;
import org.honegumi.stb.model.GirderEndDistances;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbCalColumnCriticalPosition;
import org.honegumi.stb.model.StbCalColumnCriticalPositionArr;
import org.honegumi.stb.model.StbCalColumnRigidzone;
import org.honegumi.stb.model.StbCalColumnRigidzoneArr;
import org.honegumi.stb.model.StbCalGirderCriticalPosition;
import org.honegumi.stb.model.StbCalGirderCriticalPositionArr;
import org.honegumi.stb.model.StbCalGirderRigidzone;
import org.honegumi.stb.model.StbCalGirderRigidzoneArr;
import org.honegumi.stb.model.StbColumn;
import org.honegumi.stb.model.StbGirder;

/** The rigid zones, or the critical positions, that the file gives. */
final class StatedLengths {
  private record Lengths(double aboutY, double aboutZ) {}

  private final StatedEnds<Lengths> ends;
  private final Skeleton skeleton;
  private final Findings findings;

  private StatedLengths(Skeleton skeleton, Findings findings) {
    ends = new StatedEnds<>(skeleton);
    this.skeleton = skeleton;
    this.findings = findings;
  }

  static StatedLengths zones(Skeleton skeleton, CalData data, Findings findings) {
    StatedLengths zones = new StatedLengths(skeleton, findings);
    data.forEachMember(
        StbCalColumnRigidzoneArr.class,
        StbCalColumnRigidzone.class,
        StbColumn.class,
        zones::ofColumn);
    data.forEachMember(
        StbCalGirderRigidzoneArr.class,
        StbCalGirderRigidzone.class,
        StbGirder.class,
        zones::ofGirder);
    return zones;
  }

  static StatedLengths criticalPositions(Skeleton skeleton, CalData data, Findings findings) {
    StatedLengths positions = new StatedLengths(skeleton, findings);
    data.forEachMember(
        StbCalColumnCriticalPositionArr.class,
        StbCalColumnCriticalPosition.class,
        StbColumn.class,
        positions::ofColumn);
    data.forEachMember(
        StbCalGirderCriticalPositionArr.class,
        StbCalGirderCriticalPosition.class,
        StbGirder.class,
        positions::ofGirder);
    return positions;
  }

  boolean has(Element element, Joint end) {
    return ends.at(element, end).isPresent();
  }

  Optional<Double> at(Element element, Joint end, Plane plane) {
    return ends.at(element, end).map(it -> plane == Plane.ABOUT_Y ? it.aboutY : it.aboutZ);
  }

  /** The file names a length by the direction of deflection. A column's X is its element's z. */
  private void ofColumn(ColumnEndDistances given, Identified column) {
    put(
        given,
        column,
        new Lengths(given.getBottomX(), given.getBottomY()),
        new Lengths(given.getTopX(), given.getTopY()));
  }

  private void ofGirder(GirderEndDistances given, Identified girder) {
    put(
        given,
        girder,
        new Lengths(given.getStartZ(), given.getStartY()),
        new Lengths(given.getEndZ(), given.getEndY()));
  }

  private void put(EObject given, Identified named, Lengths start, Lengths end) {
    double length = skeleton.runOf(named).map(MemberRun::length).orElse(Double.MAX_VALUE);
    double least = Math.min(Math.min(start.aboutY, start.aboutZ), Math.min(end.aboutY, end.aboutZ));
    if (least >= 0 && Math.max(start.aboutY + end.aboutY, start.aboutZ + end.aboutZ) < length) {
      ends.put(named, start, end);
    } else {
      findings.error("building.end-lengths", given, StbNames.label(named), Math.rint(length));
    }
  }
}
