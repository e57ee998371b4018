package org.honegumi.building.load;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Slab;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * A slab that is open to the sky.
 *
 * @param openArea the part of its plan that has no slab above it
 */
record Roof(Slab slab, double openArea) {
  /** Less than this share is a sliver between outlines that differ by rounding. */
  private static final double SLIVER = 0.01;

  static List<Roof> among(List<Slab> slabs, Findings findings) {
    List<Roof> roofs = new ArrayList<>();
    Quadtree above = new Quadtree();
    for (Slab slab :
        slabs.stream()
            .sorted(Comparator.comparingDouble(it -> -it.outline().bottom() - it.outline().top()))
            .toList()) {
      Geometry plan = slab.outline().plan();
      Geometry open = plan;
      for (Object cover : above.query(plan.getEnvelopeInternal())) {
        if (open.getArea() > 0
            && ((Geometry) cover).getEnvelopeInternal().intersects(plan.getEnvelopeInternal())) {
          open = OverlayNGRobust.overlay(open, (Geometry) cover, OverlayNG.DIFFERENCE);
        }
      }
      double share = open.getArea() / plan.getArea();
      if (share > SLIVER) {
        above.insert(plan.getEnvelopeInternal(), plan);
        // A mat or a pit slab is under the ground.
        if (!slab.source().isIsFoundation()) {
          roofs.add(new Roof(slab, share < 1 - SLIVER ? open.getArea() : plan.getArea()));
          if (share < 1 - SLIVER) {
            findings.warnOfMany("building.roof-in-part", slab.source());
          }
        }
      }
    }
    return roofs;
  }
}
