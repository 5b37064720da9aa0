package dev.hornbeam.engine.machine;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;

/**
 * The trail entry of {@code undo/1}. It is made once the Java stack has unwound, so every choice
 * point that can undo it is on the heap, and the trampoline sees the goal before it retries one.
 */
public final class UndoGoal extends Undo {
  private final Machine machine;
  private final Term goal;

  private UndoGoal(Machine machine, Term goal) {
    this.machine = machine;
    this.goal = goal;
  }

  /** Has a copy of a goal run when backtracking comes back past this call. */
  public static int register(Machine machine, Term goal) {
    UndoGoal entry = new UndoGoal(machine, machine.copy(goal));
    return machine.unwound(
        unwound -> {
          unwound.trail(entry);
          return true;
        });
  }

  /** Takes the goals that backtracking has left to be run, as one that succeeds once. */
  public static Term takeDue(Machine machine) {
    Term goals = Atom.TRUE;
    for (Term rest = machine.undone; rest instanceof Cons cell; rest = cell.tail) {
      Term ignored = Qualified.term(Atom.SYSTEM, Compound.of("ignore", cell.head));
      goals = Compound.of(Functor.COMMA, ignored, goals);
    }
    machine.undone = Atom.NIL;
    return goals;
  }

  @Override
  protected void undo() {
    machine.undone = new Cons(goal, machine.undone);
    machine.maintainSoon();
  }

  @Override
  protected Term oldValue() {
    return goal;
  }
}
