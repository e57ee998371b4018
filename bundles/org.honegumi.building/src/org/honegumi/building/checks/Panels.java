package org.honegumi.building.checks;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Outline;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.References;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.checks.CheckReport;
import org.honegumi.stb.model.StbOpenArrangement;
import org.honegumi.stb.model.StbPackage;
import org.honegumi.stb.model.StbSecOpenRC;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A slab or a wall with no area or a crossed outline, and an opening that leaves its host. */
final class Panels {
  /** In mm². */
  private static final double LEAST_AREA = 1;

  private Panels() {}

  static void check(List<Part> parts, References references, CheckReport report) {
    Map<EObject, List<StbOpenArrangement>> openings = new IdentityHashMap<>();
    for (StbOpenArrangement opening : references.index().all(StbOpenArrangement.class)) {
      for (EObject host :
          references.targets(opening, StbPackage.eINSTANCE.getStbOpenArrangement_IdMember())) {
        openings.computeIfAbsent(host, _ -> new ArrayList<>()).add(opening);
      }
    }
    for (Part part : parts) {
      if (part.isPanel() && flattened(part.points()).isEmpty()) {
        report.using(BuildingChecks.ANALYSIS).error("building.bad-outline", part.source());
      } else {
        for (StbOpenArrangement opening : openings.getOrDefault(part.source(), List.of())) {
          checkOpening(opening, part, references.index(), report);
        }
      }
    }
  }

  private static void checkOpening(
      StbOpenArrangement opening, Part host, StbIndex index, CheckReport report) {
    StbSecOpenRC size = index.find(StbSecOpenRC.class, opening.getIdSection()).orElse(null);
    Polygon outline = flattened(host.corners()).map(Outline::plan).orElse(null);
    if (size == null || outline == null || !(size.getLengthX() > 0 && size.getLengthY() > 0)) {
      return;
    }
    double x = size.getLengthX();
    double y = size.getLengthY();
    Polygon rectangle =
        new Outline(
                List.of(
                    Vector3.ZERO, new Vector3(x, 0, 0), new Vector3(x, y, 0), new Vector3(0, y, 0)))
            .plan();
    AffineTransformation placement =
        AffineTransformation.rotationInstance(Math.toRadians(opening.getRotate()))
            .translate(opening.getPositionX(), opening.getPositionY());
    Geometry placed = placement.transform(rectangle);
    // A buffer is slow to make, and most openings lie well inside.
    if (!outline.covers(placed) && !outline.buffer(Joint.TOLERANCE).covers(placed)) {
      report.warning("stb.opening-outside", "", opening, StbNames.label(host.source()));
    }
  }

  /**
   * The outline in its own plane, with X from the first corner towards the second and Y into it.
   * Empty if it has no area or crosses itself.
   */
  private static Optional<Outline> flattened(List<Vector3> points) {
    List<Vector3> corners = List.copyOf(new LinkedHashSet<>(points));
    Vector3 area = corners.size() < 3 ? Vector3.ZERO : new Outline(corners).areaVector();
    if (!(area.length() >= LEAST_AREA && area.isFinite())) {
      return Optional.empty();
    }
    Vector3 origin = corners.getFirst();
    Vector3 y = area.cross(corners.get(1).minus(origin)).unit();
    Vector3 x = y.cross(area).unit();
    List<Vector3> flat = new ArrayList<>(corners.size());
    for (Vector3 corner : corners) {
      flat.add(new Vector3(corner.minus(origin).dot(x), corner.minus(origin).dot(y), 0));
    }
    Outline outline = new Outline(flat);
    return x.isFinite() && (outline.isConvexQuadrilateral() || outline.plan().isValid())
        ? Optional.of(outline)
        : Optional.empty();
  }
}
