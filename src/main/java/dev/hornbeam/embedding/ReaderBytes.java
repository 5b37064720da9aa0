package dev.hornbeam.embedding;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The text of a reader in UTF-8. It reads one character at a time, so it never waits for more. */
public final class ReaderBytes extends InputStream {
  private final Reader reader;
  private ByteBuffer pending = ByteBuffer.allocate(0);

  public ReaderBytes(Reader reader) {
    this.reader = reader;
  }

  @Override
  public int read() throws IOException {
    if (!pending.hasRemaining()) {
      int first = reader.read();
      if (first < 0) {
        return -1;
      }
      String text = String.valueOf((char) first);
      pending =
          StandardCharsets.UTF_8.encode(
              Character.isHighSurrogate((char) first) ? text + (char) reader.read() : text);
    }
    return Byte.toUnsignedInt(pending.get());
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int next = length == 0 ? -1 : read();
    if (next < 0) {
      return length == 0 ? 0 : -1;
    }
    bytes[offset] = (byte) next;
    return 1;
  }
}
