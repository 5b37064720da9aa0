package dev.hornbeam.io;

/** What reading does once the end of a stream has been read (ISO/IEC 13211-1, 7.10.2.11). */
public enum EofAction {
  /** It raises a permission error. */
  ERROR,
  /** It gives the end of the stream again. */
  EOF_CODE,
  /** It tries again, as suits a terminal. */
  RESET
}
