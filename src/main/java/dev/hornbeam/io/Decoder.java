package dev.hornbeam.io;

import dev.hornbeam.term.Surrogates;
import java.io.IOException;

/**
 * Finds the character at a place in a {@link ByteWindow}. The result is one int that holds both its
 * code and its width in bytes, or {@link #END}.
 */
final class Decoder {
  static final int END = -1;

  private static final int WIDTH_BITS = 3;
  private static final int REPLACEMENT = 0xFFFD;

  /** Bytes 80 to 9F in Windows-1252. The five that it leaves out keep their Latin-1 meaning. */
  private static final String WINDOWS_1252 =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

  private Decoder() {}

  /** The code in a result, which is -1 for {@link #END}. */
  static int code(int decoded) {
    return decoded >> WIDTH_BITS;
  }

  /** The number of bytes in a result other than {@link #END}. */
  static int width(int decoded) {
    return decoded & ((1 << WIDTH_BITS) - 1);
  }

  static int decode(ByteWindow bytes, int offset, Encoding encoding, Newline newline)
      throws IOException {
    int decoded = character(bytes, offset, encoding);
    if (code(decoded) != '\r' || newline == Newline.POSIX) {
      return decoded;
    }
    int width = width(decoded);
    if (code(character(bytes, offset + width, encoding)) == '\n') {
      return result('\n', 2 * width);
    }
    return newline == Newline.DETECT ? result('\n', width) : decoded;
  }

  private static int result(int code, int width) {
    return code << WIDTH_BITS | width;
  }

  private static int character(ByteWindow bytes, int offset, Encoding encoding) throws IOException {
    int first = bytes.at(offset);
    if (first < 0) {
      return END;
    }
    if (encoding == Encoding.UTF8 && first >= 0x80) {
      return utf8(bytes, offset, first);
    }
    return encoding.extendsAscii()
        ? result(first, 1)
        : utf16(bytes, offset, encoding == Encoding.UTF16BE);
  }

  private static int utf8(ByteWindow bytes, int offset, int first) throws IOException {
    int width = Integer.numberOfLeadingZeros(~first << 24);
    if (width < 2 || width > 4) {
      return strayByte(first);
    }
    int code = first & (0x7F >> width);
    for (int i = 1; i < width; i++) {
      int next = bytes.at(offset + i);
      if ((next & 0xC0) != 0x80) {
        return strayByte(first);
      }
      code = code << 6 | (next & 0x3F);
    }
    boolean valid =
        Encoder.utf8Width(code) == width
            && Character.isValidCodePoint(code)
            && !Surrogates.isHalf(code);
    return valid ? result(code, width) : strayByte(first);
  }

  private static int strayByte(int value) {
    return result(value < 0xA0 ? WINDOWS_1252.charAt(value - 0x80) : value, 1);
  }

  private static int utf16(ByteWindow bytes, int offset, boolean bigEndian) throws IOException {
    int unit = unit(bytes, offset, bigEndian);
    if (unit < 0) {
      return result(REPLACEMENT, 1);
    }
    if (Character.isHighSurrogate((char) unit)) {
      char low = (char) unit(bytes, offset + 2, bigEndian);
      if (Character.isLowSurrogate(low)) {
        return result(Character.toCodePoint((char) unit, low), 4);
      }
    }
    return result(Surrogates.isHalf(unit) ? REPLACEMENT : unit, 2);
  }

  private static int unit(ByteWindow bytes, int offset, boolean bigEndian) throws IOException {
    int first = bytes.at(offset);
    int second = bytes.at(offset + 1);
    if (second < 0) {
      return -1;
    }
    return bigEndian ? first << 8 | second : second << 8 | first;
  }
}
