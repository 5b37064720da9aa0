package dev.hornbeam.builtin.control;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.control.AllSolutions;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;

/** Collecting all the answers of a goal. */
@Needs({})
public final class FindallBuiltins {
  private FindallBuiltins() {}

  /** `Bag` has a copy of `Template` for each answer of `Goal`, in order. */
  @Control(value = "findall(?Template, :Goal, ?Bag)", transparent = true)
  public static int findall(Machine machine, Term template, Term goal, Term bag, int depth) {
    if (machine.dialect() == Dialect.ISO) {
      Require.callable(Qualified.of(goal).term());
      Lists.requirePartial(bag);
    }
    return AllSolutions.find(machine, template, goal, bag, Atom.NIL, depth);
  }

  /** The same as `findall/3`, with `Bag` ending in `Tail`. */
  @Control(value = "findall(?Template, :Goal, ?Bag, ?Tail)", transparent = true)
  public static int findall(
      Machine machine, Term template, Term goal, Term bag, Term tail, int depth) {
    return AllSolutions.find(machine, template, goal, bag, tail, depth);
  }
}
