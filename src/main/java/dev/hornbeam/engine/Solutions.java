package dev.hornbeam.engine;

import dev.hornbeam.term.Term;
import java.util.Iterator;

/** The answers of a backtracking builtin, given one at a time. */
public interface Solutions {
  /** Whether there may be another answer. The earlier this is false, the fewer choice points. */
  boolean hasNext();

  /** Binds the next answer. If it returns false, the bindings are undone and the search goes on. */
  boolean tryNext(Machine machine);

  /** One answer, whose bindings are made already, or none. */
  static Solutions of(boolean success) {
    return success ? Enumeration.Settled.ONE : Enumeration.Settled.NONE;
  }

  /** An answer for each candidate that unifies with the pattern. */
  static Solutions unifying(Term pattern, Iterable<? extends Term> candidates) {
    Iterator<? extends Term> remaining = candidates.iterator();
    return new Solutions() {
      @Override
      public boolean hasNext() {
        return remaining.hasNext();
      }

      @Override
      public boolean tryNext(Machine machine) {
        return machine.unify(pattern, remaining.next());
      }
    };
  }
}
