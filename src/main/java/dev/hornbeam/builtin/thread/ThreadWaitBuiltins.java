package dev.hornbeam.builtin.thread;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.session.SessionGroup;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;

/** What `thread_wait/2` is made of. */
@Needs({})
public final class ThreadWaitBuiltins {
  private ThreadWaitBuiltins() {}

  /** `Options` has the form of an option list, and `Value` is that of `Name`, or `Default`. */
  @Deterministic("$thread_option(+Options, +Name, +Default, -Value)")
  public static boolean option(Machine machine, Term list, Term name, Term otherwise, Term value) {
    Options options = new Options(list);
    String key = Require.atom(name).text();
    if (otherwise == Atom.TRUE || otherwise == Atom.FALSE) {
      return machine.unify(value, Atom.of(options.isOn(key, otherwise == Atom.TRUE)));
    }
    Term given = options.get(key);
    return machine.unify(value, given == null ? otherwise : given);
  }

  /** The options allow a wait of `Seconds`, which is negative if the time is up already. */
  @Deterministic("$time_allowed(+Options, -Seconds)")
  public static boolean timeAllowed(Machine machine, Term options, Term seconds) {
    return machine.unify(seconds, Real.of(Wait.of(machine, options).seconds()));
  }

  /** The predicate of `Head` has had so many clauses added, and so many erased. */
  @Deterministic("$clause_counts(:Head, -Added, -Erased)")
  public static boolean clauseCounts(Machine machine, Term head, Term added, Term erased) {
    Session session = Session.of(machine);
    Qualified whole = Qualified.of(head);
    Functor functor = Functor.ofCallable(Require.callable(whole.term()));
    long additions;
    long size;
    session.lock();
    try {
      Predicate predicate = session.database().resolve(whole.module(), functor, false);
      additions = predicate == null ? 0 : predicate.store().additions();
      size = predicate == null ? 0 : predicate.clauseCount();
    } finally {
      session.unlock();
    }
    return machine.unify(added, Int.of(additions))
        && machine.unify(erased, Int.of(additions - size));
  }

  /** `Count` grows with each change to the clauses, by any thread. */
  @Deterministic("$change_count(-Count)")
  public static boolean changeCount(Machine machine, Term count) {
    return machine.unify(count, Int.of(Session.of(machine).group().changes()));
  }

  /** Waits until the count is no longer `Count`, or the options' time is up. */
  @Deterministic("$await_change(+Count, +Options)")
  public static boolean awaitChange(Machine machine, Term count, Term options) {
    long known = Require.integer(count);
    Wait wait = Wait.of(machine, options);
    SessionGroup group = Session.of(machine).group();
    // Writers do not look for waiters, so a waiter looks for changes, less and less often.
    long nanos = 50_000;
    while (group.changes() == known && wait.sleep(nanos)) {
      nanos = Math.min(2 * nanos, 5_000_000);
    }
    return true;
  }
}
