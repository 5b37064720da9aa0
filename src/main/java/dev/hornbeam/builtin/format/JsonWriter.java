package dev.hornbeam.builtin.format;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Output;
import dev.hornbeam.load.Messages;
import dev.hornbeam.syntax.FloatText;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.BigInt;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import dev.hornbeam.term.walk.StandardOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a term as JSON, laid out exactly as SWI-Prolog does it, since programs compare that text.
 * An array or object goes on one line if it fits the width, and otherwise has a line for each item.
 */
final class JsonWriter {
  private static final Functor OBJECT = Functor.of("json", 1);
  private static final Functor AS_TEXT = Functor.of("#", 1);
  private static final int MAX_SIZE = 1 << 16;

  private final Machine machine;
  private final Output output;
  private final JsonStyle style;
  private final int margin;
  private final int width;
  private final int step;
  private final int tab;
  private final boolean serializesUnknown;

  JsonWriter(Machine machine, Output output, JsonStyle style, Compound layout, boolean unknown) {
    this.machine = machine;
    this.output = output;
    this.style = style;
    this.margin = size(layout.arg(0));
    this.width = size(layout.arg(1));
    this.step = size(layout.arg(2));
    this.tab = size(layout.arg(3));
    this.serializesUnknown = unknown;
  }

  private static int size(Term term) {
    return (int) Math.min(Require.natural(term), MAX_SIZE);
  }

  void write(Term term) {
    write(term, margin, 0, width == 0);
  }

  private void write(Term term, int indent, int depth, boolean flat) {
    List<Item> items = items(term);
    if (items == null) {
      output.write(scalar(term));
      return;
    }
    Nesting.check(depth + 1);
    machine.poll();
    boolean isArray = term instanceof Cons || term == Atom.NIL;
    boolean fits = flat || roomAfter(items, width - indent, depth) >= 0;
    if (output.linePosition() > indent) {
      output.write(' ');
    }
    output.write(isArray ? '[' : '{');
    for (int i = 0; i < items.size(); i++) {
      if (i > 0) {
        output.write(fits ? ", " : ",");
      }
      if (!fits) {
        newLine(indent + step);
      }
      Item item = items.get(i);
      if (item.key != null) {
        output.write(quoted(item.key));
        output.write(':');
      }
      write(item.value, fits ? indent : indent + step, depth + 1, fits);
    }
    if (!fits) {
      newLine(indent);
    } else if (isArray && !items.isEmpty()) {
      output.write(' ');
    }
    output.write(isArray ? ']' : '}');
  }

  private void newLine(int indent) {
    output.write('\n');
    output.write(
        tab > 1 ? "\t".repeat(indent / tab) + " ".repeat(indent % tab) : " ".repeat(indent));
  }

  /** The columns that are left after these items. It stops counting once none are. */
  private int roomAfter(List<Item> items, int room, int depth) {
    Nesting.check(depth);
    int left = room - 2 * Math.max(1, items.size());
    for (int i = 0; i < items.size() && left >= 0; i++) {
      Item item = items.get(i);
      left -= item.key == null ? 0 : item.key.length() + 4;
      List<Item> inner = items(item.value);
      left = inner == null ? left - width(item.value) : roomAfter(inner, left, depth + 1);
    }
    return left;
  }

  /** The columns that a term takes on one line, without counting its escapes. */
  private int width(Term term) {
    return term instanceof Text text && constant(term) == null
        ? text.length() + 2
        : scalar(term).length();
  }

  /** The items of an array or object, or null for another term. */
  private @Nullable List<Item> items(Term term) {
    if (term.isAtomic() && (term != Atom.NIL || constant(term) != null)) {
      return null;
    }
    List<Item> items = new ArrayList<>();
    if (term instanceof Cons || term == Atom.NIL) {
      for (Term value : Lists.items(term)) {
        items.add(new Item(null, value));
      }
    } else if (term instanceof Compound dict && Dict.is(dict)) {
      if (style.tagKey() != Atom.EMPTY && Dict.tag(dict) instanceof Atom tag) {
        items.add(item(style.tagKey(), Str.of(tag.text())));
      }
      for (int i = 0; i < Dict.size(dict); i++) {
        items.add(item(Dict.key(dict, i), Dict.value(dict, i)));
      }
    } else if (term instanceof Compound object && object.is(OBJECT)) {
      for (Term pair : Lists.items(object.arg(0))) {
        items.add(pair(pair));
      }
    } else {
      return null;
    }
    return items;
  }

  private static Item pair(Term term) {
    if (term instanceof Compound pair && (pair.is(Functor.EQUALS) || pair.is(Functor.PAIR))) {
      return item(pair.arg(0), pair.arg(1));
    } else if (term instanceof Compound pair && pair.arity() == 1) {
      return item(pair.name(), pair.arg(0));
    }
    throw Errors.expected("pair", term);
  }

  private static Item item(Term key, Term value) {
    return new Item(Require.atomicText(key).text(), value);
  }

  private @Nullable String constant(Term term) {
    if (StandardOrder.identical(term, style.trueTerm())) {
      return "true";
    } else if (StandardOrder.identical(term, style.falseTerm())) {
      return "false";
    }
    return StandardOrder.identical(term, style.nullTerm()) ? "null" : null;
  }

  private String scalar(Term term) {
    String constant = constant(Require.bound(term));
    if (constant != null) {
      return constant;
    } else if (term instanceof Text text) {
      return quoted(text.text());
    } else if (term instanceof Int || term instanceof BigInt) {
      return term.toString();
    } else if (term instanceof Num number && Double.isFinite(number.doubleValue())) {
      return FloatText.of(number.doubleValue(), Dialect.DEFAULT);
    } else if (term instanceof Compound marked && marked.is(AS_TEXT)) {
      return written(marked.arg(0));
    } else if (serializesUnknown) {
      return written(term);
    }
    throw Errors.type("json_term", term);
  }

  private String written(Term term) {
    return quoted(
        term instanceof Text text ? text.text() : Messages.quoted(Session.of(machine), term));
  }

  /** The slash of {@code </} is escaped, so that the text cannot end an HTML script. */
  private String quoted(String text) {
    StringBuilder result = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); ) {
      int code = text.codePointAt(i);
      int escape = code > '\\' ? -1 : "\"\\\b\f\n\r\t".indexOf(code);
      if (escape >= 0) {
        result.append('\\').append("\"\\bfnrt".charAt(escape));
      } else if (code == '/' && i > 0 && text.charAt(i - 1) == '<') {
        result.append("\\/");
      } else if (code < ' ' || !output.encoding().represents(code)) {
        for (char unit : Character.toChars(code)) {
          result.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
      } else {
        result.appendCodePoint(code);
      }
      i += Character.charCount(code);
    }
    return result.append('"').toString();
  }

  private record Item(@Nullable String key, Term value) {}
}
