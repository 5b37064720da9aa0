package dev.hornbeam.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes out tokens that have their places, with the comments and blank lines between them. */
final class Page {
  private static final int MAX_BLANK_LINES = 2;

  /** How many lines apart two trailing comments may be, and still be kept in one column. */
  private static final int REACH = 4;

  /** A trailing comment this close follows its code. One further away keeps its column. */
  private static final int CLOSE = 2;

  /** A line of code, and the comment that trails it. */
  private static final class Line {
    final StringBuilder text = new StringBuilder();
    int width;
    @Nullable Comment remark;

    void add(int column, String more) {
      text.append(" ".repeat(Math.max(column - width, 0))).append(more);
      width = Token.advance(Math.max(column, width), more);
    }
  }

  private final List<Line> lines = new ArrayList<>();
  private Line line = new Line();

  private Page() {}

  static String write(List<Token> tokens, String lineEnd) {
    Page page = new Page();
    for (Token token : tokens) {
      page.addComments(token);
      if (!token.text.isEmpty()) {
        page.endLines(token.breaks ? Math.max(token.newlines, 1) : 0);
        page.line.add(token.at, token.text);
      }
    }
    boolean hasUnreadText = !tokens.get(tokens.size() - 1).text.isEmpty();
    page.endLines(1);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < page.lines.size(); i++) {
      page.alignRemarks(i);
      text.append(page.lines.get(i).text);
      text.append(hasUnreadText && i == page.lines.size() - 1 ? "" : lineEnd);
    }
    return text.toString();
  }

  /**
   * The column of a comment that starts a line in front of a token. One at the left edge is often
   * code that is switched off, and one of several lines has a shape of its own, so these stay.
   */
  static int column(Comment comment, Token token) {
    int indent = Placement.indent(token);
    if (comment.column() == 0 || comment.spansLines()) {
      return comment.column();
    } else if (comment.column() <= token.column || !token.breaks) {
      return indent;
    } else if (indent == 0) {
      return comment.column();
    }
    boolean endsBranch = List.of(";", "->", "*->", ")", "]", "}").contains(token.text);
    return endsBranch ? indent + Math.min(comment.column() - token.column, Style.STEP) : indent;
  }

  /** The spaces in front of one of a token's comments, if that does not start a line. */
  static int spaces(int index, Token token) {
    return index == 0 && token.isIndented
        ? Math.max(token.spaces, 1)
        : Math.min(token.comments.get(index).gap(), 1);
  }

  private void addComments(Token token) {
    for (int i = 0; i < token.comments.size(); i++) {
      Comment comment = token.comments.get(i);
      boolean endsLine =
          i + 1 < token.comments.size()
              ? token.comments.get(i + 1).newlines() > 0
              : token.breaks || token.text.isEmpty();
      Comment above = line.remark;
      if (comment.newlines() > 0 || (token.index == 0 && i == 0)) {
        endLines(i == 0 && token.isIndented ? 1 : comment.newlines());
        if (endsLine && above != null && continues(comment, above, token)) {
          line.remark = comment;
        } else {
          line.add(column(comment, token), comment.text());
        }
      } else if (endsLine && !(i == 0 && token.isIndented)) {
        line.remark = comment;
      } else {
        line.add(line.width + spaces(i, token), comment.text());
      }
    }
  }

  private static boolean continues(Comment comment, Comment above, Token next) {
    return comment.newlines() == 1
        && comment.column() == above.column()
        && comment.column() != next.column;
  }

  private void endLines(int count) {
    if (lines.isEmpty() && line.text.isEmpty()) {
      return;
    }
    for (int i = 0; i < Math.min(count, MAX_BLANK_LINES + 1); i++) {
      lines.add(line);
      line = new Line();
    }
  }

  /** Writes the trailing comment of a line, and those below that were in the same column. */
  private void alignRemarks(int first) {
    Comment leader = lines.get(first).remark;
    if (leader == null) {
      return;
    }
    List<Line> group = new ArrayList<>();
    int width = 0;
    int gap = Integer.MAX_VALUE;
    for (int i = first, latest = first; i < lines.size() && i <= latest + REACH; i++) {
      Line below = lines.get(i);
      if (below.remark != null && below.remark.column() == leader.column()) {
        group.add(below);
        width = Math.max(width, below.width);
        gap = Math.min(gap, below.remark.gap());
        latest = i;
      }
    }
    int column = gap <= CLOSE ? width + Math.max(gap, 1) : Math.max(leader.column(), width + 1);
    for (Line member : group) {
      if (member.remark != null) {
        member.add(column, member.remark.text());
        member.remark = null;
      }
    }
  }
}
