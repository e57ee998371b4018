package org.honegumi.building.seismic;

import java.util.function.UnaryOperator;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Floor;
import org.honegumi.building.geometry.Floors;
import org.honegumi.building.working.Step;
import org.honegumi.building.working.Unit;
import org.honegumi.stb.model.StbStory;

/** Records how one storey's weight, or its shear in one case, is reached. */
record StoryWorking(Story story, String caseName, Floors floors, Findings findings) {
  void weight() {
    FloorPart head = story.head();
    UnaryOperator<Step> ofFloor =
        step ->
            step.by("W = W0 + ΔW")
                .with("W0", head.modelWeight(), Unit.KN)
                .with("ΔW", head.weight() - head.modelWeight(), Unit.KN)
                .gives("W", head.weight(), Unit.KN)
                .gives("gx", head.mass().centre().x(), Unit.MM)
                .gives("gy", head.mass().centre().y(), Unit.MM);
    explain(story.foot(), "floor-weight", ofFloor);
    if (head.floor().equals(floors.all().getLast())) {
      explain(head.floor(), "floor-weight", ofFloor);
    }
    explain(
        "story-weight",
        step ->
            step.by("ΣW = W + ΣW′")
                .with("W", head.weight(), Unit.KN)
                .with("ΣW′", story.carried() - head.weight(), Unit.KN)
                .gives("ΣW", story.carried(), Unit.KN)
                .gives("gx", story.carriedMass().centre().x(), Unit.MM)
                .gives("gy", story.carriedMass().centre().y(), Unit.MM));
  }

  void period(SeismicConditions conditions) {
    if (story.position() != StoryRole.ORDINARY) {
      return;
    }
    SeismicConditions.Period period = conditions.period();
    double t = period.seconds();
    double tc = conditions.site().groundPeriod();
    explain(
        "period",
        step ->
            (period.given().isPresent()
                    ? step
                    : step.by("T = h·(0.02 + 0.01·α)")
                        .with("h", period.height(), Unit.M)
                        .with("α", period.steelPart(), Unit.NONE))
                .gives("T", t, Unit.SECONDS));
    String formula =
        t < tc ? "Rt = 1 (T < Tc)" : t < 2 * tc ? "Rt = 1 − 0.2·(T/Tc − 1)²" : "Rt = 1.6·Tc/T";
    explain(
        "rt",
        step ->
            step.by(formula)
                .with("T", t, Unit.SECONDS)
                .with("Tc", tc, Unit.SECONDS)
                .gives("Rt", conditions.rt(), Unit.NONE));
  }

  void aboveGround(SeismicConditions conditions, double ai, double ci) {
    explain(
        "ai",
        step ->
            step.by("Ai = 1 + (1/√αi − αi)·2T/(1 + 3T), αi = ΣW/Wt")
                .with("ΣW", story.carried(), Unit.KN)
                .with("Wt", story.carried() / story.weightPart(), Unit.KN)
                .with("T", conditions.period().seconds(), Unit.SECONDS)
                .gives("αi", story.weightPart(), Unit.NONE)
                .gives("Ai", ai, Unit.NONE));
    explain(
        "story-shear",
        step ->
            withSite(step.by("Ci = Z·I·Rt·Ai·C0, Q = Ci·ΣW"), conditions)
                .with("Rt", conditions.rt(), Unit.NONE)
                .with("Ai", ai, Unit.NONE)
                .with("C0", conditions.c0(), Unit.NONE)
                .with("ΣW", story.carried(), Unit.KN)
                .gives("Ci", ci, Unit.NONE)
                .gives("Q", ci * story.carried(), Unit.KN));
  }

  void penthouse(SeismicConditions conditions, double above, double shear) {
    explain(
        "story-shear",
        step ->
            withSite(step.by("Q = Q′ + Z·I·k·W"), conditions)
                .with("k", conditions.penthouse(), Unit.NONE)
                .with("W", story.head().weight(), Unit.KN)
                .with("Q′", above, Unit.KN)
                .gives("Q", shear, Unit.KN));
  }

  void basement(SeismicConditions conditions, double depth, double above, double shear) {
    explain(
        "story-shear",
        step ->
            withSite(step.by("Q = Q′ + 0.1·(1 − min(H, 20)/40)·Z·I·W"), conditions)
                .with("H", depth, Unit.M)
                .with("W", story.head().weight(), Unit.KN)
                .with("Q′", above, Unit.KN)
                .gives("Q", shear, Unit.KN));
  }

  /** Returns the shear. */
  double given(String formula, String symbol, double value, Unit unit, double shear) {
    explain(
        "given-shear",
        step -> step.by(formula).with(symbol, value, unit).gives("Q", shear, Unit.KN));
    return shear;
  }

  void excess(double excess, double shear) {
    if (excess != 0) {
      explain(
          "excess-shear",
          step -> step.by("Q + ΔQ").with("ΔQ", excess, Unit.KN).gives("Q", shear, Unit.KN));
    }
  }

  void force(double shear, double above) {
    explain(
        "floor-force",
        step ->
            step.by("P = Q − Q′")
                .with("Q", shear, Unit.KN)
                .with("Q′", above, Unit.KN)
                .gives("P", shear - above, Unit.KN));
  }

  private static Step withSite(Step step, SeismicConditions conditions) {
    return step.with("Z", conditions.site().zone(), Unit.NONE)
        .with("I", conditions.site().importance(), Unit.NONE);
  }

  private void explain(String key, UnaryOperator<Step> step) {
    explain(story.foot(), key, step);
  }

  private void explain(Floor floor, String key, UnaryOperator<Step> step) {
    for (StbStory named : floors.storiesOf(floor)) {
      findings.explain(named, key, step, caseName, story.label(), story.head().floor().name());
    }
  }
}
