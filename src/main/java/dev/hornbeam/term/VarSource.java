package dev.hornbeam.term;

/** Makes variables, each younger than the one before. A running query's machine is one. */
public interface VarSource {
  /** A new unbound variable. */
  Var newVar();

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
