package dev.hornbeam.builtin.stream;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Output;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/** Reading and writing bytes (ISO/IEC 13211-1, 8.13). */
@Needs({})
public final class ByteBuiltins {
  private static final int GREATEST_BYTE = 255;

  private ByteBuiltins() {}

  /** As `get_byte/2`, from the current input. */
  @Deterministic("get_byte(?Byte)")
  public static boolean getByte(Machine machine, Term value) {
    return getByte(machine, StreamSelectionBuiltins.input(machine), value);
  }

  /** Reads `Byte`, which is -1 at the end. */
  @Deterministic("get_byte(+Stream, ?Byte)")
  public static boolean getByte(Machine machine, Term stream, Term value) {
    return machine.unify(value, Int.of(input(machine, stream, value).readByte()));
  }

  /** As `peek_byte/2`, from the current input. */
  @Deterministic("peek_byte(?Byte)")
  public static boolean peekByte(Machine machine, Term value) {
    return peekByte(machine, StreamSelectionBuiltins.input(machine), value);
  }

  /** As `get_byte/2`, but `Byte` stays unread. */
  @Deterministic("peek_byte(+Stream, ?Byte)")
  public static boolean peekByte(Machine machine, Term stream, Term value) {
    return machine.unify(value, Int.of(input(machine, stream, value).peekByte()));
  }

  /** Writes `Byte` to the current output. */
  @Deterministic("put_byte(+Byte)")
  public static boolean putByte(Machine machine, Term value) {
    return putByte(machine, StreamSelectionBuiltins.output(machine), value);
  }

  /** Writes `Byte` to `Stream`. */
  @Deterministic("put_byte(+Stream, +Byte)")
  public static boolean putByte(Machine machine, Term stream, Term value) {
    Require.bound(stream);
    if (!isByteFrom(0, value)) {
      throw Errors.expected("byte", value);
    }
    Output output =
        StreamSelectionBuiltins.streams(machine).binaryOutput(stream, machine.dialect());
    output.writeByte((int) Require.integer(value));
    return true;
  }

  private static Input input(Machine machine, Term stream, Term value) {
    Require.bound(stream);
    if (!(value instanceof Var) && !isByteFrom(Input.END, value)) {
      throw Errors.type("in_byte", value);
    }
    return StreamSelectionBuiltins.streams(machine).binaryInput(stream, machine.dialect());
  }

  private static boolean isByteFrom(int least, Term term) {
    return term instanceof Int integer && integer.value >= least && integer.value <= GREATEST_BYTE;
  }
}
