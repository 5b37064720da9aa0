package dev.hornbeam.load.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Some lines of a source, for a message to quote and to search. Tabs are expanded, so that a
 * character's place in its line is the column that a stream counts.
 */
public final class Passage {
  /** The empty passage, for a source whose text is not available. */
  public static final Passage NONE = new Passage(1, "");

  /** Text that is longer than this is taken for data, and no message quotes it. */
  static final int MAX_LENGTH = 50_000;

  private static final int TAB_WIDTH = 8;
  private static final Pattern QUOTED_OR_COMMENT =
      Pattern.compile("(?s)\\b0'\\\\?.|(['\"`])(?:\\\\.|(?!\\1)[^\n])*+\\1|(%[^\n]*|/\\*.*?\\*/)");

  private static final Pattern BODY =
      Pattern.compile("(?s)\\A.*?(?::-|-->)(.*?)(?<!=\\.)(?<!=)\\.(?:\\s|\\z)");

  private final int firstLine;
  private final List<String> lines = new ArrayList<>();

  /** A text whose first line has this number. */
  public Passage(int firstLine, String text) {
    this.firstLine = firstLine;
    for (String line : text.isEmpty() ? new String[0] : text.split("\n", -1)) {
      lines.add(withoutTabs(line));
    }
  }

  private static String withoutTabs(String line) {
    StringBuilder expanded = new StringBuilder();
    int column = 0;
    for (int code : line.codePoints().toArray()) {
      int width = code == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
      expanded.append(code == '\t' ? " ".repeat(width) : Character.toString(code));
      column += width;
    }
    return expanded.toString();
  }

  /** The line with this number, if the passage has it. */
  @Nullable String line(int number) {
    return number < firstLine || number >= firstLine + lines.size()
        ? null
        : lines.get(number - firstLine);
  }

  /**
   * The text from an offset on, with comments blanked and quoted text masked. Every character stays
   * where it is.
   */
  String code(int start) {
    String text = " ".repeat(start) + String.join("\n", lines).substring(start);
    return QUOTED_OR_COMMENT.matcher(text).replaceAll(Passage::masked);
  }

  int firstLine() {
    return firstLine;
  }

  private static String masked(MatchResult match) {
    char[] mask = match.group().toCharArray();
    for (int i = 0; i < mask.length; i++) {
      if (mask[i] != '\n') {
        mask[i] = match.group(2) == null ? '\'' : ' ';
      }
    }
    return new String(mask);
  }

  /** Where a line, and a column from 0, lie in the text of the whole passage. */
  int offset(int line, int column) {
    int offset = 0;
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i);
      if (firstLine + i == line) {
        int length = text.codePointCount(0, text.length());
        return offset + text.offsetByCodePoints(0, Math.min(column, length));
      }
      offset += text.length() + 1;
    }
    return Math.max(offset - 1, 0);
  }

  /** The number of the line that has this offset. */
  int lineAt(int offset) {
    int line = firstLine;
    for (int end = 0; line - firstLine < lines.size() - 1; line++) {
      end += lines.get(line - firstLine).length() + 1;
      if (offset < end) {
        break;
      }
    }
    return line;
  }

  /**
   * Moves a message on to the next use of a name or, if there is none, to the next text. The
   * message then shows that line.
   */
  public Diagnostic pointAt(Diagnostic diagnostic, String name) {
    String code = code(offset(diagnostic.line(), Math.max(diagnostic.column() - 1, 0)));
    Matcher use = uses(name, code);
    if (!name.isEmpty() && use.find()) {
      return pointAt(diagnostic, use.start());
    }
    return code.isBlank()
        ? diagnostic
        : pointAt(diagnostic, code.length() - code.stripLeading().length());
  }

  /** Moves a message to an offset, and has it show that line. */
  public Diagnostic pointAt(Diagnostic diagnostic, int offset) {
    int line = lineAt(offset);
    int column = String.join("\n", lines).codePointCount(offset(line, 0), offset);
    return diagnostic.at(diagnostic.file(), line, column + 1).showing(this);
  }

  /** Moves a message to the first use of a name in the first clause's body, or else to its head. */
  public Diagnostic pointInBody(Diagnostic diagnostic, String name) {
    String code = code(0);
    Matcher body = BODY.matcher(code);
    Matcher use = uses(name, code);
    return !name.isEmpty() && body.find() && use.region(body.start(1), body.end(1)).find()
        ? pointAt(diagnostic, use.start())
        : pointAt(diagnostic, "");
  }

  /** The offset of a name in the body of the first clause, if it stands there once, or else -1. */
  public int onlyCall(String name) {
    String code = code(0);
    Matcher body = BODY.matcher(code);
    if (!body.find()) {
      return -1;
    }
    Matcher use = uses(name, code).region(body.start(1), body.end(1));
    int first = use.find() ? use.start() : -1;
    return first < 0 || use.find() ? -1 : first;
  }

  /** Finds a name where it is a whole token. */
  private static Matcher uses(String name, String code) {
    String joined = name.matches("(?U)\\w+") ? "\\w" : "[-+*/\\\\^<>=~:.?@#&$]";
    return Pattern.compile("(?U)(?<!" + joined + ")" + Pattern.quote(name) + "(?!" + joined + ")")
        .matcher(code);
  }
}
