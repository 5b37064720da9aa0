package dev.hornbeam.builtin.control;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.limit.Halt;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.session.MetaCall;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;

/**
 * Control constructs, and ways to call a goal. The engine runs most of them in place; these
 * declarations serve reflection and the reference too.
 */
@Needs({})
public final class ControlBuiltins {
  private ControlBuiltins() {}

  /** Succeeds. */
  @Deterministic("true")
  public static boolean succeed(Machine machine) {
    return true;
  }

  /** Fails. */
  @Deterministic("fail")
  public static boolean fail(Machine machine) {
    return false;
  }

  /** Fails. */
  @Deterministic("false")
  public static boolean falsehood(Machine machine) {
    return false;
  }

  /** Succeeds, and discards the choices made since its clause was entered. */
  @Deterministic("!")
  public static boolean cut(Machine machine) {
    return true;
  }

  /** `First` and then `Second`. */
  @Control(value = ",(:First, :Second)", transparent = true)
  public static int and(Machine machine, Term first, Term second, int depth) {
    return connect(machine, Functor.COMMA, first, second, depth);
  }

  /**
   * `Either` or else `Or`. With `( If -> Then ; Else )`, `Else` runs only if `If` has no answer.
   */
  @Control(value = ";(:Either, :Or)", transparent = true)
  public static int or(Machine machine, Term either, Term or, int depth) {
    return connect(machine, Functor.OR, either, or, depth);
  }

  /** `Then` for the first answer of `If`. */
  @Control(value = "->(:If, :Then)", transparent = true)
  public static int ifThen(Machine machine, Term condition, Term then, int depth) {
    return connect(machine, Functor.IF, condition, then, depth);
  }

  /** `Then` for each answer of `If`. Before `; Else`, that runs only if `If` has no answer. */
  @Control(value = "*->(:If, :Then)", transparent = true)
  public static int softIfThen(Machine machine, Term condition, Term then, int depth) {
    return connect(machine, Functor.SOFT_IF, condition, then, depth);
  }

  /** `Goal` has no answer. Nothing is bound. */
  @Control(value = "\\+(:Goal)", transparent = true)
  public static int negation(Machine machine, Term goal, int depth) {
    return machine.call(Compound.of(Functor.NOT, opaque(goal)), depth);
  }

  /** The same as `\+ Goal`. */
  @Control(value = "not(:Goal)", transparent = true)
  public static int not(Machine machine, Term goal, int depth) {
    return negation(machine, goal, depth);
  }

  /** The first answer of `Goal`. */
  @Control(value = "once(:Goal)", transparent = true)
  public static int once(Machine machine, Term goal, int depth) {
    return machine.call(Compound.of(Functor.IF, opaque(goal), Atom.TRUE), depth);
  }

  /** The first answer of `Goal`, or success if it has none. */
  @Control(value = "ignore(:Goal)", transparent = true)
  public static int ignore(Machine machine, Term goal, int depth) {
    Term once = Compound.of(Functor.IF, opaque(goal), Atom.TRUE);
    return machine.call(Compound.of(Functor.OR, once, Atom.TRUE), depth);
  }

  /** `Action` succeeds for every answer of `Condition`. Nothing is bound. */
  @Control(value = "forall(:Condition, :Action)", transparent = true)
  public static int forall(Machine machine, Term condition, Term action, int depth) {
    Term counterexample = Compound.of(Functor.COMMA, condition, Compound.of(Functor.NOT, action));
    return machine.call(Compound.of(Functor.NOT, counterexample), depth);
  }

  /** Proves `Goal` in `Module`. */
  @Control(value = ":(+Module, ?Goal)", transparent = true)
  public static int inModule(Machine machine, Term module, Term goal, int depth) {
    return machine.call(Compound.of(Functor.COLON, module, goal), depth);
  }

  /** Succeeds again on every retry. */
  @Backtracking("repeat")
  public static Solutions repeat(Machine machine) {
    return new Solutions() {
      @Override
      public boolean hasNext() {
        return true;
      }

      @Override
      public boolean tryNext(Machine retried) {
        return true;
      }
    };
  }

  /** Proves `Goal`. A cut in it is local to it. */
  @Control(value = "call(:Goal)", transparent = true)
  public static int call(Machine machine, Term goal, int depth) {
    return machine.call(goal, depth);
  }

  /** Proves `Goal` with one more argument. */
  @Control(value = "call(:Goal, ?A)", transparent = true)
  public static int call(Machine machine, Term goal, Term a, int depth) {
    return MetaCall.apply(machine, goal, depth, a);
  }

  /** Proves `Goal` with two more arguments. */
  @Control(value = "call(:Goal, ?A, ?B)", transparent = true)
  public static int call(Machine machine, Term goal, Term a, Term b, int depth) {
    return MetaCall.apply(machine, goal, depth, a, b);
  }

  /** Proves `Goal` with three more arguments. */
  @Control(value = "call(:Goal, ?A, ?B, ?C)", transparent = true)
  public static int call(Machine machine, Term goal, Term a, Term b, Term c, int depth) {
    return MetaCall.apply(machine, goal, depth, a, b, c);
  }

  /** Proves `Goal` with four more arguments. */
  @Control(value = "call(:Goal, ?A, ?B, ?C, ?D)", transparent = true)
  public static int call(Machine machine, Term goal, Term a, Term b, Term c, Term d, int depth) {
    return MetaCall.apply(machine, goal, depth, a, b, c, d);
  }

  /** Proves `Goal` with five more arguments. */
  @Control(value = "call(:Goal, ?A, ?B, ?C, ?D, ?E)", transparent = true)
  public static int call(
      Machine machine, Term goal, Term a, Term b, Term c, Term d, Term e, int depth) {
    return MetaCall.apply(machine, goal, depth, a, b, c, d, e);
  }

  /** Proves `Goal` with six more arguments. */
  @Control(value = "call(:Goal, ?A, ?B, ?C, ?D, ?E, ?F)", transparent = true)
  public static int call(
      Machine machine, Term goal, Term a, Term b, Term c, Term d, Term e, Term f, int depth) {
    return MetaCall.apply(machine, goal, depth, a, b, c, d, e, f);
  }

  /** Proves `Goal` with seven more arguments. Any number may be added in this way. */
  @Control(value = "call(:Goal, ?A, ?B, ?C, ?D, ?E, ?F, ?G)", transparent = true)
  public static int call(
      Machine machine,
      Term goal,
      Term a,
      Term b,
      Term c,
      Term d,
      Term e,
      Term f,
      Term g,
      int depth) {
    return MetaCall.apply(machine, goal, depth, a, b, c, d, e, f, g);
  }

  /** Proves `Goal` with the items of `Arguments` added to its own. */
  @Control(value = "apply(:Goal, +Arguments)", transparent = true)
  public static int apply(Machine machine, Term goal, Term arguments, int depth) {
    return MetaCall.apply(machine, goal, depth, Lists.items(arguments).toArray(new Term[0]));
  }

  /** Ends the program with status 0. */
  @Deterministic("halt")
  public static boolean halt(Machine machine) {
    throw new Halt(0);
  }

  /** Ends the program with an exit status. */
  @Deterministic("halt(+Status)")
  public static boolean halt(Machine machine, Term status) {
    long code = Require.integer(status);
    if (code != (int) code) {
      throw Errors.representation("int");
    }
    throw new Halt((int) code);
  }

  private static Term opaque(Term goal) {
    return Compound.of(Functor.CALL, goal);
  }

  private static int connect(Machine machine, Functor functor, Term left, Term right, int depth) {
    Qualified first = Qualified.of(left);
    Term goal = Compound.of(functor, first.term(), right);
    return machine.call(Qualified.term(first.module(), goal), depth);
  }
}
