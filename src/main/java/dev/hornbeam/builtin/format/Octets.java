package dev.hornbeam.builtin.format;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.Spelling;
import dev.hornbeam.io.Encoding;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Output;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Term;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** Converts between text and bytes, exactly as a stream in the same encoding would. */
final class Octets {
  private Octets() {}

  static byte[] of(String text, Encoding encoding) {
    if (!text.codePoints().allMatch(encoding::represents)) {
      throw Errors.representation("encoding");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Output output = Output.of(bytes);
    output.setEncoding(encoding);
    output.write(text);
    output.close();
    return bytes.toByteArray();
  }

  /** The bytes of any text, in the encoding that an atom names. */
  static byte[] of(Term text, Term encoding) {
    return of(Require.text(text).text(), Encoding.named(encoding));
  }

  static String text(byte[] bytes, Encoding encoding) {
    Input input = Input.of(new ByteArrayInputStream(bytes));
    input.setEncoding(encoding);
    StringBuilder text = new StringBuilder();
    for (int code = input.read(); code >= 0; code = input.read()) {
      text.appendCodePoint(code);
    }
    return text.toString();
  }

  static Term list(byte[] bytes) {
    return Spelling.codes(new String(bytes, StandardCharsets.ISO_8859_1), Atom.NIL);
  }
}
