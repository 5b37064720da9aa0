package dev.hornbeam.builtin.database;

import dev.hornbeam.arithmetic.Evaluator;
import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Prolog flags (ISO/IEC 13211-1, 8.17.1 and 8.17.2), and the counters of `flag/3`. */
@Needs({})
public final class FlagBuiltins {
  private FlagBuiltins() {}

  /** `Version` is that of Hornbeam, as an atom. */
  @Deterministic("$hornbeam_version(-Version)")
  public static boolean hornbeamVersion(Machine machine, Term version) {
    return machine.unify(version, Atom.of(PrologFlags.VERSION));
  }

  /** `Flag` has `Value`. */
  @Backtracking("current_prolog_flag(?Flag, ?Value)")
  public static Solutions currentPrologFlag(Machine machine, Term flag, Term value) {
    PrologFlags flags = new PrologFlags(Session.of(machine));
    Qualified wanted = Qualified.of(Session.of(machine).sourceModule(), flag);
    Require.variableOrAtom(wanted.term());
    if (wanted.term() instanceof Atom name) {
      Term current = flags.get(wanted.module(), name);
      if (current == null && machine.dialect() == Dialect.ISO) {
        throw Errors.domain("prolog_flag", name);
      }
      return Solutions.of(current != null && machine.unify(value, machine.copy(current)));
    }
    List<Term> pairs = new ArrayList<>();
    for (Atom name : flags.names()) {
      pairs.add(
          Compound.of(Functor.PAIR, name, machine.copy(Objects.requireNonNull(flags.get(name)))));
    }
    return Solutions.unifying(Compound.of(Functor.PAIR, wanted.term(), value), pairs);
  }

  /** Gives `Flag` a `Value`. By default, a flag that does not exist is made. */
  @Control("set_prolog_flag(+Flag, +Value)")
  public static int setPrologFlag(Machine machine, Term flag, Term value, int depth) {
    Require.bound(value);
    Atom name = Require.atom(Qualified.of(flag).term());
    PrologFlags flags = new PrologFlags(Session.of(machine));
    if (machine.dialect() == Dialect.ISO && flags.get(name) == null) {
      throw Errors.domain("prolog_flag", name);
    }
    Atom module = Qualified.of(Session.of(machine).sourceModule(), flag).module();
    return machine.unwound(
        resumed -> {
          flags.set(module, name, value);
          return true;
        });
  }

  /**
   * Makes a flag of the program's own. With the option `keep(true)`, one that exists keeps its
   * value. `access(read_only)` forbids changes. `type(Type)` allows only a `boolean`, `atom`,
   * `integer`, `float`, `term` or `oneof(Atoms)`.
   */
  @Control("create_prolog_flag(+Flag, +Value, +Options)")
  public static int createPrologFlag(
      Machine machine, Term flag, Term value, Term options, int depth) {
    Atom name = Require.atom(flag);
    Session session = Session.of(machine);
    PrologFlags flags = new PrologFlags(session);
    Term type = Atom.of("term");
    boolean readOnly = false;
    for (Term option : Require.options(options, Dialect.DEFAULT)) {
      if (option.is(Functor.of("keep", 1))) {
        if (Require.bool(((Compound) option).arg(0)) && flags.get(name) != null) {
          return Status.EXITED;
        }
      } else if (option.is(Functor.of("type", 1))) {
        type = ((Compound) option).arg(0);
      } else if (option.is(Functor.of("access", 1))) {
        readOnly = Require.atom(((Compound) option).arg(0)) == FlagTypes.READ_ONLY;
      }
    }
    Term initial = FlagTypes.convert(type, Require.bound(value));
    Term declared = readOnly ? FlagTypes.READ_ONLY : session.copy(type);
    return machine.unwound(
        resumed -> {
          FlagTypes types = session.state(FlagTypes.class);
          types.declare(name, Atom.of("term"));
          flags.set(Atom.USER, name, initial);
          types.declare(name, declared);
          return true;
        });
  }

  /** `Key` is that of a counter of `flag/3` that has been set. */
  @Backtracking("current_flag(?Key)")
  public static Solutions currentFlag(Machine machine, Term key) {
    return Solutions.among(key, counters(machine).keys(machine));
  }

  /**
   * The counter `Key`, which starts at 0, was `Old` and is now `New`: an atom, or the value of an
   * expression.
   */
  @Deterministic("flag(+Key, ?Old, +New)")
  public static boolean flag(Machine machine, Term key, Term old, Term next) {
    Session.of(machine).lock();
    try {
      return getFlag(machine, key, old)
          && setFlag(
              machine,
              key,
              next.deref() instanceof Atom atom ? atom : Evaluator.evaluate(next, machine));
    } finally {
      Session.of(machine).unlock();
    }
  }

  /** The counter `Key` of `flag/3` is `Value`. */
  @Deterministic("get_flag(+Key, ?Value)")
  public static boolean getFlag(Machine machine, Term key, Term value) {
    return machine.unify(value, counters(machine).get(Require.bound(key)));
  }

  /** Sets the counter `Key` of `flag/3` to an atom or a number. */
  @Deterministic("set_flag(+Key, +Value)")
  public static boolean setFlag(Machine machine, Term key, Term value) {
    Session.of(machine).lock();
    try {
      if (!value.isAtomic()) {
        throw Errors.expected("flag_value", value);
      }
      counters(machine).set(Require.bound(key), value);
      return true;
    } finally {
      Session.of(machine).unlock();
    }
  }

  private static Counters counters(Machine machine) {
    return Session.of(machine).state(Counters.class);
  }
}
