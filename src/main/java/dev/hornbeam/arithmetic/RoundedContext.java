package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Term;

/** The context of the expression inside {@code roundtoward/2}. */
final class RoundedContext extends InnerContext {
  private final ArithmeticFlags flags;

  /** The mode is the dereferenced name of a {@link Rounding}. */
  RoundedContext(Context outer, Term mode) {
    super(outer instanceof RoundedContext nested ? nested.query : outer);
    if (!(mode instanceof Atom name)) {
      throw Errors.expected("atom", mode);
    }
    Rounding rounding = Rounding.named(name);
    if (rounding == null) {
      throw Errors.domain("round", mode);
    }
    flags = new ArithmeticFlags(query.arithmeticFlags(), rounding);
  }

  @Override
  public ArithmeticFlags arithmeticFlags() {
    return flags;
  }
}
