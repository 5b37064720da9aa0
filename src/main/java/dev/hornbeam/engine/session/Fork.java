package dev.hornbeam.engine.session;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.limit.Limits;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Sessions for other threads that start as a copy of one session. They read its clauses in place,
 * so it must run nothing from the moment it is forked until they are all done.
 */
public final class Fork {
  private final Session parent;
  private final Program view;
  private final List<Session> workers = new ArrayList<>();
  private long charged;

  public Fork(Session parent) {
    this.parent = parent;
    view = parent.view();
  }

  /** Makes the session of one more worker. */
  public Session newWorker() {
    Session worker = view.newSession();
    workers.add(worker);
    return worker;
  }

  /** What is left of the parent's limits, as limits for a worker. */
  public Limits limitsOf(Session worker) {
    Limits limits = parent.meter().limits();
    return limits != null
        ? limits.remainderFor(worker.meter())
        : new Limits(worker.meter(), Limits.NONE, Limits.NONE, Limits.NONE);
  }

  /** Counts the workers' inferences as the parent's. While they run, the count may lag. */
  public void chargeInferences() {
    long total = 0;
    for (Session worker : workers) {
      total += worker.meter().inferences();
    }
    parent.meter().charge(total - charged);
    charged = total;
    parent.meter().refuel();
  }

  /**
   * Applies to the parent the changes that the workers have made to dynamic predicates and tries.
   * All workers must have ended.
   */
  public void join() {
    chargeInferences();
    List<Change> changes = new ArrayList<>();
    for (Session worker : workers) {
      if (worker.checksBindings() && !parent.checksBindings()) {
        // The worker's answers and exceptions may hold attributed variables.
        parent.flags().startCheckingBindings();
      }
      if (worker.flags().termsAreMutable) {
        parent.makeTermsMutable();
      }
      parent.states().join(worker.states());
      for (Predicate version : worker.database().ownPredicates()) {
        Predicate original = view.predicate(version.module(), version.functor());
        if (version.isDynamic()
            && (original == null || original.isDynamic() || !original.isDefined())) {
          changes.add(new Change(version, original == null ? List.of() : original.clauses()));
        }
      }
    }
    for (Change change : changes) {
      change.applyTo(parent.database());
    }
  }

  /** How a worker's version of a predicate differs from the one that it started with. */
  private static final class Change {
    private final Predicate version;
    private final Set<Clause> erased;
    private final List<Clause> added = new ArrayList<>();

    Change(Predicate version, List<Clause> before) {
      this.version = version;
      erased = new LinkedHashSet<>(before);
      for (Clause clause : version.clauses()) {
        if (!erased.remove(clause)) {
          added.add(clause);
        }
      }
    }

    void applyTo(Database database) {
      for (Clause clause : erased) {
        database.erase(clause);
      }
      Predicate target = database.edit(version.module(), version.functor());
      database.declare(target, Predicate.Property.DYNAMIC, true);
      for (Clause clause : added) {
        database.adopt(target, clause);
      }
    }
  }
}
