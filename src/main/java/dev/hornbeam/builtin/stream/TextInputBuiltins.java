package dev.hornbeam.builtin.stream;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Output;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/** Reading many characters at a time. An endless stream meets the time and memory limits. */
@Needs({})
public final class TextInputBuiltins {
  /** How many characters are read between two checks of the limits. */
  private static final int STRIDE = 1 << 16;

  private TextInputBuiltins() {}

  /**
   * Reads `Length` characters, or as many as are left, into `String`. If `Length` is unbound, it
   * reads them all.
   */
  @Deterministic("read_string(+Stream, ?Length, -String)")
  public static boolean readString(Machine machine, Term stream, Term length, Term string) {
    Input input = CharacterInputBuiltins.input(machine, stream);
    long most = length instanceof Var ? Long.MAX_VALUE : Require.natural(length);
    StringBuilder text = new StringBuilder();
    for (long count = 0; count < most; count++) {
      int code = input.read();
      if (code == Input.END) {
        break;
      }
      append(machine, text, code);
    }
    Str result = Str.of(text.toString());
    return machine.unify(string, result)
        && (!(length instanceof Var) || machine.unify(length, Int.of(result.length())));
  }

  /**
   * Reads `String` up to one of the characters in `Separators`, whose code is `Separator` (-1 at
   * the end). The characters in `Padding` are dropped from both of its ends.
   */
  @Deterministic("read_string(+Stream, +Separators, +Padding, -Separator, -String)")
  public static boolean readString(
      Machine machine, Term stream, Term separators, Term padding, Term separator, Term string) {
    Input input = CharacterInputBuiltins.input(machine, stream);
    String stops = Require.text(separators).text();
    String pad = Require.text(padding).text();
    int code = input.read();
    while (code != Input.END && pad.indexOf(code) >= 0) {
      machine.poll();
      code = input.read();
    }
    StringBuilder text = new StringBuilder();
    int kept = 0;
    for (; code != Input.END && stops.indexOf(code) < 0; code = input.read()) {
      append(machine, text, code);
      kept = pad.indexOf(code) < 0 ? text.length() : kept;
    }
    return machine.unify(separator, Int.of(code))
        && machine.unify(string, Str.of(text.substring(0, kept)));
  }

  /** `String` holds the next `Length` characters, or as many as are left. They stay unread. */
  @Deterministic("peek_string(+Stream, +Length, -String)")
  public static boolean peekString(Machine machine, Term stream, Term length, Term string) {
    Input input = CharacterInputBuiltins.input(machine, stream);
    long most = Require.natural(length);
    StringBuilder text = new StringBuilder();
    for (int ahead = 0; ahead < most && input.peek(ahead) != Input.END; ahead++) {
      append(machine, text, input.peek(ahead));
    }
    return machine.unify(string, Str.of(text.toString()));
  }

  /** Reads `Line` without its LF or CRLF. `Line` is `end_of_file` if nothing is left. */
  @Deterministic("$read_line(+Stream, -Line)")
  public static boolean readLine(Machine machine, Term stream, Term line) {
    Input input = CharacterInputBuiltins.input(machine, stream);
    int code = input.read();
    if (code == Input.END) {
      return machine.unify(line, Atom.END_OF_FILE);
    }
    StringBuilder text = new StringBuilder();
    for (; code != '\n' && code != Input.END; code = input.read()) {
      if (code != '\r' || input.peek(0) != '\n') {
        append(machine, text, code);
      }
    }
    return machine.unify(line, Str.of(text.toString()));
  }

  /** Reads at most `Length` characters into `String`, waiting for no more than the first. */
  @Deterministic("$read_block(+Stream, +Length, -String)")
  public static boolean readBlock(Machine machine, Term stream, Term length, Term string) {
    Input input = CharacterInputBuiltins.input(machine, stream);
    long most = Require.integer(length);
    StringBuilder text = new StringBuilder();
    while (text.length() < most && (text.isEmpty() || input.isReady()) && input.peek(0) >= 0) {
      text.appendCodePoint(input.read());
    }
    return machine.unify(string, Str.of(text.toString()));
  }

  /** Writes all that is left of `From` to `To`. */
  @Deterministic("copy_stream_data(+From, +To)")
  public static boolean copyStreamData(Machine machine, Term from, Term to) {
    return copyStreamData(machine, from, to, Int.of(Long.MAX_VALUE));
  }

  /** Writes at most `Length` characters of `From` to `To`. */
  @Deterministic("copy_stream_data(+From, +To, +Length)")
  public static boolean copyStreamData(Machine machine, Term from, Term to, Term length) {
    Input input = StreamSelectionBuiltins.streams(machine).input(from);
    Output output = StreamSelectionBuiltins.streams(machine).output(to);
    for (long left = Require.natural(length); left > 0; left--) {
      int code = input.read();
      if (code == Input.END) {
        break;
      }
      machine.poll();
      output.write(code);
    }
    return true;
  }

  private static void append(Machine machine, StringBuilder text, int code) {
    text.appendCodePoint(code);
    // A character may take two places, so two lengths in each stride are checked.
    if (text.length() % STRIDE < 2) {
      machine.poll();
      machine.reserve(4L * text.length());
    }
  }
}
