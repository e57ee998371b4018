package org.honegumi.building.section;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.honegumi.building.section.ConcreteGrades.Source;
import org.honegumi.design.Concrete;
import org.honegumi.stb.model.StbSecWallLoad;
import org.honegumi.stb.model.StbSecWallRC;
import org.honegumi.stb.model.StbSecWallRCStraight;
import org.honegumi.stb.model.StbSecWallRCTaper;
import org.honegumi.stb.model.StbWall;
import org.honegumi.stb.options.SectionOptions;

/** The thickness and weight of walls. */
final class WallSections {
  private final Definitions definitions;
  private final ConcreteGrades grades;
  private final Findings findings;
  private final Map<StbSecWallRC, Double> barAreas = new HashMap<>();

  WallSections(Definitions definitions, ConcreteGrades grades, Findings findings) {
    this.definitions = definitions;
    this.grades = grades;
    this.findings = findings;
  }

  Optional<WallSection> of(StbWall wall) {
    return definitions
        .of(wall)
        .flatMap(
            section ->
                section instanceof StbSecWallRC rc
                    ? of(wall, rc)
                    : Optional.of(weightless((StbSecWallLoad) section)));
  }

  private WallSection weightless(StbSecWallLoad section) {
    findings.warn("building.load-only", section);
    return new WallSection(0, 0, 0, 0, 0);
  }

  private Optional<WallSection> of(StbWall wall, StbSecWallRC section) {
    List<Integer> nodes = Objects.requireNonNullElse(wall.getStbNodeIdOrder(), List.of());
    Optional<Double> thickness = thickness(section);
    Optional<Concrete> concrete =
        grades.forStiffness(
            nodes.isEmpty() ? 0 : nodes.getLast(),
            new Source(wall, wall.getStrengthConcrete()),
            new Source(section, section.getStrengthConcrete()));
    double left = wall.getThicknessAddLeft();
    double right = wall.getThicknessAddRight();
    if (!findings.areAddedThicknesses(wall, left, right)) {
      return Optional.empty();
    }
    return thickness.flatMap(
        t ->
            concrete.map(
                c ->
                    new WallSection(
                        t,
                        findings.concreteWeight(c, t + left + right),
                        c.e(),
                        c.g(),
                        barArea(wall, section) / t)));
  }

  private double barArea(StbWall wall, StbSecWallRC section) {
    return findings.options().get(SectionOptions.REINFORCEMENT, wall)
        ? barAreas.computeIfAbsent(section, _ -> WallBars.verticalArea(section, findings))
        : 0;
  }

  Optional<Double> thickness(StbSecWallRC section) {
    return switch (Choices.chosen(section.getStbSecFigureWallRC())) {
      case StbSecWallRCStraight flat ->
          Optional.of(flat.getT()).filter(t -> findings.arePositive(section, t));
      case StbSecWallRCTaper taper -> {
        findings.assume("assume.mean-thickness");
        yield Optional.of((taper.getTBottom() + taper.getTTop()) / 2)
            .filter(_ -> findings.arePositive(section, taper.getTBottom(), taper.getTTop()));
      }
      case null, default -> findings.error("building.section-no-figure", section);
    };
  }
}
