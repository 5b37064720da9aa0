package dev.hornbeam.format;

import java.util.List;

/**
 * Gives each token its column, from left to right. When a line gets too long, it is broken at the
 * outermost place where that helps, and placed again.
 */
final class Placement {
  /** Added to the rank of a break that is taken only if no other helps. */
  static final int LAST_RESORT = 100_000;

  private static final int WIDTH = 100;

  /** Arguments that were lined up further right would each need a line of their own. */
  private static final int MAX_INDENT = 64;

  /** How far a break must move a term to the left, if the term will still not fit. */
  private static final int WORTHWHILE_GAIN = 16;

  private final List<Token> tokens;

  /** The first token of the current line that has not been tried as a place to break it. */
  private int untried;

  private int lineStart;

  Placement(List<Token> tokens) {
    this.tokens = tokens;
  }

  void run() {
    int next = 0;
    while (next < tokens.size()) {
      Token token = tokens.get(next);
      place(token);
      boolean overflows = Token.advance(token.at, token.text) > WIDTH && !token.isInTable;
      next = overflows && shorten(next) ? lineStart : next + 1;
    }
  }

  private void place(Token token) {
    if (token.index == 0 || token.breaks || token.followsCommentLine()) {
      lineStart = token.index;
      untried = lineStart;
    }
    Token before = tokens.get(Math.max(token.index - 1, 0));
    int column = token.index == 0 ? 0 : Token.advance(before.at, before.text);
    for (int i = 0; i < token.comments.size(); i++) {
      Comment comment = token.comments.get(i);
      boolean startsLine = comment.newlines() > 0 || (token.index == 0 && i == 0);
      column = startsLine ? Page.column(comment, token) : column + Page.spaces(i, token);
      column = Token.advance(column, comment.text());
    }
    token.at = token.breaks ? indent(token) : column + spaces(token);
    boolean setsMargin = token.index == lineStart || (token.isIndented && token.spaces > 0);
    token.margin = setsMargin ? token.at : before.margin;
  }

  static int indent(Token token) {
    return Math.max(token.indent.getAsInt(), 0);
  }

  private static int spaces(Token token) {
    if (!token.comments.isEmpty()) {
      return Math.min(token.gap, 1);
    } else if (token.index == 0) {
      return 0;
    }
    return token.isInTable && !token.isIndented && token.newlines == 0 ? token.gap : token.spaces;
  }

  /** Breaks the current line at or before a token, and tells whether that was possible. */
  private boolean shorten(int last) {
    Token best = null;
    int bestRank = Token.NO_RANK;
    boolean unfolds = false;
    int passedRank = Token.NO_RANK;
    for (int i = last; i >= untried; i--) {
      Token token = tokens.get(i);
      if (token.unfoldRank < bestRank) {
        best = token;
        bestRank = token.unfoldRank;
        unfolds = true;
      }
      if (token.rank < bestRank
          && (token.rank < passedRank || token.rank >= LAST_RESORT)
          && i > lineStart
          && helps(token, last)) {
        best = token;
        bestRank = token.rank;
        unfolds = false;
      }
      // Of the items of one term, only the last on the line is worth moving down.
      passedRank = token.rank < LAST_RESORT ? Math.min(passedRank, token.rank) : passedRank;
    }
    untried = last + 1;
    if (best == null) {
      return false;
    } else if (unfolds && best.unfold != null) {
      best.unfoldRank = Token.NO_RANK;
      best.unfold.run();
    } else {
      best.breaks = true;
      if (best.refill != null) {
        best.refill.run();
      }
    }
    return true;
  }

  private boolean helps(Token token, int last) {
    int indent = indent(token);
    int gain = token.at - indent;
    return indent <= MAX_INDENT
        && (gain >= WORTHWHILE_GAIN || (gain > 0 && fits(token, indent, last)));
  }

  /** Whether all would fit from a token to the end of its term, and to the one that overflows. */
  private boolean fits(Token first, int indent, int last) {
    int reach = Math.max(first.reach, last);
    int column = Token.advance(indent, first.text);
    for (int i = first.index + 1; i < tokens.size() && column <= WIDTH; i++) {
      Token token = tokens.get(i);
      if (token.breaks || (i > reach && token.rank != Token.NO_RANK)) {
        break;
      }
      column = Token.advance(column + spaces(token), token.text);
      if (i > reach && (token.is(",") || token.unfold != null)) {
        break;
      }
    }
    return column <= WIDTH;
  }
}
