package dev.hornbeam.builtin.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.hornbeam.builtin.Spelling;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.InputReader;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a term of Jackson's tokens. It accepts the same departures from JSON as SWI-Prolog. */
final class JsonReader {
  private static final int MAX_DIGITS = 100_000;
  private static final Functor OBJECT = Functor.of("json", 1);
  private static final Atom STRING = Atom.of("string");
  private static final Atom CODES = Atom.of("codes");

  private static final JsonFactory PARSERS =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .enable(JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Nesting.LIMIT)
                  .maxNumberLength(MAX_DIGITS)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private final Machine machine;
  private final Input input;
  private final InputReader source;
  private final JsonStyle style;
  private final Atom strings;
  private final Term defaultTag;

  JsonReader(Machine machine, Input input, JsonStyle style, Atom strings, Term defaultTag) {
    this.machine = machine;
    this.input = input;
    this.source = new InputReader(machine, input);
    this.style = style;
    this.strings = strings;
    this.defaultTag = defaultTag;
  }

  /** The next value, or null at the end of the stream if it may end here. */
  @Nullable Term read(boolean mayEnd) {
    try (JsonParser parser = PARSERS.createParser(source)) {
      return read(parser, mayEnd);
    } catch (IOException cause) {
      throw Errors.system(String.valueOf(cause.getMessage()));
    }
  }

  private @Nullable Term read(JsonParser parser, boolean mayEnd) throws IOException {
    try {
      JsonToken first = parser.nextToken();
      if (first == null && mayEnd) {
        return null;
      } else if (first == null) {
        throw new JsonParseException(parser, "Unexpected end-of-input");
      }
      Term value = value(parser, first);
      // Jackson takes the layout character that ends a number.
      source.stopAt(
          first.isNumeric() ? numberEnd(parser) : parser.currentLocation().getCharOffset());
      return value;
    } catch (JsonProcessingException fault) {
      source.stopAt(parser.currentLocation().getCharOffset());
      Term reason = Compound.of(OBJECT, Atom.of(reason(fault.getOriginalMessage())));
      throw source.syntaxError(reason, input.line(), input.linePosition());
    }
  }

  private static long numberEnd(JsonParser parser) throws IOException {
    return parser.currentTokenLocation().getCharOffset() + parser.getTextLength();
  }

  /** Jackson's message, without its advice to Java programmers. */
  private static String reason(String message) {
    if (message.startsWith("Unexpected end-of-input")) {
      return "unexpected_end_of_file";
    }
    return message.replaceAll(", from `.*`|: enable `.*| \\(for \\w+ starting at .*", "");
  }

  private Term value(JsonParser parser, JsonToken token) throws IOException {
    return switch (token) {
      case START_OBJECT -> style.dicts() ? dict(parser) : pairs(parser);
      case START_ARRAY -> array(parser);
      case VALUE_STRING -> string(parser.getText());
      case VALUE_NUMBER_INT ->
          parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
              ? Num.of(parser.getBigIntegerValue())
              : Int.of(parser.getLongValue());
      case VALUE_NUMBER_FLOAT -> real(parser);
      case VALUE_TRUE -> style.trueTerm();
      case VALUE_FALSE -> style.falseTerm();
      default -> style.nullTerm();
    };
  }

  private static Term real(JsonParser parser) throws IOException {
    double value = parser.getDoubleValue();
    if (Double.isInfinite(value)) {
      throw new JsonParseException(parser, "illegal_number");
    }
    return Real.of(value);
  }

  private Term string(String text) {
    if (strings == STRING) {
      return Str.of(text);
    }
    return strings == CODES ? Spelling.codes(text, Atom.NIL) : Atom.of(text);
  }

  private Term array(JsonParser parser) throws IOException {
    List<Term> items = new ArrayList<>();
    for (JsonToken next = parser.nextToken();
        next != JsonToken.END_ARRAY;
        next = parser.nextToken()) {
      items.add(value(parser, next));
    }
    return Lists.of(items);
  }

  private Term pairs(JsonParser parser) throws IOException {
    List<Term> pairs = new ArrayList<>();
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      pairs.add(Compound.of(Functor.EQUALS, Atom.of(key), value(parser, parser.nextToken())));
    }
    return Compound.of(OBJECT, Lists.of(pairs));
  }

  private Term dict(JsonParser parser) throws IOException {
    Term tag = defaultTag instanceof Var ? machine.newVar() : defaultTag;
    List<Map.Entry<Term, Term>> entries = new ArrayList<>();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      Atom key = Atom.of(name);
      JsonToken token = parser.nextToken();
      if (key == style.tagKey() && key != Atom.EMPTY && token == JsonToken.VALUE_STRING) {
        tag = Atom.of(parser.getText());
      } else {
        entries.add(Map.entry(key, value(parser, token)));
      }
    }
    try {
      return Dict.ofEntries(tag, entries);
    } catch (PrologError duplicateKey) {
      source.stopAt(parser.currentLocation().getCharOffset());
      String file = input.fileName() == null ? "" : " of " + input.fileName();
      throw duplicateKey
          .in(Functor.of("json_read_dict", 3))
          .because("in the object that ends on line " + input.line() + file);
    }
  }
}
