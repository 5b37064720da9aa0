package dev.hornbeam.builtin.format;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Encoding;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;

/** The encodings of `library(base64)` and `library(uri)`. */
@Needs({})
public final class EncodingBuiltins {
  private static final Atom URL = Atom.of("url");

  private EncodingBuiltins() {}

  /** The string `Encoded` is the bytes of `Plain` in Base64. `Charset` is `classic` or `url`. */
  @Deterministic("$base64_encode(+Plain, +Encoding, +Charset, +Padding, -Encoded)")
  public static boolean base64Encode(
      Machine machine, Term plain, Term encoding, Term charset, Term padding, Term encoded) {
    Base64.Encoder padded = charset == URL ? Base64.getUrlEncoder() : Base64.getEncoder();
    Base64.Encoder encoder = Require.bool(padding) ? padded : padded.withoutPadding();
    return machine.unify(encoded, Str.of(encoder.encodeToString(Octets.of(plain, encoding))));
  }

  /** The converse, which takes text with or without padding. */
  @Deterministic("$base64_decode(+Encoded, +Encoding, +Charset, -Plain)")
  public static boolean base64Decode(
      Machine machine, Term encoded, Term encoding, Term charset, Term plain) {
    Base64.Decoder decoder = charset == URL ? Base64.getUrlDecoder() : Base64.getDecoder();
    try {
      byte[] bytes = decoder.decode(Require.text(encoded).text());
      return machine.unify(plain, Str.of(Octets.text(bytes, Encoding.named(encoding))));
    } catch (IllegalArgumentException fault) {
      throw Errors.syntax("illegal_base64").because(String.valueOf(fault.getMessage()));
    }
  }

  /**
   * The atom `Encoded` is `Text` with percent escapes for all but letters, digits, `-._~` and the
   * characters of `Kept`. If `Unicode` is true, characters beyond ASCII are kept too.
   */
  @Deterministic("$percent_encode(+Text, +Kept, +Unicode, -Encoded)")
  public static boolean percentEncode(
      Machine machine, Term text, Term kept, Term unicode, Term encoded) {
    String marks = "-._~" + Require.text(kept).text();
    boolean keepsUnicode = Require.bool(unicode);
    ByteArrayOutputStream result = new ByteArrayOutputStream();
    for (byte octet : Octets.of(Require.text(text).text(), Encoding.UTF8)) {
      if (octet < 0
          ? keepsUnicode
          : Character.isLetterOrDigit(octet) || marks.indexOf(octet) >= 0) {
        result.write(octet);
      } else {
        String escape = "%" + HexFormat.of().withUpperCase().toHexDigits(octet);
        result.writeBytes(escape.getBytes(StandardCharsets.US_ASCII));
      }
    }
    return machine.unify(encoded, Atom.of(result.toString(StandardCharsets.UTF_8)));
  }

  /** The converse. A `%` that starts no escape stays, and `+` is a space if `Plus` is true. */
  @Deterministic("$percent_decode(+Encoded, +Plus, -Text)")
  public static boolean percentDecode(Machine machine, Term encoded, Term plus, Term text) {
    boolean plusIsSpace = Require.bool(plus);
    byte[] bytes = Octets.of(Require.text(encoded).text(), Encoding.UTF8);
    ByteArrayOutputStream result = new ByteArrayOutputStream();
    int at = 0;
    while (at < bytes.length) {
      byte octet = bytes[at++];
      if (octet == '%'
          && at + 1 < bytes.length
          && HexFormat.isHexDigit(bytes[at])
          && HexFormat.isHexDigit(bytes[at + 1])) {
        result.write(
            HexFormat.fromHexDigit(bytes[at]) * 16 + HexFormat.fromHexDigit(bytes[at + 1]));
        at += 2;
      } else {
        result.write(octet == '+' && plusIsSpace ? ' ' : octet);
      }
    }
    return machine.unify(text, Atom.of(Octets.text(result.toByteArray(), Encoding.UTF8)));
  }
}
