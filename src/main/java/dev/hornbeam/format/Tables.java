package dev.hornbeam.format;

import java.util.ArrayList;
import java.util.List;

/** Finds the lines whose author has lined up their arguments or operators with extra spaces. */
final class Tables {
  /** How many lines of code above and below may belong to the same table. */
  private static final int REACH = 4;

  /** A line with more tokens is no row, which bounds the work of comparing two lines. */
  private static final int MAX_TOKENS = 300;

  private Tables() {}

  static void mark(List<Token> tokens) {
    List<List<Token>> lines = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= tokens.size(); i++) {
      if (i == tokens.size() || tokens.get(i).startedLine()) {
        lines.add(i - start > MAX_TOKENS ? List.of() : tokens.subList(start, i));
        start = i;
      }
    }
    for (int i = 0; i < lines.size(); i++) {
      List<Token> line = lines.get(i);
      for (int at = 1; at < line.size(); at++) {
        if (line.get(at).gap > 1 && isCell(line.get(at))) {
          extend(lines, i, at, -1);
          extend(lines, i, at, 1);
        }
      }
    }
  }

  private static boolean isCell(Token token) {
    return !token.isIndented && !token.breaks && token.comments.isEmpty();
  }

  /** Marks the rows in one direction, up to the next that is padded and so extends itself. */
  private static void extend(List<List<Token>> lines, int from, int at, int direction) {
    List<Token> line = lines.get(from);
    int misses = 0;
    for (int i = from + direction; i >= 0 && i < lines.size() && misses < REACH; i += direction) {
      int gap = gapOfMatch(line.get(at - 1), line.get(at), lines.get(i));
      if (misses > 0 && gap <= 1 && line.get(at).gap == 2) {
        // One space too many is more likely a slip than a match for a distant line.
        gap = -1;
      }
      misses = gap < 0 ? misses + 1 : 0;
      if (gap >= 0) {
        line.forEach(token -> token.isInTable = true);
        lines.get(i).forEach(token -> token.isInTable = true);
      }
      if (gap > 1) {
        return;
      }
    }
  }

  /** The gap in front of the token of another line that lines up with a cell, or -1. */
  private static int gapOfMatch(Token before, Token cell, List<Token> other) {
    for (int i = 1; i < other.size(); i++) {
      Token token = other.get(i);
      boolean linesUp = token.column == cell.column || endsWith(token, cell);
      if (linesUp && isCell(token) && (token.is(cell.text) || other.get(i - 1).is(before.text))) {
        return token.gap;
      }
    }
    return -1;
  }

  /** Whether two tokens are numbers that end in the same column. */
  static boolean endsWith(Token one, Token other) {
    return isNumber(one)
        && isNumber(other)
        && one.column + one.text.length() == other.column + other.text.length();
  }

  private static boolean isNumber(Token token) {
    String digits = token.text.startsWith("-") ? token.text.substring(1) : token.text;
    return !digits.isEmpty() && Character.isDigit(digits.charAt(0));
  }
}
