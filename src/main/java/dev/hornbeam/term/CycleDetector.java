package dev.hornbeam.term;

import java.util.concurrent.ThreadLocalRandom;

/**
 * Decides how long a walk may treat a term as a tree, before it must keep a set of the compounds
 * that it has visited. That allowance is the walk's <i>budget</i>.
 *
 * <p>A visited set is slow, and only cyclic or heavily shared terms need one. So a long walk leaves
 * a mark in each compound, and its budget is spent once it meets that mark too often. A mark is
 * only a hint, since another walk may use the same one, or may overwrite it.
 */
public abstract class CycleDetector {
  /** The arguments that a walk passes before it starts to mark. Most walks need no more. */
  private static final int UNMARKED = 512;

  /** After this many arguments the budget is spent, whatever the marks say. */
  private static final int MOST = 1 << 24;

  /** The {@link #tolerance} of a walk that only reads, for which a repetition costs just time. */
  public static final int READING = 12;

  /** The {@link #tolerance} of a copy. It is low, or else copies of copies would keep growing. */
  static final int COPYING = 4;

  /** How many sixteenths of its steps a walk may repeat. */
  private final int tolerance;

  private int unmarked = UNMARKED;
  private long steps;
  private long repeats;
  private short mark;
  private boolean spent;

  protected CycleDetector(int tolerance) {
    this.tolerance = tolerance;
  }

  /** Restores the budget, for a new walk. */
  public final void renew() {
    steps = 0;
    repeats = 0;
    mark = 0;
    spent = false;
  }

  /** Spends the whole budget, so that the walk keeps a visited set from now on. */
  final void spend() {
    unmarked = 0;
    spent = true;
  }

  /** Lets the walk take this many steps, whatever it repeats. */
  final void guarantee(int least) {
    unmarked = least;
  }

  /** How many arguments the walk has passed. */
  final long steps() {
    return steps;
  }

  /** Whether the budget was spent on compounds that had been met before. */
  final boolean hasRepeated() {
    return 16 * repeats > tolerance * steps;
  }

  /** Takes a step for each argument of a compound, and says whether the budget allows that. */
  public final boolean affords(Compound compound, int arity) {
    steps += arity;
    return steps < unmarked || (!spent && affordsMarked(compound, arity));
  }

  private boolean affordsMarked(Compound compound, int arity) {
    if (mark == 0) {
      mark = (short) (ThreadLocalRandom.current().nextInt() | 1);
    }
    if (compound.walked == mark) {
      repeats += arity;
    }
    compound.walked = mark;
    spent = hasRepeated() || steps > MOST;
    return !spent;
  }
}
