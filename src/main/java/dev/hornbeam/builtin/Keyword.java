package dev.hornbeam.builtin;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Term;
import java.util.Locale;

/** Converts between the constants of an enum and the atoms that spell them in lower case. */
public final class Keyword {
  private Keyword() {}

  public static Atom of(Enum<?> constant) {
    return Atom.of(constant.name().toLowerCase(Locale.ROOT));
  }

  /** The constant that a term spells; otherwise the culprit is outside the domain. */
  public static <E extends Enum<E>> E parse(Term term, E[] constants, String domain, Term culprit) {
    Require.bound(term);
    for (E constant : constants) {
      if (of(constant) == term) {
        return constant;
      }
    }
    throw Errors.domain(domain, culprit);
  }
}
