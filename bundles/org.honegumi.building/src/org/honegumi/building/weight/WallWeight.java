package org.honegumi.building.weight;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.geometry.Slab;
import org.honegumi.building.geometry.Wall;
import org.honegumi.building.load.LoadCases;
import org.honegumi.building.load.Loads;
import org.honegumi.building.section.Sections;
import org.honegumi.building.wall.WallModels;
import org.honegumi.building.working.Unit;
import org.honegumi.frame.SpanLoad;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.StbParapet;

/** The weight of walls and parapets. */
final class WallWeight {
  private final Skeleton skeleton;
  private final SlabTransfer slabs;
  private final LineWeight lines;
  private final LoadCases cases;
  private final Findings findings;

  WallWeight(Skeleton skeleton, SlabTransfer slabs, LoadCases cases, Findings findings) {
    this.skeleton = skeleton;
    this.slabs = slabs;
    this.cases = cases;
    this.findings = findings;
    lines = new LineWeight(skeleton, slabs, findings);
  }

  void addWalls(List<Wall> walls, WallModels models, Finishes finishes) {
    int withoutFinish = 0;
    for (Wall wall : walls) {
      Optional<FaceFinish> given = finishes.of(wall.source());
      withoutFinish += given.isEmpty() ? 1 : 0;
      double finish = given.map(FaceFinish::perArea).orElse(0.0);
      double inSlabs = Math.min(wall.netArea(), areaInSlabs(wall));
      double weight = (wall.section().weightPerArea() + finish) * (wall.netArea() - inSlabs);
      findings.explain(
          wall.source(),
          "wall-weight",
          step ->
              step.by("W = (gc + gf)·(A − As)")
                  .with("gc", wall.section().weightPerArea(), Unit.KN_PER_M2)
                  .with("gf", finish, Unit.KN_PER_M2)
                  .with("A", wall.netArea(), Unit.M2)
                  .with("As", inSlabs, Unit.M2)
                  .gives("W", weight, Unit.KN));
      double standing = 1;
      for (Map.Entry<Joint, Double> own : models.weightShares(wall).entrySet()) {
        cases.dead().addAtJoint(own.getKey(), Loads.down(weight * own.getValue()));
        cases.seismicWeight().addAtJoint(own.getKey(), Loads.down(weight * own.getValue()));
        standing -= own.getValue();
      }
      if (standing > 1e-9 && weight != 0) {
        addStanding(wall, weight * standing);
      }
    }
    if (!walls.isEmpty()) {
      findings.assume("walls");
    }
    if (withoutFinish > 0) {
      findings.assume("no-wall-finish", withoutFinish, walls.size());
    }
  }

  void addParapets(StbIndex index, Sections sections) {
    for (StbParapet parapet : index.all(StbParapet.class)) {
      Line line =
          new Line(
              skeleton.joints().of(parapet.getIdNodeStart()).at(),
              skeleton.joints().of(parapet.getIdNodeEnd()).at());
      Vector3 left = Vector3.Z.cross(line.end().minus(line.start()));
      if (left.length() <= Joint.TOLERANCE) {
        findings.error("building.zero-length", parapet, Joint.TOLERANCE);
        continue;
      }
      double perLength = sections.parapetWeightPerLength(parapet).orElse(0);
      Vector3 aside = left.unit().times(parapet.getOffset());
      Loads loads = lines.of(parapet, line, aside, perLength * line.length());
      addDead(parapet, loads);
      cases.seismicWeight().addAll(loads, 1);
      findings.explain(
          parapet,
          "parapet-weight",
          step ->
              step.by("W = w·l")
                  .with("w", perLength, Unit.KN_PER_M)
                  .with("l", line.length(), Unit.MM)
                  .gives("W", perLength * line.length(), Unit.KN));
    }
  }

  /** Where no concrete beam tops a wall, the slab on each side reaches to its middle. */
  private double areaInSlabs(Wall wall) {
    Line top = wall.topEdge();
    boolean underBeam =
        skeleton.bearingsUnder(top).stream()
            .anyMatch(it -> SlabOverlaps.isOfConcrete(it.element()));
    if (underBeam || wall.section().thickness() == 0) {
      return 0;
    }
    Vector3 aside = Vector3.Z.cross(top.direction()).unit().times(2 * Joint.TOLERANCE);
    int count = LineWeight.pieces(top.length());
    double depths = 0;
    for (int i = 0; i < count; i++) {
      Vector3 point = top.at(top.length() * (i + 0.5) / count);
      depths += slabDepthBelow(point.plus(aside)) + slabDepthBelow(point.minus(aside));
    }
    return depths / 2 * top.length() / count;
  }

  private double slabDepthBelow(Vector3 point) {
    double deepest = 0;
    for (Slab slab : slabs.slabsUnder(point)) {
      if (slab.openings().stream().noneMatch(opening -> opening.distanceInPlan(point) == 0)) {
        double depth = slab.section().weighedDepth();
        double above = slab.levelOffset() + slab.source().getThicknessAddTop();
        deepest = Math.max(deepest, Math.clamp(depth - above, 0, depth));
      }
    }
    return deepest;
  }

  /** It stands on its bottom edge, and half of it sways with the floor above if it reaches one. */
  private void addStanding(Wall wall, double weight) {
    boolean reachesAbove = !skeleton.bearingsUnder(wall.topEdge()).isEmpty();
    boolean hangs =
        reachesAbove
            && skeleton.bearingsUnder(wall.bottomEdge()).isEmpty()
            && slabs.slabUnder(wall.bottomEdge().middle()).isEmpty();
    Line carrying = hangs ? wall.topEdge() : wall.bottomEdge();
    Loads loads = lines.of(wall.source(), carrying, Vector3.ZERO, weight);
    addDead(wall.source(), loads);
    cases.seismicWeight().addAll(loads, 0.5);
    Loads swaying =
        reachesAbove ? lines.of(wall.source(), wall.topEdge(), Vector3.ZERO, weight) : loads;
    cases.seismicWeight().addAll(swaying, 0.5);
  }

  /** Also tells the working of each beam what it takes. */
  private void addDead(EObject source, Loads loads) {
    cases.dead().addAll(loads, 1);
    loads
        .onElements()
        .forEach(
            (element, all) -> {
              if (findings.explains(element.member().source())) {
                double weight = all.stream().mapToDouble(it -> downward(element, it)).sum();
                findings.explain(
                    element.member().source(),
                    "carried-weight",
                    step -> step.gives("G", weight, Unit.KN),
                    StbNames.label(source));
              }
            });
  }

  private static double downward(Element element, SpanLoad load) {
    Vector3 force =
        switch (load) {
          case SpanLoad.Point point -> point.force();
          case SpanLoad.Couple _ -> Vector3.ZERO;
          case SpanLoad.Distributed it ->
              it.atFrom().plus(it.atTo()).times((it.to() - it.from()) / 2);
        };
    return -element.axes().toGlobal(force).z();
  }
}
