package dev.hornbeam.builtin.format;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Keyword;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.stream.StreamSelectionBuiltins;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Encoding;
import dev.hornbeam.io.Input;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Surrogates;
import dev.hornbeam.term.Term;

/** The parsers of `library(sgml)`. */
@Needs({})
public final class MarkupBuiltins {
  private MarkupBuiltins() {}

  /**
   * `Content` is the document in `Stream`. `Dialect` is `xml`, `html` or `sgml`. `TextType` and
   * `ValueType` are `atom` or `string`.
   */
  @Deterministic("$markup_read(+Stream, +Dialect, +Space, +TextType, +ValueType, -Content)")
  public static boolean read(
      Machine machine,
      Term stream,
      Term dialect,
      Term space,
      Term textType,
      Term valueType,
      Term content) {
    Input input = StreamSelectionBuiltins.streams(machine).input(stream);
    boolean isHtml = Require.atom(dialect) == Atom.of("html");
    Atom string = Atom.of("string");
    ContentBuilder builder =
        new ContentBuilder(
            Keyword.parse(space, ContentBuilder.Space.values(), "space", space),
            isHtml,
            textType == string,
            valueType == string);
    if (dialect == Atom.of("xml")) {
      XmlReader.read(machine, input, builder);
    } else {
      OptionalLibrary.JSOUP.require();
      HtmlReader.read(machine, input, isHtml, builder);
    }
    return machine.unify(content, builder.content());
  }

  /**
   * The string `Quoted` is `Text` with a reference for each of the `Marks`, and for each character
   * that `Encoding` lacks. A character that XML cannot hold at all is an error.
   */
  @Deterministic("$markup_quote(+Text, +Marks, +Encoding, -Quoted)")
  public static boolean quote(Machine machine, Term text, Term marks, Term encoding, Term quoted) {
    String special = Require.text(marks).text();
    Encoding target = Encoding.named(encoding);
    StringBuilder result = new StringBuilder();
    for (int code : Require.text(text).text().codePoints().toArray()) {
      if ((code < ' ' && "\t\n\r".indexOf(code) < 0) || Surrogates.isHalf(code)) {
        throw Errors.domain("xml_character", Int.of(code));
      } else if (special.indexOf(code) < 0 && target.represents(code)) {
        result.appendCodePoint(code);
      } else {
        result.append(reference(code));
      }
    }
    return machine.unify(quoted, Str.of(result.toString()));
  }

  private static String reference(int code) {
    return switch (code) {
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '&' -> "&amp;";
      case '"' -> "&quot;";
      case '\n' -> "&#xA;";
      default -> "&#" + code + ";";
    };
  }
}
