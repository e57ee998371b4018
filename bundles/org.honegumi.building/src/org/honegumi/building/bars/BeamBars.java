package org.honegumi.building.bars;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.design.Shape;
import org.honegumi.stb.model.BeamDetailingRules;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.StbSecBarBeamAdditional;
import org.honegumi.stb.model.StbSecBarBeamComplex;
import org.honegumi.stb.model.StbSecBarBeamComplexMain;
import org.honegumi.stb.model.StbSecBarBeamComplexMainLine;
import org.honegumi.stb.model.StbSecBarBeamComplexMainLoc;
import org.honegumi.stb.model.StbSecBarBeamSimple;
import org.honegumi.stb.model.StbSecBarBeamSimpleMain;
import org.honegumi.stb.model.TopOrBottom;
import org.jspecify.annotations.Nullable;

/** Places the main and additional bars of a girder or a beam. */
final class BeamBars {
  private final Cage cage;
  private final BeamDetailingRules rules;
  private final double width;
  private final double depth;

  BeamBars(Cage cage, @Nullable EObject rules, Shape concrete) {
    this.cage = cage;
    this.rules =
        rules instanceof BeamDetailingRules given
            ? given
            : StbFactory.eINSTANCE.createStbApplyRCGirder();
    width = concrete.width();
    depth = concrete.depth();
  }

  void place(StbSecBarBeamSimple simple) {
    for (TopOrBottom face : TopOrBottom.values()) {
      Map<Integer, List<StbSecBarBeamSimpleMain>> layers = new TreeMap<>();
      for (StbSecBarBeamSimpleMain main : simple.getStbSecBarBeamSimpleMain()) {
        if (main.isSetPos() && main.getPos() == face) {
          layers.computeIfAbsent(main.getStep(), _ -> new ArrayList<>()).add(main);
        }
      }
      place(simple, face, layers);
    }
    if (!simple.getStbSecBarBeamSimpleMain().stream().allMatch(StbSecBarBeamSimpleMain::isSetPos)) {
      cage.refuse("building.bars-unplaced");
    }
    placeAdditional(simple.getStbSecBarBeamAdditional());
  }

  void place(StbSecBarBeamComplex complex) {
    StbSecBarBeamComplexMain main = complex.getStbSecBarBeamComplexMain();
    if (main == null || !main.isSetPos()) {
      cage.refuse("building.bars-unplaced");
      return;
    }
    cage.warn("building.bars-one-face", main.getPos());
    for (StbSecBarBeamComplexMainLine line : main.getStbSecBarBeamComplexMainLine()) {
      Cage.Kind kind = cage.kind(line.getD(), line.getStrength());
      for (StbSecBarBeamComplexMainLoc place : line.getStbSecBarBeamComplexMainLoc()) {
        cage.add(
            width / 2 - place.getDistance(),
            height(main.getPos(), line.getDepth()),
            kind,
            line.getStep());
      }
    }
    placeAdditional(complex.getStbSecBarBeamAdditional());
  }

  private void place(
      StbSecBarBeamSimple simple,
      TopOrBottom face,
      Map<Integer, List<StbSecBarBeamSimpleMain>> layers) {
    double stirrup = cage.tieDiameter(simple.getDStirrup());
    double inset = 0;
    double before = 0;
    int reached = 0;
    for (var layer : layers.entrySet()) {
      List<Cage.Kind> kinds = new ArrayList<>();
      for (StbSecBarBeamSimpleMain main : layer.getValue()) {
        kinds.addAll(
            Collections.nCopies(
                Math.clamp(main.getN(), 0, 1000), cage.kind(main.getD(), main.getStrength())));
      }
      double diameter = kinds.stream().mapToDouble(Cage.Kind::diameter).max().orElse(0);
      if (reached == 0) {
        inset = firstInset(simple, face, stirrup + diameter / 2);
        before = diameter;
        reached = 1;
      }
      if (layer.getKey() > reached) {
        inset += (layer.getKey() - reached) * layerPitch(simple, (before + diameter) / 2);
      }
      List<Double> across = across(simple, layer.getValue(), kinds.size(), stirrup, diameter);
      for (int i = 0; i < kinds.size(); i++) {
        cage.add(across.get(i), height(face, inset), kinds.get(i), layer.getKey());
      }
      before = diameter;
      reached = Math.max(reached, layer.getKey());
    }
  }

  private double firstInset(StbSecBarBeamSimple simple, TopOrBottom face, double withinCover) {
    return face == TopOrBottom.TOP
        ? cage.inset(
            simple.getCenterTop(),
            simple.getDepthCoverTop(),
            rules.getCenterTop(),
            rules.getDepthCoverTop(),
            withinCover)
        : cage.inset(
            simple.getCenterBottom(),
            simple.getDepthCoverBottom(),
            rules.getCenterBottom(),
            rules.getDepthCoverBottom(),
            withinCover);
  }

  private double layerPitch(StbSecBarBeamSimple simple, double diameter) {
    if (simple.getCenterInterval() > 0) {
      return simple.getCenterInterval();
    }
    if (simple.getInterval() > 0) {
      return simple.getInterval() + diameter;
    }
    if (rules.getCenterInterval() > 0) {
      return rules.getCenterInterval();
    }
    if (rules.getInterval() > 0) {
      return rules.getInterval() + diameter;
    }
    return cage.assumedGap(diameter) + diameter;
  }

  /** The y of a layer's bars, the outermost first, which is where its first kind goes. */
  private List<Double> across(
      StbSecBarBeamSimple simple,
      List<StbSecBarBeamSimpleMain> layer,
      int count,
      double stirrup,
      double diameter) {
    double withinCover = stirrup + diameter / 2;
    double left =
        cage.inset(
            0,
            simple.getDepthCoverLeft(),
            rules.getCenterSide(),
            rules.getDepthCoverLeft(),
            withinCover);
    double right =
        cage.inset(
            0,
            simple.getDepthCoverRight(),
            rules.getCenterSide(),
            rules.getDepthCoverRight(),
            withinCover);
    double gap = layer.getFirst().getInterval();
    List<Double> row =
        Cage.row(
            count,
            width / 2 - left,
            right - width / 2,
            layer.stream().mapToInt(StbSecBarBeamSimpleMain::getNLeft).sum(),
            layer.stream().mapToInt(StbSecBarBeamSimpleMain::getNRight).sum(),
            diameter + (gap > 0 ? gap : Cage.leastGap(diameter)));
    return IntStream.range(0, count)
        .mapToObj(i -> row.get(i % 2 == 0 ? i / 2 : count - 1 - i / 2))
        .toList();
  }

  private void placeAdditional(List<StbSecBarBeamAdditional> bars) {
    for (StbSecBarBeamAdditional bar : bars) {
      if (bar.isIsStructural()) {
        cage.add(bar.getY(), bar.getZ(), cage.kind(bar.getD(), bar.getStrength()), 0);
      }
    }
  }

  private double height(TopOrBottom face, double inset) {
    return face == TopOrBottom.TOP ? depth / 2 - inset : inset - depth / 2;
  }
}
