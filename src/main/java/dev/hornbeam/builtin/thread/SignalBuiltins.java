package dev.hornbeam.builtin.thread;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.tools.InterruptMenu;
import java.util.List;

/**
 * A signal is a goal that one thread makes another run, between two of its calls or while it waits.
 * An exception of the goal is raised there, and its failure is ignored.
 */
@Needs({})
public final class SignalBuiltins {
  private SignalBuiltins() {}

  /** Makes `Thread` prove a copy of `Goal` soon. */
  @Deterministic("thread_signal(+Thread, :Goal)")
  public static boolean signal(Machine machine, Term thread, Term goal) {
    Message copy = new Message(ThreadBuiltins.callable(goal), machine);
    if (!Threads.of(machine).require(thread).signal(copy)) {
      throw Errors.existence("thread", thread);
    }
    return deliver(machine);
  }

  /** `Goals` are the signals that wait for the running thread. */
  @Deterministic("sig_pending(:Goals)")
  public static boolean pending(Machine machine, Term signals) {
    return unifyGoals(machine, signals, signals(machine).pending());
  }

  /** Drops the waiting signals that unify with `Pattern`, which are `Goals`. */
  @Deterministic("sig_remove(:Pattern, :Goals)")
  public static boolean remove(Machine machine, Term pattern, Term signals) {
    return unifyGoals(machine, signals, signals(machine).remove(general(machine, pattern)));
  }

  private static boolean unifyGoals(Machine machine, Term list, List<Term> goals) {
    Qualified wanted = Qualified.of(list);
    goals.replaceAll(goal -> ThreadBuiltins.seenFrom(wanted.module(), goal));
    return machine.unify(wanted.term(), Lists.of(goals));
  }

  /** Holds back the signals whose goals unify with `Pattern`. */
  @Deterministic("sig_block(:Pattern)")
  public static boolean block(Machine machine, Term pattern) {
    signals(machine).block(new Message(general(machine, pattern), machine));
    return true;
  }

  /** Undoes each `sig_block/1` whose pattern is an instance of `Pattern`. */
  @Deterministic("sig_unblock(:Pattern)")
  public static boolean unblock(Machine machine, Term pattern) {
    signals(machine).unblock(general(machine, pattern));
    return deliver(machine);
  }

  /**
   * Does what Ctrl-C does. In the main thread at a terminal, that is to ask whether to abort,
   * continue or trace. Anywhere else, it aborts the goal of the running thread.
   */
  @Control("prolog_interrupt")
  public static int interrupt(Machine machine, int depth) {
    return InterruptMenu.open(machine);
  }

  /** An unbound pattern stands for the goals of any module. */
  private static Term general(Machine machine, Term pattern) {
    return Qualified.of(pattern).term() instanceof Var ? machine.newVar() : pattern;
  }

  /** Holds all signals back until `Scope` is left, or backtracked over. */
  @Deterministic("$mask_signals(-Scope)")
  public static boolean mask(Machine machine, Term scope) {
    Signals signals = signals(machine);
    signals.mask();
    return machine.unify(scope, new Scope(machine, signals::unmask));
  }

  @Deterministic("$deliver_signals")
  public static boolean deliver(Machine machine) {
    machine.meter().runActions();
    return true;
  }

  private static Signals signals(Machine machine) {
    return PrologThread.of(machine).signals();
  }
}
