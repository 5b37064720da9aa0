package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Term;
import java.util.Random;

/** The context of the expression inside {@code roundtoward/2}. */
final class RoundedContext implements Context {
  private final Context query;
  private final ArithmeticFlags flags;

  /** The mode is the dereferenced name of a {@link Rounding}. */
  RoundedContext(Context outer, Term mode) {
    if (!(mode instanceof Atom name)) {
      throw Errors.expected("atom", mode);
    }
    Rounding rounding = Rounding.named(name);
    if (rounding == null) {
      throw Errors.domain("round", mode);
    }
    query = outer instanceof RoundedContext nested ? nested.query : outer;
    flags = new ArithmeticFlags(query.arithmeticFlags(), rounding);
  }

  @Override
  public ArithmeticFlags arithmeticFlags() {
    return flags;
  }

  @Override
  public boolean evaluatesText() {
    return query.evaluatesText();
  }

  @Override
  public Dialect dialect() {
    return query.dialect();
  }

  @Override
  public Random random() {
    return query.random();
  }

  @Override
  public double cpuTime() {
    return query.cpuTime();
  }

  @Override
  public void reserve(long bytes) {
    query.reserve(bytes);
  }

  @Override
  public void poll() {
    query.poll();
  }
}
