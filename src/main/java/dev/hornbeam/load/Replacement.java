package dev.hornbeam.load;

import dev.hornbeam.engine.session.Reload;
import dev.hornbeam.engine.session.Session;
import org.jspecify.annotations.Nullable;

/** Keeps the earlier version of a source working in other threads, while it is loaded again. */
final class Replacement {
  private final Session session;

  /**
   * The dynamic predicates that the source only declares. Threads may talk through these, so they
   * stay shared, and keep their declarations until the end.
   */
  private @Nullable Declarations sharedDynamic;

  private @Nullable Reload reload;

  Replacement(Session session, @Nullable Source earlier) {
    this.session = session;
    if (earlier != null && Reload.isNeeded(session)) {
      sharedDynamic = new Declarations();
      earlier.declarations.moveDynamic(session.database(), earlier.predicates, sharedDynamic);
      reload = Reload.begin(session, earlier.names());
    }
  }

  /** Shows the new version to all threads, unless that has been done. */
  void finish() {
    if (reload != null) {
      reload.publish();
      reload = null;
    }
    if (sharedDynamic != null) {
      sharedDynamic.withdraw(session.database(), session.state(Sources.class).all());
      sharedDynamic = null;
    }
  }
}
