package dev.hornbeam.load.diagnostic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some lines of a source, for a message to quote. Tabs are expanded, so that a character's place in
 * its line is the column that a stream counts.
 */
public final class Passage {
  /** The empty passage, for a source whose text is not available. */
  public static final Passage NONE = new Passage(1, "");

  /** Text that is longer than this is taken for data, and no message quotes it. */
  static final int MAX_LENGTH = 50_000;

  private static final int TAB_WIDTH = 8;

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
    String text = " ".repeat(start) + text().substring(start);
    return Masking.of(text);
  }

  String text() {
    return String.join("\n", lines);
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

  /** Moves a message on to the next text that is no comment, and has it show that line. */
  public Diagnostic pointAtText(Diagnostic diagnostic) {
    String code = code(offset(diagnostic.line(), 0));
    return code.isBlank()
        ? diagnostic
        : pointAt(diagnostic, code.length() - code.stripLeading().length());
  }

  /** Moves a message to an offset, and has it show that line. */
  Diagnostic pointAt(Diagnostic diagnostic, int offset) {
    int line = lineAt(offset);
    int column = text().codePointCount(offset(line, 0), offset);
    return diagnostic.at(diagnostic.file(), line, column + 1).showing(this);
  }
}
