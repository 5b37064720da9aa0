package dev.hornbeam.builtin.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Converts the headers and bodies of requests and replies to and from terms. */
final class Messages {
  private static final Functor BYTES = Functor.of("bytes", 1);
  private static final Pattern TOKEN = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");
  private static final char DELETE = 0x7F;

  private Messages() {}

  /** A list of {@code Name-Value}, where {@code Content-Type} has the name {@code content_type}. */
  static Term pairs(Map<String, List<String>> headers) {
    List<Term> pairs = new ArrayList<>();
    headers.forEach(
        (name, values) -> {
          Atom key = Atom.of(name.toLowerCase(Locale.ROOT).replace('-', '_'));
          values.forEach(value -> pairs.add(Compound.of(Functor.PAIR, key, Atom.of(value))));
        });
    return Lists.of(pairs);
  }

  /** The headers in a list of {@code Name-Value}. */
  static List<Header> headers(Term pairs) {
    List<Header> headers = new ArrayList<>();
    for (Term item : Lists.items(pairs)) {
      if (!(item instanceof Compound pair && pair.is(Functor.PAIR))) {
        throw Errors.expected("pair", item);
      }
      headers.add(Header.of(Require.text(pair.arg(0)).text(), Require.text(pair.arg(1)).text()));
    }
    return headers;
  }

  /** The bytes of a list of parts. Each is text, for UTF-8, or {@code bytes(Text)}. */
  static byte[] body(Term parts) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (Term part : Lists.items(parts)) {
      if (part.is(BYTES)) {
        String bytes = Require.text(((Compound) part).arg(0)).text();
        if (!ISO_8859_1.newEncoder().canEncode(bytes)) {
          throw Errors.representation("byte");
        }
        body.writeBytes(bytes.getBytes(ISO_8859_1));
      } else {
        body.writeBytes(Require.text(part).text().getBytes(UTF_8));
      }
    }
    return body.toByteArray();
  }

  /**
   * A header that is safe to send.
   *
   * @param name a token
   * @param value one character for each byte, and no line end
   */
  record Header(String name, String value) {
    /**
     * Checks a header, and encodes its value in UTF-8. The JDK sends only the low byte of each
     * character, which would turn a letter such as U+010A into a line end.
     */
    static Header of(String name, String value) {
      if (!TOKEN.matcher(name).matches()) {
        throw Errors.domain("http_header_name", Atom.of(name));
      }
      if (value.chars().anyMatch(code -> (code < ' ' && code != '\t') || code == DELETE)) {
        throw Errors.domain("http_header_value", Atom.of(value));
      }
      return new Header(name, new String(value.getBytes(UTF_8), ISO_8859_1));
    }
  }
}
