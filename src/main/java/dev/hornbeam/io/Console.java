package dev.hornbeam.io;

import dev.hornbeam.engine.session.Session;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A session's three standard streams. They keep the order that a person expects: standard output is
 * flushed before anything is written to standard error, and before standard input is waited for.
 */
public final class Console {
  private InputStream keyboard = InputStream.nullInputStream();
  private OutputStream screen = OutputStream.nullOutputStream();
  private OutputStream errorScreen = screen;

  private final Input input = Input.of(new Source());
  private final Output output = Output.of(new Sink(false));
  private final Output error = Output.of(new Sink(true));

  /** The session, for its limits and signals. */
  @Nullable Session owner;

  /** The keyboard, once a read of it has had to be open to limits or signals. */
  private Blocking.@Nullable Source watched;

  private String prompt = "|: ";
  private String nextPrompt = prompt;
  private boolean colourful;
  private boolean reading;
  private @Nullable LineEditor editor;
  private @Nullable Runnable toplevel;
  private @Nullable ObjIntConsumer<Session> exit;

  Console() {
    input.setEofAction(EofAction.RESET);
    error.setBuffering(Buffering.FALSE);
    output.setUnrepresentable(Unrepresentable.UNICODE);
    error.setUnrepresentable(Unrepresentable.UNICODE);
  }

  /** Takes standard input from a Java stream, which is never closed. */
  public void attachInput(InputStream source, boolean terminal) {
    keyboard = source;
    watched = null;
    input.setTerminal(terminal);
  }

  /** Sends standard output to a Java stream, which is never closed. */
  public void attachOutput(OutputStream sink, boolean terminal) {
    output.flush();
    screen = sink;
    output.setTerminal(terminal);
    output.setBuffering(terminal ? Buffering.LINE : Buffering.FULL);
  }

  /** Sends standard error to a Java stream, which is never closed. */
  public void attachError(OutputStream sink, boolean terminal) {
    errorScreen = sink;
    error.setTerminal(terminal);
  }

  /** Where standard output goes. */
  public OutputStream screen() {
    return screen;
  }

  /** Where standard error goes. */
  public OutputStream errorScreen() {
    return errorScreen;
  }

  /** Standard input, whatever the alias {@code user_input} names by now. */
  public Input input() {
    return input;
  }

  /** Standard output, whatever the alias {@code user_output} names by now. */
  public Output output() {
    return output;
  }

  /** Standard error, whatever the alias {@code user_error} names by now. */
  public Output error() {
    return error;
  }

  /** Takes standard input from an editor, or again from the Java stream if this is null. */
  public void setEditor(@Nullable LineEditor lineEditor) {
    editor = lineEditor;
  }

  /** Whether standard input comes from an editor. */
  public boolean hasEditor() {
    return editor != null;
  }

  /** Whether a read of standard input is waiting, so that a poll must not start another. */
  public boolean isReading() {
    return reading;
  }

  /** What answers queries at this console, if anything does. */
  public @Nullable Runnable toplevel() {
    return toplevel;
  }

  /** Sets what {@code break/0} runs. */
  public void setToplevel(Runnable loop) {
    toplevel = loop;
  }

  /**
   * What lets a thread end the process with a status while the main one is blocked, if anything.
   */
  public @Nullable ObjIntConsumer<Session> exit() {
    return exit;
  }

  public void setExit(ObjIntConsumer<Session> action) {
    exit = action;
  }

  /** Writes a prompt, and reads one key from a terminal, with no echo and no wait for Enter. */
  int readKey(Input terminal, Environment environment, Output stream, String text) {
    if (editor != null && terminal == input) {
      return editor.readKey(stream, text);
    }
    stream.write(text);
    stream.flush();
    nextPrompt = "";
    int column = output.linePosition();
    int key = environment.readKey(terminal);
    output.setLinePosition(column);
    nextPrompt = prompt;
    return key;
  }

  /** Lets messages and answers have colour, where they go to a terminal. */
  public void allowColour() {
    colourful = true;
  }

  /** Whether what goes to this stream may have colour. */
  public boolean isColoured(Output stream) {
    return colourful && stream.isTerminal();
  }

  /** What is shown before each line that is read from a terminal. */
  public String prompt() {
    return prompt;
  }

  /** Sets what is shown before each line that is read from a terminal. */
  public void setPrompt(String text) {
    prompt = text;
    nextPrompt = text;
  }

  /** Sets the prompt for the next line only. */
  public void setNextPrompt(String text) {
    nextPrompt = text;
  }

  boolean owns(PrologStream stream) {
    return stream == input || stream == output || stream == error;
  }

  private final class Source extends InputStream {
    /** What the editor has given, and has not been passed on yet. */
    private InputStream entered = InputStream.nullInputStream();

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      reading = true;
      try {
        return editor != null
            ? edited(editor, buffer, offset, length)
            : prompted(buffer, offset, length);
      } finally {
        reading = false;
      }
    }

    private int prompted(byte[] buffer, int offset, int length) throws IOException {
      // A program that has begun a line has written a prompt of its own.
      if (input.isTerminal() && output.linePosition() == 0) {
        output.write(nextPrompt);
      }
      nextPrompt = prompt;
      output.flush();
      int count = fromKeyboard(buffer, offset, length);
      if (input.isTerminal() && count > 0 && buffer[offset + count - 1] == '\n') {
        // The terminal has echoed the end of the line.
        output.setLinePosition(0);
      }
      return count;
    }

    private int fromKeyboard(byte[] buffer, int offset, int length) throws IOException {
      if (watched != null && !watched.isIdle()) {
        return watched.read(buffer, offset, length);
      }
      Session reader = owner == null ? null : owner.runningHere();
      if (reader == null || !(reader.takesSignals() || reader.meter().needsClock())) {
        return keyboard.read(buffer, offset, length);
      }
      if (watched == null) {
        watched = new Blocking.Source(reader.main(), keyboard);
      }
      return watched.read(buffer, offset, length);
    }

    private int edited(LineEditor lines, byte[] buffer, int offset, int length) throws IOException {
      if (entered.available() == 0) {
        String shown = nextPrompt;
        nextPrompt = prompt;
        output.flush();
        output.setLinePosition(0);
        String line = lines.readLine(shown);
        if (line == null) {
          return -1;
        }
        entered = new ByteArrayInputStream((line + "\n").getBytes(StandardCharsets.UTF_8));
      }
      return entered.read(buffer, offset, length);
    }
  }

  private final class Sink extends BlockSink {
    private final boolean forErrors;

    Sink(boolean forErrors) {
      this.forErrors = forErrors;
    }

    @Override
    public void write(byte[] buffer, int offset, int length) throws IOException {
      if (forErrors) {
        output.flush();
      }
      OutputStream target = forErrors ? errorScreen : screen;
      target.write(buffer, offset, length);
      target.flush();
    }
  }
}
