package dev.hornbeam.builtin.control;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.tabling.Table;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A goal whose tables a builtin is asked about, and its predicate if it has one. */
record TabledGoal(Term head, @Nullable Predicate predicate) {
  static TabledGoal of(Machine machine, Term goal) {
    Qualified call = Qualified.of(goal);
    Functor functor = Functor.ofCallable(Require.callable(call.term()));
    return new TabledGoal(
        call.term(), Session.of(machine).database().resolve(call.module(), functor, true));
  }

  Term[] arguments() {
    return head instanceof Compound compound ? compound.arguments() : new Term[0];
  }

  @Nullable Table variantTable(Machine machine) {
    return predicate == null
        ? null
        : Session.of(machine).tables().find(machine, predicate, arguments());
  }

  /** The tables whose calls unify with this goal, in a new list. */
  List<Table> unifyingTables(Machine machine) {
    List<Table> chosen = new ArrayList<>();
    if (predicate != null) {
      for (Table table : Session.of(machine).tables().candidates(predicate, arguments())) {
        if (machine.unifiable(table.goal(machine), head)) {
          chosen.add(table);
        }
      }
    }
    return chosen;
  }
}
