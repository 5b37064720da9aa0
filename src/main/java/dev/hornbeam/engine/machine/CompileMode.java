package dev.hornbeam.engine.machine;

/** When static code is compiled to bytecode. */
public enum CompileMode {
  /** Once it is hot. */
  AUTO,
  /** Never: everything is interpreted. */
  NEVER,
  /** On its first call. This is for tests. */
  ALWAYS
}
