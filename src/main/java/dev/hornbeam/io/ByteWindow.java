package dev.hornbeam.io;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The unread bytes of a source, as far as they have been looked at. The source is asked for more
 * only when a byte beyond them is needed, so a terminal or pipe is never waited for too early.
 */
final class ByteWindow {
  private static final int INITIAL_CAPACITY = 8192;

  /** How many bytes are checked for being plain at a time. */
  private static final int PLAIN_STEP = 256;

  /** Null if the buffer holds the whole source. */
  private final @Nullable InputStream source;

  private byte[] buffer;
  private int start;
  private int end;

  /** The bytes from {@link #start} up to here, if any, are {@linkplain #plainAt plain}. */
  private int plainEnd;

  /** The offset in the source of the buffer's first byte. */
  private long base;

  /** A terminal reports its end only once, so the end is remembered. */
  private boolean exhausted;

  ByteWindow(InputStream source) {
    this.source = source;
    this.buffer = new byte[INITIAL_CAPACITY];
  }

  ByteWindow(byte[] contents) {
    this.source = null;
    this.buffer = contents;
    this.end = contents.length;
  }

  /**
   * The byte this far past the next one, if it is at hand and all bytes up to it are plain: ASCII,
   * and no carriage return. Otherwise -1.
   */
  int plainAt(int ahead) {
    return ahead < plainEnd - start || ahead < findPlain() ? buffer[start + ahead] : -1;
  }

  /** Looks further for plain bytes, and returns how many of the next ones are known to be so. */
  private int findPlain() {
    int at = Math.max(start, plainEnd);
    int limit = end - at > PLAIN_STEP ? at + PLAIN_STEP : end;
    while (at < limit && buffer[at] >= 0 && buffer[at] != '\r') {
      at++;
    }
    plainEnd = at;
    return at - start;
  }

  /** As {@link dev.hornbeam.syntax.CharacterSource#endOfAscii}, among the known plain bytes. */
  int endOfPlain(int[] table, int bits, int from) {
    byte[] bytes = buffer;
    int limit = plainEnd;
    int at = start + from;
    while (at < limit && bytes[at] >= ' ' && (table[bytes[at]] & bits) != 0) {
      at++;
    }
    return at - start;
  }

  /** Whether this many of the next bytes are known to be plain, and none is a control character. */
  boolean arePrintable(int count) {
    if (count > plainEnd - start) {
      return false;
    }
    for (int at = start + count - 1; at >= start; at--) {
      if (buffer[at] < ' ') {
        return false;
      }
    }
    return true;
  }

  /** The text of this many plain bytes. The constructor that takes a charset is far larger. */
  @SuppressWarnings("deprecation")
  String plainText(int count) {
    return new String(buffer, 0, start, count);
  }

  /** The byte this far past the next one, or -1 if the source ends before it. */
  int at(int ahead) throws IOException {
    while (ahead >= end - start) {
      if (!fill()) {
        return -1;
      }
    }
    return buffer[start + ahead] & 0xFF;
  }

  /** Passes over bytes that have been looked at. */
  void skip(int count) {
    start += count;
  }

  /** Whether the next byte, or the end, is known without asking the source. */
  boolean isReady() {
    return start < end || exhausted || source == null;
  }

  /** Copies the plain bytes from this far ahead to {@code block[from..limit)}, and counts them. */
  int copyPlain(int ahead, char[] block, int from, int limit) {
    int first = start + ahead;
    int most = Math.min(limit - from, end - first);
    int count = 0;
    while (count < most && buffer[first + count] >= 0 && buffer[first + count] != '\r') {
      block[from + count] = (char) buffer[first + count];
      count++;
    }
    return count;
  }

  /** Whether the byte this far past the next one has arrived. */
  boolean isAtHand(int ahead) {
    return ahead < end - start;
  }

  /** Forgets that the source has ended, so that it is asked again. */
  void reopen() {
    exhausted = false;
  }

  int capacity() {
    return buffer.length;
  }

  long offset() {
    return base + start;
  }

  long size() throws IOException {
    return source instanceof FileInputStream file ? file.getChannel().size() : end;
  }

  void seek(long offset) throws IOException {
    exhausted = false;
    plainEnd = 0;
    if (source instanceof FileInputStream file && (offset < base || offset > base + end)) {
      file.getChannel().position(offset);
      base = offset;
      end = 0;
    }
    start = (int) Math.min(offset - base, end);
  }

  void close() throws IOException {
    if (source != null) {
      source.close();
    }
  }

  private boolean fill() throws IOException {
    if (source == null || exhausted) {
      return false;
    }
    if (end == buffer.length) {
      makeRoom();
    }
    int count = source.read(buffer, end, buffer.length - end);
    exhausted = count < 0;
    end += Math.max(count, 0);
    return !exhausted;
  }

  private void makeRoom() {
    int unread = end - start;
    if (unread > buffer.length / 2) {
      buffer = Arrays.copyOf(buffer, Capacity.doubled(buffer.length));
    }
    System.arraycopy(buffer, start, buffer, 0, unread);
    base += start;
    plainEnd = 0;
    start = 0;
    end = unread;
  }
}
