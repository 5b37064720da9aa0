package dev.hornbeam.io;

/** When an output stream passes on what was written to it. */
public enum Buffering {
  /** When its buffer is full. */
  FULL,
  /** At the end of each line. */
  LINE,
  /** At once. */
  FALSE
}
