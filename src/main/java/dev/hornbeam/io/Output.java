package dev.hornbeam.io;

import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Surrogates;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An output stream. Its buffer starts small, since most streams in memory hold a few words. */
public final class Output extends PrologStream {
  private static final int INITIAL_CAPACITY = 128;
  private static final int DRAINING_CAPACITY = 32768;

  /** Null if the buffer keeps everything. */
  private final @Nullable OutputStream sink;

  private byte[] buffer = new byte[INITIAL_CAPACITY];
  private int count;

  /** The offset in the sink of the buffer's first byte. */
  private long base;

  private Buffering buffering = Buffering.FULL;
  private Unrepresentable unrepresentable = Unrepresentable.ERROR;
  private boolean lineEnded;
  private int lastCode = '\n';

  /** Whether every ASCII character, LF included, is written as the byte with its code. */
  private boolean plain = true;

  /** Whether several threads may write, so that each write takes this object's monitor. */
  private boolean guarded;

  Output(@Nullable OutputStream sink, Mode mode, long offset) {
    super(mode);
    this.sink = sink;
    this.base = offset;
  }

  /** A text stream, in UTF-8, that writes to a Java stream and closes it in the end. */
  public static Output of(OutputStream sink) {
    return new Output(sink, Mode.APPEND, 0);
  }

  /** A stream that keeps what is written to it, for {@link #text()}. */
  public static Output inMemory() {
    return new Output(null, Mode.WRITE, 0);
  }

  /** All that was written to a stream in memory. */
  public synchronized String text() {
    return new String(buffer, 0, count, StandardCharsets.UTF_8);
  }

  /** Makes each write happen at one instant, since other threads may use this stream too. */
  void guard() {
    guarded = true;
  }

  /** When what is written is passed on. */
  public Buffering buffering() {
    return buffering;
  }

  /** Sets when what is written is passed on. */
  public void setBuffering(Buffering next) {
    buffering = next;
  }

  /** What is written for a character that the encoding lacks. */
  public Unrepresentable unrepresentable() {
    return unrepresentable;
  }

  /** Sets what is written for a character that the encoding lacks. */
  public void setUnrepresentable(Unrepresentable next) {
    unrepresentable = next;
  }

  /** The character that was written last, or LF if there is none. */
  public int lastCode() {
    return lastCode;
  }

  /** Writes one code point. */
  public void write(int code) {
    if (guarded) {
      synchronized (this) {
        writeCode(code);
      }
    } else {
      writeCode(code);
    }
  }

  private void writeCode(int code) {
    put(code);
    written();
  }

  /** Writes text. */
  public void write(CharSequence text) {
    if (guarded) {
      synchronized (this) {
        writeText(text);
      }
    } else {
      writeText(text);
    }
  }

  private void writeText(CharSequence text) {
    int length = text.length();
    int index = 0;
    while (index < length) {
      int code = Character.codePointAt(text, index);
      put(code);
      index += Character.charCount(code);
    }
    written();
  }

  /** Writes one byte, from 0 to 255. */
  public void writeByte(int value) {
    if (guarded) {
      synchronized (this) {
        storeByte(value);
      }
    } else {
      storeByte(value);
    }
  }

  private void storeByte(int value) {
    store(value);
    advance(value);
    written();
  }

  /** Writes the mark that tells readers the encoding, if that is one of Unicode's. */
  public void writeByteOrderMark() {
    if (!encoding().isSingleByte()) {
      encode(Encoding.BYTE_ORDER_MARK);
      passedByteOrderMark();
    }
  }

  /** Passes on all that was written. */
  public synchronized void flush() {
    try {
      drain();
    } catch (IOException cause) {
      throw failure("write", cause);
    }
  }

  private void put(int code) {
    if (code < 0x80 && plain) {
      store(code);
    } else if (!encoding().represents(code)) {
      putEscape(code);
      return;
    } else {
      if (code == '\n' && newline() == Newline.DOS) {
        encode('\r');
      }
      encode(code);
    }
    lineEnded |= code == '\n';
    lastCode = code;
    advance(code);
  }

  private void putEscape(int code) {
    String escape = unrepresentable.escape(code);
    if (escape == null) {
      throw Surrogates.isHalf(code)
          ? Errors.representation("code_point")
          : failure("write", "Encoding cannot represent character");
    }
    write(escape);
  }

  private void store(int value) {
    if (count == buffer.length) {
      makeRoom();
    }
    buffer[count++] = (byte) value;
  }

  private void encode(int code) {
    if (count + Encoder.GREATEST_WIDTH > buffer.length) {
      makeRoom();
    }
    count = Encoder.encode(code, encoding(), buffer, count);
  }

  private void makeRoom() {
    if (sink == null || buffer.length < DRAINING_CAPACITY) {
      if (owner != null) {
        owner.reserve(2L * buffer.length);
      }
      buffer = Arrays.copyOf(buffer, Capacity.doubled(buffer.length));
    } else {
      flush();
    }
  }

  private void written() {
    if (buffering == Buffering.FALSE || (buffering == Buffering.LINE && lineEnded)) {
      flush();
    }
  }

  /** The buffer is emptied even if the sink fails, so that one failure is reported once. */
  private void drain() throws IOException {
    lineEnded = false;
    if (sink != null && count > 0) {
      int length = count;
      count = 0;
      base += length;
      sink.write(buffer, 0, length);
      sink.flush();
    }
  }

  @Override
  void conversionChanged() {
    plain = encoding().extendsAscii() && newline() != Newline.DOS;
  }

  @Override
  long byteOffset() {
    return base + count;
  }

  @Override
  long byteSize() throws IOException {
    return drainedChannel().size();
  }

  @Override
  void seek(long offset) throws IOException {
    drainedChannel().position(offset);
    base = offset;
  }

  private FileChannel drainedChannel() throws IOException {
    if (!(sink instanceof FileOutputStream file)) {
      throw new IOException("Illegal seek");
    }
    drain();
    return file.getChannel();
  }

  @Override
  synchronized void release() throws IOException {
    try (sink) {
      drain();
    }
  }

  @Override
  int bufferSize() {
    return buffer.length;
  }
}
