package dev.hornbeam.engine.session;

/** Whether a session raises errors for what is most likely a mistake. See {@link StrictCalls}. */
public enum Strictness {
  NONE,
  /** A strict program is being loaded, so its predicates are still to be defined. */
  LOADING,
  /** A strict program has been built. */
  BUILT
}
