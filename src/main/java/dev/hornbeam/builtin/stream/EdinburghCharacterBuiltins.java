package dev.hornbeam.builtin.stream;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Input;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;

/** Character input and output under the names of DEC-10 Prolog. */
@Needs({})
public final class EdinburghCharacterBuiltins {
  private EdinburghCharacterBuiltins() {}

  /** The same as `get_code/1`. */
  @Deterministic("get0(?Code)")
  public static boolean get0(Machine machine, Term code) {
    return CharacterInputBuiltins.getCode(machine, code);
  }

  /** The same as `get_code/2`. */
  @Deterministic("get0(+Stream, ?Code)")
  public static boolean get0(Machine machine, Term stream, Term code) {
    return CharacterInputBuiltins.getCode(machine, stream, code);
  }

  /** As `get/2`, from the current input. */
  @Deterministic("get(?Code)")
  public static boolean get(Machine machine, Term code) {
    return get(machine, StreamSelectionBuiltins.input(machine), code);
  }

  /** As `get_code/2`, after passing over layout and control characters. */
  @Deterministic("get(+Stream, ?Code)")
  public static boolean get(Machine machine, Term stream, Term code) {
    Input input = CharacterInputBuiltins.input(machine, stream);
    int next = input.read();
    while (next != Input.END && (next <= ' ' || Character.isWhitespace(next))) {
      machine.poll();
      next = input.read();
    }
    return machine.unify(code, Int.of(next));
  }

  /** As `skip/2`, on the current input. */
  @Deterministic("skip(+Char)")
  public static boolean skip(Machine machine, Term character) {
    return skip(machine, StreamSelectionBuiltins.input(machine), character);
  }

  /** Reads up to and including the next `Char`, or to the end. */
  @Deterministic("skip(+Stream, +Char)")
  public static boolean skip(Machine machine, Term stream, Term character) {
    int wanted = code(character);
    Input input = CharacterInputBuiltins.input(machine, stream);
    for (int next = input.read(); next != wanted && next != Input.END; next = input.read()) {
      machine.poll();
    }
    return true;
  }

  /** As `put/2`, to the current output. */
  @Deterministic("put(+Char)")
  public static boolean put(Machine machine, Term character) {
    return put(machine, StreamSelectionBuiltins.output(machine), character);
  }

  /** Writes `Char`, which is a code or any text of one character. */
  @Deterministic("put(+Stream, +Char)")
  public static boolean put(Machine machine, Term stream, Term character) {
    CharacterOutputBuiltins.output(machine, stream).write(code(character));
    return true;
  }

  /** Old programs write {@code "a"}, which may have been read as a list. */
  private static int code(Term character) {
    boolean listed = character instanceof Cons cell && cell.tail.deref() == Atom.NIL;
    return Require.characterOrCode(listed ? ((Cons) character).head.deref() : character);
  }
}
