package dev.hornbeam.term;

/** Makes variables, each younger than the one before. A running query's machine is one. */
public interface VarSource {
  Var newVar();

  /**
   * Called while a large term is being made. It may raise an error if that many bytes cannot fit.
   */
  default void reserve(long bytes) {}

  /** Called now and then during a long job. It may raise an error if a limit is exceeded. */
  default void poll() {}

  /** A source of {@linkplain Var#permanent permanent} variables, on the clock of another. */
  static VarSource permanent(VarSource clock) {
    return new VarSource() {
      @Override
      public Var newVar() {
        return Var.permanent(clock.newVar().serial());
      }

      @Override
      public void reserve(long bytes) {
        clock.reserve(bytes);
      }
    };
  }

  /** A source with its own clock, for terms that are stored or printed but never run. */
  static VarSource detached() {
    return new VarSource() {
      private long clock;

      @Override
      public Var newVar() {
        return new Var(clock++);
      }
    };
  }
}
