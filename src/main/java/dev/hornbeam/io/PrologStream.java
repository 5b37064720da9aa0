package dev.hornbeam.io;

import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.PrologError;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What input and output streams share: their options, and the count of what has passed. */
public abstract sealed class PrologStream extends Handle permits Input, Output {
  private static final int TAB_WIDTH = 8;

  private final Mode mode;
  private long serial;
  private @Nullable Atom fileName;
  private @Nullable Process command;
  private Encoding encoding = Encoding.UTF8;
  private Newline newline = Newline.POSIX;
  private EofAction eofAction = EofAction.EOF_CODE;
  private boolean binary;
  private boolean terminal;
  private boolean repositionable;
  private boolean byteOrderMark;
  private boolean closed;

  private long characters;
  private int line = 1;
  private int linePosition;

  /** The session that opened this stream. No other may use it. */
  @Nullable Session owner;

  PrologStream(Mode mode) {
    this.mode = mode;
  }

  @Override
  public final String kind() {
    return "stream";
  }

  @Override
  public final long serial() {
    return serial;
  }

  final void setSerial(long number) {
    serial = number;
  }

  /** What the stream was opened for. */
  public final Mode mode() {
    return mode;
  }

  /** The name under which its file was opened, or null if it has none. */
  public final @Nullable Atom fileName() {
    return fileName;
  }

  /** Sets the file that messages about this stream name. */
  public final void setFileName(Atom name) {
    fileName = name;
  }

  /** The process that this stream reads from, if it is a pipe. */
  public final @Nullable Process command() {
    return command;
  }

  final void setCommand(Process process) {
    command = process;
  }

  /** The encoding of the next character. */
  public final Encoding encoding() {
    return encoding;
  }

  /** Changes the encoding from the next character on. */
  public final void setEncoding(Encoding next) {
    encoding = next;
    conversionChanged();
  }

  /** How the ends of lines are treated. */
  public final Newline newline() {
    return newline;
  }

  /** Changes how the ends of lines are treated from the next character on. */
  public final void setNewline(Newline next) {
    newline = next;
    conversionChanged();
  }

  abstract void conversionChanged();

  /** What reading past the end does. */
  public final EofAction eofAction() {
    return eofAction;
  }

  /** Sets what reading past the end does. */
  public final void setEofAction(EofAction action) {
    eofAction = action;
  }

  /** Whether this is a stream of bytes rather than of characters. */
  public final boolean isBinary() {
    return binary;
  }

  /** Changes the type, and gives the stream the usual encoding of its new type. */
  public final void setBinary(boolean bytes) {
    if (binary != bytes) {
      binary = bytes;
      setEncoding(bytes ? Encoding.OCTET : Encoding.UTF8);
    }
  }

  /** Whether a person is at the other end. */
  public final boolean isTerminal() {
    return terminal;
  }

  /** Says whether a person is at the other end. */
  public final void setTerminal(boolean interactive) {
    terminal = interactive;
  }

  /** Whether {@link #moveTo} may be called. */
  public final boolean isRepositionable() {
    return repositionable;
  }

  /** Forbids {@link #moveTo}, as the option {@code reposition(false)} does. */
  public final void forbidRepositioning() {
    repositionable = false;
  }

  final void allowRepositioning() {
    repositionable = true;
  }

  /** Whether the stream starts with a byte order mark. */
  public final boolean hasByteOrderMark() {
    return byteOrderMark;
  }

  /** Notes that a byte order mark has passed, which counts as no character. */
  final void passedByteOrderMark() {
    byteOrderMark = true;
  }

  /** Counts a line end other than LF, for a reader whose format has such. */
  public final void countLine() {
    line++;
  }

  /** The line of the next character, counted from 1. */
  public final int line() {
    return line;
  }

  /** The column of the next character, counted from 0 with a tab stop every 8. */
  public final int linePosition() {
    return linePosition;
  }

  /** Renumbers the current column. */
  public final void setLinePosition(int column) {
    linePosition = column;
  }

  final long characterCount() {
    return characters;
  }

  /** The place of the next character. */
  public final Position position() {
    return new Position(characters, line, linePosition, byteOffset());
  }

  /** Goes to a place in a repositionable stream. */
  public final void moveTo(Position position) {
    try {
      seek(position.bytes());
    } catch (IOException cause) {
      throw failure("seek", cause);
    }
    characters = position.characters();
    line = position.line();
    linePosition = position.linePosition();
  }

  /** The number of bytes in a repositionable stream. */
  public final long size() {
    try {
      return byteSize();
    } catch (IOException cause) {
      throw failure("seek", cause);
    }
  }

  abstract long byteOffset();

  abstract long byteSize() throws IOException;

  abstract void seek(long offset) throws IOException;

  /** Counts characters that each take one column. */
  final void advanceColumns(int count) {
    characters += count;
    linePosition += count;
  }

  /** Counts one character or byte. */
  final void advance(int code) {
    characters++;
    if (code > '\r') {
      linePosition++;
      return;
    }
    if (code == '\n') {
      line++;
    }
    linePosition =
        switch (code) {
          case '\n', '\r' -> 0;
          case '\t' -> linePosition + TAB_WIDTH - linePosition % TAB_WIDTH;
          case '\b' -> Math.max(0, linePosition - 1);
          default -> linePosition + 1;
        };
  }

  /** Whether the stream has been closed. */
  public final boolean isClosed() {
    return closed;
  }

  /** Frees the file, even if it raises. A stream that is in {@link Streams} is closed there. */
  public final void close() {
    if (closed) {
      return;
    }
    closed = true;
    try {
      release();
    } catch (IOException cause) {
      throw failure(mode == Mode.READ ? "read" : "write", cause);
    }
  }

  /** The bytes that this stream holds in memory. */
  abstract int bufferSize();

  abstract void release() throws IOException;

  final PrologError failure(String operation, IOException cause) {
    return failure(operation, String.valueOf(cause.getMessage()));
  }

  final PrologError failure(String operation, String cause) {
    return PrologError.of(Compound.of("io_error", Atom.of(operation), this)).because(cause);
  }
}
