package dev.hornbeam.builtin.database;

import dev.hornbeam.builtin.Declared;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.Predicate.Property;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.Definitions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;

/** Declarations that change how a predicate is called. */
@Needs({})
public final class CallingBuiltins {
  private CallingBuiltins() {}

  /**
   * Each call of the predicates must succeed and leave no choice point. One that does not raises a
   * `determinism_error`, as with `$/1`.
   */
  @Deterministic("det(:Indicators)")
  public static boolean det(Machine machine, Term indicators) {
    return declare(machine, indicators, Property.DET);
  }

  /**
   * The predicates work in the module of their caller: that is where their `assertz/1` adds
   * clauses, and where their `call/1` looks. `meta_predicate/1` is usually the better choice.
   */
  @Deterministic("module_transparent(:Indicators)")
  public static boolean moduleTransparent(Machine machine, Term indicators) {
    return declare(machine, indicators, Property.TRANSPARENT);
  }

  private static boolean declare(Machine machine, Term indicators, Property property) {
    Session session = Session.of(machine);
    for (Declared item : Declared.allIn(indicators)) {
      Functor functor = item.functor();
      session.database().declare(Definitions.own(session, item.module(), functor), property, true);
    }
    return true;
  }

  /** `Home` defines the predicate of `Head`, or would. It must not be a builtin. */
  @Deterministic("$hookable(:Head, -Home)")
  public static boolean hookable(Machine machine, Term head, Term home) {
    return machine.unify(home, homeOf(machine, Qualified.of(head)));
  }

  /** Says whether the predicate of `Head` is `wrapped`, or else whether it has listeners. */
  @Deterministic("$set_hooked(:Head, +Kind, +Value)")
  public static boolean setHooked(Machine machine, Term head, Term kind, Term value) {
    Qualified goal = Qualified.of(head);
    Atom home = homeOf(machine, goal);
    boolean hooked = Require.bool(value);
    Property property = kind == Atom.of("wrapped") ? Property.WRAPPED : Property.LISTENED;
    Database database = Session.of(machine).database();
    database.declare(database.edit(home, Functor.ofCallable(goal.term())), property, hooked);
    return true;
  }

  private static Atom homeOf(Machine machine, Qualified goal) {
    Functor functor = Functor.ofCallable(Require.callable(goal.term()));
    Database database = Session.of(machine).database();
    Predicate visible = database.resolve(goal.module(), functor, false);
    if (Definitions.isProtected(functor) || (visible != null && visible.isBuiltin())) {
      throw Definitions.notModifiable(Atom.SYSTEM, functor);
    }
    return visible != null ? visible.module() : goal.module();
  }
}
