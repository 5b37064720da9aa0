package dev.hornbeam.builtin.chr;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Undo;

/** A trail entry for a change to an object, which only choice points newer than the object need. */
final class UndoAction extends Undo {
  private final long born;
  private final Runnable action;

  private UndoAction(long born, Runnable action) {
    this.born = born;
    this.action = action;
  }

  /** Has backtracking run an action, unless it also discards the object made at {@code born}. */
  static void record(Machine machine, long born, Runnable action) {
    if (born < machine.newest) {
      machine.trail(new UndoAction(born, action));
    }
  }

  @Override
  protected void undo() {
    action.run();
  }

  @Override
  protected boolean matters(long stamp) {
    return born < stamp;
  }
}
