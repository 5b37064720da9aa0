package dev.hornbeam.engine.machine;

/** The choice point of a backtracking builtin. */
final class Enumeration extends Choice {
  private static final int POLL_MASK = 0xfff;

  private static final Site RETRY =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return ((Enumeration) frame).retry(machine);
        }
      };

  private final Solutions solutions;

  private Enumeration(Solutions solutions) {
    super(RETRY, 0);
    this.solutions = solutions;
  }

  static int next(Machine machine, Solutions solutions) {
    if (solutions == Settled.ONE) {
      return Status.EXITED;
    }
    long barrier = machine.newest;
    int mark = machine.trailTop;
    for (int skipped = 1; solutions.hasNext(); skipped++) {
      machine.openChoice();
      if (solutions.tryNext(machine)) {
        if (solutions.hasNext()) {
          return machine.keep(Status.EXITED, new Enumeration(solutions), barrier, mark);
        }
        machine.commit(barrier, mark);
        return Status.EXITED;
      }
      machine.backtrack(barrier, mark);
      if ((skipped & POLL_MASK) == 0) {
        machine.poll();
      }
    }
    return Status.FAILED;
  }

  /**
   * Gives the next answer from the trampoline, under this same choice point while more are left.
   */
  private int retry(Machine machine) {
    long barrier = machine.newest;
    int mark = machine.trailTop;
    machine.openChoice();
    if (!solutions.tryNext(machine)) {
      machine.backtrack(barrier, mark);
      return next(machine, solutions);
    }
    if (solutions.hasNext()) {
      machine.restore(this);
    } else {
      machine.commit(barrier, mark);
    }
    return Status.EXITED;
  }

  /** The outcome of a builtin that was called in a mode with at most one answer. */
  enum Settled implements Solutions {
    ONE,
    NONE;

    @Override
    public boolean hasNext() {
      return false;
    }

    @Override
    public boolean tryNext(Machine machine) {
      return false;
    }
  }
}
