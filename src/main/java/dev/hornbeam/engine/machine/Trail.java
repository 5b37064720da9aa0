package dev.hornbeam.engine.machine;

import dev.hornbeam.term.AttributedVar;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The lowest layer of a {@link Machine}: its clock and its trail. The layers are superclasses, not
 * fields, so that hot code reaches all of their state through one pointer.
 *
 * <p>One clock dates variables and choice points. A binding is trailed only if its variable is
 * older than the newest choice point. A cut makes some entries useless. It drops them at once if
 * there are few to look at, and otherwise leaves them to a {@linkplain #sweep sweep}, since nested
 * cuts would look at the same long stretch again and again.
 */
public abstract class Trail implements VarSource {
  private static final int FEW = 16;
  private static final int LEAST_SWEEP = 4096;

  /** The stamp of the newest choice point. Read at a predicate's entry, it is the cut barrier. */
  public long newest;

  /** The number of trail entries. */
  public int trailTop;

  public long clock;

  /** Each entry is a {@link Var} or an {@link Undo}. */
  private @Nullable Object[] entries = new Object[FEW];

  private int sweepAt = LEAST_SWEEP;

  Trail() {}

  @Override
  public final Var newVar() {
    return new Var(clock++);
  }

  /** Opens a choice point that lives in the caller's locals: the old barrier and trail top. */
  public final void openChoice() {
    newest = ++clock;
  }

  /** Goes back to the state in which a choice point was opened, and closes it. */
  public final void backtrack(long barrier, int mark) {
    if (trailTop != mark) {
      undo(mark);
    }
    newest = barrier;
  }

  /** Closes a choice point that lives in locals, with any newer ones, and keeps the bindings. */
  public final void commit(long barrier, int mark) {
    newest = barrier;
    if (trailTop != mark) {
      tidy(barrier, mark);
    }
  }

  /** Records a change that backtracking must revert. */
  public final void trail(Undo change) {
    push(change);
  }

  final void push(Object entry) {
    int top = trailTop;
    if (top == entries.length) {
      grow();
    }
    entries[top] = entry;
    trailTop = top + 1;
  }

  private void grow() {
    entries = Arrays.copyOf(entries, entries.length * 2);
  }

  /**
   * Reverts the changes after a mark. A variable younger than the choice point keeps its value even
   * if a cut left its entry behind, because {@code nb_linkarg/3} may have kept it reachable.
   */
  public final void undo(int mark) {
    @Nullable Object[] trail = entries;
    int top = trailTop;
    while (top > mark) {
      Object entry = trail[--top];
      trail[top] = null;
      if (entry instanceof Var variable) {
        if (variable.born < newest || variable.attributed() != null) {
          variable.value = null;
        }
      } else if (entry instanceof Undo change) {
        change.undo();
      }
    }
    trailTop = top;
  }

  final @Nullable Object entry(int index) {
    return entries[index];
  }

  private void tidy(long stamp, int mark) {
    @Nullable Object[] trail = entries;
    int top = trailTop;
    int least = Math.max(mark, top - FEW);
    while (top > least && !matters(trail[top - 1], stamp)) {
      trail[--top] = null;
    }
    trailTop = top;
  }

  private static boolean matters(@Nullable Object entry, long stamp) {
    if (entry instanceof Var variable) {
      AttributedVar attributed = variable.attributed();
      return (attributed != null ? attributed.age : variable.born) < stamp;
    }
    return entry instanceof Undo change && change.matters(stamp);
  }

  final boolean isSweepDue() {
    return trailTop > sweepAt;
  }

  /** Drops every entry that no choice point needs. All choice points must be on the heap. */
  final void sweep(Choice newestChoice) {
    int count = 1;
    for (Choice choice = newestChoice; choice.older != choice; choice = choice.older) {
      count++;
    }
    Choice[] choices = new Choice[count];
    Choice choice = newestChoice;
    for (int i = count - 1; i >= 0; i--, choice = choice.older) {
      choices[i] = choice;
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int start = choices[i].trailTop;
      int end = i + 1 < count ? choices[i + 1].trailTop : trailTop;
      choices[i].trailTop = kept;
      kept = compact(start, end, kept, choices[i].stamp);
    }
    Arrays.fill(entries, kept, trailTop, null);
    trailTop = kept;
    sweepAt = Math.max(LEAST_SWEEP, 2 * kept + count);
  }

  private int compact(int start, int end, int destination, long stamp) {
    Set<Undo> changed = null;
    int kept = destination;
    for (int i = start; i < end; i++) {
      Object entry = entries[i];
      boolean keep = matters(entry, stamp);
      if (keep && entry instanceof Undo change) {
        changed = changed == null ? new HashSet<>() : changed;
        keep = changed.add(change);
      }
      if (keep) {
        entries[kept++] = entry;
      }
    }
    return kept;
  }
}
