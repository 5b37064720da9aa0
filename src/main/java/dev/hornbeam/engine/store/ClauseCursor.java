package dev.hornbeam.engine.store;

import dev.hornbeam.term.Term;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The clauses that may match one call, as they were when it began: the logical update view. It
 * looks one clause ahead, so that the last candidate needs no choice point.
 */
public class ClauseCursor {
  private static final ClauseList EMPTY = new ClauseList();

  private final Term[] arguments;
  private final ClauseList list;
  private final StoredClause[] clauses;
  private final int end;
  private final long generation;
  private int index;
  public @Nullable StoredClause upcoming;

  public ClauseCursor(Term[] arguments, ClauseList list, long generation) {
    this.arguments = arguments;
    this.list = list;
    this.clauses = list.clauses;
    this.index = list.start;
    this.end = list.end;
    this.generation = generation;
    scan();
  }

  /** A cursor over one live clause, or none. */
  ClauseCursor(Term[] arguments, @Nullable StoredClause only) {
    this(arguments, EMPTY, 0);
    upcoming = only;
  }

  /** The arguments of the call, dereferenced when it began. */
  public Term[] arguments() {
    return arguments;
  }

  /** Whether a candidate is left. */
  public boolean hasNext() {
    return upcoming != null;
  }

  /** The next candidate. It may have been erased since the call began. */
  public StoredClause next() {
    StoredClause clause = upcoming;
    if (clause == null) {
      throw new NoSuchElementException();
    }
    advance();
    return clause;
  }

  /** These candidates, and then one more. */
  public final ClauseCursor followedBy(StoredClause last) {
    return new Extended(this, last);
  }

  /** The candidates of this cursor and of another over the same store, in their order there. */
  final ClauseCursor mergedWith(ClauseCursor other) {
    return new Merged(this, other);
  }

  /** Finds the upcoming clause. */
  void advance() {
    scan();
  }

  private void scan() {
    int next = index;
    while (next < end) {
      StoredClause clause = clauses[next];
      if (clause.erasedAt <= generation) {
        next = list.skipErased(clauses, next, end, generation);
      } else if (clause.mayMatch(arguments)) {
        index = next + 1;
        upcoming = clause;
        return;
      } else {
        next++;
      }
    }
    index = next;
    upcoming = null;
  }

  private static final class Extended extends ClauseCursor {
    private final ClauseCursor first;
    private final StoredClause last;

    Extended(ClauseCursor first, StoredClause last) {
      super(first.arguments, null);
      this.first = first;
      this.last = last;
      advance();
    }

    @Override
    void advance() {
      upcoming = first.hasNext() ? first.next() : upcoming == last ? null : last;
    }
  }

  private static final class Merged extends ClauseCursor {
    private final ClauseCursor one;
    private final ClauseCursor other;

    Merged(ClauseCursor one, ClauseCursor other) {
      super(one.arguments, null);
      this.one = one;
      this.other = other;
      advance();
    }

    @Override
    void advance() {
      StoredClause mine = one.upcoming;
      StoredClause theirs = other.upcoming;
      ClauseCursor earlier =
          theirs == null || (mine != null && mine.position < theirs.position) ? one : other;
      upcoming = earlier.hasNext() ? earlier.next() : null;
    }
  }
}
