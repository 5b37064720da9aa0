package dev.hornbeam.io;

/** Turns a character into bytes. */
final class Encoder {
  /** The most bytes that one character takes. */
  static final int GREATEST_WIDTH = 4;

  private Encoder() {}

  /** Stores a character that the encoding represents, and gives the index after it. */
  static int encode(int code, Encoding encoding, byte[] buffer, int index) {
    if (encoding == Encoding.UTF8 && code >= 0x80) {
      return utf8(code, buffer, index);
    }
    if (encoding.extendsAscii()) {
      buffer[index] = (byte) code;
      return index + 1;
    }
    int high = encoding == Encoding.UTF16BE ? 0 : 1;
    int next = index;
    for (char unit : Character.toChars(code)) {
      buffer[next + high] = (byte) (unit >> 8);
      buffer[next + 1 - high] = (byte) unit;
      next += 2;
    }
    return next;
  }

  static int utf8Width(int code) {
    if (code < 0x800) {
      return code < 0x80 ? 1 : 2;
    }
    return code < 0x10000 ? 3 : 4;
  }

  private static int utf8(int code, byte[] buffer, int index) {
    int width = utf8Width(code);
    int rest = code;
    for (int i = width - 1; i > 0; i--) {
      buffer[index + i] = (byte) (0x80 | (rest & 0x3F));
      rest >>= 6;
    }
    buffer[index] = (byte) (0xFF00 >> width | rest);
    return index + width;
  }
}
