package org.honegumi.building.weight;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Bearing;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.load.LoadCases;
import org.honegumi.building.load.Loads;
import org.honegumi.building.section.FoundationBlock;
import org.honegumi.building.section.Sections;
import org.honegumi.building.working.Unit;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StbFooting;
import org.honegumi.stb.model.StbFoundationColumn;
import org.honegumi.stb.model.StbSecFoundationRC;
import org.honegumi.stb.model.StbStripFooting;

/** The weight of footings and foundation columns, outside the girders that run into them. */
final class FoundationWeight {
  private final Skeleton skeleton;
  private final SlabOverlaps slabs;
  private final LoadCases cases;
  private final Findings findings;

  /** The height of the top of the footing under each joint, above that joint. */
  private final Map<Joint, Double> footingTops = new HashMap<>();

  FoundationWeight(Skeleton skeleton, SlabOverlaps slabs, LoadCases cases, Findings findings) {
    this.skeleton = skeleton;
    this.slabs = slabs;
    this.cases = cases;
    this.findings = findings;
  }

  void add(StbIndex index, Sections sections) {
    for (StbFooting footing : index.all(StbFooting.class)) {
      sections.footingBlock(footing).ifPresent(block -> addFooting(footing, block));
    }
    for (StbFoundationColumn column : index.all(StbFoundationColumn.class)) {
      Joint joint = skeleton.joints().of(column.getIdNode());
      for (FoundationBlock block : sections.foundationColumnBlocks(column).orElse(List.of())) {
        double lowest = footingTops.getOrDefault(joint, Double.NEGATIVE_INFINITY);
        double bottom = Math.clamp(lowest, block.underside().z(), block.top());
        addBlock(column, joint, block, bottom, inGirders(joint, block, bottom));
      }
    }
    for (StbStripFooting strip : index.all(StbStripFooting.class)) {
      sections.stripFootingWeightPerLength(strip).ifPresent(it -> addStrip(strip, it, index));
    }
  }

  /** A footing whose level is not given is taken to lie under all else. */
  private void addFooting(StbFooting footing, FoundationBlock block) {
    Joint joint = skeleton.joints().of(footing.getIdNode());
    double bottom = block.underside().z();
    boolean placed = footing.isSetLevelBottom() && footing.getLevelBottom() < 0;
    if (placed) {
      footingTops.merge(joint, block.top(), Math::max);
    }
    if (Math.hypot(footing.getOffsetX(), footing.getOffsetY()) > Joint.TOLERANCE) {
      findings.warnOfMany("building.footing-eccentric", footing);
    }
    addBlock(footing, joint, block, bottom, placed ? inGirders(joint, block, bottom) : 0);
  }

  private void addBlock(
      EObject source, Joint joint, FoundationBlock block, double bottom, double inGirders) {
    double height = block.top() - bottom;
    double weight = Math.max(0, block.weightPerHeight() * height - inGirders);
    findings.explain(
        source,
        "foundation-weight",
        step ->
            step.by("W = w·h − Wg")
                .with("w", block.weightPerHeight(), Unit.KN_PER_M)
                .with("h", height, Unit.MM)
                .with("Wg", inGirders, Unit.KN)
                .gives("W", weight, Unit.KN));
    addAt(source, joint, block.underside(), weight);
  }

  /** The weight of the girders and beams at a joint that is inside a block, above a level. */
  private double inGirders(Joint joint, FoundationBlock block, double bottom) {
    double weight = 0;
    for (Element beam : skeleton.elementsAt(joint)) {
      if (beam.kind().isFloorMember() && SlabOverlaps.isOfConcrete(beam)) {
        double reach = reach(block, beam.directionFrom(joint));
        double at = beam.offset() + (beam.start().equals(joint) ? 0 : beam.length());
        double from = beam.start().equals(joint) ? at : at - reach;
        weight += weightBetween(beam.member(), from, from + reach, bottom, block.top());
      }
    }
    return weight;
  }

  /** The level of a strip footing's top is measured from the top of its girder. */
  private double inGirders(StbStripFooting strip, Line line, StbIndex index) {
    if (strip.getLevel() >= 0) {
      return 0;
    }
    double depth =
        index
            .find(StbSecFoundationRC.class, strip.getIdSection())
            .orElseThrow()
            .getStbSecFigureFoundationRC()
            .getStbSecFoundationRCContinuous()
            .getDepthBase();
    double weight = 0;
    for (Bearing bearing : skeleton.bearingsUnder(line)) {
      Element beam = bearing.element();
      if (SlabOverlaps.isOfConcrete(beam)) {
        double first = beam.offset() + bearing.onElement(bearing.from());
        double second = beam.offset() + bearing.onElement(bearing.to());
        double top = beam.member().levelOffset() + strip.getLevel();
        weight +=
            weightBetween(
                beam.member(), Math.min(first, second), Math.max(first, second), top - depth, top);
      }
    }
    return weight;
  }

  /** What a girder weighs between two positions along it and two levels. */
  private double weightBetween(Member beam, double from, double to, double bottom, double top) {
    double weight = 0;
    for (ConcreteStretch stretch : ConcreteStretch.of(beam, skeleton, slabs)) {
      Element element = stretch.element();
      double length =
          Math.min(to, element.offset() + stretch.to())
              - Math.max(from, element.offset() + stretch.from());
      Body body = Body.of(element);
      double share = Math.min(stretch.share(), body.depthBetween(bottom, top) / body.depth());
      weight += Math.max(0, length) * share * element.section().concreteWeight();
    }
    return weight;
  }

  /** From the node to the side of a block, in a direction; 0 if the node is outside it. */
  private static double reach(FoundationBlock block, Vector3 direction) {
    double angle = Math.toRadians(block.rotate());
    Vector3 x = new Vector3(Math.cos(angle), Math.sin(angle), 0);
    return Math.min(
        reach(block, x, block.sizeX(), direction),
        reach(block, Vector3.Z.cross(x), block.sizeY(), direction));
  }

  private static double reach(FoundationBlock block, Vector3 axis, double size, Vector3 direction) {
    double centre = block.underside().dot(axis);
    double along = direction.dot(axis);
    if (Math.abs(centre) >= size / 2) {
      return 0;
    }
    return (size / 2 + Math.signum(along) * centre) / Math.abs(along);
  }

  /** It lies on the ground, so its weight goes to its ends and bends no girder. */
  private void addStrip(StbStripFooting strip, double perLength, StbIndex index) {
    Joint start = skeleton.joints().of(strip.getIdNodeStart());
    Joint end = skeleton.joints().of(strip.getIdNodeEnd());
    Vector3 span = end.at().minus(start.at());
    if (Vector3.Z.cross(span).length() <= Joint.TOLERANCE) {
      findings.error("building.zero-length", strip, Joint.TOLERANCE);
      return;
    }
    double length = Math.max(0, span.length() + strip.getLengthExStart() + strip.getLengthExEnd());
    double inGirders = inGirders(strip, new Line(start.at(), end.at()), index);
    double weight = Math.max(0, perLength * length - inGirders);
    double atEnd =
        weight / 2
            + perLength
                * length
                * (strip.getLengthExEnd() - strip.getLengthExStart())
                / 2
                / span.length();
    Vector3 aside = Vector3.Z.cross(span).unit().times(strip.getOffset());
    findings.explain(
        strip,
        "foundation-weight",
        step ->
            step.by("W = w·l − Wg")
                .with("w", perLength, Unit.KN_PER_M)
                .with("l", length, Unit.MM)
                .with("Wg", inGirders, Unit.KN)
                .gives("W", weight, Unit.KN));
    addAt(strip, start, aside, weight - atEnd);
    addAt(strip, end, aside, atEnd);
    findings.warnOfMany("building.strip-footing", strip);
  }

  private void addAt(EObject source, Joint joint, Vector3 offset, double weight) {
    if (!skeleton.frameJoints().contains(joint)) {
      findings.warnOfMany("building.foundation-off-frame", source);
      return;
    }
    findings.assume("foundations");
    Loads.JointLoad load =
        new Loads.JointLoad(Loads.down(weight), offset.cross(Loads.down(weight)));
    cases.dead().addAtJoint(joint, load);
    cases.seismicWeight().addAtJoint(joint, load);
  }
}
