package org.honegumi.building.section;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.design.Concrete;
import org.honegumi.design.ConcreteGrade;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StBridge;
import org.honegumi.stb.model.StbCommon;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbNodeId;
import org.honegumi.stb.model.StbStory;
import org.honegumi.stb.options.SectionOptions;
import org.jspecify.annotations.Nullable;

/** A member's concrete: its own grade, else its section's, its storey's or the building's. */
final class ConcreteGrades {
  private static final Concrete ASSUMED = new Concrete(21);

  /** Old drawings give Fc135 to Fc180 in kgf/cm², and few buildings have that in N/mm². */
  private static final double DOUBTFUL_FROM = 135;

  /** A node up to this far above a floor still belongs to the floor's pour, mm. */
  private static final double FLOOR_TOLERANCE = 500;

  /** An element that may state a grade. */
  record Source(EObject element, @Nullable String grade) {}

  private final StbIndex index;
  private final Findings findings;
  private final @Nullable StbCommon common;
  private final List<StbStory> storiesUpward;
  private final Map<Integer, StbStory> storyOfNode = new HashMap<>();
  private final Set<Concrete> recorded = new HashSet<>();
  private final Map<String, ConcreteGrade> parsed = new HashMap<>();

  ConcreteGrades(StBridge root, StbIndex index, Findings findings) {
    this.index = index;
    this.findings = findings;
    common = root.getStbCommon();
    storiesUpward =
        index.all(StbStory.class).stream()
            .sorted(Comparator.comparingDouble(StbStory::getHeight))
            .toList();
    for (StbStory story : storiesUpward) {
      if (story.getStbNodeIdList() != null) {
        for (StbNodeId node : story.getStbNodeIdList().getStbNodeId()) {
          storyOfNode.putIfAbsent(node.getId(), story);
        }
      }
    }
  }

  /**
   * The concrete whose moduli the analysis uses.
   *
   * @param nodeId the node whose storey counts (ST-Bridge 2.1, 4.4.1)
   * @param sources the member and its section, in that order
   */
  Optional<Concrete> forStiffness(int nodeId, Source... sources) {
    Optional<Source> stating = firstStating(nodeId, sources);
    if (stating.isPresent()) {
      return stated(stating.get());
    }
    findings.assume("assume.concrete-grade", ASSUMED.fc());
    return Optional.of(withModuliRecorded(ASSUMED));
  }

  /** The concrete of a source that {@link #states} a grade. */
  Optional<Concrete> stated(Source source) {
    return read(source).map(this::withModuliRecorded);
  }

  /** The concrete of what is only weighed; empty after an error. */
  Optional<Concrete> forWeight(int nodeId, Source... sources) {
    return firstStating(nodeId, sources).map(this::read).orElse(Optional.of(ASSUMED));
  }

  boolean states(Source source) {
    return source.grade() != null && !(grade(source) instanceof ConcreteGrade.Unstated);
  }

  private Concrete withModuliRecorded(Concrete concrete) {
    if (!recorded.add(concrete)) {
      return concrete;
    }
    findings.assume(
        "assume.concrete-moduli",
        concrete.fc(),
        Math.round(concrete.e()),
        Math.round(concrete.g()),
        concrete.gamma(),
        Concrete.POISSON);
    return concrete;
  }

  private Optional<Source> firstStating(int nodeId, Source[] sources) {
    for (Source source : sources) {
      if (states(source)) {
        return Optional.of(source);
      }
    }
    return storySource(nodeId)
        .or(
            () ->
                Optional.ofNullable(common)
                    .map(whole -> new Source(whole, whole.getStrengthConcrete()))
                    .filter(this::states));
  }

  private Optional<Source> storySource(int nodeId) {
    StbStory listed = storyOfNode.get(nodeId);
    Optional<Source> source =
        (listed == null ? storyAbove(nodeId) : Optional.of(listed))
            .map(story -> new Source(story, story.getStrengthConcrete()))
            .filter(this::states);
    if (listed == null && source.isPresent()) {
      findings.assume("assume.story-by-height");
    }
    return source;
  }

  /** A storey's grade is that of its floor and of what stands under the floor. */
  private Optional<StbStory> storyAbove(int nodeId) {
    if (storiesUpward.isEmpty()) {
      return Optional.empty();
    }
    return index
        .find(StbNode.class, nodeId)
        .map(
            node ->
                storiesUpward.stream()
                    .filter(story -> story.getHeight() + FLOOR_TOLERANCE >= node.getZ())
                    .findFirst()
                    .orElse(storiesUpward.getLast()));
  }

  private Optional<Concrete> read(Source source) {
    String text = String.valueOf(source.grade());
    if (!(grade(source) instanceof ConcreteGrade.Stated(double fc, boolean lightweight))) {
      return findings.error("building.concrete-unknown", source.element(), text);
    }
    if (fc >= DOUBTFUL_FROM) {
      findings.warn("building.concrete-unit", source.element(), text, fc);
    }
    if (!lightweight) {
      return Optional.of(new Concrete(fc));
    }
    SectionOptions.Lightweight ofClass = findings.options().get(SectionOptions.LIGHTWEIGHT);
    Concrete light =
        ofClass == SectionOptions.Lightweight.CLASS2
            ? Concrete.lightweightClass2(fc)
            : Concrete.lightweightClass1(fc);
    findings.warn(
        "building.concrete-lightweight", source.element(), text, light.gamma(), light.gamma() + 1);
    return Optional.of(light);
  }

  private ConcreteGrade grade(Source source) {
    return parsed.computeIfAbsent(
        Objects.requireNonNullElse(source.grade(), ""), ConcreteGrade::parse);
  }
}
