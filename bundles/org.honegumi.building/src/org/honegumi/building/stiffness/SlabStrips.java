package org.honegumi.building.stiffness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Bay;
import org.honegumi.building.geometry.Bearing;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.ByElement;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Line;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Outline;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.geometry.Slab;
import org.honegumi.design.EffectiveWidth;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.SlabKind;
import org.honegumi.stb.model.StbSlab;
import org.honegumi.stb.options.Options;
import org.honegumi.stb.options.SectionOptions;

/** Finds the slab that lies along each side of each girder and beam, and its effective width. */
final class SlabStrips {
  /** A slab this far above or below a beam's top, in mm, is not part of it. */
  private static final double ATTACHED = 300;

  /**
   * The slab along one stretch of one side of a member.
   *
   * @param length without openings, and without what a slab nearer the member's top covers
   * @param clear a, the distance to the next beam
   * @param width ba, from the member's face
   */
  record Strip(
      Slab slab,
      boolean onLeft,
      double length,
      double clear,
      double span,
      double width,
      double thickness,
      double deckHeight) {}

  /** A stretch of an element. */
  private record Range(double from, double to) {}

  private record Candidate(
      Slab slab,
      Bay bay,
      Bearing bearing,
      boolean onLeft,
      double thickness,
      double deckHeight,
      double drop) {}

  private static final Comparator<Candidate> NEAREST_THEN_WEAKEST =
      Comparator.comparingDouble(Candidate::drop)
          .thenComparingDouble(Candidate::thickness)
          .thenComparingDouble(it -> it.slab.section().e())
          .thenComparingDouble(it -> clearDistance(it.bay, it.bearing));

  private final ByElement<List<Candidate>> candidates = new ByElement<>();
  private final ByElement<Double> spans = new ByElement<>();
  private final Skeleton skeleton;
  private final Options options;
  private final Findings findings;

  SlabStrips(BuildingGeometry geometry, Options options, Findings findings) {
    skeleton = geometry.skeleton();
    this.options = options;
    this.findings = findings;
    for (Slab slab : geometry.slabs()) {
      double thickness = thickness(slab);
      if (thickness > 0) {
        double deck =
            options
                .find(SectionOptions.DECK_HEIGHT, slab.source())
                .orElse(slab.section().deckHeight());
        for (Bay bay : slab.bays()) {
          for (Bearing bearing : bay.bearings()) {
            file(slab, bay, bearing, thickness, deck);
          }
        }
      }
    }
  }

  List<Strip> along(Member member) {
    List<Strip> strips = new ArrayList<>(2);
    for (Element element : member.elements()) {
      List<Candidate> beside = candidates.getOrDefault(element, List.of());
      if (!beside.isEmpty()) {
        addSide(beside, true, strips);
        addSide(beside, false, strips);
      }
    }
    return strips;
  }

  /** Of the concrete that stiffens beams; 0 for a slab that is load only. */
  private double thickness(Slab slab) {
    StbSlab source = slab.source();
    boolean loadOnly =
        slab.section().thickness() <= 0
            || options.get(SectionOptions.DOUBLE_SLAB, source)
            || source.getKindSlab() == SlabKind.CANTI
                && !options.get(SectionOptions.CANTILEVER_SLABS, source);
    return loadOnly
        ? 0
        : options.find(SectionOptions.SLAB_THICKNESS, source).orElse(slab.section().thickness());
  }

  private void file(Slab slab, Bay bay, Bearing bearing, double thickness, double deckHeight) {
    Element element = bearing.element();
    double drop = Math.abs(slab.levelOffset() - element.member().levelOffset());
    if (drop <= ATTACHED) {
      // A bay runs anticlockwise, so it lies to the left of its edges.
      boolean onLeft = bearing.edge().direction().dot(element.axes().x()) > 0;
      candidates
          .computeIfAbsent(element, _ -> new ArrayList<>(2))
          .add(new Candidate(slab, bay, bearing, onLeft, thickness, deckHeight, drop));
    }
  }

  /** Where two slabs lie over each other, the one nearer the member's top is its flange. */
  private void addSide(List<Candidate> beside, boolean onLeft, List<Strip> strips) {
    List<Candidate> side = new ArrayList<>(1);
    for (Candidate candidate : beside) {
      if (candidate.onLeft == onLeft) {
        side.add(candidate);
      }
    }
    side.sort(NEAREST_THEN_WEAKEST);
    List<Range> taken = new ArrayList<>(1);
    for (Candidate candidate : side) {
      Bearing bearing = candidate.bearing;
      double one = bearing.onElement(bearing.from());
      double other = bearing.onElement(bearing.to());
      Range range = new Range(Math.min(one, other), Math.max(one, other));
      if (lengthOutside(range, taken) < range.to - range.from - Joint.TOLERANCE) {
        findings.assume("double-slab");
      }
      double clear = clearDistance(candidate.bay, bearing);
      double span = span(bearing.element());
      double width = EffectiveWidth.oneSide(clear, span);
      List<Range> lost = taken;
      if (!candidate.slab.openings().isEmpty()) {
        lost = voids(candidate, width);
        lost.addAll(taken);
      }
      double length = lengthOutside(range, lost);
      if (length > Joint.TOLERANCE) {
        join(
            strips,
            new Strip(
                candidate.slab,
                onLeft,
                length,
                clear,
                span,
                width,
                candidate.thickness,
                candidate.deckHeight));
      }
      taken.add(range);
    }
  }

  /** A member's elements cut a slab's edge into stretches that the working shows as one. */
  private static void join(List<Strip> strips, Strip next) {
    for (int i = 0; i < strips.size(); i++) {
      Strip it = strips.get(i);
      if (it.slab == next.slab
          && it.onLeft == next.onLeft
          && Math.abs(it.clear - next.clear) + Math.abs(it.span - next.span) < 1e-6) {
        strips.set(
            i,
            new Strip(
                it.slab,
                it.onLeft,
                it.length + next.length,
                it.clear,
                it.span,
                it.width,
                it.thickness,
                it.deckHeight));
        return;
      }
    }
    strips.add(next);
  }

  /** Where along the element the slab's openings reach into the effective width. */
  private static List<Range> voids(Candidate candidate, double width) {
    List<Range> voids = new ArrayList<>();
    Element element = candidate.bearing.element();
    Line line = element.line();
    for (Outline opening : candidate.slab.openings()) {
      Vector3 inward = new Vector3(0, 0, 1).cross(candidate.bearing.edge().direction()).unit();
      DoubleSummaryStatistics across =
          opening.corners().stream()
              .mapToDouble(corner -> corner.minus(line.start()).dot(inward))
              .summaryStatistics();
      DoubleSummaryStatistics along =
          opening.corners().stream().mapToDouble(line::positionOf).summaryStatistics();
      double face = element.section().width() / 2;
      if (across.getMin() < face + width - Joint.TOLERANCE
          && across.getMax() > face + Joint.TOLERANCE) {
        voids.add(new Range(along.getMin(), along.getMax()));
      }
    }
    return voids;
  }

  private static double lengthOutside(Range range, List<Range> others) {
    if (others.isEmpty()) {
      return range.to - range.from;
    }
    double length = 0;
    double reached = range.from;
    for (Range other : others.stream().sorted(Comparator.comparingDouble(Range::from)).toList()) {
      length += Math.max(0, Math.min(other.from, range.to) - reached);
      reached = Math.max(reached, other.to);
    }
    return length + Math.max(0, range.to - reached);
  }

  private static double clearDistance(Bay bay, Bearing bearing) {
    Line edge = bearing.edge();
    double reach = 0;
    for (Vector3 corner : bay.outline().corners()) {
      reach = Math.max(reach, edge.distanceTo(corner));
    }
    double clear = Math.max(0, reach - bearing.element().section().width() / 2);
    double farWidth = 0;
    for (Bearing far : bay.bearings()) {
      double width = far.element().section().width();
      if (width > farWidth && edge.distanceTo(far.edge().middle()) > reach - Joint.TOLERANCE) {
        farWidth = width;
      }
    }
    // With no beam on the far side, all of the overhang belongs to this member.
    return farWidth > 0 ? Math.max(0, clear - farWidth / 2) : 2 * clear;
  }

  /** A girder spans from column to column, however the file cuts it into members. */
  private double span(Element element) {
    return element.kind() == MemberKind.GIRDER
        ? spans.computeIfAbsent(
            element, it -> it.length() + lengthBeyond(it, it.start()) + lengthBeyond(it, it.end()))
        : element.member().length();
  }

  private boolean hasColumn(Joint joint) {
    for (Element element : skeleton.elementsAt(joint)) {
      if (element.kind() == MemberKind.COLUMN) {
        return true;
      }
    }
    return false;
  }

  private double lengthBeyond(Element from, Joint end) {
    if (hasColumn(end)) {
      return 0;
    }
    double length = 0;
    Set<Element> passed = new HashSet<>(List.of(from));
    Element current = from;
    Joint joint = end;
    while (!hasColumn(joint)) {
      Optional<Element> next = skeleton.straightOn(current, joint).filter(passed::add);
      if (next.isEmpty()) {
        break;
      }
      current = next.get();
      joint = current.otherEnd(joint);
      length += current.length();
    }
    return length;
  }
}
