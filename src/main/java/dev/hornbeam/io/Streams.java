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
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A session's open streams, their aliases, and its current input and output. The methods that take
 * a term find the stream that it names, with the errors of ISO/IEC 13211-1, sections 8.11 to 8.14.
 */
public final class Streams implements SessionState {
  private static final Atom USER_INPUT = Atom.of("user_input");
  private static final Atom USER_OUTPUT = Atom.of("user_output");
  private static final Atom USER_ERROR = Atom.of("user_error");
  private static final Atom CURRENT_INPUT = Atom.of("current_input");
  private static final Atom CURRENT_OUTPUT = Atom.of("current_output");

  private static final int STREAM_BYTES = 256;

  private final Console console = new Console();
  private final Set<PrologStream> open = new LinkedHashSet<>();
  private final Map<Atom, PrologStream> aliases = new LinkedHashMap<>();
  private Input currentInput = console.input();
  private Output currentOutput = console.output();
  private long opened;
  private @Nullable Session owner;

  /** A table with only the standard streams: input is empty, and output is discarded. */
  public Streams() {
    add(console.input());
    add(console.output());
    add(console.error());
    restoreStandardAliases();
  }

  /** The standard streams, to which Java's can be attached. */
  public Console console() {
    return console;
  }

  /** The stream with the alias {@code user_input}. */
  public Input userInput() {
    return input(USER_INPUT);
  }

  /** Writes a prompt, and reads one key from {@code user_input}, which is a terminal. */
  public int readKey(Session session, Output stream, String prompt) {
    return console.readKey(userInput(), session.state(Environment.class), stream, prompt);
  }

  /** The stream with the alias {@code user_output}. */
  public Output userOutput() {
    return output(USER_OUTPUT);
  }

  /** The stream with the alias {@code user_error}. */
  public Output userError() {
    return output(USER_ERROR);
  }

  /** The stream that is read when none is named. */
  public Input currentInput() {
    return currentInput;
  }

  /** The stream that is written when none is named. */
  public Output currentOutput() {
    return currentOutput;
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
    stream.setSerial(opened++);
    ((PrologStream) stream).owner = owner;
    open.add(stream);
    return stream;
  }

  /** The open streams, oldest first, in a new list. */
  public List<PrologStream> all() {
    return new ArrayList<>(open);
  }

  /** Gives a stream an alias, taking it from any stream that has it. */
  public void setAlias(Atom alias, PrologStream stream) {
    if (alias == USER_INPUT) {
      input(stream);
    } else if (alias == USER_OUTPUT || alias == USER_ERROR) {
      output(stream);
    }
    aliases.put(alias, stream);
  }

  /** The aliases of a stream, oldest first. */
  public List<Atom> aliasesOf(PrologStream stream) {
    List<Atom> names = new ArrayList<>();
    for (Map.Entry<Atom, PrologStream> entry : aliases.entrySet()) {
      if (entry.getValue() == stream) {
        names.add(entry.getKey());
      }
    }
    return names;
  }

  /** Closes a stream and forgets it, even if that raises. A standard stream is only flushed. */
  public void close(PrologStream stream) {
    if (console.owns(stream)) {
      console.output().flush();
      return;
    }
    open.remove(stream);
    for (Atom alias : aliasesOf(stream)) {
      aliases.remove(alias);
    }
    restoreStandardAliases();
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
  }

  @Override
  public void close() {
    closeAll();
  }

  @Override
  public void addTo(Footprint footprint) {
    for (PrologStream stream : open) {
      footprint.add(STREAM_BYTES + stream.bufferSize());
    }
  }

  /** Which streams are the current and the standard ones now. */
  public Selection selection() {
    return new Selection(currentInput, currentOutput, userInput(), userOutput(), userError());
  }

  /** The selection that a session starts with. */
  public Selection standardSelection() {
    return new Selection(
        console.input(), console.output(), console.input(), console.output(), console.error());
  }

  /** Goes back to a selection, as far as its streams are still open. */
  public void select(Selection earlier) {
    aliases.put(USER_INPUT, earlier.userInput);
    aliases.put(USER_OUTPUT, earlier.userOutput);
    aliases.put(USER_ERROR, earlier.userError);
    aliases.values().removeIf(PrologStream::isClosed);
    restoreStandardAliases();
    setCurrentInput(earlier.input);
    setCurrentOutput(earlier.output);
  }

  /** Takes out a stream that stood in for the input of a selection, and leaves it open. */
  public void withdraw(Input guest, Selection earlier) {
    open.remove(guest);
    aliases.values().removeIf(stream -> stream == guest);
    restoreStandardAliases();
    select(
        new Selection(
            currentInput == guest ? earlier.input : currentInput,
            currentOutput,
            earlier.userInput,
            userOutput(),
            userError()));
  }

  private void restoreStandardAliases() {
    aliases.putIfAbsent(USER_INPUT, console.input());
    aliases.putIfAbsent(USER_OUTPUT, console.output());
    aliases.putIfAbsent(USER_ERROR, console.error());
  }

  /** The open stream that a dereferenced term names, or null. */
  public @Nullable PrologStream find(Term name) {
    if (name instanceof PrologStream stream) {
      return stream.isClosed() || (stream.owner != null && stream.owner != owner) ? null : stream;
    }
    if (name == CURRENT_INPUT || name == CURRENT_OUTPUT) {
      return aliases.getOrDefault(name, name == CURRENT_INPUT ? currentInput : currentOutput);
    }
    return name instanceof Atom alias ? aliases.get(alias) : null;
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
    return name == Atom.USER && !aliases.containsKey(Atom.USER) ? standard : name;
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
