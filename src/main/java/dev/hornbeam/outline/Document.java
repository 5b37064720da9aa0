package dev.hornbeam.outline;

import dev.hornbeam.syntax.CharacterClass;
import dev.hornbeam.syntax.Span;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One version of a source's text, with every line end as LF. It converts between the three ways to
 * count in it: an editor counts UTF-16 units, as the indexes here do, the reader counts code
 * points, and a message counts columns with tab stops.
 */
public final class Document {
  private static final int TAB_WIDTH = 8;

  private final String path;
  private final String text;
  private final String lineEnd;
  private final int[] lineStarts;

  /** The reader's offset of each character that takes two UTF-16 units. */
  private final int[] wideOffsets;

  /** The index at which the reader starts, which is after any byte order mark. */
  private final int start;

  /** The text of the file with this absolute name. */
  public Document(String path, String written) {
    this.path = path;
    lineEnd = written.contains("\r\n") ? "\r\n" : "\n";
    text = written.replace("\r\n", "\n").replace('\r', '\n');
    start = text.startsWith("\uFEFF") ? 1 : 0;
    IntStream.Builder lines = IntStream.builder().add(0);
    IntStream.Builder wide = IntStream.builder();
    for (int index = start, offset = 0; index < text.length(); offset++) {
      int code = text.codePointAt(index);
      index += Character.charCount(code);
      if (code == '\n') {
        lines.add(index);
      } else if (Character.isSupplementaryCodePoint(code)) {
        wide.add(offset);
      }
    }
    lineStarts = lines.build().toArray();
    wideOffsets = wide.build().toArray();
  }

  public String path() {
    return path;
  }

  public String text() {
    return text;
  }

  boolean hasTextOf(Document other) {
    return text.equals(other.text) && lineEnd.equals(other.lineEnd);
  }

  /** New text for this document, with the line ends that the document was written with. */
  public String withOwnLineEnds(String addition) {
    return addition.replace("\n", lineEnd);
  }

  /** The line of an index, from 0. */
  public int line(int index) {
    int found = Arrays.binarySearch(lineStarts, index);
    return found >= 0 ? found : -found - 2;
  }

  /** The index of a character of a line, both from 0. What lies past an end means that end. */
  public int index(int line, int character) {
    if (line >= lineStarts.length) {
      return text.length();
    }
    int first = lineStarts[Math.max(line, 0)];
    return first + Math.min(Math.max(character, 0), endOfLine(first) - first);
  }

  int startOfLine(int index) {
    return Math.max(lineStarts[line(index)], Math.min(start, index));
  }

  int endOfLine(int index) {
    int next = line(index) + 1;
    return next < lineStarts.length ? lineStarts[next] - 1 : text.length();
  }

  /** The index after this many characters, as the reader counts them. */
  int indexOfOffset(long offset) {
    int found = Arrays.binarySearch(wideOffsets, (int) offset);
    return Math.min(start + (int) offset + (found >= 0 ? found : -found - 1), text.length());
  }

  /** The index that a message means by a line and a column, both from 1. */
  int indexOfColumn(int line, int column) {
    int index = Math.max(index(line - 1, 0), start);
    int end = endOfLine(index);
    for (int passed = 0; passed < column - 1 && index < end; ) {
      passed += text.charAt(index) == '\t' ? TAB_WIDTH - passed % TAB_WIDTH : 1;
      index = text.offsetByCodePoints(index, 1);
    }
    return index;
  }

  Region whole(Span span) {
    return new Region(this, indexOfOffset(span.start().offset()), indexOfOffset(span.end()));
  }

  Region name(Span span) {
    return new Region(this, indexOfOffset(span.name().offset()), indexOfOffset(span.nameEnd()));
  }

  /** The letters, digits and underscores around an index, which may be none. */
  public Region wordAt(int index) {
    int first = index;
    while (first > 0 && CharacterClass.isAlphanumeric(text.codePointBefore(first))) {
      first = text.offsetByCodePoints(first, -1);
    }
    int end = index;
    while (end < text.length() && CharacterClass.isAlphanumeric(text.codePointAt(end))) {
      end = text.offsetByCodePoints(end, 1);
    }
    return new Region(this, first, end);
  }

  /** The name, the run of symbols or the one character that starts at an index. */
  Region tokenAt(int index) {
    int limit = endOfLine(index);
    int end = wordAt(index).end();
    if (end == index && index < limit) {
      end = text.offsetByCodePoints(index, 1);
      char first = text.charAt(index);
      if (first == '\'') {
        int closing = text.indexOf('\'', end);
        end = closing < 0 || closing >= limit ? limit : closing + 1;
      } else if (first == '!' || CharacterClass.isGraphic(first)) {
        while (end < limit && CharacterClass.isGraphic(text.charAt(end))) {
          end++;
        }
      }
    }
    return new Region(this, index, end);
  }

  /** The start of the lines of comment that stand directly above an index, or else of its line. */
  int startOfCommentAbove(int index) {
    int first = startOfLine(index);
    while (first > start && text.startsWith("%", startOfLine(first - 1))) {
      first = startOfLine(first - 1);
    }
    return first;
  }
}
