package dev.hornbeam.builtin.format;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.stream.StreamSelectionBuiltins;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Output;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Term;

/** The reader and the writer of `library(json)`. */
@Needs({})
public final class JsonBuiltins {
  private JsonBuiltins() {}

  /**
   * `Read` is `value(Term)` for the next value, or `end` if only layout is left and `MayEnd` is
   * true. `Strings` is `atom`, `string` or `codes`.
   */
  @Deterministic("$json_read(+Stream, +Style, +Strings, ?DefaultTag, +MayEnd, -Read)")
  public static boolean read(
      Machine machine, Term stream, Term style, Term strings, Term tag, Term mayEnd, Term read) {
    Input input = StreamSelectionBuiltins.streams(machine).textInput(stream, Dialect.DEFAULT);
    OptionalLibrary.JACKSON.require();
    Term value =
        new JsonReader(machine, input, JsonStyle.of(style), Require.atom(strings), tag)
            .read(Require.bool(mayEnd));
    return machine.unify(read, value == null ? Atom.of("end") : Compound.of("value", value));
  }

  /** Writes `Term`. `Layout` is `layout(Indent, Width, Step, Tab)`. */
  @Deterministic("$json_write(+Stream, +Term, +Style, +Layout, +SerializeUnknown)")
  public static boolean write(
      Machine machine, Term stream, Term term, Term style, Term layout, Term unknown) {
    Output output = StreamSelectionBuiltins.streams(machine).textOutput(stream, Dialect.DEFAULT);
    if (!(layout instanceof Compound sizes && sizes.arity() == 4)) {
      throw Errors.expected("json_layout", layout);
    }
    new JsonWriter(machine, output, JsonStyle.of(style), sizes, Require.bool(unknown)).write(term);
    return true;
  }
}
