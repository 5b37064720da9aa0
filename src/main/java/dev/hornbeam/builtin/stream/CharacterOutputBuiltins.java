package dev.hornbeam.builtin.stream;

import dev.hornbeam.arithmetic.Evaluator;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Output;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Term;

/** Writing one character at a time (ISO/IEC 13211-1, 8.12.3). */
@Needs({})
public final class CharacterOutputBuiltins {
  private CharacterOutputBuiltins() {}

  public static Output output(Machine machine, Term stream) {
    return StreamSelectionBuiltins.streams(machine).textOutput(stream, machine.dialect());
  }

  /** Writes `Char` to the current output. */
  @Deterministic("put_char(+Char)")
  public static boolean putChar(Machine machine, Term character) {
    return putChar(machine, StreamSelectionBuiltins.output(machine), character);
  }

  /** Writes `Char` to `Stream`. */
  @Deterministic("put_char(+Stream, +Char)")
  public static boolean putChar(Machine machine, Term stream, Term character) {
    Require.bound(stream);
    boolean strict = machine.dialect() == Dialect.ISO;
    int code = strict ? Require.character(character) : Require.characterOrCode(character);
    output(machine, stream).write(code);
    return true;
  }

  /** Writes the character with `Code` to the current output. */
  @Deterministic("put_code(+Code)")
  public static boolean putCode(Machine machine, Term code) {
    return putCode(machine, StreamSelectionBuiltins.output(machine), code);
  }

  /** Writes the character with `Code` to `Stream`. */
  @Deterministic("put_code(+Stream, +Code)")
  public static boolean putCode(Machine machine, Term stream, Term code) {
    Require.bound(stream);
    boolean strict = machine.dialect() == Dialect.ISO;
    int value = strict ? Require.characterCode(code) : Require.characterOrCode(code);
    output(machine, stream).write(value);
    return true;
  }

  /** Ends a line on the current output. */
  @Deterministic("nl")
  public static boolean nl(Machine machine) {
    return nl(machine, StreamSelectionBuiltins.output(machine));
  }

  /** Ends a line on `Stream`. */
  @Deterministic("nl(+Stream)")
  public static boolean nl(Machine machine, Term stream) {
    output(machine, stream).write('\n');
    return true;
  }

  /** As `tab/2`, to the current output. */
  @Deterministic("tab(+Count)")
  public static boolean tab(Machine machine, Term count) {
    return tab(machine, StreamSelectionBuiltins.output(machine), count);
  }

  /** Writes as many spaces as the expression `Count` says. */
  @Deterministic("tab(+Stream, +Count)")
  public static boolean tab(Machine machine, Term stream, Term count) {
    Output output = output(machine, stream);
    for (long left = Require.integer(Evaluator.evaluate(count, machine)); left > 0; left--) {
      machine.poll();
      output.write(' ');
    }
    return true;
  }
}
