package org.honegumi.building.seismic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.load.LateralCase;
import org.honegumi.building.working.Unit;
import org.honegumi.design.SeismicCoefficients;
import org.honegumi.stb.model.StbCalEarthquakeforce;
import org.honegumi.stb.model.StbCalShearcoefficient;
import org.honegumi.stb.model.StbCalShearforce;
import org.honegumi.stb.model.StoryValue;

/** The storey shears of one case, worked out from the top down. */
final class SeismicLoads {
  private final Map<Story, Double> shearAbove = new HashMap<>();

  /** By how much the forces given above a storey exceed those of the formula. */
  private final Map<Story, Double> excessAbove = new HashMap<>();

  private final LateralCase loadCase;
  private final GivenValues given;
  private final Stories stories;
  private final Findings findings;

  SeismicLoads(LateralCase loadCase, GivenValues given, Stories stories, Findings findings) {
    this.loadCase = loadCase;
    this.given = given;
    this.stories = stories;
    this.findings = findings;
  }

  /** Adds the forces to the case, and returns its storeys from the lowest up. */
  List<StoryShear> add(StatedDirections directions) {
    Map<SeismicGroup, SeismicConditions> conditions = new HashMap<>();
    List<StoryShear> shears = new ArrayList<>();
    for (Story story : stories.all().reversed()) {
      StoryShear shear =
          shear(
              story,
              conditions.computeIfAbsent(story.group(), it -> directions.conditions(loadCase, it)));
      story.head().push(loadCase.direction().times(shear.force()), loadCase.loads());
      story
          .under()
          .forEach((it, share) -> shearAbove.merge(it, share * shear.shear(), Double::sum));
      shears.add(shear);
    }
    for (FloorPart base : stories.parts().all()) {
      if (stories.parts().under(base).isEmpty()
          && given.at(base).orElse(null) instanceof StbCalEarthquakeforce force) {
        if (base.hasWeight()) {
          base.push(loadCase.direction().times(force.getForce()), loadCase.loads());
        } else {
          findings.error("building.weightless-floor", force, base.floor().name());
        }
      }
    }
    return shears.reversed();
  }

  private StoryShear shear(Story story, SeismicConditions conditions) {
    StoryWorking working = new StoryWorking(story, loadCase.name(), stories.floors(), findings);
    working.period(conditions);
    double above = shearAbove.getOrDefault(story, 0.0);
    double inherited = excessAbove.getOrDefault(story, 0.0);
    double byFormula = byFormula(story, conditions, above - inherited, working);
    Optional<StoryValue> value = given.at(story.head());
    double shear =
        value.map(it -> asGiven(it, story, above, working)).orElse(byFormula + inherited);
    if (value.isEmpty()) {
      stateFormula(story, conditions);
      working.excess(inherited, shear);
    }
    // A force changes the shear of every storey under it, and a shear that of its own alone.
    double excess =
        value.isEmpty()
            ? inherited
            : value.get() instanceof StbCalEarthquakeforce ? shear - byFormula : 0;
    story.under().forEach((it, share) -> excessAbove.merge(it, share * excess, Double::sum));
    working.force(shear, above);
    return new StoryShear(loadCase, story, conditions, shear, shear - above);
  }

  private double byFormula(
      Story story, SeismicConditions conditions, double above, StoryWorking working) {
    double zone = conditions.site().factor();
    if (story.position() == StoryRole.PENTHOUSE) {
      double shear = above + zone * conditions.penthouse() * story.head().weight();
      working.penthouse(conditions, above, shear);
      return shear;
    }
    if (story.position() == StoryRole.BASEMENT) {
      double depth = stories.ground().level() - story.head().floor().level();
      double shear = above + zone * SeismicCoefficients.basement(depth) * story.head().weight();
      working.basement(conditions, depth, above, shear);
      return shear;
    }
    double ai = SeismicCoefficients.ai(story.weightPart(), conditions.period().seconds());
    double ci = conditions.baseCoefficient() * ai;
    working.aboveGround(conditions, ai, ci);
    return ci * story.carried();
  }

  /** In a basement or a penthouse, a coefficient is that of the floor's own weight. */
  private static double asGiven(StoryValue value, Story story, double above, StoryWorking working) {
    return switch (value) {
      case StbCalEarthquakeforce it ->
          working.given("Q = Q′ + P", "P", it.getForce(), Unit.KN, above + it.getForce());
      case StbCalShearforce it -> working.given("", "Q", it.getForce(), Unit.KN, it.getForce());
      case StbCalShearcoefficient it when story.position() == StoryRole.ORDINARY -> {
        double ci = it.getCoefficient();
        yield working.given("Q = Ci·ΣW", "Ci", ci, Unit.NONE, ci * story.carried());
      }
      case StbCalShearcoefficient it -> {
        double k = it.getCoefficient();
        yield working.given("Q = Q′ + k·W", "k", k, Unit.NONE, above + k * story.head().weight());
      }
      default -> throw new IllegalArgumentException("No seismic force: " + value);
    };
  }

  private void stateFormula(Story story, SeismicConditions conditions) {
    findings.assume("seismic-forces", stories.ground().name());
    if (story.position() == StoryRole.PENTHOUSE) {
      findings.assume("penthouse", story.label(), conditions.penthouse());
    } else if (story.position() == StoryRole.BASEMENT) {
      findings.assume("basement", story.label());
    }
    if (!given.isEmpty()) {
      findings.assume("seismic-partly-given", loadCase.name(), story.label());
    }
  }
}
