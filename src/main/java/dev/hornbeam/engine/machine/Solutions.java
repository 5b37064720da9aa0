package dev.hornbeam.engine.machine;

import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The answers of a backtracking builtin, given one at a time. */
public interface Solutions {
  /**
   * Whether there may be another answer. Returning false as early as possible avoids leaving a
   * choice point.
   */
  boolean hasNext();

  /** Binds the next answer. If it returns false, the bindings are undone and the search goes on. */
  boolean tryNext(Machine machine);

  /** One answer, whose bindings are made already, or none. */
  static Solutions of(boolean success) {
    return success ? Enumeration.Settled.ONE : Enumeration.Settled.NONE;
  }

  /**
   * As {@link #unifying}, for a short list. Candidates whose functor differs from the pattern's are
   * dropped first, so that they leave no choice point.
   */
  static Solutions among(Term pattern, List<? extends Term> candidates) {
    Object key = pattern.deref().key();
    List<Term> possible = new ArrayList<>();
    for (Term candidate : candidates) {
      if (key == null || key.equals(candidate.key())) {
        possible.add(candidate);
      }
    }
    return unifying(pattern, possible);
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
