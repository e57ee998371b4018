package org.honegumi.building.section;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.bars.BarFindings;
import org.honegumi.building.working.Step;
import org.honegumi.building.working.Workings;
import org.honegumi.core.Assumptions;
import org.honegumi.core.Diagnostic;
import org.honegumi.core.Messages;
import org.honegumi.design.Concrete;
import org.honegumi.design.ImpossibleShapeException;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.Labelled;
import org.honegumi.stb.model.SectionDefinition;
import org.honegumi.stb.model.SteelShapeEntry;
import org.honegumi.stb.options.Options;
import org.honegumi.stb.options.WeightOptions;
import org.jspecify.annotations.Nullable;

/**
 * Reports what sections give cause to say. Thousands of members share a section, so a repeat is
 * dropped before its text is made.
 */
final class Findings {
  private static final Messages MESSAGES =
      Messages.ofPackages(
          Findings.class, List.of("org.honegumi.building.section", "org.honegumi.building.bars"));

  private record Said(String key, @Nullable EObject about, List<Object> arguments) {}

  private final StbDocument document;
  private final BiConsumer<Diagnostic, EObject> sink;
  private final Assumptions assumptions;
  private final Options options;
  private final Workings workings;
  private final Set<Said> said = new HashSet<>();
  private boolean isConcreteWeighed;

  Findings(
      StbDocument document,
      Options options,
      BiConsumer<Diagnostic, EObject> sink,
      Assumptions assumptions,
      Workings workings) {
    this.options = options;
    this.workings = workings;
    this.document = document;
    this.sink = sink;
    this.assumptions = assumptions;
  }

  Options options() {
    return options;
  }

  BarFindings ofBars() {
    return new BarFindings() {
      @Override
      public void error(String code, EObject about, Object... arguments) {
        Findings.this.error(code, about, arguments);
      }

      @Override
      public void warn(String code, EObject about, Object... arguments) {
        Findings.this.warn(code, about, arguments);
      }

      @Override
      public void assume(String key, Object... arguments) {
        Findings.this.assume(key, arguments);
      }
    };
  }

  boolean explains(EObject element) {
    return workings.follows(element);
  }

  /** Records a step, titled by the text {@code step.KEY}. It is made only if it is wanted. */
  void explain(EObject element, String key, UnaryOperator<Step> step, Object... details) {
    if (explains(element)) {
      workings.add(element, step.apply(Step.titled(MESSAGES.text("step." + key, details))));
    }
  }

  /** As {@link #concreteWeight(double)}, for concrete that may be lightweight. */
  double concreteWeight(Concrete concrete, double volume) {
    if (concrete.gamma() == Concrete.GAMMA) {
      return concreteWeight(volume);
    }
    assume("assume.lightweight-weight", concrete.fc(), concrete.gamma() + 1);
    return concrete.unitWeight() * volume;
  }

  /** Reports an error and gives no value. The text's {0} names the element. */
  <T> Optional<T> error(String code, EObject about, Object... arguments) {
    if (said.add(new Said(code, about, List.of(arguments)))) {
      sink.accept(MESSAGES.error(code, document.locate(about), named(about, arguments)), about);
    }
    return Optional.empty();
  }

  /** The text's {0} names the element. */
  void warn(String code, EObject about, Object... arguments) {
    if (said.add(new Said(code, about, List.of(arguments)))) {
      sink.accept(MESSAGES.warning(code, document.locate(about), named(about, arguments)), about);
    }
  }

  void assume(String key, Object... arguments) {
    if (said.add(new Said(key, null, List.of(arguments)))) {
      assumptions.add(MESSAGES.text(key, arguments));
    }
  }

  /** A concrete volume's weight in N, or that of an area or a thickness per unit of the rest. */
  double concreteWeight(double volume) {
    double unitWeight = options().get(WeightOptions.CONCRETE_UNIT_WEIGHT);
    if (!isConcreteWeighed) {
      isConcreteWeighed = true;
      assume("assume.concrete-weight", unitWeight * 1e6);
    }
    return unitWeight * volume;
  }

  /** Whether all the sizes are positive; an error about the section if not. */
  boolean arePositive(EObject section, double... sizes) {
    for (double size : sizes) {
      if (!(size > 0 && Double.isFinite(size))) {
        error("building.section-size", section);
        return false;
      }
    }
    return true;
  }

  /** Whether none of a member's added thicknesses is negative; an error about it if one is. */
  boolean areAddedThicknesses(EObject member, double... thicknesses) {
    for (double thickness : thicknesses) {
      if (!(thickness >= 0 && Double.isFinite(thickness))) {
        error("building.added-thickness", member, thickness);
        return false;
      }
    }
    return true;
  }

  String describe(ImpossibleShapeException impossible) {
    return MESSAGES.text("fault." + impossible.fault().name().toLowerCase(Locale.ROOT));
  }

  int lineOf(EObject element) {
    return document.locate(element).line();
  }

  private static Object[] named(EObject about, Object[] arguments) {
    return Stream.concat(Stream.of(label(about)), Arrays.stream(arguments)).toArray();
  }

  private static String label(EObject element) {
    String name =
        switch (element) {
          case SectionDefinition section -> section.getName();
          case Labelled labelled -> labelled.getName();
          case SteelShapeEntry shape -> shape.getName();
          default -> null;
        };
    return StbNames.elementName(element)
        + (element instanceof Identified identified ? " " + identified.getId() : "")
        + (name == null || name.isBlank() ? "" : " \"" + name + "\"");
  }
}
