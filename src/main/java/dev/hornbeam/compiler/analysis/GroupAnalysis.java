package dev.hornbeam.compiler.analysis;

import dev.hornbeam.engine.code.Body;
import dev.hornbeam.engine.code.Callees;
import dev.hornbeam.engine.code.Function;
import dev.hornbeam.engine.code.Mode;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.step.Inline;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plans a hot predicate as a function, together with all that it calls.
 *
 * <p>The modes of the callees follow from the mode of the first call. A recursive call is assumed
 * to be a function until that proves wrong. The analysis then starts again, knowing one more
 * predicate and mode to be unfit.
 */
public final class GroupAnalysis {
  /** The most functions that one group analyses, over all of its attempts. */
  private static final int MAX_ANALYSED = 48;

  /** A larger predicate would not fit into one method. */
  private static final int MAX_CELLS = 600;

  final Callees callees;
  final Builtins builtins;

  private final List<Function> unfit = new ArrayList<>();
  private final List<Function> begun = new ArrayList<>();
  private final List<Plan> plans = new ArrayList<>();
  private int analysed;

  private GroupAnalysis(Callees callees, Builtins builtins) {
    this.callees = callees;
    this.builtins = builtins;
  }

  /**
   * The plans of the functions that are yet to be compiled. Callees come before their callers,
   * except in a cycle, and the predicate itself is last. The list is empty if the predicate is
   * unfit.
   */
  public static List<Plan> of(Predicate predicate, Mode mode, Callees callees, Builtins builtins) {
    GroupAnalysis group = new GroupAnalysis(callees, builtins);
    while (true) {
      int knownUnfit = group.unfit.size();
      group.begun.clear();
      group.plans.clear();
      if (group.plan(predicate, mode) == null) {
        return List.of();
      }
      if (group.unfit.size() == knownUnfit) {
        return group.plans;
      }
    }
  }

  /** The function for a call, or null if the callee is unfit in that mode. */
  @Nullable Function functionFor(Function caller, Predicate callee, Mode mode) {
    if (!callees.mayCall(caller.predicate, callee)
        || find(unfit, callee, mode) != null
        || callees.isRetired(callee, mode)) {
      return null;
    }
    Function known = find(begun, callee, mode);
    known = known != null ? known : callees.compiled(callee, mode);
    return known != null ? known : plan(callee, mode);
  }

  private @Nullable Function plan(Predicate predicate, Mode mode) {
    if (!mode.suits(predicate.functor().arity)
        || ++analysed > MAX_ANALYSED
        || predicate.cells() > MAX_CELLS) {
      return null;
    }
    Function function = new Function(predicate, mode);
    begun.add(function);
    List<Body> clauses = callees.bodies(predicate);
    List<List<Operation>> operations = new ArrayList<>();
    for (int i = 0; i < clauses.size(); i++) {
      ClauseAnalysis clause = new ClauseAnalysis(this, function, clauses, i);
      operations.add(clause.translate());
      if (clause.isUnfit()) {
        unfit.add(function);
        return null;
      }
    }
    plans.add(new Plan(function, clauses, operations));
    return function;
  }

  private static @Nullable Function find(List<Function> functions, Predicate predicate, Mode mode) {
    for (Function function : functions) {
      if (function.predicate == predicate && function.mode.equals(mode)) {
        return function;
      }
    }
    return null;
  }

  /** What the compiler can do with builtins. */
  public interface Builtins {
    /** Whether there is code for a builtin with these stored arguments, without calling it. */
    boolean areCompiled(Inline builtin, Term[] arguments);
  }
}
