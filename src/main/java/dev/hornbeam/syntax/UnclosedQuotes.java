package dev.hornbeam.syntax;

/**
 * Remembers the stretches of a source in which a quote was not closed. Every later quote of the
 * same kind in such a stretch is escaped or doubled. So a scan from there, once it meets another
 * character, would repeat the earlier scan to the same end. Without this, a text with many stray
 * quotes would be scanned to its end once for each.
 */
public final class UnclosedQuotes {
  private static final String QUOTES = "'\"`";

  /** For each kind of quote, the offset at which its stretch ends. */
  private final long[] ends = new long[QUOTES.length()];

  public UnclosedQuotes() {}

  boolean covers(int quote, long offset) {
    int kind = QUOTES.indexOf(quote);
    return kind >= 0 && offset < ends[kind];
  }

  void remember(int quote, long end) {
    int kind = QUOTES.indexOf(quote);
    if (kind >= 0) {
      ends[kind] = end;
    }
  }
}
