package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.term.Term;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * A step in the body of a clause. The goals of a body form a graph without cycles, in which each
 * points to what follows it. The interpreter runs this graph, and the compiler translates it.
 */
public abstract sealed class Goal {
  /** The goal's place in its body. What follows a goal has a lower number. */
  public final int number;

  Goal(int number) {
    this.number = number;
  }

  /** The goals that can come straight after this one. */
  public abstract List<Goal> successors();

  /** A goal with one successor. */
  public abstract static sealed class Step extends Goal {
    public final Goal next;

    Step(int number, Goal next) {
      super(number);
      this.next = next;
    }

    @Override
    public final List<Goal> successors() {
      return List.of(next);
    }
  }

  /** Calls a predicate. */
  public static final class Call extends Step {
    public final Link link;

    /** Skeletons. */
    public final Term[] arguments;

    /** How many goals of the text this call runs. It is several for a condition with a cut. */
    public final int writtenCount;

    /** How many goals of the text there are from the first of those to the end of the body. */
    private final int writtenFromEnd;

    Call(int number, Link link, Term[] arguments, Goal next, int writtenFromEnd, int writtenCount) {
      super(number, next);
      this.link = link;
      this.arguments = arguments;
      this.writtenFromEnd = writtenFromEnd;
      this.writtenCount = writtenCount;
    }

    /**
     * The index of this call's first goal among the {@linkplain GoalSpans#extents extents} of its
     * clause, given their number. It is negative for a test of the head of a {@code =>} rule.
     */
    public int firstWritten(int extentCount) {
      return extentCount - writtenFromEnd;
    }
  }

  /** Removes the choice points after a barrier. */
  public static final class Cut extends Step {
    /** The {@link #slot} of {@code !}, whose barrier is that of the clause. */
    public static final int CLAUSE = -1;

    /** Where a {@link Branch} put its barrier. */
    public final int slot;

    /** Whether only that branch's own choice point goes, as after the condition of {@code *->}. */
    public final boolean soft;

    Cut(int number, int slot, boolean soft, Goal next) {
      super(number, next);
      this.slot = slot;
      this.soft = soft;
    }
  }

  /** Notes for {@link Coverage} that a clause has been entered, or that a goal is about to run. */
  public static final class Count extends Step {
    private final List<LongAdder> counters;

    Count(int number, List<LongAdder> counters, Goal next) {
      super(number, next);
      this.counters = counters;
    }

    /** Adds one to each counter. */
    public void add() {
      for (LongAdder counter : counters) {
        counter.increment();
      }
    }
  }

  /** Ends an alternative. Only these lead to a goal that alternatives share, other than an end. */
  public static final class Merge extends Step {
    Merge(int number, Goal next) {
      super(number, next);
    }
  }

  /** Tries one way, with the other as its choice point. */
  public static final class Branch extends Goal {
    /** The {@link #slot} of a plain disjunction. */
    public static final int NONE = -1;

    public final Goal first;
    public final Goal second;

    /** Where the barrier goes for the {@link Cut} that ends a condition. */
    public final int slot;

    /** The cut that ends the condition, or null in a plain disjunction. */
    final @Nullable Cut commit;

    Branch(int number, Goal first, Goal second, @Nullable Cut commit) {
      super(number);
      this.first = first;
      this.second = second;
      this.commit = commit;
      this.slot = commit == null ? NONE : commit.slot;
    }

    @Override
    public List<Goal> successors() {
      return List.of(first, second);
    }
  }

  /** Succeeds, as at the end of a body, or fails. */
  public static final class End extends Goal {
    public final boolean succeeds;

    End(int number, boolean succeeds) {
      super(number);
      this.succeeds = succeeds;
    }

    @Override
    public List<Goal> successors() {
      return List.of();
    }
  }
}
