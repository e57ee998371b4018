package org.honegumi.building.stiffness;

import java.util.List;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.section.CrossSection;
import org.honegumi.building.section.SlabFlange;
import org.honegumi.building.section.Structure;
import org.honegumi.building.stiffness.SlabStrips.Strip;
import org.honegumi.building.working.Step;
import org.honegumi.building.working.Unit;
import org.honegumi.design.Shape;
import org.honegumi.stb.StbNames;

/** Writes how an element's effective width, and its second moment with the slab, are reached. */
record SlabWorking(Element element, Findings findings) {
  void write(List<Strip> strips, SlabFlange flange, double iy) {
    Member member = element.member();
    for (int i = 0; i < strips.size(); i++) {
      Strip strip = strips.get(i);
      findings.explain(
          member.source(),
          strip.onLeft() ? "slab-on-left" : "slab-on-right",
          step ->
              step.by(
                      (strip.clear() < strip.span() / 2 ? "ba = (0.5 − 0.6·a/l)·a" : "ba = 0.1·l")
                          + ", ba′ = ba·ls/L")
                  .with("a", strip.clear(), Unit.MM)
                  .with("l", strip.span(), Unit.MM)
                  .with("ls", strip.length(), Unit.MM)
                  .with("L", member.length(), Unit.MM)
                  .gives("ba", strip.width(), Unit.MM)
                  .gives("ba′", strip.width() * strip.length() / member.length(), Unit.MM),
          StbNames.label(strip.slab().source()),
          i + 1);
    }
    CrossSection section = element.section();
    findings.explain(
        member.source(),
        "effective-width",
        step ->
            step.by("b = B + Σba′")
                .with("B", section.width(), Unit.MM)
                .gives("b", flange.width(), Unit.MM));
    findings.explain(
        member.source(),
        section.structure() == Structure.STEEL ? "composite-beam" : "t-beam",
        step ->
            withSlab(step, flange)
                .gives("Iy", iy, Unit.MM4)
                .gives("φ", iy / section.properties().iy(), Unit.NONE));
  }

  private Step withSlab(Step step, SlabFlange flange) {
    CrossSection section = element.section();
    Shape stem = section.makeup().stem().orElseThrow();
    boolean isSteel = section.structure() == Structure.STEEL;
    String formula =
        isSteel
            ? "As = Es/Eg·b·t, e = D + Hd + t/2 − g0, Iy = I0 + (As·t²/12 + As·A0/(As + A0)·e²)/2"
            : "As = Es/Eg·(b − B)·t, e = D − t/2 − g0, Iy = I0 + As·t²/12 + As·A0/(As + A0)·e²";
    Step common =
        step.by(section.makeup().taper().isEmpty() ? formula : formula + "; 1/Iy = Σ wk/Iyk")
            .with("b", flange.width(), Unit.MM)
            .with("t", flange.thickness(), Unit.MM)
            .with("Es", flange.e(), Unit.N_PER_MM2)
            .with("Eg", section.makeup().stemE(), Unit.N_PER_MM2)
            .with("D", section.depth(), Unit.MM)
            .with("A0", stem.area(), Unit.MM2)
            .with("g0", stem.centroidZ(), Unit.MM)
            .with("I0", section.properties().iy(), Unit.MM4);
    return isSteel
        ? common.with("Hd", flange.deckHeight(), Unit.MM)
        : common.with("B", section.width(), Unit.MM);
  }
}
