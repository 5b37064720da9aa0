package dev.hornbeam.io;

/** What a stream was opened for. */
public enum Mode {
  READ,
  /** Writing, after emptying the file. */
  WRITE,
  /** Writing at the end of the file. */
  APPEND,
  /** Writing over the file from its start, without emptying it. */
  UPDATE
}
