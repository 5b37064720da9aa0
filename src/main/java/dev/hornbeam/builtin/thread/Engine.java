package dev.hornbeam.builtin.thread;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import org.jspecify.annotations.Nullable;

/**
 * A goal whose answers are asked for one at a time. It has a member of the session to itself, and
 * runs on the Java thread of whoever asks, within that caller's limits.
 */
final class Engine {
  private final PrologThread self;
  private final Term template;

  /** Held by the thread that is using the engine. */
  private final Mutex inUse = new Mutex();

  /** Null once the goal has no more answers. */
  private @Nullable Query query;

  /** The thread or engine that is waiting for an answer, while the goal runs. */
  volatile @Nullable PrologThread driver;

  private @Nullable Message posted;
  private @Nullable Message yielded;

  /** Makes an engine of a new member. The job is {@code Template-Goal}. */
  Engine(PrologThread self, Message job) {
    this.self = self;
    Compound own = (Compound) job.take(self.session());
    template = own.arg(0);
    query = new Query(self.session(), own.arg(1));
  }

  /** The next answer, or null if there is none. If a term is given, it is first posted. */
  @Nullable Term next(Machine caller, @Nullable Message post) {
    Session session = Session.of(caller);
    PrologThread thread = PrologThread.of(caller);
    PrologThread carrier = acquire(caller, "resume");
    try {
      Query open = open();
      if (post != null) {
        accept(post);
      }
      Message answer = null;
      drive(thread);
      try {
        self.session().meter().runActions();
        answer = open.next() ? answer() : null;
      } catch (PrologError error) {
        Message ball = new Message(error.ball(self.session()), self.session());
        throw PrologError.ofBall(ball.take(session)).calledFrom(error.backtrace());
      } finally {
        stop(answer == null);
      }
      return answer == null ? null : answer.take(session);
    } finally {
      inUse.unlock(carrier);
    }
  }

  private Message answer() {
    Message answer = yielded != null ? yielded : new Message(template, self.session());
    yielded = null;
    return answer;
  }

  private PrologThread acquire(Machine caller, String action) {
    PrologThread carrier = PrologThread.of(caller).carrier();
    inUse.lock(caller, carrier);
    if (driver != null) {
      inUse.unlock(carrier);
      throw Errors.permission(action, "engine", self.term()).because("it is running");
    }
    return carrier;
  }

  private Query open() {
    if (query == null) {
      throw Errors.existence("engine", self.term());
    }
    return query;
  }

  private void drive(PrologThread thread) {
    driver = thread;
    self.session().setDriver(thread.session());
  }

  /** Ends a stretch of running, and if it is the last, runs the cleanup handlers first. */
  private void stop(boolean last) {
    Session session = self.session();
    try {
      if (last) {
        Query finished = open();
        query = null;
        finished.close();
        self.runExitHooks();
      }
    } finally {
      session.setDriver(null);
      driver = null;
      if (last) {
        self.end();
      }
    }
  }

  void post(Machine caller, Message term) {
    PrologThread carrier = PrologThread.of(caller).carrier();
    inUse.lock(caller, carrier);
    try {
      open();
      accept(term);
    } finally {
      inUse.unlock(carrier);
    }
  }

  private void accept(Message term) {
    if (posted != null) {
      throw Errors.permission("post_to", "engine", self.term()).because("a term is waiting");
    }
    posted = term;
  }

  /** The term that was posted, for the engine's own goal, or null. */
  @Nullable Term fetch() {
    Message term = posted;
    posted = null;
    return term == null ? null : term.take(self.session());
  }

  /** Makes the engine's own goal give a term as its next answer. Returns the builtin's status. */
  int pause(Machine machine, Term answer) {
    Query open = open();
    if (!open.canPause(machine)) {
      throw Errors.permission("yield", "engine", self.term())
          .because("it is inside a tabled call, a directive or a signal");
    }
    yielded = new Message(answer, machine);
    return open.pause();
  }

  void destroy(Machine caller) {
    PrologThread carrier = acquire(caller, "destroy");
    try {
      self.forget();
      if (query != null) {
        drive(PrologThread.of(caller));
        stop(true);
      }
    } finally {
      inUse.unlock(carrier);
    }
  }

  /** Counts the memory of the goal, unless it is running and so counts its own. */
  void addTo(Footprint footprint) {
    if (inUse.tryLock(self)) {
      try {
        if (query != null) {
          footprint.add(template);
          query.addTo(footprint);
          self.session().addTo(footprint);
        }
      } finally {
        inUse.unlock(self);
      }
    }
  }
}
