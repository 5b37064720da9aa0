package dev.hornbeam.io;

import dev.hornbeam.syntax.CharacterSource;
import dev.hornbeam.syntax.UnclosedQuotes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An input stream. Bytes stay in its window until their character is read, and characters that were
 * only peeked at are a cache over them, which can be dropped at any time.
 */
public final class Input extends PrologStream implements CharacterSource {
  private final ByteWindow bytes;

  /** Results of {@link Decoder} for the next characters, from {@link #first} on. */
  private int[] peeked = new int[8];

  private int first;
  private int peekedCount;
  private int peekedBytes;

  /** Knowledge of the peeked characters, which is dropped with them. */
  private @Nullable UnclosedQuotes unclosedQuotes;

  private boolean extendsAscii = true;
  private boolean pastEnd;

  private Input(ByteWindow bytes) {
    super(Mode.READ);
    this.bytes = bytes;
  }

  /** A text stream, in UTF-8, that reads from a Java stream and closes it in the end. */
  public static Input of(InputStream source) {
    return new Input(new ByteWindow(source));
  }

  /** A stream that reads this text. */
  public static Input of(String text) {
    Input input = new Input(new ByteWindow(text.getBytes(StandardCharsets.UTF_8)));
    input.allowRepositioning();
    return input;
  }

  /**
   * Sets this stream up for program text: a byte order mark is obeyed, and every line end is LF.
   */
  public Input asSource() {
    setNewline(Newline.DETECT);
    skipByteOrderMark();
    return this;
  }

  /** If a byte order mark is next, passes over it and takes the encoding that it shows. */
  public void skipByteOrderMark() {
    Encoding marked =
        switch (byteAt(0)) {
          case 0xEF -> Encoding.UTF8;
          case 0xFE -> Encoding.UTF16BE;
          case 0xFF -> Encoding.UTF16LE;
          default -> null;
        };
    if (marked != null) {
      int decoded = decode(0, marked);
      if (Decoder.code(decoded) == Encoding.BYTE_ORDER_MARK) {
        bytes.skip(Decoder.width(decoded));
        setEncoding(marked);
        passedByteOrderMark();
      }
    }
  }

  @Override
  public int peek(int ahead) {
    int code = extendsAscii ? bytes.plainAt(ahead) : -1;
    return code >= 0 ? code : peekDecoded(ahead);
  }

  private int peekDecoded(int ahead) {
    while (peekedCount <= ahead) {
      if (!peekFurther()) {
        return -1;
      }
    }
    return Decoder.code(peeked[first + ahead]);
  }

  @Override
  public int read() {
    int code = peekedCount == 0 && extendsAscii ? bytes.plainAt(0) : -1;
    if (code >= 0) {
      bytes.skip(1);
    } else if (peekedCount > 0 || peekFurther()) {
      code = takePeeked();
    } else {
      return readEnd();
    }
    advance(code);
    return code;
  }

  @Override
  public String read(int count) {
    if (!isPrintable(count)) {
      return CharacterSource.super.read(count);
    }
    String text = bytes.plainText(count);
    skipPrintable(count);
    return text;
  }

  @Override
  public void skip(int count) {
    if (isPrintable(count)) {
      skipPrintable(count);
    } else {
      CharacterSource.super.skip(count);
    }
  }

  @Override
  public int endOfAscii(int[] table, int bits, int from) {
    return extendsAscii ? bytes.endOfPlain(table, bits, from) : from;
  }

  /** Whether this many characters ahead each take one byte and one column. */
  private boolean isPrintable(int count) {
    return peekedCount == 0 && extendsAscii && bytes.arePrintable(count);
  }

  private void skipPrintable(int count) {
    bytes.skip(count);
    advanceColumns(count);
  }

  @Override
  public int column() {
    return linePosition();
  }

  @Override
  public long offset() {
    return characterCount();
  }

  @Override
  public UnclosedQuotes unclosedQuotes() {
    if (unclosedQuotes == null) {
      unclosedQuotes = new UnclosedQuotes();
    }
    return unclosedQuotes;
  }

  /** The next byte, or -1 at the end. It stays unread. */
  public int peekByte() {
    return byteAt(0);
  }

  /** Reads a byte, or -1 at the end. */
  public int readByte() {
    int value = byteAt(0);
    if (value < 0) {
      return readEnd();
    }
    forgetPeeked();
    bytes.skip(1);
    advance(value);
    return value;
  }

  /** Whether the end of the stream has been read, and not just reached. */
  public boolean isPastEnd() {
    return pastEnd;
  }

  /** Whether a peek is sure not to wait. */
  public boolean isReady() {
    return isRepositionable() || bytes.isReady();
  }

  /**
   * Decodes the next characters into a block, and leaves them unread. It waits only for the first.
   * The block must have room for one char more than the limit.
   */
  Peeked peekInto(char[] block, int limit) {
    int chars = 0;
    int width = 0;
    while (chars < limit && (chars == 0 || bytes.isAtHand(width))) {
      int plain = extendsAscii ? bytes.copyPlain(width, block, chars, limit) : 0;
      int decoded = plain > 0 ? 0 : decode(width, encoding());
      if (decoded == Decoder.END) {
        break;
      }
      chars += plain > 0 ? plain : Character.toChars(Decoder.code(decoded), block, chars);
      width += plain > 0 ? plain : Decoder.width(decoded);
    }
    return new Peeked(chars, width);
  }

  /** Passes over all that {@link #peekInto} put in a block. */
  void skip(char[] block, Peeked peek) {
    forgetPeeked();
    bytes.skip(peek.bytes);
    for (int i = 0; i < peek.chars; i++) {
      if (!Character.isLowSurrogate(block[i])) {
        advance(block[i]);
      }
    }
  }

  private int readEnd() {
    if (eofAction() == EofAction.RESET) {
      bytes.reopen();
    } else {
      pastEnd = true;
    }
    return -1;
  }

  private boolean peekFurther() {
    int decoded = decode(peekedBytes, encoding());
    if (decoded == Decoder.END) {
      return false;
    }
    if (first + peekedCount == peeked.length) {
      int capacity = peekedCount > first ? Capacity.doubled(peeked.length) : peeked.length;
      peeked = Arrays.copyOfRange(peeked, first, first + capacity);
      first = 0;
    }
    peeked[first + peekedCount++] = decoded;
    peekedBytes += Decoder.width(decoded);
    return true;
  }

  private int takePeeked() {
    int decoded = peeked[first];
    first = --peekedCount == 0 ? 0 : first + 1;
    peekedBytes -= Decoder.width(decoded);
    bytes.skip(Decoder.width(decoded));
    return Decoder.code(decoded);
  }

  private void forgetPeeked() {
    first = 0;
    peekedCount = 0;
    peekedBytes = 0;
    unclosedQuotes = null;
  }

  private int decode(int offset, Encoding encoding) {
    try {
      return Decoder.decode(bytes, offset, encoding, newline());
    } catch (IOException cause) {
      throw failure("read", cause);
    }
  }

  private int byteAt(int offset) {
    try {
      return bytes.at(offset);
    } catch (IOException cause) {
      throw failure("read", cause);
    }
  }

  @Override
  void conversionChanged() {
    extendsAscii = encoding().extendsAscii();
    forgetPeeked();
  }

  @Override
  long byteOffset() {
    return bytes.offset();
  }

  @Override
  long byteSize() throws IOException {
    return bytes.size();
  }

  @Override
  void seek(long offset) throws IOException {
    bytes.seek(offset);
    forgetPeeked();
    pastEnd = false;
  }

  @Override
  void release() throws IOException {
    bytes.close();
  }

  @Override
  int bufferSize() {
    return bytes.capacity();
  }

  /** The size of some text, in Java chars and in the stream. */
  record Peeked(int chars, int bytes) {}
}
