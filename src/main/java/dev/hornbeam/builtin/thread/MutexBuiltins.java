package dev.hornbeam.builtin.thread;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.control.ControlBuiltins;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.List;

/**
 * Mutexes keep threads out of each other's way. A thread may lock one that it holds already.
 * Locking an atom that names no mutex makes one. `with_mutex/2` is the safest way to use them.
 */
@Needs({})
public final class MutexBuiltins {
  private MutexBuiltins() {}

  /** Makes a mutex. If `Mutex` is an atom, that is its alias. */
  @Deterministic("mutex_create(?Mutex)")
  public static boolean create(Machine machine, Term mutex) {
    return create(machine, mutex, Atom.NIL);
  }

  /** The same, with the option `alias(Name)`. */
  @Deterministic("mutex_create(-Mutex, +Options)")
  public static boolean create(Machine machine, Term name, Term options) {
    Atom alias = new Options(options).alias(name, "mutex");
    return machine.unify(name, mutexes(machine).add(new Mutex(), alias).term());
  }

  /** Frees `Mutex`, as soon as it is not locked. */
  @Deterministic("mutex_destroy(+Mutex)")
  public static boolean destroy(Machine machine, Term name) {
    Mutex mutex = mutexes(machine).require(name);
    mutex.destroyWhenFree(mutexes(machine));
    return true;
  }

  /** Waits until no other thread holds `Mutex`, and takes it. */
  @Deterministic("mutex_lock(+Mutex)")
  public static boolean lock(Machine machine, Term name) {
    mutexes(machine).obtain(name).lock(machine, owner(machine));
    Session.of(machine).database().catchUp();
    return true;
  }

  /** Takes `Mutex`, or fails if another thread holds it. */
  @Deterministic("mutex_trylock(+Mutex)")
  public static boolean tryLock(Machine machine, Term name) {
    boolean locked = mutexes(machine).obtain(name).tryLock(owner(machine));
    Session.of(machine).database().catchUp();
    return locked;
  }

  /** Releases `Mutex` once. It is a permission error if the running thread does not hold it. */
  @Deterministic("mutex_unlock(+Mutex)")
  public static boolean unlock(Machine machine, Term name) {
    if (!mutexes(machine).require(name).unlock(owner(machine))) {
      throw Errors.permission("unlock", "mutex", name).because("this thread does not hold it");
    }
    return true;
  }

  /** Releases each mutex that the running thread holds, as the end of a thread does. */
  @Deterministic("mutex_unlock_all")
  public static boolean unlockAll(Machine machine) {
    owner(machine).releaseLocks();
    return true;
  }

  /** `Mutex` has a `Property`: `alias(Name)`, `status(unlocked)` or `status(locked(Thread, N))`. */
  @Backtracking("mutex_property(?Mutex, ?Property)")
  public static Solutions property(Machine machine, Term name, Term property) {
    return Properties.of(
        name,
        property,
        name instanceof Var ? mutexes(machine).all() : List.of(mutexes(machine).require(name)),
        mutex -> {
          List<Term> properties = Properties.aliasOf(mutex);
          properties.add(Compound.of("status", mutex.status()));
          return properties;
        },
        "mutex_property",
        "alias",
        "status");
  }

  /** Takes `Mutex` until `Scope` is left, or backtracked over. */
  @Deterministic("$hold_mutex(+Mutex, -Scope)")
  public static boolean hold(Machine machine, Term name, Term scope) {
    PrologThread thread = owner(machine);
    Mutex mutex = thread.threads().mutexes.obtain(name);
    mutex.lock(machine, thread);
    Scope held = new Scope(machine, () -> mutex.unlock(thread));
    Session.of(machine).database().catchUp();
    return machine.unify(scope, held);
  }

  /** As `with_mutex/2`, for libraries, since it costs a session with one thread nothing. */
  @Control(value = "$exclusively(+Mutex, :Goal)", transparent = true)
  public static int exclusively(Machine machine, Term mutex, Term goal, int depth) {
    return Session.of(machine).groupIfAny() == null
        ? ControlBuiltins.once(machine, goal, depth)
        : machine.call(Qualified.term(Atom.SYSTEM, Compound.of("with_mutex", mutex, goal)), depth);
  }

  @Deterministic("$leave(+Scope)")
  public static boolean leave(Machine machine, Term scope) {
    Scope.require(machine, scope).end();
    return true;
  }

  private static Registry<Mutex> mutexes(Machine machine) {
    return Threads.of(machine).mutexes;
  }

  private static PrologThread owner(Machine machine) {
    return PrologThread.of(machine).carrier();
  }
}
