package dev.hornbeam.compiler.analysis;

import dev.hornbeam.engine.code.Function;
import dev.hornbeam.engine.step.Inline;
import dev.hornbeam.engine.store.Skeleton.Slot;
import dev.hornbeam.term.Term;
import java.util.List;

/**
 * A step of a function. Unlike a goal, it says which way values flow and what becomes of the
 * alternatives.
 *
 * <p>Its terms are skeletons, and a slot is a local that is set once. In a <i>value</i> every slot
 * is set, except for variables that occur only once. A <i>pattern</i> is matched against a value,
 * and that sets its other slots. A list of operations ends in an {@link Either}, a {@link Return},
 * a {@link Loop} or a {@link Stop}, so a clause is a tree.
 */
public sealed interface Operation {
  /** Sets a slot to a value. */
  record Assign(int slot, Term value) implements Operation {}

  /** Fails unless a value matches a pattern. */
  record Match(Term value, Term pattern) implements Operation {}

  /**
   * Runs a builtin in line. What it computes is matched against the arguments that are patterns.
   */
  record Builtin(Inline builtin, List<Term> arguments) implements Operation {}

  /** Calls a function on some values, and sets a slot for each output. */
  record Call(Function callee, List<Term> inputs, List<Slot> outputs) implements Operation {}

  /** Runs the first operations, and the second if those fail while the alternative is open. */
  record Either(List<Operation> first, List<Operation> second) implements Operation {}

  /** Closes the newest alternatives. The later clauses are the oldest one. */
  record Commit(int alternatives) implements Operation {}

  /** Succeeds, with a value for each output. */
  record Return(List<Term> outputs) implements Operation {}

  /**
   * Starts the function again on new inputs.
   *
   * @param items for each output, the values that go before it in a list
   */
  record Loop(List<Term> inputs, List<List<Term>> items) implements Operation {}

  /** Gives up if selection has left later clauses to try, and else closes that alternative. */
  record RequireLastClause() implements Operation {}

  /** The ends that have no result. */
  enum Stop implements Operation {
    FAIL,
    GIVE_UP
  }
}
