package dev.hornbeam.engine.code;

import static dev.hornbeam.engine.store.ArgumentSwitch.areSeveral;

import dev.hornbeam.engine.machine.Choice;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.step.Guard;
import dev.hornbeam.engine.store.ArgumentSwitch;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.PrologError.Caller;
import dev.hornbeam.term.Term;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The clauses of a small predicate as they are now, with switches that pick a call's candidates. It
 * is also the site of such a call's choice point, which holds the environment and, as bits, the
 * clauses that are left.
 */
final class ClauseSwitch extends Site {
  /** The length of an environment that suits every clause. */
  final int size;

  private final Clause[] clauses;

  /** Filled as the clauses are first tried. Threads may race to do so, which is harmless. */
  private final @Nullable DecodedClause[] decoded;

  private final @Nullable ArgumentSwitch firstSwitch;
  private final ArgumentSwitch[] switches;
  private final long all;
  private final @Nullable Guard[] guards;

  /** The clauses that have a guard. */
  private final long guarded;

  ClauseSwitch(List<Clause> candidates, int arity, boolean checksBindings) {

    clauses = candidates.toArray(new Clause[0]);
    decoded = new DecodedClause[clauses.length];
    all = clauses.length == 0 ? 0 : -1L >>> (Long.SIZE - clauses.length);
    int largest = arity;
    guards = new Guard[clauses.length];
    long withGuard = 0;
    for (int i = 0; i < clauses.length; i++) {
      largest = Math.max(largest, Body.mostPlaces(clauses[i]));
      guards[i] = checksBindings ? null : Guard.of(clauses[i], arity);
      withGuard |= guards[i] == null ? 0 : 1L << i;
    }
    size = largest;
    guarded = withGuard;
    switches = ArgumentSwitch.of(candidates, arity, checksBindings);
    firstSwitch = switches.length == 0 ? null : switches[0];
  }

  /**
   * Starts a call whose arguments are in a new environment. Returns the step to go on with if one
   * clause is left or has committed, and else the outcome of the call.
   */
  Step enter(Machine machine, Term[] environment, int depth) {
    long candidates = firstSwitch == null ? all : firstSwitch.narrow(all, environment, machine);
    if (areSeveral(candidates)) {
      candidates = narrowFurther(candidates, environment, machine);
      if (areSeveral(candidates)) {
        return tryEach(machine, environment, candidates, depth);
      }
    }
    return candidates == 0 ? Step.ended(Status.FAILED) : tryLast(machine, environment, candidates);
  }

  private long narrowFurther(long candidates, Term[] environment, Machine machine) {
    long left = candidates;
    for (int i = 1; i < switches.length && areSeveral(left); i++) {
      left = switches[i].narrow(left, environment, machine);
    }
    return areSeveral(left) && (left & guarded) != 0 ? unrefuted(left, environment, machine) : left;
  }

  private long unrefuted(long candidates, Term[] arguments, Machine machine) {
    long left = candidates;
    for (long rest = candidates & guarded; rest != 0; rest &= rest - 1) {
      Guard guard = guards[Long.numberOfTrailingZeros(rest)];
      if (guard != null
          && !(machine.termsAreMutable && guard.readsParts())
          && guard.refutes(arguments)) {
        left &= ~Long.lowestOneBit(rest);
      }
    }
    return left;
  }

  private Step tryLast(Machine machine, Term[] environment, long candidate) {
    DecodedClause clause = firstOf(candidate, machine);
    return clause.matchHead(machine, environment) ? clause.first : Step.ended(Status.FAILED);
  }

  private Step tryEach(Machine machine, Term[] environment, long candidates, int depth) {
    long barrier = machine.newest;
    int mark = machine.trailTop;
    long left = candidates;
    while (areSeveral(left)) {
      DecodedClause clause = firstOf(left, machine);
      left &= left - 1;
      machine.openChoice();
      long stamp = machine.newest;
      int status = Status.FAILED;
      if (clause.matchHead(machine, environment)) {
        Step afterCut = clause.afterCut;
        if (afterCut == null || machine.checksBindings) {
          status = Interpreter.run(machine, clause.first, environment, barrier, depth - 1);
        } else {
          status = reachCut(machine, clause, environment, barrier);
          if (status == Status.EXITED) {
            machine.commit(barrier, mark);
            return afterCut;
          }
        }
        if (machine.newest != stamp) {
          return Step.ended(status);
        }
      }
      if (status != Status.FAILED) {
        Choice others = new Choice(this, left);
        others.rest = environment;
        return Step.ended(machine.keep(status, others, barrier, mark));
      }
      machine.backtrack(barrier, mark);
    }
    return tryLast(machine, environment, left);
  }

  private static int reachCut(
      Machine machine, DecodedClause clause, Term[] environment, long barrier) {
    try {
      return Status.of(Interpreter.allHold(clause.beforeCut, environment, machine));
    } catch (PrologError error) {
      return Interpreter.raise(machine, error, clause.body, barrier);
    }
  }

  private DecodedClause firstOf(long candidates, Machine machine) {
    int index = Long.numberOfTrailingZeros(candidates);
    DecodedClause known = decoded[index];
    return known != null ? known : decode(index, machine);
  }

  private DecodedClause decode(int index, Machine machine) {
    DecodedClause clause = clauses[index].body(machine).decoded(true);
    decoded[index] = clause;
    return clause;
  }

  @Override
  public int resume(Machine machine, Frame frame, int depth) {
    long barrier = machine.newest;
    Term[] environment = frame.rest();
    if (machine.tracer != null) {
      return ClauseSite.retry(
          machine,
          Arrays.asList(clauses),
          frame.barrierOrData,
          Arrays.copyOf(environment, clauses[0].owner().functor().arity),
          depth);
    }
    return Interpreter.run(
        machine,
        tryEach(machine, environment, frame.barrierOrData, depth),
        environment,
        barrier,
        depth);
  }

  @Override
  public @Nullable Caller location(Frame frame) {
    return clauses[Long.numberOfTrailingZeros(frame.barrierOrData)].location();
  }

  @Override
  public boolean triesClauses() {
    return true;
  }
}
