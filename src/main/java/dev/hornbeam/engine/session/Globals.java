package dev.hornbeam.engine.session;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.LazyCopy;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Struct1;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.walk.Footprint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The global variables of a session. Each value is kept in a cell, which is a compound of one
 * argument, so that the trail can restore it.
 *
 * <p>A value from {@code b_setval/2} belongs to the query that assigned it. It hides the session's
 * value from that query and from those nested in it, but not from other open queries.
 */
public final class Globals {
  private static final int ENTRY_BYTES = 128;
  private static final Functor CELL = Functor.of("$global", 1);

  /** The content of a cell whose first assignment was undone. */
  private static final Term UNSET = new Term() {};

  private final Map<Atom, Struct1> cells = new LinkedHashMap<>();

  private final Session session;

  /** The variables that a thread starts with, in place of the program's. */
  private @Nullable Term initial;

  Globals(Session session) {
    this.session = session;
  }

  /** The value of a variable, or null if it has none. */
  public @Nullable Term get(Atom name) {
    Struct1 cell = find(name);
    return cell == null || cell.arg0 == UNSET ? null : cell.arg0;
  }

  /** Sets a value that survives backtracking. Its variables must be permanent. */
  public void set(Atom name, Term value) {
    Struct1 cell = find(name);
    if (cell == null) {
      cells.put(name, new Struct1(CELL, value));
    } else {
      cell.arg0 = value;
    }
  }

  /** Sets a value until backtracking. */
  public void setUntilBacktracking(Machine machine, Atom name, Term value) {
    if (machine.backtrackableGlobals == null) {
      machine.backtrackableGlobals = new LinkedHashMap<>();
    }
    Struct1 cell = machine.backtrackableGlobals.get(name);
    if (cell == null) {
      cell = new Struct1(CELL, UNSET);
      machine.backtrackableGlobals.put(name, cell);
    }
    machine.setArg(cell, 0, value);
  }

  /** Removes a variable. */
  public void remove(Atom name) {
    for (Struct1 cell = assigned(name); cell != null; cell = assigned(name)) {
      cell.arg0 = UNSET;
    }
    if (inherited(name) == null) {
      cells.remove(name);
    } else {
      cells.put(name, new Struct1(CELL, UNSET));
    }
  }

  /** The names that have been given a value, oldest first. */
  public List<Atom> names() {
    Set<Atom> names = new LinkedHashSet<>();
    for (Term pair : Lists.items(inheritance())) {
      names.add((Atom) ((Compound) pair).arg(0));
    }
    names.addAll(cells.keySet());
    names.addAll(assignedCells().keySet());
    return new ArrayList<>(names);
  }

  /** A copy of the variables as a list of pairs, for the sessions of a program to inherit. */
  public Term snapshot() {
    List<Term> pairs = new ArrayList<>();
    for (Atom name : names()) {
      Struct1 assigned = assigned(name);
      Struct1 cell = assigned != null ? assigned : cells.get(name);
      Term value =
          cell == null
              ? inherited(name)
              : cell.arg0 == UNSET ? null : new Copier(session).keepingSharing().copy(cell.arg0);
      if (value != null) {
        pairs.add(Compound.of(Functor.PAIR, name, value));
      }
    }
    return Lists.of(pairs);
  }

  /** Starts with the variables of a {@link #snapshot}, each of which is copied on first use. */
  public void startWith(Term variables) {
    initial = variables;
  }

  private Term inheritance() {
    return initial != null
        ? initial
        : session.program().snapshots().getOrDefault(Globals.class, Atom.NIL);
  }

  private @Nullable Term inherited(Atom name) {
    for (Term rest = inheritance(); rest instanceof Cons cell; rest = cell.tail) {
      Compound pair = (Compound) cell.head;
      if (pair.arg(0) == name) {
        return pair.arg(1);
      }
    }
    return null;
  }

  /** The cell of a variable, or null. An inherited value is copied as it is looked at. */
  private @Nullable Struct1 find(Atom name) {
    Struct1 assigned = assigned(name);
    Struct1 cell = assigned != null ? assigned : cells.get(name);
    Term value = cell == null ? inherited(name) : null;
    if (value != null) {
      cell = new Struct1(CELL, LazyCopy.of(value, VarSource.permanent(session)));
      cells.put(name, cell);
    }
    return cell;
  }

  /** The cell in which the innermost running query has a value from {@code b_setval/2}, or null. */
  private @Nullable Struct1 assigned(Atom name) {
    for (Machine machine = session.scheduler().running();
        machine != null;
        machine = machine.outer) {
      Struct1 cell = machine.backtrackableGlobal(name);
      if (cell != null && cell.arg0 != UNSET) {
        return cell;
      }
    }
    return null;
  }

  private Map<Atom, Struct1> assignedCells() {
    Map<Atom, Struct1> all = new LinkedHashMap<>();
    for (Machine machine = session.scheduler().running();
        machine != null;
        machine = machine.outer) {
      if (machine.backtrackableGlobals != null) {
        all.putAll(machine.backtrackableGlobals);
      }
    }
    return all;
  }

  void addTo(Footprint footprint) {
    for (Map<Atom, Struct1> layer : List.of(cells, assignedCells())) {
      for (Map.Entry<Atom, Struct1> entry : layer.entrySet()) {
        footprint.add(ENTRY_BYTES);
        footprint.addName(entry.getKey());
        footprint.add(entry.getValue());
      }
    }
  }
}
