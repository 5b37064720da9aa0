package dev.hornbeam.builtin.syntax;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.stream.CharacterOutputBuiltins;
import dev.hornbeam.builtin.stream.StreamSelectionBuiltins;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Output;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.syntax.TermWriter;
import dev.hornbeam.syntax.VariableNames;
import dev.hornbeam.syntax.WriteOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import dev.hornbeam.term.Var;

/** Writing terms (ISO/IEC 13211-1, 8.14.2). */
@Needs({})
public final class WriteBuiltins {
  private WriteBuiltins() {}

  /** The syntax that terms are read and written in now. */
  static Syntax syntax(Machine machine) {
    return Session.of(machine).syntax(Session.of(machine).sourceModule());
  }

  /** The text of a term, which counts towards the memory limit as it grows. */
  static String text(Machine machine, Term term, WriteOptions options) {
    StringBuilder text = new StringBuilder();
    TermWriter.write(
        term,
        options,
        text,
        new TermWriter.Watcher() {
          @Override
          public void grown(StringBuilder soFar) {
            machine.poll();
            if (soFar.length() > Session.of(machine).memoryLimit() / 8) {
              throw Errors.resource("memory").because("the text of the term is too long");
            }
          }

          @Override
          public String attributesOf(Var variable) {
            return AttributeText.of(machine, variable, options);
          }
        });
    return text.toString();
  }

  private static boolean emit(Machine machine, Term stream, Term term, WriteOptions options) {
    Output output = CharacterOutputBuiltins.output(machine, stream);
    StringBuilder text = new StringBuilder();
    TermWriter.write(
        term,
        options.withDestination(output.encoding().greatestCode(), output.lastCode()),
        text,
        new TermWriter.Watcher() {
          @Override
          public void grown(StringBuilder soFar) {
            machine.poll();
            output.write(soFar);
            soFar.setLength(0);
          }

          @Override
          public String attributesOf(Var variable) {
            return AttributeText.of(machine, variable, options);
          }
        });
    output.write(text);
    return true;
  }

  /** Writes `Term` for people to read: with operators, and without quotes. */
  @Deterministic("write(?Term)")
  public static boolean write(Machine machine, Term term) {
    return write(machine, StreamSelectionBuiltins.output(machine), term);
  }

  /** As `write/1`, to `Stream`. */
  @Deterministic("write(+Stream, ?Term)")
  public static boolean write(Machine machine, Term stream, Term term) {
    if (term instanceof Text || term instanceof Int) {
      CharacterOutputBuiltins.output(machine, stream).write(term.toString());
      return true;
    }
    return emit(machine, stream, term, WriteOptions.write(syntax(machine)));
  }

  /** As `write/1`, and then ends the line. */
  @Deterministic("writeln(?Term)")
  public static boolean writeln(Machine machine, Term term) {
    return writeln(machine, StreamSelectionBuiltins.output(machine), term);
  }

  /** As `writeln/1`, to `Stream`. */
  @Deterministic("writeln(+Stream, ?Term)")
  public static boolean writeln(Machine machine, Term stream, Term term) {
    return write(machine, stream, term) && CharacterOutputBuiltins.nl(machine, stream);
  }

  /** Writes `Term` with the quotes that it needs to be read back. */
  @Deterministic("writeq(?Term)")
  public static boolean writeq(Machine machine, Term term) {
    return writeq(machine, StreamSelectionBuiltins.output(machine), term);
  }

  /** As `writeq/1`, to `Stream`. */
  @Deterministic("writeq(+Stream, ?Term)")
  public static boolean writeq(Machine machine, Term stream, Term term) {
    return emit(machine, stream, term, WriteOptions.writeq(syntax(machine)));
  }

  /** As `writeq/1`, but each subterm is first offered to the program's `portray/1`. */
  @Deterministic("print(?Term)")
  public static boolean print(Machine machine, Term term) {
    return print(machine, StreamSelectionBuiltins.output(machine), term);
  }

  /** As `print/1`, to `Stream`. */
  @Deterministic("print(+Stream, ?Term)")
  public static boolean print(Machine machine, Term stream, Term term) {
    return emit(
        machine, stream, term, Portrayals.byPortray(machine, WriteOptions.print(syntax(machine))));
  }

  /** Writes `Term` so that it reads back the same whatever the operators are. */
  @Deterministic("write_canonical(?Term)")
  public static boolean writeCanonical(Machine machine, Term term) {
    return writeCanonical(machine, StreamSelectionBuiltins.output(machine), term);
  }

  /** As `write_canonical/1`, to `Stream`. */
  @Deterministic("write_canonical(+Stream, ?Term)")
  public static boolean writeCanonical(Machine machine, Term stream, Term term) {
    return emit(machine, stream, term, canonical(machine, term));
  }

  static WriteOptions canonical(Machine machine, Term term) {
    WriteOptions options = WriteOptions.canonical(syntax(machine));
    return machine.dialect() == Dialect.ISO
        ? options
        : options.withVariableNames(VariableNames.lettered(term));
  }

  /**
   * Writes `Term` with the options `quoted`, `ignore_ops`, `numbervars` and `variable_names`, and
   * by default also `max_depth`, `priority`, `portray`, `portray_goal`, `blobs`, `spacing`,
   * `partial`, `fullstop`, `nl`, `dotlists`, `no_lists`, `brace_terms`, `back_quotes`,
   * `character_escapes`, `character_escapes_unicode`, `quote_non_ascii`, `attributes` and `module`.
   * `portray_goal(Goal)` offers each subterm to `call(Goal, Subterm, Options)`. `attributes` is
   * `ignore`, `dots`, `write`, or `portray` for each module's `attr_portray_hook/2`; the flag
   * `write_attributes` gives its default.
   */
  @Deterministic("write_term(?Term, :Options)")
  public static boolean writeTerm(Machine machine, Term term, Term options) {
    return writeTerm(machine, StreamSelectionBuiltins.output(machine), term, options);
  }

  /** As `write_term/2`, to `Stream`. */
  @Deterministic("write_term(+Stream, ?Term, :Options)")
  public static boolean writeTerm(Machine machine, Term stream, Term term, Term options) {
    return emit(
        machine, Require.bound(stream), term, WriteOptionList.parse(machine, Atom.USER, options));
  }
}
