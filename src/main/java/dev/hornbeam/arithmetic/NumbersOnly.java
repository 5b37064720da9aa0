package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;

/**
 * The context of an expression whose operands may be a request's data. Text such as {@code e} and a
 * list such as {@code [5]} have no value in it, and a constant needs brackets: {@code e()}.
 */
public final class NumbersOnly extends ForwardingContext {
  public NumbersOnly(Context query) {
    super(query);
  }

  /** Whether a term is the name of a constant, such as {@code pi}. */
  public static boolean namesConstant(Term term) {
    return term instanceof Atom name && Constant.ALL.functors().contains(name.functor(0));
  }

  static PrologError refusal(Term operand) {
    PrologError error = Errors.expected("number", operand);
    return namesConstant(operand)
        ? error.because("if the constant is meant, a strict program writes " + operand + "()")
        : error;
  }

  @Override
  public boolean evaluatesText() {
    return false;
  }
}
