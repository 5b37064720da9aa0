package dev.hornbeam.builtin.thread;

import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.limit.Halt;
import dev.hornbeam.engine.limit.Meter;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Streams;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VarSource;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;

/**
 * The life of a thread from {@code thread_create/3}: its initialisation, its goal and its hooks.
 */
final class ThreadBody implements Runnable {
  private static final Term ABORTED = Compound.of("exception", Atom.of("$aborted"));

  /** How long the main thread has to take up a halt, before it counts as blocked in reading. */
  private static final long HALT_MILLIS = 500;

  private final PrologThread thread;
  private final Message goal;

  ThreadBody(PrologThread thread, Message goal) {
    this.thread = thread;
    this.goal = goal;
  }

  @Override
  public void run() {
    Session session = thread.session();
    try {
      prove(session);
      thread.runExitHooks();
      if (thread.isDetached()) {
        thread.warnIfUnreported(session);
      }
      session.state(Streams.class).console().output().flush();
    } catch (Halt halt) {
      thread.settle(new Message(ABORTED, session), null);
      halt(session, halt);
    } catch (RuntimeException | VirtualMachineError unreportable) {
      // A limit or a stream error has cut short the hooks or the last output. The status stands.
    } finally {
      thread.end();
    }
  }

  private void prove(Session session) {
    try {
      thread.initialise();
      boolean succeeded = Query.holds(session, goal.copyFor(session));
      settle(session, Atom.of(succeeded), !succeeded && thread.isDetached());
    } catch (PrologError error) {
      settle(session, Compound.of("exception", error.ball(session)), true);
    } catch (Abort abort) {
      Message value = thread.exitValue;
      if (value != null) {
        settle(session, Compound.of("exited", value.take(session)), false);
      } else {
        settle(session, ABORTED, false);
      }
    } catch (Halt halt) {
      throw halt;
    } catch (RuntimeException | VirtualMachineError | LinkageError fault) {
      PrologError error = Errors.system("internal error, which is our fault: " + fault);
      settle(session, Compound.of("exception", error.ball(session)), true);
    }
  }

  private void settle(Session session, Term status, boolean isAbnormal) {
    VarSource unlimited = VarSource.detached();
    Term warning =
        isAbnormal ? Compound.of("thread_died", thread.term(), goal.take(session), status) : null;
    thread.settle(
        new Message(status, unlimited), warning == null ? null : new Message(warning, unlimited));
  }

  /**
   * Asks the main thread to halt. If that thread is blocked, and the console allows it, this ends
   * the process itself.
   */
  private static void halt(Session session, Halt halt) {
    CountDownLatch heard = new CountDownLatch(1);
    Meter main = session.main().meter();
    main.post(
        () -> {
          heard.countDown();
          throw halt;
        });
    main.wake();
    ObjIntConsumer<Session> exit = session.state(Streams.class).console().exit();
    try {
      if (exit != null && !heard.await(HALT_MILLIS, TimeUnit.MILLISECONDS)) {
        exit.accept(session, halt.status());
      }
    } catch (InterruptedException ending) {
      Thread.currentThread().interrupt();
    }
  }
}
