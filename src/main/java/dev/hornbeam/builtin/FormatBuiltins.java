package dev.hornbeam.builtin;

import dev.hornbeam.engine.Machine;
import dev.hornbeam.io.Output;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Term;

/**
 * Formatted output. In the format, `~w`, `~q`, `~p`, `~k` and `~W` write a term; `~a` and `~s`
 * text; `~d`, `~D`, `~I`, `~r` and `~R` an integer; `~f`, `~e` and `~g` a float; and `~c` a
 * character. `~n` ends a line, `~N` ends one that has begun, `~i` skips an argument, and `~@` runs
 * a goal. `~|` and `~+` end a column, which is filled where `~t` stands. A number, a `*` or a
 * backquoted character may follow the tilde, as in `~2f` and `~*c`.
 */
@Reaches({})
public final class FormatBuiltins {
  private FormatBuiltins() {}

  /** The same as `format(Format, [])`. */
  @Deterministic("format(+Format)")
  public static boolean format(Machine machine, Term format) {
    return format(machine, format, Atom.NIL);
  }

  /** Writes `Arguments`, a list or one other term, as `Format` says. */
  @Deterministic("format(+Format, :Arguments)")
  public static boolean format(Machine machine, Term format, Term arguments) {
    return format(machine, StreamSelection.output(machine), format, arguments);
  }

  /** As `format/2`, to a stream, or to `atom(A)`, `string(S)`, `codes(Cs)` or `chars(Cs)`. */
  @Deterministic("format(+Output, +Format, :Arguments)")
  public static boolean format(Machine machine, Term destination, Term format, Term arguments) {
    if (destination instanceof Compound) {
      Capture capture = Capture.of(destination);
      Columns columns = new Columns(0);
      return new Formatter(machine, columns, arguments).run(Require.text(format).text())
          && capture.unify(machine, columns.text());
    }
    Output output = CharacterOutput.output(machine, destination);
    Columns columns = new Columns(output.linePosition());
    try {
      return new Formatter(machine, columns, arguments).run(Require.text(format).text());
    } finally {
      output.write(columns.text());
    }
  }
}
