package org.honegumi.building.weight;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.honegumi.building.geometry.Bearing;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Outline;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.geometry.Slab;
import org.honegumi.frame.Vector3;

/** The concrete of girders, beams and columns that is already weighed as slab. */
final class SlabOverlaps {
  /**
   * The slab on one side of a stretch of an element.
   *
   * @param depth of that side which the slab hides
   * @param share of the section that is inside the slab
   */
  record Flange(double from, double to, double depth, double share) {}

  private final Map<Element, List<Flange>> flanges = new HashMap<>();
  private final Map<Element, Double> headLengths = new HashMap<>();

  SlabOverlaps(BuildingGeometry geometry, SlabTransfer transfer) {
    for (Slab slab : geometry.slabs()) {
      if (slab.section().weighedDepth() > 0) {
        add(slab, transfer.of(slab).bays(), geometry.skeleton());
      }
    }
  }

  /** Whether it is concrete that is weighed. */
  static boolean isOfConcrete(Element element) {
    return element.member().isConcrete() && !element.member().isMadeByRule();
  }

  List<Flange> flangesOf(Element beam) {
    return flanges.getOrDefault(beam, List.of());
  }

  /** The length of a column whose volume equals that of the slabs inside its head. */
  double headLength(Element column) {
    return headLengths.getOrDefault(column, 0.0);
  }

  private void add(Slab slab, List<BayLoad> bays, Skeleton skeleton) {
    for (BayLoad bay : bays) {
      for (Bearing bearing : bay.plan().bay().bearings()) {
        addFlange(bay.plan(), bearing);
      }
    }
    for (Joint joint : slab.joints()) {
      for (Element element : skeleton.elementsAt(joint)) {
        if (element.kind().isUpright()
            && element.directionFrom(joint).z() < 0
            && isOfConcrete(element)) {
          addHead(element, joint, slab, bays);
        }
      }
    }
  }

  private void addFlange(BayPlan bay, Bearing bearing) {
    Element beam = bearing.element();
    if (!isOfConcrete(beam)) {
      return;
    }
    Slab slab = bay.slab();
    Body body = Body.of(beam);
    double top = slab.levelOffset() + slab.source().getThicknessAddTop();
    double depth = body.depthBetween(top - slab.section().weighedDepth(), top);
    double first = bearing.onElement(bearing.from());
    double second = bearing.onElement(bearing.to());
    Vector3 inward = Vector3.Z.cross(bearing.edge().direction()).unit();
    double aside = beam.member().offsetAlong(beam.offset() + (first + second) / 2).dot(inward);
    double width = Math.clamp(body.width() / 2 + aside, 0, body.width());
    if (width > 0 && !slab.openings().isEmpty()) {
      Vector3 start = bearing.edge().at(bearing.from());
      Vector3 end = bearing.edge().at(bearing.to());
      Vector3 across = inward.times(width);
      Outline strip = new Outline(List.of(start, end, end.plus(across), start.plus(across)));
      depth *= bay.solidAreaIn(strip) / strip.planArea();
    }
    flanges
        .computeIfAbsent(beam, _ -> new ArrayList<>(2))
        .add(
            new Flange(
                Math.min(first, second),
                Math.max(first, second),
                depth,
                width * depth / (body.width() * body.depth())));
  }

  /** A round column is taken as the square round it, which has the same share in each corner. */
  private void addHead(Element column, Joint joint, Slab slab, List<BayLoad> bays) {
    Body body = Body.of(column);
    Vector3 centre = joint.at().plus(column.centreAt(joint));
    Vector3 y = column.axes().y().times(body.width() / 2);
    Vector3 z = column.axes().z().times(body.depth() / 2);
    Outline head =
        new Outline(
                List.of(
                    centre.plus(y).plus(z),
                    centre.minus(y).plus(z),
                    centre.minus(y).minus(z),
                    centre.plus(y).minus(z)))
            .facingUp();
    double area =
        slab.openings().isEmpty()
            ? new Outline(
                    HalfPlane.clip(slab.outline().corners(), HalfPlane.enclosing(head.corners())))
                .planArea()
            : bays.stream().mapToDouble(bay -> bay.plan().solidAreaIn(head)).sum();
    if (area > 0) {
      headLengths.merge(
          column, area / head.planArea() * slab.section().weighedDepth(), Double::sum);
    }
  }
}
