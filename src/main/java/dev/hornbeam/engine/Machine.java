package dev.hornbeam.engine;

import dev.hornbeam.arithmetic.Context;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.lang.management.ManagementFactory;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The state of one open query, and the trampoline that runs its frames.
 *
 * <p>Every call carries a {@code depth}: how many more calls may nest on the Java stack before it
 * is unwound. Recursion is therefore bounded by memory alone, and a last call keeps nothing.
 */
public final class Machine extends ControlStack implements Context {
  /** The number of calls between two looks at the limits. */
  private static final int POLL_INTERVAL = 8192;

  private final Session session;
  private final MemoryGuard memory = new MemoryGuard(this);

  // These mirror the session while this machine runs, to save hot code a load.
  @Nullable Procedure[] procedures = {};
  boolean termsAreMutable;

  /** Set while a builtin runs for a bundled library in a strict session. */
  boolean lenient;

  private int fuel = POLL_INTERVAL;
  private boolean maintenanceDue;

  Machine(Session session, Choice bottom) {
    super(bottom);
    this.session = session;
  }

  /** The session that this query belongs to. */
  public Session session() {
    return session;
  }

  /** The dialect of the code that called the running builtin. */
  @Override
  public Dialect dialect() {
    return lenient ? Dialect.DEFAULT : session.dialect();
  }

  /** What a call goes to in this session. */
  public Procedure procedure(Link link) {
    @Nullable Procedure[] table = procedures;
    int slot = link.slot;
    Procedure procedure = slot < table.length ? table[slot] : null;
    return procedure != null ? procedure : session.linker().resolve(link);
  }

  /** A ground part of a clause as one activation sees it: itself, unless it may be changed. */
  public Term instance(Compound constant) {
    return termsAreMutable ? new Copier(this).duplicating().copy(constant) : constant;
  }

  /** A copy of a term with new variables. */
  public Term copy(Term term) {
    Term value = term.deref();
    return value.isAtomic() ? value : new Copier(this).copy(value);
  }

  /** Proves a goal as {@code call/1} does, in {@code user} unless it names a module. */
  public int call(Term goal, int depth) {
    lenient = false;
    return MetaCall.call(this, Atom.USER, goal, MetaCall.NO_ARGUMENTS, 0, depth);
  }

  /** Gives the answers of a backtracking builtin. */
  public int enumerate(Solutions solutions) {
    return Enumeration.next(this, solutions);
  }

  /**
   * Does something with the Java stack unwound. That is needed for anything that may change which
   * code the callers should run: loading, setting a flag, or making the session careful.
   */
  public int unwound(Step step) {
    return suspend(new Frame(new StepSite(step), 0));
  }

  /** Runs any woken goals after a call or unification that ended with {@code status}. */
  public int wake(int status, int depth) {
    if (!hasWokenGoals() || status == Status.FAILED || status == Status.SUSPENDED) {
      return status;
    }
    if (status == Status.EXITED) {
      return call(takeWokenGoals(), depth - 1);
    }
    return capture(status, MetaCall.frame(takeWokenGoals()));
  }

  /**
   * Starts to deliver an error that Java code threw.
   *
   * @param barrier the catcher's cut barrier; choice points after it that live in locals are gone
   */
  public int raise(PrologError error, long barrier) {
    newest = Math.max(barrier, choice.stamp);
    return suspend(Exceptions.frame(this, error));
  }

  /** The poll. Counts a call, and says whether to make it from the trampoline instead. */
  public boolean mustYield(int depth) {
    return (--fuel | depth) < 0 && yields(depth);
  }

  /** Raises an error if a time limit has passed. Builtins call this in long loops. */
  @Override
  public void poll() {
    session.alarms().check();
  }

  /** Raises a resource error if this many more bytes are too many for the memory limit. */
  @Override
  public void reserve(long bytes) {
    if (memory.reserve(bytes) && fuel > 0) {
      settleInferences();
      fuel = 0;
      session.inferences -= POLL_INTERVAL;
    }
  }

  @Override
  public Random random() {
    return session.state(Random.class);
  }

  @Override
  public double cpuTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  /** The number of calls that this session has made. Inlined builtins are not counted. */
  public long inferences() {
    return session.inferences + POLL_INTERVAL - fuel;
  }

  void settleInferences() {
    session.inferences = inferences();
    fuel = POLL_INTERVAL;
  }

  private boolean yields(int depth) {
    if (fuel < 0) {
      settleInferences();
      poll();
      maintenanceDue = memory.isMeasurementDue() || isSweepDue();
    }
    return depth < 0 || maintenanceDue;
  }

  /** The error for a Java heap or stack that has run out, which is only the backstop. */
  PrologError exhausted(VirtualMachineError cause) {
    return memory.exhausted(cause);
  }

  /**
   * The trampoline: runs from a frame, or from the newest choice point if there is none.
   *
   * @return whether the query has an answer
   */
  boolean run(@Nullable Frame start) {
    int depth = session.flags().javaDepth();
    Frame frame = start;
    while (true) {
      Frame continuation = null;
      int status;
      try {
        if (frame == null) {
          frame = retry();
          continuation = frame.next;
          // Polling here bounds a loop of builtins, such as repeat, fail.
          if (mustYield(depth)) {
            maintain(frame);
          }
        } else {
          continuation = frame.next;
          if (maintenanceDue || hasWokenGoals()) {
            continuation = frame;
            frame = interrupt(frame);
            continuation = frame.next;
          }
        }
        Site site = frame.site;
        status = (careful ? site.careful : site.plain).resume(this, frame, depth);
      } catch (PrologError error) {
        status = raise(error, 0);
      } catch (OutOfMemoryError | StackOverflowError error) {
        status = raise(exhausted(error), 0);
      }
      if (status == Status.FAILED) {
        frame = null;
      } else if (status == Status.EXITED) {
        frame = continuation;
      } else if (status <= Status.SUSPENDED) {
        settle(continuation);
        frame = status == Status.MORE ? continuation : Objects.requireNonNull(resumeAt);
        resumeAt = null;
      } else {
        return status == Status.ANSWERED;
      }
    }
  }

  private Choice retry() {
    Choice alternative = popChoice();
    while (alternative.disabled) {
      alternative = popChoice();
    }
    return alternative;
  }

  /** Does what is due before a frame runs, and returns the frame to run now. */
  private Frame interrupt(Frame frame) {
    if (Exceptions.isDelivery(frame)) {
      return frame;
    }
    if (maintenanceDue) {
      maintain(frame);
    }
    if (!hasWokenGoals()) {
      return frame;
    }
    Frame goals = MetaCall.frame(takeWokenGoals());
    goals.next = frame;
    return goals;
  }

  private void maintain(Frame frame) {
    maintenanceDue = false;
    sweep(choice);
    memory.enforce(frame);
  }

  /** What {@link #unwound} does. */
  public interface Step {
    /** Does the work, and returns whether it succeeded. */
    boolean run(Machine machine);
  }

  private static final class StepSite extends Site {
    private final Step step;

    StepSite(Step step) {
      this.step = step;
    }

    @Override
    public int resume(Machine machine, Frame frame, int depth) {
      return Status.of(step.run(machine));
    }
  }
}
