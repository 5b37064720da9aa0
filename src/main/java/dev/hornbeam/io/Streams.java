package dev.hornbeam.io;

import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.session.SessionState;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Footprint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A session's open streams, their aliases, and its current input and output. The methods that take
 * a term find the stream that it names, with the errors of ISO/IEC 13211-1, sections 8.11 to 8.14.
 *
 * <p>Each thread has its own current streams and standard aliases, and shares the {@link
 * StreamTable}.
 */
public final class Streams implements SessionState {
  private static final Atom USER_INPUT = Atom.of("user_input");
  private static final Atom USER_OUTPUT = Atom.of("user_output");
  private static final Atom USER_ERROR = Atom.of("user_error");
  private static final Atom CURRENT_INPUT = Atom.of("current_input");
  private static final Atom CURRENT_OUTPUT = Atom.of("current_output");

  private StreamTable table = new StreamTable();
  private Console console = table.console;
  private Input userInput = console.input();
  private Output userOutput = console.output();
  private Output userError = console.error();
  private Input currentInput = userInput;
  private Output currentOutput = userOutput;
  private @Nullable Session owner;

  /** A table with only the standard streams: input is empty, and output is discarded. */
  public Streams() {}

  /** The standard streams, to which Java's can be attached. */
  public Console console() {
    return console;
  }

  /** The stream with the alias {@code user_input}. */
  public Input userInput() {
    return userInput.isClosed() ? console.input() : userInput;
  }

  /** Writes a prompt, and reads one key from {@code user_input}, which is a terminal. */
  public int readKey(Session session, Output stream, String prompt) {
    return console.readKey(userInput(), session.state(Environment.class), stream, prompt);
  }

  /** The stream with the alias {@code user_output}. */
  public Output userOutput() {
    return userOutput.isClosed() ? console.output() : userOutput;
  }

  /** The stream with the alias {@code user_error}. */
  public Output userError() {
    return userError.isClosed() ? console.error() : userError;
  }

  /** The stream that is read when none is named. */
  public Input currentInput() {
    return currentInput.isClosed() ? userInput() : currentInput;
  }

  /** The stream that is written when none is named. */
  public Output currentOutput() {
    return currentOutput.isClosed() ? userOutput() : currentOutput;
  }

  /** Makes a stream the current input; {@code user_input} stands in for a closed one. */
  public void setCurrentInput(Input input) {
    currentInput = input.isClosed() ? userInput() : input;
  }

  /** Makes a stream the current output; {@code user_output} stands in for a closed one. */
  public void setCurrentOutput(Output output) {
    currentOutput = output.isClosed() ? userOutput() : output;
  }

  /** Enters a new stream in the table, and returns it. */
  public <S extends PrologStream> S add(S stream) {
    ((PrologStream) stream).owner = owner;
    table.add(stream);
    return stream;
  }

  /** The open streams, oldest first, in a new list. */
  public List<PrologStream> all() {
    return table.all();
  }

  /** Gives a stream an alias, taking it from any stream that has it. */
  public void setAlias(Atom alias, PrologStream stream) {
    if (alias == USER_INPUT) {
      userInput = input(stream);
    } else if (alias == USER_OUTPUT) {
      userOutput = output(stream);
    } else if (alias == USER_ERROR) {
      userError = output(stream);
    } else {
      table.setAlias(alias, stream);
    }
  }

  /** The aliases of a stream: the standard ones, and then the others, oldest first. */
  public List<Atom> aliasesOf(PrologStream stream) {
    List<Atom> names = new ArrayList<>();
    for (Atom standard : List.of(USER_INPUT, USER_OUTPUT, USER_ERROR)) {
      if (find(standard) == stream) {
        names.add(standard);
      }
    }
    names.addAll(table.aliasesOf(stream));
    return names;
  }

  /** Closes a stream and forgets it, even if that raises. A standard stream is only flushed. */
  public void close(PrologStream stream) {
    if (console.owns(stream)) {
      console.output().flush();
      return;
    }
    table.remove(stream);
    restoreStandardAliases(stream);
    currentInput = currentInput == stream ? userInput() : currentInput;
    currentOutput = currentOutput == stream ? userOutput() : currentOutput;
    stream.close();
  }

  /** Closes every stream, as at exit. If some fail, the rest are closed and the first is raised. */
  public void closeAll() {
    PrologError failure = null;
    for (PrologStream stream : all()) {
      try {
        close(stream);
      } catch (PrologError error) {
        failure = failure == null ? error : failure;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public void attachTo(Session session) {
    owner = session;
    if (isMain()) {
      console.owner = session;
    }
  }

  @Override
  public void startFrom(SessionState creator) {
    Streams original = (Streams) creator;
    table = original.table;
    table.share();
    console = table.console;
    select(original.selection());
  }

  @Override
  public void close() {
    if (isMain()) {
      closeAll();
    }
  }

  private boolean isMain() {
    return owner == null || owner.main() == owner;
  }

  @Override
  public void addTo(Footprint footprint) {
    if (isMain()) {
      table.addTo(footprint);
    }
  }

  /** Which streams are the current and the standard ones now. */
  public Selection selection() {
    return new Selection(currentInput(), currentOutput(), userInput(), userOutput(), userError());
  }

  /** The selection that a session starts with. */
  public Selection standardSelection() {
    return new Selection(
        console.input(), console.output(), console.input(), console.output(), console.error());
  }

  /** Goes back to a selection, as far as its streams are still open. */
  public void select(Selection earlier) {
    userInput = earlier.userInput;
    userOutput = earlier.userOutput;
    userError = earlier.userError;
    setCurrentInput(earlier.input);
    setCurrentOutput(earlier.output);
  }

  /** Takes out a stream that stood in for the input of a selection, and leaves it open. */
  public void withdraw(Input guest, Selection earlier) {
    table.remove(guest);
    select(
        new Selection(
            currentInput == guest ? earlier.input : currentInput,
            currentOutput,
            earlier.userInput,
            userOutput(),
            userError()));
  }

  private void restoreStandardAliases(PrologStream gone) {
    userInput = userInput == gone ? console.input() : userInput;
    userOutput = userOutput == gone ? console.output() : userOutput;
    userError = userError == gone ? console.error() : userError;
  }

  /** The open stream that a dereferenced term names, or null. */
  public @Nullable PrologStream find(Term name) {
    if (name instanceof PrologStream stream) {
      Session opener = stream.owner;
      boolean foreign = opener != null && (owner == null || opener.main() != owner.main());
      return stream.isClosed() || foreign ? null : stream;
    } else if (name == USER_INPUT) {
      return userInput();
    } else if (name == USER_OUTPUT || name == USER_ERROR) {
      return name == USER_OUTPUT ? userOutput() : userError();
    }
    PrologStream named = name instanceof Atom alias ? table.named(alias) : null;
    if (named == null && (name == CURRENT_INPUT || name == CURRENT_OUTPUT)) {
      return name == CURRENT_INPUT ? currentInput() : currentOutput();
    }
    return named;
  }

  /** The open stream that a dereferenced term names. */
  public PrologStream stream(Term name) {
    PrologStream stream = find(name);
    if (stream != null) {
      return stream;
    }
    if (name instanceof Atom || name instanceof PrologStream) {
      throw Errors.existence("stream", name);
    }
    throw name instanceof Var ? Errors.instantiation() : Errors.domain("stream_or_alias", name);
  }

  /** The input stream that a term names; {@code user} names {@code user_input}. */
  public Input input(Term name) {
    if (stream(orUser(name, USER_INPUT)) instanceof Input input) {
      return input;
    }
    throw Errors.permission("input", "stream", name);
  }

  /** The output stream that a term names; {@code user} names {@code user_output}. */
  public Output output(Term name) {
    if (stream(orUser(name, USER_OUTPUT)) instanceof Output output) {
      return output;
    }
    throw Errors.permission("output", "stream", name);
  }

  private Term orUser(Term name, Atom standard) {
    return name == Atom.USER && table.named(Atom.USER) == null ? standard : name;
  }

  /** The stream that a term names, checked to be fit for reading a character now. */
  public Input textInput(Term name, Dialect dialect) {
    Input input = input(name);
    requireText(input, "input", name, dialect);
    return readable(input, name);
  }

  /** The stream that a term names, checked to be fit for reading a byte now. */
  public Input binaryInput(Term name, Dialect dialect) {
    Input input = input(name);
    requireBinary(input, "input", name, dialect);
    return readable(input, name);
  }

  /** The stream that a term names, checked to be fit for writing characters. */
  public Output textOutput(Term name, Dialect dialect) {
    Output output = output(name);
    requireText(output, "output", name, dialect);
    return output;
  }

  /** The stream that a term names, checked to be fit for writing bytes. */
  public Output binaryOutput(Term name, Dialect dialect) {
    Output output = output(name);
    requireBinary(output, "output", name, dialect);
    return output;
  }

  private static void requireText(PrologStream stream, String action, Term name, Dialect dialect) {
    if (stream.isBinary() && dialect == Dialect.ISO) {
      throw Errors.permission(action, "binary_stream", name);
    }
  }

  private static void requireBinary(
      PrologStream stream, String action, Term name, Dialect dialect) {
    if (!stream.isBinary() && (dialect == Dialect.ISO || !stream.encoding().isSingleByte())) {
      throw Errors.permission(action, "text_stream", name);
    }
  }

  private static Input readable(Input input, Term name) {
    if (input.isPastEnd() && input.eofAction() == EofAction.ERROR) {
      throw Errors.permission("input", "past_end_of_stream", name);
    }
    return input;
  }

  /**
   * The streams that are used when none is named.
   *
   * @param input the current input
   * @param output the current output
   * @param userInput what {@code user_input} names
   * @param userOutput what {@code user_output} names
   * @param userError what {@code user_error} names
   */
  public record Selection(
      Input input, Output output, Input userInput, Output userOutput, Output userError) {}
}
