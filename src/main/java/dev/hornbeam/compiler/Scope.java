package dev.hornbeam.compiler;

import dev.hornbeam.engine.code.Goal;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * The code that runs under one choice point. The compiler knows which choice points are open at
 * each instruction, so failure is a jump, and a cut just leaves some scopes.
 */
final class Scope {
  final Kind kind;

  /** The slot by which a condition's cut names this scope. */
  final int slot;

  /** Where failure goes. */
  final Label failed = new Label();

  /** The code that alternatives in this scope share and that is still to be emitted, by goal. */
  final TreeMap<Integer, Join> joins = new TreeMap<>();

  /** The locals that hold the state to go back to. */
  final int barrier;

  final int mark;

  private final @Nullable Scope outer;
  private @Nullable Label left;

  private Scope(Kind kind, @Nullable Scope outer, int slot, int barrier, int mark) {
    this.kind = kind;
    this.outer = outer;
    this.slot = slot;
    this.barrier = barrier;
    this.mark = mark;
  }

  static Scope root() {
    return new Scope(Kind.ROOT, null, Goal.Branch.NONE, 0, 0);
  }

  Scope trial(int conditionSlot) {
    return new Scope(Kind.TRIAL, this, conditionSlot, 0, 0);
  }

  Scope open(Kind openKind, int conditionSlot, int barrierLocal, int markLocal) {
    return new Scope(openKind, this, conditionSlot, barrierLocal, markLocal);
  }

  Scope outer() {
    return Objects.requireNonNull(outer);
  }

  boolean isOpen() {
    return kind == Kind.BRANCH || kind == Kind.CLAUSES;
  }

  /** Where code goes to return its status, which keeps the choice point unless it is a failure. */
  Label left() {
    if (left == null) {
      left = new Label();
    }
    return left;
  }

  boolean isEverLeft() {
    return left != null;
  }

  /** What kind of choice point a scope has. */
  enum Kind {
    /** None: failure returns from the method. */
    ROOT,
    /** None is needed, since only tests run before it is cut. */
    TRIAL,
    /** That of a disjunction or a condition. */
    BRANCH,
    /** That for the later clauses, which is opened only if some were selected. */
    CLAUSES
  }

  /** A goal that several paths lead to. */
  record Join(Label label, Goal goal, Path path) {}
}
