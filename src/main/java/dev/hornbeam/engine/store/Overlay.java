package dev.hornbeam.engine.store;

import dev.hornbeam.term.Term;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What lets a session change a large shared predicate without copying it. The session's store holds
 * only the clauses that it adds at the end. This holds those that it adds at the front, and hides
 * the shared ones that it erases.
 */
final class Overlay {
  private final ClauseStore base;
  private final ClauseStore front = new ClauseStore();
  private final Set<StoredClause> inFront = Collections.newSetFromMap(new IdentityHashMap<>(2));

  /** The erased clauses of the base, each with the number of those that were erased before it. */
  private final Map<StoredClause, Integer> hidden = new IdentityHashMap<>(2);

  /** How often a call has had to step over a hidden clause. */
  private long detours;

  /** Whether sessions share this, so that reading it must write nothing. */
  private boolean frozen;

  Overlay(ClauseStore base) {
    this.base = base;
  }

  /** The number of clauses before the session's own at the end. */
  int size() {
    return front.size() + base.size() - hidden.size();
  }

  /** The clauses before the session's own at the end, in a new list. */
  List<StoredClause> clauses() {
    List<StoredClause> clauses = front.clauses();
    for (StoredClause clause : base.clauses()) {
      if (!hidden.containsKey(clause)) {
        clauses.add(clause);
      }
    }
    return clauses;
  }

  List<StoredClause> frontClauses() {
    return front.clauses();
  }

  void addAtFront(StoredClause clause) {
    front.add(clause, true);
    inFront.add(clause);
  }

  /** Erases a visible clause. Returns false if it is one of the session's own at the end. */
  boolean erase(StoredClause clause, boolean own) {
    if (!own) {
      hidden.put(clause, hidden.size());
      return true;
    }
    if (inFront.remove(clause)) {
      front.erase(clause, true);
      return true;
    }
    return false;
  }

  void freeze() {
    frozen = true;
    front.freeze();
  }

  /** Whether the hidden clauses have cost more by now than a copy would. */
  boolean isCheaperToCopy() {
    return detours > 8L * base.size();
  }

  /** The candidates for a call, of which {@code last} are the session's own at the end. */
  ClauseCursor select(Term[] arguments, ClauseCursor last) {
    return new Cursor(arguments, last);
  }

  private final class Cursor extends ClauseCursor {
    private final ClauseCursor first;
    private final ClauseCursor shared;
    private final ClauseCursor last;
    private final int hiddenAtStart = hidden.size();

    Cursor(Term[] arguments, ClauseCursor last) {
      super(arguments, null);
      this.first = front.select(arguments);
      this.shared = base.select(arguments);
      this.last = last;
      advance();
    }

    @Override
    void advance() {
      if (first.hasNext()) {
        upcoming = first.next();
        return;
      }
      while (shared.hasNext()) {
        upcoming = shared.next();
        if (hiddenAtStart == 0 || hidden.getOrDefault(upcoming, hiddenAtStart) >= hiddenAtStart) {
          return;
        }
        if (!frozen) {
          detours++;
        }
      }
      upcoming = last.hasNext() ? last.next() : null;
    }
  }
}
