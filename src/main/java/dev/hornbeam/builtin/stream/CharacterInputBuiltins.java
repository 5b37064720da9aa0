package dev.hornbeam.builtin.stream;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Streams;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/** Reading one character at a time (ISO/IEC 13211-1, 8.12.1 and 8.12.2). */
@Needs({})
public final class CharacterInputBuiltins {
  private CharacterInputBuiltins() {}

  public static Input input(Machine machine, Term stream) {
    return StreamSelectionBuiltins.streams(machine).textInput(stream, machine.dialect());
  }

  /** As `get_char/2`, from the current input. */
  @Deterministic("get_char(?Char)")
  public static boolean getChar(Machine machine, Term character) {
    return getChar(machine, StreamSelectionBuiltins.input(machine), character);
  }

  /** Reads `Char`, which is `end_of_file` at the end. */
  @Deterministic("get_char(+Stream, ?Char)")
  public static boolean getChar(Machine machine, Term stream, Term character) {
    return machine.unify(character, atom(forCharacter(machine, stream, character).read()));
  }

  /** As `peek_char/2`, from the current input. */
  @Deterministic("peek_char(?Char)")
  public static boolean peekChar(Machine machine, Term character) {
    return peekChar(machine, StreamSelectionBuiltins.input(machine), character);
  }

  /** As `get_char/2`, but `Char` stays unread. */
  @Deterministic("peek_char(+Stream, ?Char)")
  public static boolean peekChar(Machine machine, Term stream, Term character) {
    return machine.unify(character, atom(forCharacter(machine, stream, character).peek(0)));
  }

  /** As `get_code/2`, from the current input. */
  @Deterministic("get_code(?Code)")
  public static boolean getCode(Machine machine, Term code) {
    return getCode(machine, StreamSelectionBuiltins.input(machine), code);
  }

  /** Reads the character with `Code`, which is -1 at the end. */
  @Deterministic("get_code(+Stream, ?Code)")
  public static boolean getCode(Machine machine, Term stream, Term code) {
    return machine.unify(code, Int.of(forCode(machine, stream, code).read()));
  }

  /** As `peek_code/2`, from the current input. */
  @Deterministic("peek_code(?Code)")
  public static boolean peekCode(Machine machine, Term code) {
    return peekCode(machine, StreamSelectionBuiltins.input(machine), code);
  }

  /** As `get_code/2`, but the character stays unread. */
  @Deterministic("peek_code(+Stream, ?Code)")
  public static boolean peekCode(Machine machine, Term stream, Term code) {
    return machine.unify(code, Int.of(forCode(machine, stream, code).peek(0)));
  }

  /**
   * `Code` is the next key that is pressed, with no echo and no wait for Enter. If `user_input` is
   * not a terminal, it is the first character other than a blank on the next line.
   */
  @Deterministic("get_single_char(-Code)")
  public static boolean getSingleChar(Machine machine, Term code) {
    Input input = StreamSelectionBuiltins.streams(machine).userInput();
    if (input.isTerminal()) {
      Streams streams = StreamSelectionBuiltins.streams(machine);
      return machine.unify(
          code, Int.of(streams.readKey(Session.of(machine), streams.userOutput(), "")));
    }
    int key = input.read();
    while (key == ' ' || key == '\t') {
      key = input.read();
    }
    for (int rest = key; rest != '\n' && rest != Input.END; rest = input.read()) {
      machine.poll();
    }
    return machine.unify(code, Int.of(key));
  }

  private static Atom atom(int code) {
    return code == Input.END ? Atom.END_OF_FILE : Atom.ofCharacter(code);
  }

  private static Input forCharacter(Machine machine, Term stream, Term character) {
    Require.bound(stream);
    boolean possible =
        character instanceof Var
            || character == Atom.END_OF_FILE
            || (character instanceof Atom atom && atom.length() == 1);
    if (!possible && machine.dialect() == Dialect.ISO) {
      throw Errors.type("in_character", character);
    }
    if (!possible) {
      Require.characterOrCode(character);
    }
    return input(machine, stream);
  }

  private static Input forCode(Machine machine, Term stream, Term code) {
    Require.bound(stream);
    if (!(code instanceof Var) && machine.dialect() == Dialect.ISO) {
      long value = Require.integer(code);
      if (value < Input.END || value > Character.MAX_CODE_POINT) {
        throw Errors.representation("in_character_code");
      }
    }
    return input(machine, stream);
  }
}
