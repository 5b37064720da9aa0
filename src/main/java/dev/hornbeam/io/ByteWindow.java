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

  /** Null if the buffer holds the whole source. */
  private final @Nullable InputStream source;

  private byte[] buffer;
  private int start;
  private int end;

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

  /** The next byte if it is at hand and ASCII, and otherwise a negative number. */
  int nextAscii() {
    return start < end ? buffer[start] : -1;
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
    start = 0;
    end = unread;
  }
}
