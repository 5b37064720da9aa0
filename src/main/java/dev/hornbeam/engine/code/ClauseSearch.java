package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.Choice;
import dev.hornbeam.engine.machine.CompileMode;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.step.Inline;
import dev.hornbeam.engine.store.ClauseCursor;
import dev.hornbeam.term.PrologError.Caller;
import dev.hornbeam.term.Term;
import java.util.Collection;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * Tries the clauses that a cursor gives: those of a predicate that is large, changing or traced.
 */
final class ClauseSearch {
  /**
   * A predicate with more clauses is data, so the mode {@code always} does not compile them on
   * their first run.
   */
  private static final int MAX_EAGER_CLAUSES = 1000;

  private static final int MANY_ROWS = 100;
  private static final int MAX_ROW_GOALS = 8;

  private static final Site RETRY =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return solve(machine, ((Candidates) frame).cursor, depth);
        }

        @Override
        protected @Nullable Caller location(Frame frame) {
          return ((Candidates) frame).cursor.upcoming instanceof Clause next
              ? next.location()
              : null;
        }

        @Override
        public boolean triesClauses() {
          return true;
        }
      };

  private static final Term[] NO_VARIABLES = {};

  private ClauseSearch() {}

  /** Tries the candidates in order, with a choice point for as long as another is left. */
  static int solve(Machine machine, ClauseCursor cursor, int depth) {
    long barrier = machine.newest;
    int mark = machine.trailTop;
    while (cursor.hasNext()) {
      Clause clause = (Clause) cursor.next();
      if (!cursor.hasNext()) {
        return activate(machine, clause, cursor.arguments(), barrier, depth);
      }
      machine.openChoice();
      long stamp = machine.newest;
      int status = activate(machine, clause, cursor.arguments(), barrier, depth);
      if (machine.newest != stamp) {
        return status;
      }
      if (status != Status.FAILED) {
        return machine.keep(status, new Candidates(cursor), barrier, mark);
      }
      machine.backtrack(barrier, mark);
    }
    return Status.FAILED;
  }

  private static int activate(
      Machine machine, Clause clause, Term[] arguments, long barrier, int depth) {
    if (clause.hasEmptyBody()) {
      int count = clause.variableCount();
      return Status.of(
          clause.matchHead(machine, arguments, count == 0 ? NO_VARIABLES : new Term[count]));
    }
    Body body = clause.body(machine);
    ClauseCode code = compiled(machine, clause.owner(), body);
    if (code != null) {
      return code.run(machine, arguments, barrier, depth);
    }
    DecodedClause decoded = body.decoded(machine.tracer == null);
    Term[] environment = new Term[body.placeCount];
    System.arraycopy(arguments, 0, environment, 0, arguments.length);
    return decoded.matchHead(machine, environment)
        ? Interpreter.run(machine, decoded.first, environment, barrier, depth)
        : Status.FAILED;
  }

  private static @Nullable ClauseCode compiled(Machine machine, Predicate owner, Body body) {
    ClauseCode code = body.tiering.code(machine.checksBindings);
    if (code != null) {
      return machine.compileMode == CompileMode.NEVER ? null : code;
    }
    boolean eager = !owner.isDynamic() && owner.clauseCount() <= MAX_EAGER_CLAUSES;
    if (owner.isCompiledByClause() && body.tiering.becomesHot(machine, body, eager)) {
      code =
          machine.compileMode == CompileMode.AUTO && isRow(owner, body)
              ? null
              : Jit.of(machine).generator().clause(body, machine.checksBindings);
      body.tiering.record(machine.checksBindings, code);
    }
    return code;
  }

  /**
   * Whether a clause is one of many, and only tests and binds, as a row of a decision table does.
   * The interpreter runs all such rows in one piece of machine code, which stays in the processor's
   * caches, and is faster than a class for each.
   */
  private static boolean isRow(Predicate owner, Body body) {
    if (owner.clauseCount() < MANY_ROWS || body.goals.size() > MAX_ROW_GOALS) {
      return false;
    }
    for (Goal goal : body.goals) {
      if (goal instanceof Goal.Call call && Inline.of(call.link.functor) == null) {
        return false;
      }
    }
    return true;
  }

  /** The choice point for the clauses that a call has not tried. */
  private static final class Candidates extends Choice {
    final ClauseCursor cursor;

    Candidates(ClauseCursor cursor) {
      super(RETRY, 0);
      this.cursor = cursor;
    }

    @Override
    protected void addTermsTo(Collection<Term> terms) {
      Collections.addAll(terms, cursor.arguments());
    }
  }
}
