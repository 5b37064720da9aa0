package dev.hornbeam.builtin.chr;

import dev.hornbeam.engine.machine.Bindings;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Observer;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.AttributedVar;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The attribute of a variable that occurs in stored constraints. A copy of the variable gets the
 * same attribute, but is in no constraint, so a watch acts only for its own variable.
 */
final class Watch extends Observer {
  private static final Atom MODULE = Atom.of("chr");
  private static final int FEW = 8;

  private static final Comparator<Suspension> WAKING_ORDER =
      (a, b) ->
          a.relation.rank != b.relation.rank
              ? Long.compare(a.relation.rank, b.relation.rank)
              : Long.compare(a.id, b.id);

  final Store store;
  final AttributedVar variable;
  private final Bucket constraints;

  /** Removed constraints are dropped whenever the list has doubled. */
  private int purgeAt = FEW;

  private Watch(Machine machine, Store store, Var plain) {
    this.store = store;
    constraints = new Bucket(machine.clock);
    machine.setAttributes(plain, AttributedVar.replaced(plain, MODULE, this));
    variable = Objects.requireNonNull(((Var) plain.deref()).attributed());
  }

  /** The watch of a dereferenced term, or null. */
  static @Nullable Watch of(Term term) {
    return AttributedVar.attribute(term, MODULE) instanceof Watch watch && watch.variable == term
        ? watch
        : null;
  }

  /** Has a constraint woken when a variable is bound. The session must check bindings. */
  static void attach(Machine machine, Store store, Var variable, Suspension suspension) {
    Var current = (Var) variable.deref();
    Watch watch = of(current);
    if (watch == null || watch.store != store) {
      watch = new Watch(machine, store, current);
    }
    if (watch.constraints.count() >= watch.purgeAt) {
      watch.constraints.purge(machine);
      watch.purgeAt = FEW + 2 * watch.constraints.count();
    }
    watch.constraints.addNewest(machine, suspension);
  }

  /** The constraints, each once, in the order of their declarations and then oldest first. */
  List<Suspension> suspensions() {
    List<Suspension> found = new ArrayList<>();
    for (Term rest = constraints.entries(); rest instanceof Cons cell; rest = cell.tail) {
      Suspension suspension = Suspension.of(cell.head);
      if (suspension != null) {
        found.add(suspension);
      }
    }
    found.sort(WAKING_ORDER);
    int kept = 0;
    for (int i = 0; i < found.size(); i++) {
      if (kept == 0 || found.get(kept - 1) != found.get(i)) {
        found.set(kept++, found.get(i));
      }
    }
    return found.subList(0, kept);
  }

  @Override
  protected void binding(Bindings bindings, Var bound) {
    if (bound == variable) {
      store.noteBinding(bindings, this);
    }
  }

  @Override
  public String kind() {
    return "chr_watch";
  }

  @Override
  public Iterable<Term> contents() {
    return List.of(constraints.entries());
  }
}
