package dev.hornbeam.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Passes output on, and keeps the start of what each test prints for its report. */
final class OutputTranscript extends OutputStream {
  private static final int MAX_BYTES = 1 << 16;

  private final OutputStream target;
  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private boolean isCut;

  OutputTranscript(OutputStream target) {
    this.target = target;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    target.write(bytes, offset, length);
    int room = MAX_BYTES - kept.size();
    kept.write(bytes, offset, Math.min(length, room));
    isCut |= length > room;
  }

  @Override
  public void flush() throws IOException {
    target.flush();
  }

  /** What has been printed since the last call. */
  String take() {
    String text = kept.toString(StandardCharsets.UTF_8) + (isCut ? "\n[the rest is left out]" : "");
    kept.reset();
    isCut = false;
    return text;
  }
}
