package dev.hornbeam.engine.machine;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Term;

/**
 * A term and the module that it is meant in.
 *
 * @param module the innermost of the term's qualifiers
 * @param term the dereferenced term without them; it is still {@code M:T} if M is not an atom
 */
public record Qualified(Atom module, Term term) {
  /** Only a cyclic term has more qualifiers than this. */
  private static final int MAX_QUALIFIERS = 1 << 24;

  /** Takes the qualifiers off a term; with none, it is meant in {@code user}. */
  public static Qualified of(Term term) {
    return of(Atom.USER, term);
  }

  /** Takes the qualifiers off a term; with none, it is meant in {@code context}. */
  public static Qualified of(Atom context, Term qualified) {
    Atom module = context;
    Term term = qualified.deref();
    int count = 0;
    while (term instanceof Struct2 colon
        && colon.functor == Functor.COLON
        && colon.arg0.deref() instanceof Atom name) {
      if (++count > MAX_QUALIFIERS) {
        throw Errors.cyclicCode();
      }
      module = name;
      term = colon.arg1.deref();
    }
    return new Qualified(module, term);
  }

  /** The term {@code Module:Term}. */
  public static Compound term(Atom module, Term term) {
    return new Struct2(Functor.COLON, module, term);
  }
}
