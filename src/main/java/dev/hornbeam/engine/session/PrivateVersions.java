package dev.hornbeam.engine.session;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.term.walk.Footprint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The versions of predicates that only one thread sees: its own of each that is {@code
 * thread_local}, and a draft of each dynamic one while it is in a {@link Transaction}. The main
 * thread's version of a local predicate is the one in its module.
 */
final class PrivateVersions {
  private final Session session;
  private @Nullable Map<PredicateName, Predicate> locals;

  /** The innermost transaction, if the thread is in one. */
  @Nullable Transaction transaction;

  PrivateVersions(Session session) {
    this.session = session;
  }

  /** What this thread uses in place of a predicate of a module. */
  Predicate of(Predicate current) {
    Predicate common = beforeReload(current);
    if (!common.isDynamic()) {
      return common;
    }
    Predicate own = isLocal(common) ? local(common) : common;
    return transaction != null && isTransactional(own) ? transaction.draftOf(own) : own;
  }

  /** A predicate of a module, or the one that it replaces if a {@link Reload} still hides it. */
  Predicate beforeReload(Predicate current) {
    SessionGroup group = session.groupIfAny();
    Predicate seen = current;
    for (int i = 0; group != null && i < group.reloads.size(); i++) {
      seen = group.reloads.get(i).seenBy(session, seen);
    }
    return seen;
  }

  /** Whether this thread has a version of its own, outside the module. */
  boolean isLocal(Predicate predicate) {
    return session.number() != 0 && predicate.has(Predicate.Property.THREAD_LOCAL);
  }

  /** Whether no other thread sees the changes to this thread's version of a predicate. */
  boolean isPrivate(Predicate version) {
    return version.has(Predicate.Property.THREAD_LOCAL)
        || (transaction != null && isTransactional(version));
  }

  /** Transactions leave the state of bundled libraries alone, such as the counters of gensym/2. */
  boolean isTransactional(Predicate predicate) {
    return predicate.isDynamic() && !session.database().isBundled(predicate.module());
  }

  private Predicate local(Predicate common) {
    if (locals == null) {
      locals = new HashMap<>();
    }
    return locals.computeIfAbsent(
        new PredicateName(common.module(), common.functor()), name -> common.emptyCopy());
  }

  void addTo(Footprint footprint) {
    for (Predicate version : locals == null ? List.<Predicate>of() : locals.values()) {
      for (Clause clause : version.ownClauses()) {
        clause.addTo(footprint);
      }
    }
    for (Transaction open = transaction; open != null; open = open.outer) {
      open.addTo(footprint);
    }
  }
}
