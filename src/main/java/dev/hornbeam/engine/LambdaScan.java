package dev.hornbeam.engine;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Traversal;
import dev.hornbeam.term.Var;
import java.util.Arrays;

/**
 * Calls a lambda without copying it. A copy would differ only in having new variables, so these
 * become local variables of a {@link Shape}, whose body first unifies the parameters.
 */
public final class LambdaScan extends ShapeScan {
  /** What {@link #apply} returns for a lambda that has to be copied after all. */
  public static final int DECLINED = -1;

  private static final int MAX_VARIABLES = 64;

  /** How many arguments there may be in all the compounds that have local variables. */
  private static final int MAX_CELLS = 100;

  /** The free variables, which are parameters, and after them the local ones. */
  private Var[] variables = new Var[6];

  private int variableCount;
  private int freeCount;
  private int cellsLeft = MAX_CELLS;
  private boolean tooLarge;

  private LambdaScan(Machine machine, Atom module) {
    super(machine.session().program().shapes(), module);
  }

  /**
   * Calls {@code Parameters>>Body} or {@code {Free}/Parameters>>Body}, given as many arguments as
   * it has parameters.
   *
   * @return a {@link Status}, or {@link #DECLINED} if it is any other lambda, or a large one
   */
  public static int apply(Machine machine, Term head, Term body, Term arguments, int depth) {
    Qualified goal = Qualified.of(body);
    LambdaScan scan = new LambdaScan(machine, goal.module());
    if (!scan.parameters(scan.afterFree(head), arguments)
        || !scan.body(goal.term(), true)
        || scan.tooLarge) {
      return DECLINED;
    }
    machine.lenient = false;
    return scan.call(machine, depth - 1);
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

  private boolean parameters(Term list, Term arguments) {
    Term formals = list;
    Term actuals = arguments;
    while (formals instanceof Cons formal && actuals instanceof Cons actual) {
      token(Functor.COMMA);
      token(Functor.EQUALS);
      datum(formal.head.deref());
      parameter(actual.head);
      formals = formal.tail.deref();
      actuals = actual.tail.deref();
    }
    return formals == Atom.NIL && actuals == Atom.NIL;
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
      tooLarge = cellsLeft < 0;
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
