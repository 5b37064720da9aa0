package dev.hornbeam.io;

import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.session.SharedState;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A session's only door to environment variables and other processes. A variable that it sets is
 * seen by this session and the commands that it starts, and by nobody else.
 */
public final class Environment implements SharedState {
  /**
   * The variables that were set, and as null those that were removed. A command gets the others
   * straight from this process, so that bytes which are not valid text reach it unchanged.
   */
  private final Map<String, @Nullable String> changes = new HashMap<>();

  private @Nullable Session owner;

  /** An environment that starts as a copy of the process's. */
  public Environment() {}

  /** That of the session in which a machine runs. */
  public static Environment of(Machine machine) {
    return Session.of(machine).state(Environment.class);
  }

  @Override
  public void attachTo(Session session) {
    owner = session;
  }

  /** The value of a variable, or null. */
  public synchronized @Nullable String get(String name) {
    requireAccess();
    return changes.containsKey(name) ? changes.get(name) : System.getenv().get(name);
  }

  /** Sets a variable. */
  public synchronized void set(String name, String value) {
    if (name.isEmpty() || name.indexOf('=') >= 0 || name.indexOf(0) >= 0) {
      throw Errors.domain("variable_name", Atom.of(name));
    }
    if (value.indexOf(0) >= 0) {
      throw Errors.domain("variable_value", Atom.of(value));
    }
    changes.put(name, value);
  }

  /** Removes a variable. */
  public synchronized void unset(String name) {
    changes.put(name, null);
  }

  /** Starts a command of the system's shell that shares the standard streams of the process. */
  public Process start(String command, String directory) {
    requireAccess();
    return launch(shell(command, directory));
  }

  /** A stream from a command's output or to its input. Closing the latter waits for it to end. */
  public PrologStream pipe(String command, String directory, Mode mode) {
    requireAccess();
    ProcessBuilder builder = shell(command, directory);
    if (mode == Mode.READ) {
      Process source = launch(builder.redirectOutput(Redirect.PIPE));
      Input input = Input.of(source.getInputStream());
      input.setCommand(source);
      return input;
    }
    Process process = launch(builder.redirectInput(Redirect.PIPE));
    return Output.of(
        new BufferedOutputStream(process.getOutputStream()) {
          @Override
          public void close() throws IOException {
            super.close();
            process.onExit().join();
          }
        });
  }

  /** Reads one key from the terminal, with no echo and no wait for Enter. */
  public int readKey(Input terminal) {
    launch(shell("stty -icanon -echo 2>/dev/null", "/")).onExit().join();
    try {
      return terminal.read();
    } finally {
      launch(shell("stty icanon echo 2>/dev/null", "/")).onExit().join();
    }
  }

  private void requireAccess() {
    if (owner != null) {
      owner.require(Access.PROCESSES);
    }
  }

  private ProcessBuilder shell(String command, String directory) {
    return program(
        File.separatorChar == '/'
            ? List.of("/bin/sh", "-c", command)
            : List.of("cmd.exe", "/c", command),
        directory);
  }

  /**
   * Starts a program with its arguments and no shell.
   *
   * @param variables adjusts the program's environment
   * @param channels its standard input, output and error
   */
  public Process start(
      List<String> words,
      String directory,
      Consumer<Map<String, String>> variables,
      List<Channel> channels) {
    requireAccess();
    ProcessBuilder builder = program(words, directory);
    variables.accept(builder.environment());
    return launch(
        builder
            .redirectInput(redirect(channels.get(0), true))
            .redirectOutput(redirect(channels.get(1), false))
            .redirectError(redirect(channels.get(2), false))
            .redirectErrorStream(channels.get(2).kind == Channel.Kind.MERGED));
  }

  private static Redirect redirect(Channel channel, boolean isInput) {
    File file = new File(channel.file);
    return switch (channel.kind) {
      case FILE -> isInput ? Redirect.from(file) : Redirect.appendTo(file);
      case NONE -> isInput ? Redirect.from(Redirect.DISCARD.file()) : Redirect.DISCARD;
      case PIPE -> Redirect.PIPE;
      case SHARED, MERGED -> Redirect.INHERIT;
    };
  }

  private synchronized ProcessBuilder program(List<String> words, String directory) {
    ProcessBuilder builder = new ProcessBuilder(words).directory(new File(directory)).inheritIO();
    for (Map.Entry<String, @Nullable String> change : changes.entrySet()) {
      String value = change.getValue();
      if (value != null) {
        builder.environment().put(change.getKey(), value);
      } else if (System.getenv().containsKey(change.getKey())) {
        builder.environment().remove(change.getKey());
      }
    }
    return builder;
  }

  private static Process launch(ProcessBuilder builder) {
    try {
      return builder.start();
    } catch (IOException cause) {
      throw Errors.system(String.valueOf(cause.getMessage()));
    }
  }

  /**
   * Where a standard stream of a new program leads.
   *
   * @param file the name of the file, if that is the kind
   */
  public record Channel(Kind kind, String file) {
    /** A merged stream is the errors going with the output, and a shared one is this process's. */
    public enum Kind {
      SHARED,
      NONE,
      FILE,
      PIPE,
      MERGED
    }
  }
}
