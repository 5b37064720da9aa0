package dev.hornbeam.builtin.syntax;

import dev.hornbeam.io.Output;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The text of one call to {@code format/2}, with its column stops. */
final class Columns {
  private static final int TAB_WIDTH = 8;

  private record Fill(int offset, int character) {}

  private final StringBuilder text = new StringBuilder(64);
  private final Deque<Fill> fills = new ArrayDeque<>(1);
  private final int greatestCode;
  private final @Nullable Output destination;
  private int precedingCode;

  /** The column at {@link #measured}, up to which the text has been looked at. */
  private int column;

  private int measured;
  private int lastStop;

  /** Text that stands alone. */
  Columns() {
    greatestCode = Character.MAX_CODE_POINT;
    precedingCode = '\n';
    destination = null;
  }

  /** Text that goes on from what a stream holds. */
  Columns(Output destination) {
    this.destination = destination;
    column = destination.linePosition();
    lastStop = column;
    greatestCode = destination.encoding().greatestCode();
    precedingCode = destination.lastCode();
  }

  /** The greatest code that the destination can hold. */
  int greatestCode() {
    return greatestCode;
  }

  int lastCode() {
    return text.isEmpty() ? precedingCode : text.codePointBefore(text.length());
  }

  void add(String more) {
    text.append(more);
  }

  String text() {
    return text.toString();
  }

  /**
   * Writes the text so far, and returns its stream for a goal to write more. Returns null if there
   * is no stream, or if the text is still to be padded.
   */
  @Nullable Output handOver() {
    column();
    if (destination == null || !fills.isEmpty()) {
      return null;
    }
    String written = text.toString();
    text.setLength(0);
    measured = 0;
    destination.write(written);
    return destination;
  }

  /** Goes on from what a goal has written to the stream, which was at this line before. */
  void takeBack(Output stream, int line) {
    column = stream.linePosition();
    precedingCode = stream.lastCode();
    if (stream.line() != line) {
      lastStop = 0;
    }
  }

  int column() {
    while (measured < text.length()) {
      int character = text.codePointAt(measured);
      measured += Character.charCount(character);
      if (character == '\n' || character == '\r') {
        column = 0;
        lastStop = 0;
        while (!fills.isEmpty() && fills.getFirst().offset() < measured) {
          fills.removeFirst();
        }
      } else {
        column = character == '\t' ? (column | (TAB_WIDTH - 1)) + 1 : column + 1;
      }
    }
    return column;
  }

  int lastStop() {
    column();
    return lastStop;
  }

  void fillHere(int character) {
    fills.add(new Fill(text.length(), character));
  }

  /** Pads the text since the last stop so that it ends at this column, unless it is past it. */
  void stopAt(int target) {
    int padding = Math.max(0, target - column());
    if (fills.isEmpty()) {
      fillHere(' ');
    }
    int start = fills.getFirst().offset();
    String unpadded = text.substring(start);
    text.setLength(start);
    int count = fills.size();
    while (!fills.isEmpty()) {
      int share = padding / count + (fills.size() <= padding % count ? 1 : 0);
      Fill fill = fills.removeFirst();
      int end = fills.isEmpty() ? unpadded.length() : fills.getFirst().offset() - start;
      text.append(Character.toString(fill.character()).repeat(share));
      text.append(unpadded, fill.offset() - start, end);
    }
    column += padding;
    measured = text.length();
    lastStop = column;
  }
}
