package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.CompileMode;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the clauses of a predicate run. Called as a procedure, it interprets them and counts the
 * calls. Once they are hot, it has them compiled and links the session to that code.
 */
final class PredicateCode extends Procedure {
  /** The most clauses that one compiled method selects among. */
  private static final int MAX_COMPILED_CLAUSES = 32;

  private final Predicate predicate;
  private Tiering<Procedure> tiering = new Tiering<>();
  private boolean tooLarge;

  PredicateCode(Predicate predicate) {
    this.predicate = predicate;
    name = predicate.isAnonymous() ? null : predicate.functor();
  }

  @Override
  public int call(Machine machine, Term[] arguments, int depth) {
    if (!isCompiledByClause()) {
      Procedure code = compiled(machine);
      if (code != null) {
        machine.host().relink();
        return code.call(machine, arguments, depth);
      }
    }
    if (machine.mustYield(depth)) {
      return postpone(machine, arguments);
    }
    return Interpreter.solve(machine, predicate.candidates(arguments), depth);
  }

  /** The compiled code for a session with these settings, or else this. */
  Procedure best(boolean checksBindings, CompileMode mode) {
    Procedure code = tiering.code(checksBindings);
    return code == null || mode == CompileMode.NEVER ? this : code;
  }

  boolean isCompiled() {
    return tiering.code(false) != null || tiering.code(true) != null;
  }

  /** Whether each clause is compiled by itself, since the predicate changes or is large. */
  boolean isCompiledByClause() {
    return predicate.isDynamic() || tooLarge;
  }

  /** Goes back to interpreting. Running calls finish in the code that they have. */
  void discard() {
    tiering = new Tiering<>();
    tooLarge = false;
  }

  private @Nullable Procedure compiled(Machine machine) {
    if (!tiering.becomesHot(machine, Tiering.PREDICATE_THRESHOLD, true)) {
      return null;
    }
    Procedure code = tiering.code(machine.checksBindings);
    if (code == null) {
      code = compile(machine);
      tiering.record(machine.checksBindings, code);
      tooLarge = code == null;
    }
    return code;
  }

  private @Nullable Procedure compile(Machine machine) {
    int count = predicate.clauseCount() + (predicate.isSingleSided() ? 1 : 0);
    if (count == 0 || count > MAX_COMPILED_CLAUSES) {
      return null;
    }
    List<Body> bodies = new ArrayList<>();
    for (Clause clause : predicate.runningClauses()) {
      bodies.add(clause.body(machine));
    }
    Procedure code =
        Jit.of(machine).generator().predicate(predicate, bodies, machine.checksBindings);
    if (code != null) {
      code.name = name;
    }
    return code;
  }
}
