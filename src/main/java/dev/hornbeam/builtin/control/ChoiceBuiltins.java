package dev.hornbeam.builtin.control;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Choice;
import dev.hornbeam.engine.machine.ChoicePoints;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.machine.UndoGoal;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.UnsupportedOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;

/** Naming choice points, cutting back to them, and acting on backtracking. */
@Needs({})
public final class ChoiceBuiltins {
  private static final Site CUT_TO =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          ChoicePoints.cutTo(machine, frame.barrierOrData, frame.next());
          return Status.EXITED;
        }
      };

  private ChoiceBuiltins() {}

  /** `Choice` is an integer that stands for the newest choice point. */
  @Deterministic("prolog_current_choice(-Choice)")
  public static boolean currentChoice(Machine machine, Term choice) {
    return machine.unify(choice, Int.of(machine.newest));
  }

  /**
   * Removes the choice points that are newer than `Choice`. An interpreter can run a cut in this
   * way. It cannot reach out of `findall/3` or a tabled call.
   */
  @Control("prolog_cut_to(+Choice)")
  public static int cutTo(Machine machine, Term choice, int depth) {
    long stamp = stampOf(choice);
    return stamp == machine.newest ? Status.EXITED : machine.suspend(new Frame(CUT_TO, stamp));
  }

  /**
   * `Choice` has a `Value` for `Key`: its `parent`, or its `type`, which is `clause`, `foreign`,
   * `jump`, `catch` or `top`.
   */
  @Control("prolog_choice_attribute(+Choice, +Key, -Value)")
  public static int choiceAttribute(Machine machine, Term choice, Term key, Term value, int depth) {
    long stamp = stampOf(choice);
    String name = Require.atom(key).text();
    return machine.unwound(
        unwound -> {
          Choice found = ChoicePoints.find(unwound, stamp);
          return switch (name) {
            case "parent" ->
                found.older != found && unwound.unify(value, Int.of(found.older.stamp));
            case "type" -> unwound.unify(value, Atom.of(ChoicePoints.typeOf(found)));
            case "frame", "pc", "clause" -> {
              UnsupportedOptions.warn(Session.of(unwound), key, "prolog_choice_attribute", 3);
              yield false;
            }
            default -> throw Errors.domain("key", key);
          };
        });
  }

  /**
   * Has a copy of `Goal` run once when backtracking, an exception or the end of the query undoes
   * this call. A cut does not stop that. Its failure is ignored.
   */
  @Control("undo(:Goal)")
  public static int undo(Machine machine, Term goal, int depth) {
    Require.callable(Qualified.of(goal).term());
    return UndoGoal.register(machine, goal);
  }

  private static long stampOf(Term choice) {
    if (choice instanceof Int stamp) {
      return stamp.value;
    }
    throw Errors.expected("choice", choice);
  }
}
