package dev.hornbeam.embedding;

import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.StandardOrder;
import java.util.Comparator;

/** A ground fact or conclusion that comes or goes, or that may have to. */
public record FactChange(Relation relation, Term fact, boolean comes) {
  /** Brings together the changes to one fact, whichever way they go. */
  static final Comparator<FactChange> BY_FACT =
      (left, right) -> {
        int order = StandardOrder.compare(left.fact, right.fact, Dialect.DEFAULT);
        return order != 0
            ? order
            : StandardOrder.compare(left.relation.module, right.relation.module, Dialect.DEFAULT);
      };

  boolean hasFactOf(FactChange other) {
    return relation == other.relation && StandardOrder.identical(fact, other.fact);
  }

  FactChange going(boolean coming) {
    return coming == comes ? this : new FactChange(relation, fact, coming);
  }
}
