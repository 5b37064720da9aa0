package dev.hornbeam.engine.control;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Shape} of a lambda. By definition each call runs a copy of the lambda. A copy
 * differs only in having new variables, so these become local variables of the shape, and nothing
 * need be copied.
 */
public final class LambdaScan extends ShapeScan {
  public static final int MAX_VARIABLES = 64;

  /** How many arguments there may be in all the compounds that have local variables. */
  private static final int MAX_CELLS = 100;

  /** The free variables, which are parameters, and after them the local ones. */
  private Var[] variables = new Var[6];

  private int variableCount;
  private int freeCount;
  private int cellsLeft = MAX_CELLS;
  private boolean tooLarge;

  private LambdaScan(GoalShapes shapes, Machine machine, Atom module) {
    super(shapes, module, machine);
  }

  /**
   * Scans {@code Parameters>>Body} or {@code {Free}/Parameters>>Body}.
   *
   * @return null if it is malformed or large, or has another number of parameters
   */
  public static @Nullable LambdaScan of(
      GoalShapes shapes, Machine machine, Term head, Qualified body, int arity) {
    LambdaScan scan = new LambdaScan(shapes, machine, body.module());
    return scan.parameters(scan.afterFree(head), arity)
            && scan.body(body.term(), true)
            && !scan.tooLarge
        ? scan
        : null;
  }

  /** The list of the variables that a copy would rename. */
  public Term locals() {
    return Lists.of(Arrays.asList(variables).subList(freeCount, variableCount));
  }

  private Term afterFree(Term head) {
    if (!(head instanceof Struct2 both
        && both.functor == Functor.SLASH
        && both.arg(0).is(Functor.CURLY))) {
      return head;
    }
    new Traversal() {
      @Override
      protected boolean visit(Var variable) {
        number(variable);
        return tooLarge;
      }
    }.search(both.arg0);
    freeCount = variableCount;
    return both.arg(1);
  }

  private boolean parameters(Term list, int arity) {
    Term rest = list;
    for (int i = 0; i < arity; i++) {
      if (!(rest instanceof Cons cell)) {
        return false;
      }
      token(Functor.COMMA);
      token(Functor.EQUALS);
      datum(cell.head.deref());
      token(Shape.FORMAL);
      rest = cell.tail.deref();
    }
    return rest == Atom.NIL;
  }

  /** The parameters are bound before the body is called, so a cut among them is part of it. */
  @Override
  boolean allowsVariableGoals() {
    return false;
  }

  @Override
  void datum(Term term) {
    int number = term instanceof Var variable ? number(variable) : -1;
    if (number >= freeCount) {
      token(Int.of(number));
    } else if (!(term instanceof Compound compound) || tooLarge || !hasLocal(compound)) {
      parameter(term);
    } else {
      cellsLeft -= compound.arity();
      tooLarge |= cellsLeft < 0;
      token(compound.functor());
      for (int i = 0; i < compound.arity() && !tooLarge; i++) {
        datum(compound.arg(i));
      }
    }
  }

  private boolean hasLocal(Compound term) {
    return new Traversal() {
      @Override
      protected boolean visit(Var variable) {
        return number(variable) >= freeCount;
      }
    }.search(term);
  }

  private int number(Var variable) {
    int number = 0;
    while (number < variableCount && variables[number] != variable) {
      number++;
    }
    if (number == MAX_VARIABLES) {
      tooLarge = true;
    } else if (number == variableCount) {
      if (number == variables.length) {
        variables = Arrays.copyOf(variables, 2 * number);
      }
      variables[variableCount++] = variable;
    }
    return number;
  }
}
