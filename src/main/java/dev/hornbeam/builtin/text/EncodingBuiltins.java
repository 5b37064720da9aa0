package dev.hornbeam.builtin.text;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Encoding;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Newline;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Surrogates;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import dev.hornbeam.term.Var;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;

/** Converting between text and bytes. */
@Needs({})
public final class EncodingBuiltins {
  private static final long CELL_BYTES = 24;

  private EncodingBuiltins() {}

  /**
   * `Bytes` is the list of the bytes of `String` in `Encoding`, which is one that `open/4` takes. A
   * character that the encoding does not have is a representation error.
   */
  @Deterministic("string_bytes(?String, ?Bytes, +Encoding)")
  public static boolean stringBytes(Machine machine, Term string, Term bytes, Term encoding) {
    Encoding named = Encoding.named(encoding);
    if (string instanceof Var) {
      return machine.unify(string, decoded(Lists.toArray(bytes), named));
    } else if (string instanceof Num) {
      throw Errors.type("text", string);
    }
    byte[] encoded = encoded(Require.text(string), named);
    machine.reserve(CELL_BYTES * encoded.length);
    Term list = Atom.NIL;
    for (int i = encoded.length - 1; i >= 0; i--) {
      list = new Cons(Int.of(Byte.toUnsignedInt(encoded[i])), list);
    }
    return machine.unify(bytes, list);
  }

  private static byte[] encoded(Text text, Encoding encoding) {
    for (int i = 0; i < text.length(); i++) {
      if (!encoding.represents(text.codeAt(i))) {
        throw Errors.representation("encoding");
      }
    }
    return text.text()
        .getBytes(
            switch (encoding) {
              case UTF8 -> StandardCharsets.UTF_8;
              case UTF16BE -> StandardCharsets.UTF_16BE;
              case UTF16LE -> StandardCharsets.UTF_16LE;
              case ISO_LATIN_1, OCTET, ASCII -> StandardCharsets.ISO_8859_1;
            });
  }

  /** A stream decodes the bytes, so that faulty ones mean the same here as in a file. */
  private static Str decoded(Term[] items, Encoding encoding) {
    byte[] bytes = new byte[items.length];
    for (int i = 0; i < bytes.length; i++) {
      int code = Require.characterOrCode(items[i]);
      if (!Encoding.OCTET.represents(code)) {
        throw Errors.representation("encoding");
      }
      bytes[i] = (byte) code;
    }
    Input input = Input.of(new ByteArrayInputStream(bytes));
    input.setEncoding(encoding);
    input.setNewline(Newline.POSIX);
    StringBuilder text = new StringBuilder();
    while (input.peek(0) != Input.END) {
      Surrogates.append(text, input.read());
    }
    return Str.of(text.toString());
  }
}
