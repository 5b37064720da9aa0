package dev.hornbeam.engine.machine;

import dev.hornbeam.arithmetic.ArithmeticFlags;
import dev.hornbeam.arithmetic.Context;
import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.limit.Meter;
import dev.hornbeam.engine.limit.PollInterval;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrivateCopy;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Struct1;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The state of one open query, and the trampoline that runs its frames.
 *
 * <p>Every call carries a {@code depth}: how many more calls may nest on the Java stack before it
 * is unwound. Recursion is therefore bounded by memory alone, and a last call keeps nothing.
 */
public final class Machine extends ControlStack implements Context, Meter.Countdown {

  /**
   * The time charged for one turn of a builtin's loop, so that an inference limit ends such a loop
   * too.
   */
  private static final int STEP_NANOS = 100;

  private static final Site GOAL =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return machine.call(frame.value(0), depth);
        }
      };

  private static final Procedure[] UNLINKED = {};

  private final Host host;
  private final Meter meter;
  private final Choice oldest;

  /** Made on demand, since most queries end before their first poll. */
  private @Nullable MemoryGuard memory;

  // This field and the next ones are copies of the session's, kept up to date while this machine
  // runs, to save hot code a load.
  public @Nullable Procedure[] procedures = UNLINKED;
  public boolean termsAreMutable;
  public CompileMode compileMode = CompileMode.AUTO;
  public @Nullable Tracer tracer;

  /** The machine whose builtin started this one, for as long as this one runs. */
  public @Nullable Machine outer;

  /**
   * The values that {@code b_setval/2} has assigned in this query; see {@link
   * dev.hornbeam.engine.session.Globals}.
   */
  public @Nullable Map<Atom, Struct1> backtrackableGlobals;

  // The global that was read last. A loop mostly reads just one, such as its constraint store.
  private @Nullable Atom lastGlobal;
  private @Nullable Struct1 lastGlobalCell;

  /**
   * Whether the running builtin was called by a bundled library in an ISO session, and so uses the
   * default dialect.
   */
  public boolean lenient;

  /**
   * The list of tabled literals that the running proof has assumed, the latest first. Unless it is
   * empty, the proof is conditional.
   */
  public Term delays = Atom.NIL;

  // A compiled function returns its first output, and leaves the others here for its caller to
  // take.
  public @Nullable Term output1;
  public @Nullable Term output2;
  public @Nullable Term output3;

  /** The session's flags of arithmetic, kept here so that compiled code reaches them at once. */
  public ArithmeticFlags arithmeticFlags = ArithmeticFlags.DEFAULT;

  private final PollInterval pollInterval = new PollInterval();

  /** The calls that are left until the next poll. */
  private int fuel;

  /** The value of {@link #fuel} when the session's inference count was last brought up to date. */
  private int granted;

  private boolean maintenanceDue;

  /** The list of {@link UndoGoal}s that backtracking has passed, the last to run first. */
  Term undone = Atom.NIL;

  /**
   * Whether the Java stack must unwind after the running builtin, because that has outdated the
   * compiled code of its callers.
   */
  private boolean unwindingDue;

  /**
   * An abort that the poll has found. The trampoline throws it, since it knows which predicate is
   * running.
   */
  private @Nullable Abort abortDue;

  /** What {@link #pauseSoon} has asked for. */
  private @Nullable Consumer<Frame> pauseDue;

  private boolean betweenCalls;

  public Machine(Host host, Choice bottom) {
    super(bottom);
    oldest = bottom;
    this.host = host;
    this.meter = host.meter();
  }

  /**
   * The session that this query belongs to. {@code Session.of(machine)} gives it with its own type.
   */
  public Host host() {
    return host;
  }

  /** The session's count of inferences, and its limits. */
  public Meter meter() {
    return meter;
  }

  /** The dialect of the code that called the running builtin. */
  @Override
  public Dialect dialect() {
    return lenient ? Dialect.DEFAULT : host.dialect();
  }

  @Override
  public ArithmeticFlags arithmeticFlags() {
    return arithmeticFlags;
  }

  /** The procedure that a link refers to in this session. */
  public Procedure procedure(Link link) {
    return linked(link.slot, link);
  }

  /** As {@link #procedure}, for generated code, which passes the link's slot as a constant. */
  public Procedure linked(int slot, Link link) {
    @Nullable Procedure[] table = procedures;
    Procedure procedure = slot < table.length ? table[slot] : null;
    return procedure != null ? procedure : resolve(link);
  }

  private Procedure resolve(Link link) {
    return host.resolve(link);
  }

  /** The cell of one of {@link #backtrackableGlobals}. A query keeps each cell until it ends. */
  public @Nullable Struct1 backtrackableGlobal(Atom name) {
    if (name == lastGlobal) {
      return lastGlobalCell;
    }
    Struct1 cell = backtrackableGlobals == null ? null : backtrackableGlobals.get(name);
    if (cell != null) {
      lastGlobal = name;
      lastGlobalCell = cell;
    }
    return cell;
  }

  /** Whether the session has code that may change terms in place. */
  public boolean termsAreMutable() {
    return termsAreMutable;
  }

  /**
   * A ground term of a clause, for use by one call of the clause. It is the shared term itself, or
   * a copy if the program may change terms in place.
   */
  public Term instance(Compound constant) {
    return termsAreMutable ? PrivateCopy.of(constant) : constant;
  }

  /** Replaces the shared ground parts of these terms by {@linkplain #instance instances}. */
  public void unshare(Term[] terms) {
    if (termsAreMutable) {
      for (int i = 0; i < terms.length; i++) {
        terms[i] = PrivateCopy.unshared(terms[i]);
      }
    }
  }

  /** A copy of a term with new variables. */
  public Term copy(Term term) {
    Term value = term.deref();
    return value.isAtomic() ? value : new Copier(this).copy(value);
  }

  /** Proves a goal as {@code call/1} does, in {@code user} unless it names a module. */
  public int call(Term goal, int depth) {
    lenient = false;
    return host.call(this, goal, depth);
  }

  /** A frame that calls a goal, in {@code user} unless it names a module. */
  public static Frame goalFrame(Term goal) {
    return Frame.of(GOAL, 0, goal);
  }

  /** Replaces the {@link #delays}, until backtracking. */
  public void setDelays(Term literals) {
    if (delays != literals) {
      trail(new Undo.Delays(this));
      delays = literals;
    }
  }

  /** Gives the answers of a backtracking builtin. */
  public int enumerate(Solutions solutions) {
    return Enumeration.next(this, solutions);
  }

  /**
   * Unwinds the Java stack, and then runs a step. That is needed for anything that may change which
   * code the callers should run: loading, setting a flag, or starting to {@linkplain
   * #checksBindings check bindings}.
   */
  public int unwound(Step step) {
    return suspend(new Frame(new StepSite(step), 0));
  }

  /**
   * Makes the Java stack unwind when the running builtin returns, because outdated compiled code is
   * on it.
   */
  public void unwindSoon() {
    unwindingDue = true;
  }

  /**
   * The status for a builtin to return, which also unwinds the Java stack if {@link #unwindSoon}
   * asked for that. Every builtin that may load code or run a query must return through this.
   */
  public int afterBuiltin(int status) {
    return unwindingDue ? unwind(status) : status;
  }

  private int unwind(int status) {
    unwindingDue = false;
    if (status == Status.SUSPENDED) {
      return status;
    }
    Frame frame = goalFrame(status == Status.FAILED ? Atom.FAIL : Atom.TRUE);
    return status == Status.MORE ? interpose(frame) : suspend(frame);
  }

  /** Runs any woken goals after a call or unification that ended with {@code status}. */
  public int wake(int status, int depth) {
    return hasWokenGoals() ? runWokenGoals(status, depth) : status;
  }

  private int runWokenGoals(int before, int depth) {
    int status = before;
    // The last step of a woken goal may wake another goal.
    while (status == Status.EXITED && hasWokenGoals()) {
      status = call(takeWokenGoals(), depth - 1);
    }
    return status == Status.MORE && hasWokenGoals()
        ? interpose(goalFrame(takeWokenGoals()))
        : status;
  }

  /**
   * Starts to deliver an error that Java code threw.
   *
   * @param barrier the catcher's cut barrier; choice points after it that live in locals are gone
   */
  public int raise(PrologError error, long barrier) {
    unwindingDue = false;
    newest = Math.max(barrier, choice.stamp);
    return suspend(Exceptions.frame(this, error));
  }

  /** The same for an error in a clause, which adds a frame at its exit for the backtrace. */
  public int raiseIn(Site exit, PrologError error, long barrier) {
    return capture(raise(error, barrier), new Frame(exit, barrier));
  }

  /**
   * Counts a call, and returns whether it must be made from the trampoline, because the Java stack
   * is too deep or a poll is due.
   */
  public boolean mustYield(int depth) {
    return (--fuel | depth) < 0 && yields(depth);
  }

  /** As {@link #mustYield}, for a function, which has no frames and so must {@link GiveUp}. */
  public void countFunctionCall(int depth) {
    if (mustYield(depth)) {
      if (maintenanceDue) {
        // The call that starts again must yield, to have that done.
        pollSoon();
      }
      throw new GiveUp();
    }
  }

  /**
   * Counts a call that needs no poll. If it may need one, this counts nothing and returns false.
   */
  public boolean countQuickCall(int depth) {
    if (((fuel - 1) | depth) < 0) {
      return false;
    }
    fuel--;
    return true;
  }

  /**
   * Throws if a limit is exceeded or the session is interrupted. Builtins call this in long loops.
   */
  @Override
  public void poll() {
    meter.poll(STEP_NANOS);
  }

  /** Raises a resource error if this many more bytes are too many for the memory limit. */
  @Override
  public void reserve(long bytes) {
    if (memory().reserve(bytes)) {
      pollSoon();
      pollInterval.hurry();
    }
  }

  @Override
  public Random random() {
    return host.random();
  }

  @Override
  public double cpuTime() {
    return CpuClock.seconds();
  }

  /** The number of calls that this session has made. Inlined builtins are not counted. */
  public long inferences() {
    return meter.inferences();
  }

  @Override
  public long unsettled() {
    return (long) granted - fuel;
  }

  /** Counts the memory of a query that is not running, and would go on at a frame if it has one. */
  public void addTo(Footprint footprint, @Nullable Frame next) {
    memory().addTo(footprint, next);
  }

  /** During a poll, makes the call that polls unwind the Java stack before it goes on. */
  public void yieldSoon() {
    maintenanceDue = true;
  }

  /** Whether the running poll is that of a call, and not of a builtin that is at work. */
  public boolean isBetweenCalls() {
    return betweenCalls;
  }

  /** Unwinds the Java stack at the next call, and hands the frame that is to run to an action. */
  public void pauseSoon(Consumer<Frame> action) {
    pauseDue = action;
    maintainSoon();
  }

  /** The frame that ends every continuation, found without walking one. */
  Frame bottom() {
    return oldest.next();
  }

  /** Whether a poll has found that a limit ends the running goal. */
  public boolean isAbortDue() {
    return abortDue != null;
  }

  /** Makes the next call poll. */
  public void pollSoon() {
    grant(0);
  }

  /** Makes the trampoline do its maintenance before it runs or retries anything more. */
  void maintainSoon() {
    maintenanceDue = true;
    pollSoon();
  }

  @Override
  public void nudge() {
    fuel = 0;
  }

  @Override
  public void refuel() {
    grant(
        (int)
            Math.max(
                0, Math.min(pollInterval.interval(meter), meter.lastInference() - inferences())));
  }

  private MemoryGuard memory() {
    memory = memory != null ? memory : new MemoryGuard(this);
    return memory;
  }

  private void grant(int calls) {
    meter.charge(unsettled());
    granted = calls;
    fuel = calls;
  }

  private boolean yields(int depth) {
    if (fuel < 0) {
      refill();
    }
    return depth < 0 || maintenanceDue;
  }

  private void refill() {
    boolean thorough = pollInterval.lap(granted - fuel);
    betweenCalls = true;
    try {
      meter.poll(0);
    } catch (Abort abort) {
      abortDue = abort;
      maintenanceDue = true;
    } finally {
      betweenCalls = false;
      refuel();
    }
    maintenanceDue |= thorough && (memory().isMeasurementDue() || isSweepDue());
  }

  /**
   * The frame that delivers an abort or, as a last resort, Java's own error for a full heap or
   * stack.
   */
  Frame throwFrame(Throwable cause) {
    unwindingDue = false;
    Throwable problem = cause instanceof VirtualMachineError end ? memory().exhausted(end) : cause;
    return problem instanceof Abort abort
        ? Exceptions.frame(abort)
        : Exceptions.frame(this, (PrologError) problem);
  }

  /**
   * The trampoline: runs from a frame, or from the newest choice point if there is none.
   *
   * @return whether the query has an answer
   */
  public boolean run(@Nullable Frame start) {
    int depth = host.javaDepth();
    Frame frame = start;
    while (true) {
      Frame continuation = null;
      int status;
      try {
        if (frame == null) {
          frame = retry();
          continuation = frame.next;
          // Polling here bounds a loop of builtins, such as repeat, fail.
          if (frame.site != Cleanup.HANDLER && mustYield(depth)) {
            frame = interruptRetry((Choice) frame);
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
        status =
            tracer != null
                ? tracer.resume(this, frame, depth)
                : (checksBindings ? site.checking : site.plain).resume(this, frame, depth);
      } catch (PrologError error) {
        status = raise(error, 0);
      } catch (Abort | OutOfMemoryError | StackOverflowError cause) {
        newest = choice.stamp;
        status = suspend(throwFrame(cause));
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

  /**
   * Does the work that is due before a frame runs, such as checking memory. Returns the frame to
   * run now, which may be one for woken goals.
   */
  private Frame interrupt(Frame frame) {
    if (Exceptions.isDelivery(frame)) {
      return frame;
    }
    if (maintenanceDue) {
      maintain(frame);
    }
    if (undone != Atom.NIL) {
      schedule(UndoGoal.takeDue(this));
    }
    if (!hasWokenGoals()) {
      return frame;
    }
    Frame goals = goalFrame(takeWokenGoals());
    goals.next = frame;
    return goals;
  }

  /** The same before a retry. Goals that are due run over the choice point, and fail into it. */
  private Frame interruptRetry(Choice popped) {
    maintain(popped);
    // The choice point may be put back, and a sweep has not moved its mark.
    popped.trailTop = trailTop;
    if (undone == Atom.NIL) {
      return popped;
    }
    choice = popped;
    newest = popped.stamp;
    Frame goals = goalFrame(Compound.of(Functor.COMMA, UndoGoal.takeDue(this), Atom.FAIL));
    goals.next = popped.next;
    return goals;
  }

  private void maintain(Frame frame) {
    maintenanceDue = false;
    Abort due = abortDue;
    abortDue = null;
    if (due != null) {
      pauseDue = null;
      throw due.in(OverflowCulprit.ownerOf(frame));
    }
    for (Consumer<Frame> pause = pauseDue; pause != null; pause = pauseDue) {
      pauseDue = null;
      pause.accept(frame);
    }
    sweep(choice);
    try {
      memory().enforce(frame);
    } catch (Abort abort) {
      throw abort.in(OverflowCulprit.behind(frame, choice));
    }
  }

  /** Work that {@link #unwound} runs once the Java stack has unwound. */
  public interface Step {
    /** Does the work, and returns whether it succeeded. */
    boolean run(Machine machine);
  }
}
