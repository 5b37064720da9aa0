package dev.hornbeam.tools;

import dev.hornbeam.engine.machine.Choice;
import dev.hornbeam.engine.machine.Cleanup;
import dev.hornbeam.engine.machine.Exceptions;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.machine.Tracer;
import dev.hornbeam.term.PrologError.Caller;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A tracer that sees control pass the ports of Byrd's box model. A followed call runs over a {@link
 * Box} and under a frame that marks its exit, so it is no longer a last call. A redo is reported
 * for the innermost call that has an alternative, and not for the calls around it.
 */
public abstract class PortTracer extends Tracer {
  /** The ways into and out of a call. */
  public enum Port {
    CALL,
    EXIT,
    REDO,
    FAIL,
    EXCEPTION
  }

  /** What to do at a port. */
  public enum Action {
    PROCEED,
    RETRY,
    FAIL
  }

  private static final Site FAILURE =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return Status.FAILED;
        }
      };

  private static final Site BOX =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          Box box = (Box) frame;
          boolean again = box.retrying || box.tracer.pass(Port.FAIL, box, null) == Action.RETRY;
          return again ? enter(machine, box) : Status.FAILED;
        }
      };

  private static final Site EXIT =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          // A copy of a continuation has no box.
          return frame instanceof Exit exit ? leave(machine, exit.box) : Status.EXITED;
        }
      };

  protected PortTracer() {}

  /** Whether calls of a link are ever followed. */
  protected abstract boolean isVisible(Link link);

  /** Whether a call that starts now is followed. */
  protected abstract boolean isFollowing();

  /**
   * Called when control passes a port, to decide what happens next. The ball is null except at the
   * exception port.
   */
  protected abstract Action pass(Port port, Box box, @Nullable Term ball);

  @Override
  public final Procedure wrap(Link link, Procedure target) {
    return isVisible(link) ? new Followed(link, target) : target;
  }

  @Override
  public final int resume(Machine machine, Frame frame, int depth) {
    Box box = frame instanceof Choice && isAlternative(frame.site) ? around(frame) : null;
    if (box != null && (box.exited || triesNextClause(frame, box))) {
      for (Box open = box; open != null && open.exited; open = open.parent()) {
        open.exited = false;
      }
      Action action = pass(Port.REDO, box, null);
      if (action != Action.PROCEED) {
        return goBack(machine, box, action);
      }
    }
    return super.resume(machine, frame, depth);
  }

  private static boolean isAlternative(Site site) {
    return site != BOX && site != Exceptions.MARK && site != Cleanup.HANDLER;
  }

  private static boolean triesNextClause(Frame frame, Box box) {
    Caller retried = frame.site.triesClauses() ? locationOf(frame) : null;
    return retried != null
        && retried.predicate() == box.link().functor
        && frame.next instanceof Exit;
  }

  /** The innermost followed call that a frame is part of. */
  private static @Nullable Box around(Frame inner) {
    for (Frame frame = inner.next; frame != null; frame = frame.next) {
      if (frame instanceof Exit exit) {
        return exit.box;
      }
    }
    return null;
  }

  private static int enter(Machine machine, Box box) {
    box.retrying = false;
    box.exited = false;
    machine.pushChoice(box, box.next());
    Action action = box.tracer.pass(Port.CALL, box, null);
    if (action != Action.PROCEED) {
      return goBack(machine, box, action);
    }
    Frame call = box.target.frameFor(box.rest());
    Frame exit = new Exit(box);
    call.next = exit;
    exit.next = box.next;
    return machine.jump(call);
  }

  private static int leave(Machine machine, Box box) {
    Action action = box.tracer.pass(Port.EXIT, box, null);
    if (action != Action.PROCEED) {
      return goBack(machine, box, action);
    }
    box.exited = true;
    if (machine.choice == box) {
      machine.cut(box.older.stamp);
    }
    return Status.EXITED;
  }

  @Override
  protected final int unwinding(Machine machine, Frame frame, Term ball) {
    if (!(frame instanceof Exit exit)) {
      return PASSED;
    }
    Action action = exit.box.tracer.pass(Port.EXCEPTION, exit.box, ball);
    return action == Action.PROCEED ? PASSED : goBack(machine, exit.box, action);
  }

  /** Fails from a frame of its own, so that the cleanup handlers that the cut wakes run first. */
  private static int goBack(Machine machine, Box box, Action action) {
    box.retrying = action == Action.RETRY;
    machine.cut(box.stamp);
    Frame failure = new Frame(FAILURE, 0);
    failure.next = box.next;
    return machine.jump(failure);
  }

  private final class Followed extends Procedure {
    private final Link link;
    private final Procedure target;

    private final Site entry =
        new Site() {
          @Override
          public int resume(Machine machine, Frame frame, int depth) {
            Box box = new Box(BOX, PortTracer.this, link, target, around(frame));
            box.rest = frame.rest;
            box.next = frame.next;
            return enter(machine, box);
          }
        };

    Followed(Link link, Procedure target) {
      this.link = link;
      this.target = target;
    }

    @Override
    public int call(Machine machine, Term[] arguments, int depth) {
      if (!isFollowing()) {
        return target.call(machine, arguments, depth);
      }
      Frame frame = new Frame(entry, 0);
      frame.rest = arguments;
      return machine.suspend(frame);
    }
  }

  private static final class Exit extends Frame {
    final Box box;

    Exit(Box box) {
      super(EXIT, 0);
      this.box = box;
    }
  }
}
