package dev.hornbeam.constraint;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/** One part of {@code all_different/1}: the value at one place is at no other. */
final class Exclusion extends Rule {
  private static final long serialVersionUID = 1;

  private final int place;
  private final boolean shown;

  private Exclusion(int place, boolean shown) {
    this.place = place;
    this.shown = shown;
  }

  /** Posts all the parts. They are not shown if they only support a stronger constraint. */
  static boolean post(Solver solver, Term[] scope, boolean shown) {
    Rule[] rules = new Rule[scope.length];
    for (int i = 0; i < rules.length; i++) {
      rules[i] = new Exclusion(i, shown);
    }
    solver.postEach(rules, scope);
    return true;
  }

  @Override
  boolean propagate(Solver solver, Term[] scope) {
    Term own = scope[place];
    for (int i = 0; i < scope.length; i++) {
      boolean differs =
          i == place
              || (own instanceof Var
                  ? scope[i] != own
                  : solver.remove(scope[i], Attribute.integer(own)));
      if (!differs) {
        return false;
      }
    }
    return true;
  }

  @Override
  Term goal(Term[] scope) {
    return shown ? Compound.of("all_different", Lists.of(scope)) : Atom.TRUE;
  }
}
