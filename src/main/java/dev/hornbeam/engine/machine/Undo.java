package dev.hornbeam.engine.machine;

import dev.hornbeam.term.AttributedVar;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A trail entry other than a binding: an old value to put back, or an action. Of equal entries
 * between two choice points, only the oldest is kept.
 */
public abstract class Undo {
  protected Undo() {}

  /** Reverts the change. */
  protected abstract void undo();

  /** Whether backtracking to a choice point with this stamp needs this entry. */
  protected boolean matters(long stamp) {
    return true;
  }

  /** The old value, which the entry keeps alive. */
  protected @Nullable Term oldValue() {
    return null;
  }

  /** A change to an argument of a compound. */
  static final class Argument extends Undo {
    private final Compound compound;
    private final int index;
    private final Term old;

    Argument(Compound compound, int index) {
      this.compound = compound;
      this.index = index;
      this.old = compound.rawArg(index);
    }

    @Override
    protected void undo() {
      compound.setArg(index, old);
    }

    @Override
    protected Term oldValue() {
      return old;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Argument entry && compound == entry.compound && index == entry.index;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(compound) + index;
    }
  }

  /** A change to the attributes of a variable. */
  static final class Attributes extends Undo {
    private final AttributedVar variable;
    private final Term old;

    Attributes(AttributedVar variable) {
      this.variable = variable;
      this.old = variable.attributes;
    }

    @Override
    protected void undo() {
      variable.attributes = old;
      variable.trailedFor = -1;
    }

    @Override
    protected boolean matters(long stamp) {
      return variable.age < stamp;
    }

    @Override
    protected Term oldValue() {
      return old;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Attributes entry && variable == entry.variable;
    }

    @Override
    public int hashCode() {
      return variable.hashCode();
    }
  }

  /** A change to the delays of a machine. */
  static final class Delays extends Undo {
    private final Machine machine;
    private final Term old;

    Delays(Machine machine) {
      this.machine = machine;
      this.old = machine.delays;
    }

    @Override
    protected void undo() {
      machine.delays = old;
    }

    @Override
    protected Term oldValue() {
      return old;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Delays;
    }

    @Override
    public int hashCode() {
      return machine.hashCode();
    }
  }
}
