package dev.hornbeam.constraint;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/** The scope is three truth values, of which the last is a connective of the others. */
final class Connective extends Rule {
  private static final long serialVersionUID = 1;

  private static final int ROWS = 4;

  private final String name;

  /** Bit {@code 2p + q} is the result for {@code p} and {@code q}. */
  private final int table;

  Connective(Atom name) {
    this.name = name.text();
    this.table =
        switch (name.text()) {
          case "#/\\" -> 0b1000;
          case "#\\/" -> 0b1110;
          case "#==>" -> 0b1011;
          case "#<==>" -> 0b1001;
          case "#\\" -> 0b0110;
          default -> throw Errors.domain("clpfd_connective", name);
        };
  }

  @Override
  Event event(int place) {
    return Event.VALUE;
  }

  @Override
  boolean propagate(Solver solver, Term[] scope) {
    int[] ones = new int[scope.length];
    int rows = 0;
    for (int row = 0; row < ROWS; row++) {
      int[] values = {row >> 1, row & 1, (table >> row) & 1};
      if (fits(scope, values)) {
        rows++;
        for (int i = 0; i < values.length; i++) {
          ones[i] += values[i];
        }
      }
    }
    int free = 0;
    for (int i = 0; i < scope.length && rows > 0; i++) {
      if (ones[i] > 0 && ones[i] < rows) {
        free++;
      } else if (!solver.assign(scope[i], ones[i] > 0)) {
        return false;
      }
    }
    return rows > 0 && (rows < 1 << free || solver.done());
  }

  private static boolean fits(Term[] scope, int[] values) {
    for (int i = 0; i < scope.length; i++) {
      int next = (i + 1) % scope.length;
      boolean allowed = scope[i] instanceof Var || scope[i].equals(Int.of(values[i]));
      if (!allowed || (scope[i] == scope[next] && values[i] != values[next])) {
        return false;
      }
    }
    return true;
  }

  @Override
  Term goal(Term[] scope) {
    Term formula = Compound.of(name, scope[0], scope[1]);
    return scope[2].equals(Int.ONE) ? formula : Compound.of("#<==>", formula, scope[2]);
  }
}
