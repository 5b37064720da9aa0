package dev.hornbeam.engine;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Footprint;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Struct1;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The global variables of a session. Each is a compound, so that the trail can restore it. */
public final class Globals {
  private static final Functor CELL = Functor.of("$global", 1);

  /** The content of a cell whose first assignment was undone. */
  private static final Term UNSET = new Term() {};

  private final Map<Atom, Struct1> cells = new LinkedHashMap<>();

  Globals() {}

  /** The value of a variable, or null if it has none. */
  public @Nullable Term get(Atom name) {
    Struct1 cell = cells.get(name);
    return cell == null || cell.arg0 == UNSET ? null : cell.arg0;
  }

  /** Sets a value that survives backtracking. Its variables must be permanent. */
  public void set(Atom name, Term value) {
    cell(name).arg0 = value;
  }

  /** Sets a value until backtracking. */
  public void setUntilBacktracking(Machine machine, Atom name, Term value) {
    machine.setArg(cell(name), 0, value);
  }

  /** Removes a variable. */
  public void remove(Atom name) {
    cells.remove(name);
  }

  /** The names that have been given a value, oldest first. */
  public List<Atom> names() {
    return new ArrayList<>(cells.keySet());
  }

  void addTo(Footprint footprint) {
    for (Struct1 cell : cells.values()) {
      footprint.add(cell);
    }
  }

  private Struct1 cell(Atom name) {
    Struct1 cell = cells.get(name);
    if (cell == null) {
      cell = new Struct1(CELL, UNSET);
      cells.put(name, cell);
    }
    return cell;
  }
}
