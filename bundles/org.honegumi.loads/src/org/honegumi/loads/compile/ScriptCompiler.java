package org.honegumi.loads.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.honegumi.loads.compile.LoadPlan.CasePlan;
import org.honegumi.loads.compile.LoadPlan.CombinationPlan;
import org.honegumi.loads.compile.LoadPlan.Placement;
import org.honegumi.loads.compile.LoadPlan.SeismicPlan;
import org.honegumi.loads.language.ast.AstPackage;
import org.honegumi.loads.language.ast.Case;
import org.honegumi.loads.language.ast.CombinationLine;
import org.honegumi.loads.language.ast.Finish;
import org.honegumi.loads.language.ast.Let;
import org.honegumi.loads.language.ast.Live;
import org.honegumi.loads.language.ast.Load;
import org.honegumi.loads.language.ast.ModelLine;
import org.honegumi.loads.language.ast.OptionLine;
import org.honegumi.loads.language.ast.ScriptFile;
import org.honegumi.loads.language.ast.Seismic;
import org.honegumi.loads.language.ast.Statement;
import org.honegumi.loads.language.ast.Support;
import org.honegumi.loads.problems.Problems;
import org.honegumi.loads.problems.ScriptFault;
import org.honegumi.loads.problems.Span;
import org.honegumi.stb.model.CaseLoad;
import org.honegumi.stb.model.LoadCaseKind;
import org.honegumi.stb.model.StbCalLoadCase;

/** Walks a script's statements into a {@link LoadPlan}. It only reads the model. */
public final class ScriptCompiler {
  private final Optional<TargetModel> model;
  private final Problems problems;
  private final Evaluator values = new Evaluator();
  private final Selections selections;
  private final ConditionCompiler conditions;
  private final OptionCompiler options;
  private final CombinationCompiler combiner = new CombinationCompiler(values);

  private final Set<String> singleStatements = new HashSet<>();
  private final Set<String> resultNames = new HashSet<>();
  private final List<CasePlan> cases = new ArrayList<>();
  private final List<CombinationPlan> combinations = new ArrayList<>();
  private Optional<SeismicPlan> seismic = Optional.empty();

  private ScriptCompiler(Optional<TargetModel> model, Problems problems) {
    this.model = model;
    this.problems = problems;
    selections = new Selections(model.map(TargetModel::view), problems);
    options = new OptionCompiler(values, selections);
    conditions = new ConditionCompiler(values, selections, problems);
  }

  /** The plan is whole only if there is a model and no problem is an error. */
  public static LoadPlan compile(
      ScriptFile script, Optional<TargetModel> model, Problems problems) {
    return new ScriptCompiler(model, problems).run(script);
  }

  private LoadPlan run(ScriptFile script) {
    if (script.getStatements().isEmpty()) {
      problems.warning(new Span(0, 0), "loads.empty-script");
    }
    declareCases(script);
    script.getStatements().forEach(statement -> problems.attempt(() -> compile(statement)));

    model.ifPresent(target -> KeptLoads.report(target, script, resultNames, problems));
    return new LoadPlan(seismic, conditions.plans(), cases, combinations, options.settings());
  }

  /** A combination may come before the cases that it names. */
  private void declareCases(ScriptFile script) {
    model.ifPresent(target -> target.combinableCases().forEach(combiner::addCase));
    model.ifPresent(target -> target.furtherCases().forEach(combiner::addFurtherCase));
    for (Statement statement : script.getStatements()) {
      if (statement instanceof OptionLine option) {
        Names.caseMadeBy(option.getName()).ifPresent(combiner::addFurtherCase);
      }
      if (statement instanceof Case declared
          && !Names.RESERVED_CASES.contains(declared.getName())) {
        if (declared.isDead()) {
          combiner.addDeadCase(declared.getName());
        } else {
          combiner.addCase(declared.getName());
        }
      }
    }
  }

  private void compile(Statement statement) {
    switch (statement) {
      case ModelLine _ -> requireSingle("model", statement);
      case Let let -> values.define(let);
      case Seismic syntax -> {
        requireSingle("seismic", statement);
        seismic = Optional.of(new SeismicCompiler(values, model, problems).compile(syntax));
      }
      case Support support -> conditions.add(support);
      case Live live -> conditions.add(live);
      case Finish finish -> conditions.add(finish);
      case OptionLine option -> options.add(option);
      case Case loadCase -> compileCase(loadCase);
      case CombinationLine combination -> compileCombination(combination);
      default -> throw new ScriptFault(Span.of(statement), "loads.outside-case");
    }
  }

  private void compileCase(Case syntax) {
    Evaluator local = values.nested();
    LoadCompiler compiler = new LoadCompiler(syntax, local, selections, problems);
    List<Placement<CaseLoad>> loads = new ArrayList<>();
    for (Statement statement : syntax.getStatements()) {
      problems.attempt(
          () -> {
            switch (statement) {
              case Let let -> local.define(let);
              case Load load -> loads.add(compiler.compile(load));
              default ->
                  throw new ScriptFault(Span.of(statement), "loads.inside-case", syntax.getName());
            }
          });
    }
    loads.removeIf(load -> load.targetIds().isEmpty());

    String name = syntax.getName();
    Span span = Span.of(syntax, AstPackage.Literals.CASE__NAME);
    claimName(name, span);
    Optional<StbCalLoadCase> replaced = model.flatMap(target -> replacedCase(target, name, span));
    if (replaced.isPresent()) {
      problems.info(span, "loads.case-replaced", name);
    } else if (syntax.getStatements().stream().noneMatch(Load.class::isInstance)) {
      problems.warning(span, "loads.empty-case", name);
    }
    cases.add(new CasePlan(name, syntax.isDead(), replaced, loads, problems.locate(span)));
  }

  private static Optional<StbCalLoadCase> replacedCase(TargetModel target, String name, Span span) {
    List<StbCalLoadCase> own = target.casesNamed(name);
    boolean ofAnotherKind =
        own.stream()
            .map(StbCalLoadCase::getKind)
            .anyMatch(kind -> kind != LoadCaseKind.OTHER && kind != LoadCaseKind.DEADLOAD);
    if (own.size() > 1 || ofAnotherKind || target.combinationNamed(name).isPresent()) {
      throw new ScriptFault(span, "loads.name-in-model", name);
    }
    return own.stream().findFirst();
  }

  private void compileCombination(CombinationLine syntax) {
    Span span = Span.of(syntax, AstPackage.Literals.COMBINATION_LINE__NAME);
    claimName(syntax.getName(), span);
    if (model.filter(target -> !target.casesNamed(syntax.getName()).isEmpty()).isPresent()) {
      throw new ScriptFault(span, "loads.name-in-model", syntax.getName());
    }
    combinations.add(new CombinationPlan(combiner.compile(syntax), problems.locate(span)));
  }

  /** Cases and combinations share the {@code case} column of the results. */
  private void claimName(String name, Span span) {
    Names.checkSpelling(name, span);
    if (Names.RESERVED_CASES.contains(name)) {
      throw new ScriptFault(span, "loads.reserved-name", name, Problems.list(Names.RESERVED_CASES));
    }
    if (!resultNames.add(name)) {
      throw new ScriptFault(span, "loads.duplicate-name", name);
    }
  }

  private void requireSingle(String keyword, Statement statement) {
    if (!singleStatements.add(keyword)) {
      throw new ScriptFault(Span.of(statement), "loads.repeated", keyword);
    }
  }
}
