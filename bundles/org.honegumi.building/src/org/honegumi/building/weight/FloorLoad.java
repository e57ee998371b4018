package org.honegumi.building.weight;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.Slab;
import org.honegumi.building.load.Loads;
import org.honegumi.building.working.Step;
import org.honegumi.building.working.Unit;
import org.honegumi.stb.StbNames;

/**
 * The pressures on one slab, in N/mm².
 *
 * @param liveOnOpenings whether the live load covers its openings
 */
record FloorLoad(
    SlabTransfer.Carried carried,
    Optional<FaceFinish> finish,
    LiveLoad live,
    boolean liveOnOpenings) {
  /** Per true area. */
  double dead() {
    return carried.slab().section().weightPerArea() + finish.map(FaceFinish::perArea).orElse(0.0);
  }

  /** Adds a pressure on the slab's true area and a live load on its plan. */
  void addTo(Loads loads, double onConcrete, double livePressure) {
    for (BayLoad bay : carried.bays()) {
      double dead = onConcrete * bay.slope();
      bay.whole().addTo(loads, Loads.down((dead + livePressure) * carried.fit()));
      bay.open().addTo(loads, Loads.down(-dead - (liveOnOpenings ? 0 : livePressure)));
    }
  }

  /** Records the slab's own working, and its part in that of each member that it loads. */
  void explain(Findings findings) {
    if (findings.explains(carried.slab().source())) {
      explainSlab(findings);
    }
    for (BayLoad bay : carried.bays()) {
      Predicate<Member> wanted = member -> findings.explains(member.source());
      Map<Member, LoadShape.Share> open = bay.open().shares(wanted);
      bay.whole()
          .shares(wanted)
          .forEach(
              (member, share) ->
                  explainShare(
                      member,
                      bay,
                      share,
                      open.getOrDefault(member, LoadShape.Share.NONE),
                      findings));
    }
  }

  private void explainSlab(Findings findings) {
    Slab slab = carried.slab();
    findings.explain(
        slab.source(),
        "slab-dead",
        step ->
            step.by("g = gc + gf")
                .with("t", slab.section().weighedDepth(), Unit.MM)
                .with("gc", slab.section().weightPerArea(), Unit.KN_PER_M2)
                .with("gf", finish.map(FaceFinish::perArea).orElse(0.0), Unit.KN_PER_M2)
                .gives("g", dead(), Unit.KN_PER_M2));
    live.slab().ifPresent(p -> explainTotal("total-for-slab", p, findings));
    live.beam().ifPresent(p -> explainTotal("total-for-beams", p, findings));
    explainTotal("total-for-frame", live.frame(), findings);
    explainTotal("total-for-earthquake", live.seismic(), findings);
    for (BayLoad bay : carried.bays()) {
      findings.explain(
          slab.source(), "bay-weight", step -> weights(step, bay, bay.planArea(), bay.openArea()));
    }
  }

  private void explainTotal(String key, double pressure, Findings findings) {
    findings.explain(
        carried.slab().source(),
        key,
        step ->
            step.by("w = g + p")
                .with("g", dead(), Unit.KN_PER_M2)
                .with("p", pressure, Unit.KN_PER_M2)
                .gives("w", dead() + pressure, Unit.KN_PER_M2));
  }

  private void explainShare(
      Member member, BayLoad bay, LoadShape.Share whole, LoadShape.Share open, Findings findings) {
    String slab = StbNames.label(carried.slab().source());
    findings.explain(
        member.source(),
        "slab-share",
        step -> weights(step, bay, whole.amount(), open.amount()),
        slab);
    if (whole.held() != 0) {
      findings.explain(
          member.source(),
          "slab-moment",
          step ->
              step.by("A = At + Σ S/l")
                  .with("At", whole.amount() - whole.held(), Unit.M2)
                  .with("Σ S/l", whole.held(), Unit.M2)
                  .gives("A", whole.amount(), Unit.M2),
          slab);
    }
    if (whole.twist() > 1) {
      double dead = dead() * bay.slope() * (whole.twist() - open.twist());
      double liveMoment = live.frame() * (whole.twist() - (liveOnOpenings ? 0 : open.twist()));
      findings.explain(
          member.source(),
          "slab-torsion",
          step ->
              step.by("TG = g·s·(S − So), TP = p·" + (liveOnOpenings ? "S" : "(S − So)"))
                  .with("S", whole.twist(), Unit.M3)
                  .with("So", open.twist(), Unit.M3)
                  .gives("TG", dead, Unit.KN_M)
                  .gives("TP", liveMoment, Unit.KN_M),
          slab);
    }
  }

  private Step weights(Step step, BayLoad bay, double area, double open) {
    return step.by("G = g·s·(A − Ao), P = p·" + (liveOnOpenings ? "A" : "(A − Ao)"))
        .with("A", area, Unit.M2)
        .with("Ao", open, Unit.M2)
        .with("s", bay.slope(), Unit.NONE)
        .with("g", dead(), Unit.KN_PER_M2)
        .with("p", live.frame(), Unit.KN_PER_M2)
        .gives("G", dead() * bay.slope() * (area - open), Unit.KN)
        .gives("P", live.frame() * (area - (liveOnOpenings ? 0 : open)), Unit.KN);
  }
}
