package dev.hornbeam.cli;

import dev.hornbeam.io.BlockSink;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Passes output on, and remembers the line that it has begun and not ended. */
final class LastLine extends BlockSink {
  /** More than any terminal is wide. */
  private static final int MAX_BYTES = 4096;

  private final OutputStream screen;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();

  LastLine(OutputStream screen) {
    this.screen = screen;
  }

  /** The line so far, which then counts as ended. */
  String take() {
    String text = line.toString(StandardCharsets.UTF_8);
    line.reset();
    return text;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    screen.write(bytes, offset, length);
    int end = offset + length;
    int start = end;
    while (start > offset && bytes[start - 1] != '\n' && bytes[start - 1] != '\r') {
      start--;
    }
    if (start > offset) {
      line.reset();
    }
    line.write(bytes, start, Math.min(end - start, MAX_BYTES - line.size()));
  }

  @Override
  public void flush() throws IOException {
    screen.flush();
  }
}
