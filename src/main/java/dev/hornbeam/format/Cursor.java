package dev.hornbeam.format;

import dev.hornbeam.syntax.ReadTerm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Goes through a text, and cuts it into tokens at the places that the reader has found. */
final class Cursor {
  private final int[] codes;
  private final List<Token> tokens = new ArrayList<>();

  /** Where each block comment of the current clause ends, by where it starts. */
  private final Map<Long, Long> blockComments = new HashMap<>();

  private int offset;
  private int line = 1;
  private int column;

  Cursor(String text) {
    codes = text.codePoints().toArray();
  }

  List<Token> tokens() {
    return tokens;
  }

  /** Learns of the comments in front of the next clause and inside it. */
  void expect(List<ReadTerm.Comment> comments) {
    blockComments.clear();
    for (ReadTerm.Comment comment : comments) {
      long start = comment.start().offset();
      String text = comment.text();
      if (text.startsWith("/")) {
        blockComments.put(start, start + text.codePointCount(0, text.length()));
      }
    }
  }

  /** Takes the next token, which is a bracket, a separator or a full stop. */
  Token punctuation() {
    return take(-1, -1);
  }

  /** Takes all that is left from an offset on, as one token. */
  Token rest(long start) {
    return take(start, codes.length);
  }

  /** Takes the token between two offsets, or the next character if they are negative. */
  Token take(long start, long end) {
    List<Comment> comments = new ArrayList<>();
    int lineBefore = line;
    int columnBefore = column;
    while (start < 0 ? !isPunctuation(codes[offset]) : offset < start) {
      if (" \t\r\n".indexOf(codes[offset]) >= 0) {
        step();
        continue;
      }
      int newlines = line - lineBefore;
      int startColumn = column;
      int gap = newlines > 0 ? column : column - columnBefore;
      comments.add(new Comment(textUpTo(endOfComment()), newlines, gap, startColumn));
      lineBefore = line;
      columnBefore = column;
    }
    int startLine = line;
    int startColumn = column;
    int newlines = line - lineBefore;
    int gap = newlines > 0 ? column : column - columnBefore;
    String text = textUpTo(end < 0 ? offset + 1 : end);
    Token token =
        new Token(
            text, tokens.size(), startLine, startColumn, List.copyOf(comments), newlines, gap);
    tokens.add(token);
    return token;
  }

  private static boolean isPunctuation(int code) {
    return "()[]{},|.".indexOf(code) >= 0;
  }

  private long endOfComment() {
    if (codes[offset] != '%' && codes[offset] != '#') {
      return blockComments.getOrDefault((long) offset, offset + 1L);
    }
    int end = offset;
    while (end < codes.length && codes[end] != '\n' && codes[end] != '\r') {
      end++;
    }
    return end;
  }

  private String textUpTo(long end) {
    int start = offset;
    while (offset < end) {
      step();
    }
    return new String(codes, start, offset - start);
  }

  private void step() {
    int code = codes[offset++];
    if (code == '\n' || (code == '\r' && (offset == codes.length || codes[offset] != '\n'))) {
      line++;
    }
    column = Token.advance(column, code);
  }
}
