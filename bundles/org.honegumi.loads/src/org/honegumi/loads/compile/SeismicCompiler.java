package org.honegumi.loads.compile;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.honegumi.loads.compile.LoadPlan.SeismicPlan;
import org.honegumi.loads.language.ast.Seismic;
import org.honegumi.loads.language.ast.SeismicParameter;
import org.honegumi.loads.language.ast.SeismicSetting;
import org.honegumi.loads.problems.Problems;
import org.honegumi.loads.problems.ScriptFault;
import org.honegumi.loads.problems.Span;
import org.honegumi.loads.quantity.Dimension;
import org.honegumi.stb.model.LoadCaseKind;
import org.honegumi.stb.model.SoilClass;
import org.honegumi.stb.model.StbCalLoadCase;
import org.honegumi.stb.model.StbCalSeismicCondition;
import org.honegumi.stb.model.StbCalSeismicDirection;

/** Compiles the {@code seismic} statement. */
final class SeismicCompiler {
  private static final List<SoilClass> SOILS =
      List.of(SoilClass.CLASS1, SoilClass.CLASS2, SoilClass.CLASS3);
  private static final Map<SeismicParameter, Double> DEFAULTS =
      Map.of(SeismicParameter.ZONE, 1.0, SeismicParameter.SOIL, 2.0, SeismicParameter.C0, 0.2);

  private final Evaluator values;
  private final Optional<TargetModel> model;
  private final Problems problems;

  SeismicCompiler(Evaluator values, Optional<TargetModel> model, Problems problems) {
    this.values = values;
    this.model = model;
    this.problems = problems;
  }

  SeismicPlan compile(Seismic syntax) {
    Span span = Span.of(syntax);
    Map<SeismicParameter, Double> given = new EnumMap<>(SeismicParameter.class);
    for (SeismicSetting setting : syntax.getSettings()) {
      if (given.put(setting.getParameter(), checked(setting)) != null) {
        throw new ScriptFault(
            Span.of(setting), "loads.repeated", setting.getParameter().getLiteral());
      }
    }
    for (SeismicParameter parameter : SeismicParameter.VALUES) {
      if (!given.containsKey(parameter)) {
        given.put(parameter, omitted(parameter, span));
      }
    }
    SoilClass soil = SOILS.get(given.get(SeismicParameter.SOIL).intValue() - 1);
    own(StbCalSeismicCondition.class).stream()
        .filter(own -> own.isSetTc() && own.getSoil() != soil)
        .forEach(own -> problems.warning(span, "loads.ground-period-dropped", own.getTc()));
    model.ifPresent(target -> checkCaseNames(target, span));
    return new SeismicPlan(
        given.get(SeismicParameter.ZONE),
        soil,
        given.get(SeismicParameter.C0),
        problems.locate(span));
  }

  private double checked(SeismicSetting setting) {
    double value = values.evaluate(setting.getValue(), Dimension.NONE);
    Span span = Span.of(setting);
    if (setting.getParameter() == SeismicParameter.SOIL) {
      if (value != 1 && value != 2 && value != 3) {
        throw new ScriptFault(span, "loads.soil-class", value);
      }
      return value;
    }
    String name = setting.getParameter().getLiteral();
    if (value <= 0) {
      throw new ScriptFault(span, "loads.not-positive", name);
    }
    // The law has Z from 0.7 to 1.0 (Shizuoka 1.2), and C0 from 0.2, or 1.0 for ultimate design.
    boolean isZone = setting.getParameter() == SeismicParameter.ZONE;
    double lowest = isZone ? 0.7 : 0.2;
    double highest = isZone ? 1.2 : 1.0;
    if (value < lowest || value > highest) {
      problems.warning(span, "loads.unusual-coefficient", name, value, lowest, highest);
    }
    return value;
  }

  /** The model's own value, or else the default. */
  private double omitted(SeismicParameter parameter, Span span) {
    var conditions = own(StbCalSeismicCondition.class).stream();
    List<Double> own =
        switch (parameter) {
          case ZONE -> conditions.map(StbCalSeismicCondition::getZone).toList();
          case SOIL -> conditions.map(each -> SOILS.indexOf(each.getSoil()) + 1.0).toList();
          case C0 ->
              own(StbCalSeismicDirection.class).stream()
                  .map(StbCalSeismicDirection::getBaseshearCoefficient1)
                  .distinct()
                  .toList();
        };
    if (own.size() > 1) {
      throw new ScriptFault(span, "loads.seismic-ambiguous", parameter.getLiteral());
    }
    if (own.isEmpty()) {
      problems.warning(
          span, "loads.seismic-default", parameter.getLiteral(), DEFAULTS.get(parameter));
      return DEFAULTS.get(parameter);
    }
    return own.getFirst();
  }

  private static void checkCaseNames(TargetModel target, Span span) {
    for (String name : List.of("KX", "KY")) {
      List<StbCalLoadCase> own = target.casesNamed(name);
      if (own.size() > 1 || own.stream().anyMatch(c -> c.getKind() != LoadCaseKind.SEISMICLOAD)) {
        throw new ScriptFault(span, "loads.name-in-model", name);
      }
    }
  }

  private <T> List<T> own(Class<T> type) {
    return model.map(target -> target.index().all(type)).orElse(List.of());
  }
}
