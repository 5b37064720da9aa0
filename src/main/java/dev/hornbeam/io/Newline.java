package dev.hornbeam.io;

/** How a text stream treats the ends of lines. */
public enum Newline {
  /** Nothing is converted. */
  POSIX,
  /** CRLF is read as LF, and LF is written as CRLF. */
  DOS,
  /** CRLF and a lone CR are both read as LF. Source files are read so. */
  DETECT
}
