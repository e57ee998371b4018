package org.honegumi.building.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.honegumi.building.section.Layout.Stretch;
import org.honegumi.design.Concrete;
import org.honegumi.design.Profile;
import org.honegumi.design.Steel;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.BraceStructureKind;
import org.honegumi.stb.model.ColumnMember;
import org.honegumi.stb.model.ConcreteBeamSection;
import org.honegumi.stb.model.ConcreteColumnSection;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.SectionDefinition;
import org.honegumi.stb.model.StbBrace;
import org.honegumi.stb.model.StbSecColumnCFT;

/** The sections of columns, posts, girders, beams and braces. */
final class MemberSections {
  private final StbIndex index;
  private final Definitions definitions;
  private final Figures figures;
  private final ConcreteGrades grades;
  private final CrossSections crossSections;
  private final Findings findings;

  MemberSections(
      StbIndex index,
      Definitions definitions,
      Figures figures,
      ConcreteGrades grades,
      Findings findings) {
    this.index = index;
    this.definitions = definitions;
    this.figures = figures;
    this.grades = grades;
    this.findings = findings;
    crossSections = new CrossSections(grades, findings);
  }

  Optional<MemberSection> of(Identified member, double length) {
    return switch (member) {
      case ColumnMember column ->
          definitions
              .of(column)
              .flatMap(section -> of(member, section, Placement.of(column, length, index), length));
      case BeamMember beam ->
          definitions
              .of(beam)
              .flatMap(section -> of(member, section, Placement.of(beam, length, index), length));
      case StbBrace brace ->
          definition(brace)
              .flatMap(section -> of(member, section, Placement.of(brace, length), length));
      default -> throw new IllegalArgumentException("Not a line member: " + member);
    };
  }

  Optional<CrossSection> ofDefinition(Identified user, SectionDefinition section, int nodeId) {
    double length = 10_000;
    return of(user, section, Placement.bare(user, nodeId, length), length)
        .map(whole -> whole.at(length / 2));
  }

  CrossSection ofSteel(Profile profile) {
    return crossSections.ofSteel(profile.shape());
  }

  private Optional<? extends SectionDefinition> definition(StbBrace brace) {
    if (!brace.isSetKindStructure()) {
      return findings.error("building.kind-missing", brace);
    }
    return brace.getKindStructure() == BraceStructureKind.S
        ? definitions.of(brace)
        : findings.error("building.brace-not-steel", brace, brace.getKindStructure());
  }

  private Optional<MemberSection> of(
      Identified member, SectionDefinition section, Placement placement, double length) {
    Optional<Figure> read = figures.of(section);
    Optional<ConcreteGrades.Source> grade = gradeOf(section);
    Optional<Concrete> concrete =
        grade.flatMap(own -> grades.forStiffness(placement.gradeNode(), placement.grade(), own));
    AddedThickness added = placement.added();
    boolean sound =
        findings.areAddedThicknesses(member, added.width(), added.depth(), added.radius());
    if (read.isEmpty()) {
      return Optional.empty();
    }
    Figure figure = read.get();
    if (figure.concrete().isEmpty() && added.width() + added.depth() > 0) {
      findings.warn("building.added-thickness-unused", section);
    }
    Layout layout = new Layout(member, section, placement, length, findings);
    Optional<List<Stretch<Profile>>> outer =
        layout.of(figure.concrete(), placement.concreteSwitches(), figure.outerToInner());
    Optional<List<Stretch<SteelPart>>> steel =
        layout.of(figure.steel(), placement.steelSwitches(), figure.outerToInner());
    if (!sound || outer.isEmpty() || steel.isEmpty() || grade.isPresent() && concrete.isEmpty()) {
      return Optional.empty();
    }
    return segments(
            outer.get(),
            steel.get(),
            (body, part) ->
                concrete.isPresent()
                    ? crossSections.withConcrete(section, body, part, concrete.get(), added)
                    : Optional.of(crossSections.ofSteel(((SteelPart.Plain) part).shape())))
        .map(
            segments ->
                new MemberSection(
                    figure.structure(),
                    concrete.map(Concrete::e).orElse(Steel.E),
                    concrete.map(Concrete::g).orElse(Steel.G),
                    section,
                    Layout.tidied(segments)));
  }

  /** Cuts the member wherever its concrete or its steel changes. */
  private static Optional<List<Segment>> segments(
      List<Stretch<Profile>> outer,
      List<Stretch<SteelPart>> steel,
      BiFunction<Optional<Profile>, SteelPart, Optional<CrossSection>> crossSection) {
    Set<Double> ends = new TreeSet<>();
    outer.forEach(stretch -> ends.add(stretch.to()));
    steel.forEach(stretch -> ends.add(stretch.to()));
    List<Optional<Segment>> segments = new ArrayList<>();
    double reached = 0;
    for (double to : ends) {
      double from = reached;
      segments.add(
          crossSection
              .apply(upTo(outer, to), upTo(steel, to).orElseGet(SteelPart.None::new))
              .map(section -> new Segment(from, to, section)));
      reached = to;
    }
    return Run.all(segments);
  }

  private static <T> Optional<T> upTo(List<Stretch<T>> stretches, double position) {
    return stretches.stream()
        .filter(stretch -> stretch.to() >= position)
        .findFirst()
        .map(Stretch::value);
  }

  /** Empty for a section without concrete. */
  private static Optional<ConcreteGrades.Source> gradeOf(SectionDefinition section) {
    return Optional.ofNullable(
        switch (section) {
          case ConcreteColumnSection s -> new ConcreteGrades.Source(s, s.getStrengthConcrete());
          case ConcreteBeamSection s -> new ConcreteGrades.Source(s, s.getStrengthConcrete());
          case StbSecColumnCFT s -> new ConcreteGrades.Source(s, s.getStrengthConcrete());
          default -> null;
        });
  }
}
