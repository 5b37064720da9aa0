package dev.hornbeam.load.diagnostic;

import dev.hornbeam.syntax.CharacterClass;
import java.util.ArrayList;
import java.util.List;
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
  private static final String BODY = "(?s)\\A.*?(?::-|-->)(.*?)(?<!=\\.)(?<!=)\\.(?:\\s|\\z)";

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
    for (int at = 0; at < line.length(); at = line.offsetByCodePoints(at, 1)) {
      int code = line.codePointAt(at);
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
    return Masking.of(text);
  }

  int firstLine() {
    return firstLine;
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
    int use = firstUse(name, code, 0, code.length());
    if (use >= 0) {
      return pointAt(diagnostic, use);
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
    Matcher body = Pattern.compile(BODY).matcher(code);
    int use = body.find() ? firstUse(name, code, body.start(1), body.end(1)) : -1;
    return use >= 0 ? pointAt(diagnostic, use) : pointAt(diagnostic, "");
  }

  /** The offset of a name in the body of the first clause, if it stands there once, or else -1. */
  public int onlyCall(String name) {
    String code = code(0);
    Matcher body = Pattern.compile(BODY).matcher(code);
    if (!body.find()) {
      return -1;
    }
    int first = firstUse(name, code, body.start(1), body.end(1));
    return first < 0 || firstUse(name, code, first + name.length(), body.end(1)) >= 0 ? -1 : first;
  }

  /** The first offset in a range at which a name is a whole token, or -1. */
  private static int firstUse(String name, String code, int start, int end) {
    boolean isWord = !name.isEmpty() && CharacterClass.isAlphanumeric(name.codePointAt(0));
    int at = name.isEmpty() ? -1 : code.indexOf(name, start);
    for (; at >= 0 && at + name.length() <= end; at = code.indexOf(name, at + 1)) {
      int after = at + name.length();
      if ((at == start || !joins(code.codePointBefore(at), isWord))
          && (after == end || !joins(code.codePointAt(after), isWord))) {
        return at;
      }
    }
    return -1;
  }

  private static boolean joins(int neighbour, boolean isWord) {
    return isWord ? CharacterClass.isAlphanumeric(neighbour) : CharacterClass.isGraphic(neighbour);
  }
}
