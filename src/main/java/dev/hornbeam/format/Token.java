package dev.hornbeam.format;

import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** A token as its author wrote it, the rule for the space in front of it, and where it ends up. */
final class Token {
  static final int NO_RANK = Integer.MAX_VALUE;

  private static final int TAB_WIDTH = 8;

  final String text;
  final int index;
  final int line;
  final int column;

  /** The comments between the token before and this one. */
  final List<Comment> comments;

  /** How many line ends the author put directly in front of it, after any comments. */
  final int newlines;

  /** How many blank columns the author put directly in front of it. */
  final int gap;

  /** Whether it starts a line. */
  boolean breaks;

  /** How many spaces it follows, if it does not start a line. */
  int spaces;

  /** Whether those spaces are the indentation of a block, which holds even in a table. */
  boolean isIndented;

  /** Whether its line is a row of a table, whose spacing is kept. */
  boolean isInTable;

  /** Its column if it starts a line. This may depend on the places of earlier tokens. */
  IntSupplier indent = () -> Style.STEP;

  /** A long line is broken in front of the token with the lowest rank. */
  int rank = NO_RANK;

  /** The index of the last token of the argument or operand that this one starts. */
  int reach;

  /** What else changes when a long line is broken in front of it. */
  @Nullable Runnable refill;

  /** Spreads over several lines the one-line construct that this token belongs to. */
  @Nullable Runnable unfold;

  /** The rank of that way to shorten a line. */
  int unfoldRank = NO_RANK;

  /** The column that it is given. */
  int at;

  /** The indentation of its line, where the {@code ->} or {@code ;} of a block counts as blank. */
  int margin;

  Token(
      String text, int index, int line, int column, List<Comment> comments, int newlines, int gap) {
    this.text = text;
    this.index = index;
    this.line = line;
    this.column = column;
    this.comments = comments;
    this.newlines = newlines;
    this.gap = gap;
    breaks = newlines > 0;
    spaces = Math.min(gap, 1);
  }

  /** The column after a text that starts in a column. */
  static int advance(int column, String text) {
    for (int i = 0; i < text.length(); i++) {
      column = Character.isLowSurrogate(text.charAt(i)) ? column : advance(column, text.charAt(i));
    }
    return column;
  }

  static int advance(int column, int code) {
    return switch (code) {
      case '\n', '\r' -> 0;
      case '\t' -> column + TAB_WIDTH - column % TAB_WIDTH;
      default -> column + 1;
    };
  }

  boolean is(String spelling) {
    return text.equals(spelling);
  }

  /** Whether the author put nothing but comments in front of it on its line. */
  boolean startedLine() {
    return newlines > 0 || followsCommentLine();
  }

  /** Whether one of the comments in front of it starts a line. */
  boolean followsCommentLine() {
    for (Comment comment : comments) {
      if (comment.newlines() > 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether the author put any layout in front of it. */
  boolean wasSpaced() {
    return gap > 0 || newlines > 0 || !comments.isEmpty();
  }

  /** Puts it on the line of the token before, unless a comment is in the way. */
  void join(int count) {
    breaks = newlines > 0 && !comments.isEmpty();
    spaces = count;
  }

  /** Makes it start a line, or else follow the comment that starts its line. */
  void startLine() {
    breaks = newlines > 0 || !followsCommentLine();
  }

  /** Lets a long line be broken in front of it. */
  void allowBreak(int preference, Token last) {
    rank = preference;
    reach = last.index;
  }

  void allowUnfolding(int preference, Runnable action) {
    unfoldRank = preference;
    unfold = action;
  }
}
