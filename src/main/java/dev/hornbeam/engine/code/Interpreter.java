package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.Choice;
import dev.hornbeam.engine.machine.CompileMode;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.store.ClauseCursor;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.PrologError.Caller;
import dev.hornbeam.term.Term;
import java.util.Collection;
import java.util.Collections;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tier 0: SLD resolution over shared skeletons. Heads are matched against a clause's skeleton and
 * bodies are run from it, with an environment for each activation.
 */
final class Interpreter {
  /** A predicate with more clauses is a table, whose clauses the mode always leaves alone. */
  private static final int TABLE = 1000;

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

  private Interpreter() {}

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
    if (clause.isFact()) {
      return Status.of(clause.matchHead(machine, arguments, new Term[clause.variableCount()]));
    }
    Body body = clause.body(machine);
    ClauseCode code = compiled(machine, clause.owner(), body);
    if (code != null) {
      return code.run(machine, arguments, barrier, depth);
    }
    @Nullable Term[] environment = new Term[body.slotCount];
    if (!clause.matchHead(machine, arguments, environment)) {
      return Status.FAILED;
    }
    fillVariables(machine, body, environment);
    return run(machine, body, body.first, environment, barrier, depth);
  }

  private static @Nullable ClauseCode compiled(Machine machine, Predicate owner, Body body) {
    ClauseCode code = body.tiering.code(machine.checksBindings);
    if (code != null) {
      return machine.compileMode == CompileMode.NEVER ? null : code;
    }
    boolean eager = !owner.isDynamic() && owner.clauseCount() <= TABLE;
    if (owner.isCompiledByClause()
        && body.tiering.becomesHot(machine, Tiering.CLAUSE_THRESHOLD, eager)) {
      code = Jit.of(machine).generator().clause(body, machine.checksBindings);
      body.tiering.record(machine.checksBindings, code);
    }
    return code;
  }

  /** Gives each empty slot a variable now, since backtracking would not empty it again. */
  static void fillVariables(Machine machine, Body body, @Nullable Term[] environment) {
    for (int i = 0; i < body.variableCount; i++) {
      if (environment[i] == null) {
        environment[i] = machine.newVar();
      }
    }
  }

  /** Runs a body from one of its goals to its end. */
  static int run(
      Machine machine,
      Body body,
      Goal start,
      @Nullable Term[] environment,
      long barrier,
      int depth) {
    try {
      return steps(machine, body, start, environment, barrier, depth);
    } catch (PrologError error) {
      int status = machine.raise(error, barrier);
      return machine.capture(status, new Frame(body.interpretedSite(body.exit), barrier));
    }
  }

  private static int steps(
      Machine machine,
      Body body,
      Goal start,
      @Nullable Term[] environment,
      long barrier,
      int depth) {
    Goal goal = start;
    int status = Status.EXITED;
    while (true) {
      status = machine.wake(status, depth);
      if (status == Status.MORE && goal instanceof Goal.Cut cut && !cut.soft) {
        machine.discardAlternatives();
      } else if (status == Status.FAILED) {
        return status;
      } else if (status == Status.SUSPENDED) {
        // The call may run for long, so the frame must not keep a lazy list alive in a dead slot.
        return machine.capture(status, body.compactSite(goal).frameOf(environment, barrier));
      } else if (status != Status.EXITED || (depth < 0 && goal instanceof Goal.Branch)) {
        Frame frame = new Frame(body.interpretedSite(goal), barrier);
        return machine.capture(status, holding(frame, environment));
      }
      status = Status.EXITED;
      if (goal instanceof Goal.Call call) {
        status = call(machine, call, environment, depth);
        if (call.next == body.exit) {
          return status;
        }
        goal = call.next;
      } else if (goal instanceof Goal.Step step) {
        if (step instanceof Goal.Cut cut) {
          cut(machine, cut, environment, barrier);
        }
        goal = step.next;
      } else if (goal instanceof Goal.Branch branch) {
        long before = machine.newest;
        int mark = machine.trailTop;
        if (branch.slot != Goal.Branch.NONE) {
          environment[branch.slot] = new Int(before);
        }
        machine.openChoice();
        long stamp = machine.newest;
        int outcome = steps(machine, body, branch.first, environment, barrier, depth - 1);
        if (machine.newest != stamp) {
          return outcome;
        }
        if (outcome != Status.FAILED) {
          Choice second = new Choice(body.interpretedSite(branch.second), barrier);
          return machine.keep(outcome, holding(second, environment), before, mark);
        }
        machine.backtrack(before, mark);
        goal = branch.second;
      } else {
        return Status.of(goal == body.exit);
      }
    }
  }

  private static int call(
      Machine machine, Goal.Call call, @Nullable Term[] environment, int depth) {
    Term[] arguments = new Term[call.arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = Skeleton.build(call.arguments[i], environment, machine);
    }
    return machine.procedure(call.link).call(machine, arguments, depth - 1);
  }

  private static void cut(
      Machine machine, Goal.Cut cut, @Nullable Term[] environment, long clauseBarrier) {
    long barrier =
        cut.slot == Goal.Cut.CLAUSE
            ? clauseBarrier
            : ((Int) Objects.requireNonNull(environment[cut.slot])).value;
    if (cut.soft) {
      machine.softCut(barrier);
    } else {
      machine.cut(barrier);
    }
  }

  private static <F extends Frame> F holding(F frame, @Nullable Term[] environment) {
    frame.rest = environment;
    return frame;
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
