package dev.hornbeam.builtin.format;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Term;

/**
 * How JSON values appear as terms.
 *
 * @param dicts whether objects are dicts, and not {@code json(Pairs)}
 * @param nullTerm the term for {@code null}
 * @param trueTerm the term for {@code true}
 * @param falseTerm the term for {@code false}
 * @param tagKey the key that holds a dict's tag, or the empty atom
 */
record JsonStyle(boolean dicts, Term nullTerm, Term trueTerm, Term falseTerm, Term tagKey) {
  /** The style that {@code style(Dicts, Null, True, False, TagKey)} describes. */
  static JsonStyle of(Term term) {
    if (!(term instanceof Compound style && style.arity() == 5)) {
      throw Errors.expected("json_style", term);
    }
    return new JsonStyle(
        Require.bool(style.arg(0)), style.arg(1), style.arg(2), style.arg(3), style.arg(4));
  }
}
