package dev.hornbeam.compiler;

import dev.hornbeam.compiler.analysis.GroupAnalysis;
import dev.hornbeam.compiler.analysis.Plan;
import dev.hornbeam.engine.code.Body;
import dev.hornbeam.engine.code.Callees;
import dev.hornbeam.engine.code.ClauseCode;
import dev.hornbeam.engine.code.CodeGenerator;
import dev.hornbeam.engine.code.GoalSite;
import dev.hornbeam.engine.code.Mode;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Resumption;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.LimitExceededException;

/**
 * Tier 1. Each piece of code is a hidden class, which is collected when nothing uses it. Code that
 * is too large, by our limits or by ASM's, is left to the interpreter.
 */
public final class BytecodeGenerator implements CodeGenerator {
  @Override
  public @Nullable Procedure predicate(
      Predicate predicate, List<Body> clauses, boolean checksBindings) {
    try {
      return new PredicateCompiler(predicate, clauses, checksBindings).compile();
    } catch (TooLarge | LimitExceededException refusal) {
      return null;
    }
  }

  @Override
  public void functions(Predicate predicate, Mode mode, Callees callees) {
    List<Plan> plans = GroupAnalysis.of(predicate, mode, callees, InspectionCompiler::isCompiled);
    if (plans.isEmpty() || !callees.inputsAreGround()) {
      return;
    }
    try {
      for (Plan plan : plans) {
        new FunctionCompiler(plan).compile().implement(plan.function());
      }
    } catch (TooLarge | LimitExceededException refusal) {
      return;
    }
    for (Plan plan : plans) {
      callees.publish(plan.function());
    }
  }

  @Override
  public @Nullable ClauseCode clause(Body clause, boolean checksBindings) {
    try {
      return FragmentCompiler.clause(clause, checksBindings);
    } catch (TooLarge | LimitExceededException refusal) {
      return null;
    }
  }

  @Override
  public @Nullable Resumption continuation(GoalSite site, boolean checksBindings) {
    try {
      return FragmentCompiler.continuation(site, checksBindings);
    } catch (TooLarge | LimitExceededException refusal) {
      return null;
    }
  }
}
