package dev.hornbeam.engine.session;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.tabling.Tables;
import dev.hornbeam.term.Functor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Passes the effects of a change to the database on to each thread and engine of a session: to its
 * links, the compiled code that it is running, and its tables. The caller holds the session's lock.
 */
final class Invalidation {
  /** Beyond this many changes that a member has not taken in, it drops all its tables. */
  private static final int MAX_PENDING = 1024;

  private final Session session;
  private final NameResolver names;

  // What other threads have left for this member's next poll.
  private volatile boolean posted;
  private boolean codeIsOutdated;
  private final List<Consumer<Tables>> pending = new ArrayList<>(0);

  Invalidation(Session session, NameResolver names) {
    this.session = session;
    this.names = names;
  }

  /** Empties the links, because a name, or with null any name, may now mean another predicate. */
  void relink(@Nullable Functor changed) {
    SessionGroup group = session.groupIfAny();
    if (group == null) {
      relinkOwn(changed);
      return;
    }
    for (Session member : group.members()) {
      member.database().invalidation().relinkOwn(changed);
    }
  }

  /**
   * The same for this member alone. The links stay if none has the name, which is the usual case
   * while a source is loaded.
   */
  void relinkOwn(@Nullable Functor changed) {
    names.forget();
    if (changed == null || names.hasFollowedRenaming() || session.linker().hasLinked(changed)) {
      session.linker().relink();
    }
  }

  /** Notes that the code of a predicate, which may be running, is no longer to be used. */
  void retire(@Nullable Predicate predicate) {
    if (predicate == null || !predicate.isCompiled()) {
      return;
    }
    session.scheduler().outdateCode();
    for (Invalidation other : others()) {
      other.codeIsOutdated = true;
      other.post();
    }
  }

  /** Tells the tables of a change to a clause, or with null to all clauses of a predicate. */
  void notifyTables(Predicate predicate, @Nullable Clause clause, boolean isPrivate) {
    session.clausesChanged(predicate, clause);
    if (isPrivate || session.groupIfAny() == null) {
      return;
    }
    tellOtherTables(tables -> tables.clausesChanged(predicate, clause));
  }

  /** Has the other members drop their tables of the predicates that pass a test. */
  void abolishElsewhere(java.util.function.Predicate<Predicate> chosen) {
    tellOtherTables(tables -> tables.abolishIf(table -> chosen.test(table.predicate())));
  }

  private void tellOtherTables(Consumer<Tables> change) {
    for (Invalidation other : others()) {
      if (other.session.hasTables()) {
        if (other.pending.size() <= MAX_PENDING) {
          other.pending.add(change);
        }
        other.post();
      }
    }
  }

  private List<Invalidation> others() {
    List<Invalidation> others = new ArrayList<>();
    SessionGroup group = session.groupIfAny();
    for (Session member : group == null ? List.<Session>of() : group.members()) {
      if (member != session) {
        others.add(member.database().invalidation());
      }
    }
    return others;
  }

  private void post() {
    if (!posted) {
      posted = true;
      session.meter().post(this::catchUp);
    }
  }

  void catchUpIfBehind() {
    if (posted) {
      catchUp();
    }
  }

  private void catchUp() {
    session.lock();
    try {
      posted = false;
      if (codeIsOutdated) {
        codeIsOutdated = false;
        session.scheduler().leaveOutdatedCode();
      }
      if (session.incompleteTables() == 0) {
        updateTables();
      } else if (!pending.isEmpty()) {
        // An evaluation must not lose its tables, so they wait for a poll after it.
        posted = true;
        session.meter().alarms().schedule(0.001, this::catchUp);
      }
    } finally {
      session.unlock();
    }
  }

  private void updateTables() {
    List<Consumer<Tables>> changes = List.copyOf(pending);
    pending.clear();
    if (changes.size() > MAX_PENDING) {
      session.tables().abolish(session.tables().all());
      return;
    }
    for (Consumer<Tables> change : changes) {
      change.accept(session.tables());
    }
  }
}
