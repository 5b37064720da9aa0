package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Term;

/** The context of the expression inside {@code roundtoward/2}. */
final class RoundedContext extends ForwardingContext {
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

  /** The context for a value that is to be negated, in which up and down change places. */
  static Context mirrored(Context context) {
    return switch (context.arithmeticFlags().rounding) {
      case TO_POSITIVE -> new RoundedContext(context, Atom.of("to_negative"));
      case TO_NEGATIVE -> new RoundedContext(context, Atom.of("to_positive"));
      case TO_NEAREST, TO_ZERO -> context;
    };
  }

  @Override
  public ArithmeticFlags arithmeticFlags() {
    return flags;
  }
}
