package dev.hornbeam.builtin.syntax;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.stream.CaptureBuiltins;
import dev.hornbeam.builtin.stream.CharacterOutputBuiltins;
import dev.hornbeam.builtin.stream.StreamSelectionBuiltins;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Output;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Formatted output. In the format, `~w`, `~q`, `~p`, `~k` and `~W` write a term; `~a` and `~s`
 * text; `~d`, `~D`, `~I`, `~r` and `~R` an integer; `~f`, `~e`, `~g`, `~E` and `~G` a float; and
 * `~c` a character. `~n` ends a line, `~N` ends one that has begun, `~i` skips an argument, and
 * `~@` runs a goal. `~|` and `~+` end a column, which is filled where `~t` stands. A number, a `*`
 * or a backquoted character may follow the tilde, as in `~2f` and `~*c`.
 */
@Needs({})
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
    return format(machine, StreamSelectionBuiltins.output(machine), format, arguments);
  }

  /** As `format/2`, to a stream, or to `atom(A)`, `string(S)`, `codes(Cs)` or `chars(Cs)`. */
  @Deterministic("format(+Output, +Format, :Arguments)")
  public static boolean format(Machine machine, Term destination, Term format, Term arguments) {
    if (destination instanceof Compound) {
      CaptureBuiltins capture = CaptureBuiltins.of(destination);
      Columns columns = new Columns();
      return new Formatter(machine, columns, arguments).run(Require.text(format).text())
          && capture.unify(machine, columns.text());
    }
    Output output = CharacterOutputBuiltins.output(machine, destination);
    Columns columns = new Columns(output);
    try {
      return new Formatter(machine, columns, arguments).run(Require.text(format).text());
    } finally {
      output.write(columns.text());
    }
  }

  /**
   * Makes `~Character` call the predicate of `Head`, also in place of a standard directive. Its
   * first argument is the number after the tilde, or `default`, and each other one takes an
   * argument of the format. What it writes to the current output is the directive's text.
   */
  @Deterministic("format_predicate(+Character, :Head)")
  public static boolean formatPredicate(Machine machine, Term character, Term head) {
    int directive = Require.characterOrCode(character);
    Qualified given = Qualified.of(head);
    Functor functor =
        given.term().is(Functor.SLASH) && ((Compound) given.term()).arg(1) instanceof Int
            ? Require.indicator(given.term(), Dialect.DEFAULT)
            : Functor.ofCallable(Require.callable(given.term()));
    if (functor.arity == 0) {
      throw Errors.domain("format_predicate", given.term()).because("it needs an argument");
    }
    Session.of(machine)
        .state(FormatPredicates.class)
        .put(directive, new FormatPredicates.Handler(given.module(), functor));
    return true;
  }

  /** `format_predicate/2` has given the directive with this `Code` to the predicate of `Head`. */
  @Backtracking("current_format_predicate(?Code, :Head)")
  public static Solutions currentFormatPredicate(Machine machine, Term code, Term head) {
    Qualified wanted = Qualified.of(head);
    List<Term> pairs = new ArrayList<>();
    for (Map.Entry<Integer, FormatPredicates.Handler> entry :
        Session.of(machine).state(FormatPredicates.class).all().entrySet()) {
      FormatPredicates.Handler handler = entry.getValue();
      Term general = handler.functor().mostGeneral(machine);
      boolean plain = handler.module() == wanted.module() && !wanted.term().is(Functor.COLON);
      pairs.add(
          Compound.of(
              Functor.PAIR,
              Int.of(entry.getKey()),
              plain ? general : Qualified.term(handler.module(), general)));
    }
    return Solutions.unifying(Compound.of(Functor.PAIR, code, wanted.term()), pairs);
  }
}
