package dev.hornbeam.syntax;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/** An operator's fixity and associativity. An operand marked y may have the operator's priority. */
public enum Specifier {
  FX("fx", Fixity.PREFIX),
  FY("fy", Fixity.PREFIX),
  XFX("xfx", Fixity.INFIX),
  XFY("xfy", Fixity.INFIX),
  YFX("yfx", Fixity.INFIX),
  XF("xf", Fixity.POSTFIX),
  YF("yf", Fixity.POSTFIX);

  private final String spelling;
  private final Fixity fixity;

  Specifier(String spelling, Fixity fixity) {
    this.spelling = spelling;
    this.fixity = fixity;
  }

  /** The specifier that a dereferenced term names, if any. */
  public static @Nullable Specifier named(Term name) {
    for (Specifier specifier : values()) {
      if (specifier.atom() == name) {
        return specifier;
      }
    }
    return null;
  }

  /** The name, as {@code op/3} takes it. */
  public Atom atom() {
    return Atom.of(spelling);
  }

  /** Where an operator of this kind stands. */
  public Fixity fixity() {
    return fixity;
  }
}
