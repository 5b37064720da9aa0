package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A predicate in one {@link Mode}, compiled as a Java function from its inputs to its outputs.
 *
 * <p>A function binds no variable, leaves no choice point and has no effect, and it calls only
 * other functions. So it needs no trail and no frames. Whenever a call turns out to need more, it
 * {@linkplain GiveUp gives up}, and starts again in the predicate's general code. That wastes the
 * work done so far, so a function that gives up too often is retired.
 */
public final class Function {
  /** What giving up costs apart from the lost work, in calls. */
  private static final int COST_OF_GIVING_UP = 1000;

  /** The most calls that may be lost in one go. */
  private static final int MAX_CREDIT = 20_000;

  /** One call in this many may be lost in the long run. */
  private static final int CALLS_PER_CREDIT = 64;

  public final Predicate predicate;
  public final Mode mode;

  /**
   * Null until the function is compiled. Calls that close a cycle read this field, from any thread,
   * so a whole group is compiled before any of it is {@linkplain Callees#publish published}.
   */
  public @Nullable FunctionCode code;

  private final List<Assumption> assumptions = new ArrayList<>();

  /** The set that this belongs to, which the predicate drops when it changes. */
  private final Functions version;

  // Threads share these without a lock, since they only steer a guess.
  private boolean retired;
  private long credit = MAX_CREDIT;
  private long lastGivenUp;

  /** A function that is yet to be compiled. */
  public Function(Predicate predicate, Mode mode) {
    this.predicate = predicate;
    this.mode = mode;
    this.version = predicate.code().functions();
  }

  /** Notes that the code calls a function directly, in place of what a link means. */
  public void assume(Link link, Function callee) {
    assumptions.add(new Assumption(link, callee));
  }

  /** Whether the predicates that this calls, however indirectly, are those of a session. */
  boolean holdsIn(Jit.Provider session) {
    List<Function> reached = new ArrayList<>();
    reached.add(this);
    for (int i = 0; i < reached.size(); i++) {
      Function function = reached.get(i);
      if (function.predicate.code().functions() != function.version) {
        return false;
      }
      for (Assumption assumed : function.assumptions) {
        if (session.predicate(assumed.link) != assumed.callee.predicate) {
          return false;
        }
        if (!reached.contains(assumed.callee)) {
          reached.add(assumed.callee);
        }
      }
    }
    return true;
  }

  boolean isRetired() {
    return retired;
  }

  /**
   * Called by generated code that has given up. The lost calls do not count as inferences.
   *
   * @param start the session's count of inferences when the call began
   */
  public void gaveUp(Machine machine, long start) {
    long lost = machine.inferences() - start;
    machine.meter().charge(-lost);
    if (machine.isAbortDue()) {
      // One query's limit says nothing about the function, which other sessions may share.
      return;
    }
    long earned = Math.max(0, start - lastGivenUp) / CALLS_PER_CREDIT;
    lastGivenUp = start;
    credit = Math.min(MAX_CREDIT, credit + earned) - lost - COST_OF_GIVING_UP;
    if (credit < 0) {
      retired = true;
      machine.host().relink();
    }
  }

  /** What generated code calls when the arguments do not fit the mode, or it has given up. */
  public Procedure general(Machine machine) {
    return predicate.entry(machine);
  }

  private record Assumption(Link link, Function callee) {}
}
