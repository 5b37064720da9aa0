package dev.hornbeam.engine.image;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.SingleSidedRule;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A clause in the parts from which it is stored again.
 *
 * @param head its head
 * @param guard null, unless it was written with {@code =>}; then {@code true} if it has none
 * @param body its body
 */
record ClauseParts(Term head, @Nullable Term guard, Term body) {
  /** A new instance of a clause. It is a rule, since a fact may itself have the functor of one. */
  static Term asRule(Clause clause, Machine machine) {
    Term text = clause.instantiate(machine);
    return clause.isFact() ? Compound.of(Functor.RULE, text, Atom.TRUE) : text;
  }

  /** Takes apart what {@link #asRule} gave. */
  static ClauseParts of(Term rule) {
    Term left = ((Compound) rule).arg(0);
    Term body = ((Compound) rule).arg(1);
    if (!rule.is(SingleSidedRule.ARROW)) {
      return new ClauseParts(left, null, body);
    }
    return left instanceof Compound both && both.is(Functor.COMMA)
        ? new ClauseParts(both.arg(0), both.arg(1), body)
        : new ClauseParts(left, Atom.TRUE, body);
  }
}
