package dev.hornbeam.constraint;

import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import java.util.List;

/** The ways to choose the variable to label next. Of equally good ones, the first is taken. */
public enum Selection {
  /** The fewest values. */
  FF,
  /** The fewest values, and then the most constraints. */
  FFC,
  /** The least lower bound. */
  MIN,
  /** The greatest upper bound. */
  MAX;

  /** The best of some unbound variables, of which there is at least one. */
  public Term choose(List<Term> variables) {
    Term best = variables.get(0);
    Num least = cost(best);
    for (Term variable : variables) {
      Num cost = cost(variable);
      int order = Bounds.compare(cost, least);
      if (order < 0
          || (order == 0
              && this == FFC
              && Attribute.degreeOf(variable) > Attribute.degreeOf(best))) {
        best = variable;
        least = cost;
      }
    }
    return best;
  }

  private Num cost(Term variable) {
    Domain domain = Attribute.domainOf(variable);
    return switch (this) {
      case FF, FFC -> domain.size();
      case MIN -> domain.min();
      case MAX -> Bounds.negate(domain.max());
    };
  }
}
