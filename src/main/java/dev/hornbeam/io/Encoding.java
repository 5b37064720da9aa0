package dev.hornbeam.io;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Surrogates;
import dev.hornbeam.term.Term;
import java.util.Locale;

/** The ways in which a stream turns characters into bytes. */
public enum Encoding {
  /** On input, a byte that is not valid UTF-8 stands for its character in Windows-1252. */
  UTF8(Character.MAX_CODE_POINT),
  UTF16BE(Character.MAX_CODE_POINT),
  UTF16LE(Character.MAX_CODE_POINT),
  ISO_LATIN_1(0xFF),
  OCTET(0xFF),
  ASCII(0x7F);

  /** The character that, at the start of a file, tells its encoding. */
  public static final int BYTE_ORDER_MARK = 0xFEFF;

  private final int greatestCode;

  Encoding(int greatestCode) {
    this.greatestCode = greatestCode;
  }

  /** The encoding that a dereferenced term names, as in {@code encoding(utf8)}. */
  public static Encoding named(Term name) {
    if (!(name instanceof Atom atom)) {
      throw Errors.expected("atom", name);
    }
    return switch (atom.text().toLowerCase(Locale.ROOT)) {
      case "utf8", "utf-8", "text", "default" -> UTF8;
      case "utf16be", "utf-16be", "unicode_be" -> UTF16BE;
      case "utf16le", "utf-16le", "unicode_le" -> UTF16LE;
      case "iso_latin_1", "iso-8859-1" -> ISO_LATIN_1;
      case "octet" -> OCTET;
      case "ascii" -> ASCII;
      default -> throw Errors.domain("encoding", name);
    };
  }

  /** Whether there are bytes for this character. */
  public boolean represents(int code) {
    return code <= greatestCode && !Surrogates.isHalf(code);
  }

  /** The greatest code for which there are bytes. */
  public int greatestCode() {
    return greatestCode;
  }

  /** Whether every character is one byte. */
  public boolean isSingleByte() {
    return greatestCode <= 0xFF;
  }

  /** Whether each ASCII character is the one byte with its code. */
  boolean extendsAscii() {
    return this != UTF16BE && this != UTF16LE;
  }
}
