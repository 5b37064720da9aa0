package dev.hornbeam.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The real launcher at a terminal, which util-linux's {@code script} provides. */
final class PseudoTerminal implements AutoCloseable {
  static final String CONTROL_C = "\003";
  static final String CONTROL_D = "\004";
  static final String CONTROL_R = "\022";
  static final String UP = "\033OA";

  private static final long PATIENCE_SECONDS = 60;

  /** The editor asks for this mode once it has taken over the terminal. */
  private static final String EDITING = "\033[?2004h";

  private final Process process;
  private final StringBuffer screen = new StringBuffer();
  private int seen;

  /** Starts in a folder that is also the home, with the arguments as a shell would split them. */
  PseudoTerminal(Path home, Map<String, String> environment, String arguments) throws IOException {
    // A job that is started in the background inherits that Ctrl-C is ignored.
    String command = "stty ${SIZE:-cols 200 rows 50}; exec env --default-signal=INT \"$LAUNCHER\" ";
    ProcessBuilder builder = new ProcessBuilder("script", "-qec", command + arguments, "/dev/null");
    builder.environment().keySet().removeIf(name -> name.matches("NO_COLOR|HORNBEAM_HISTORY"));
    builder.environment().put("LAUNCHER", Path.of("bin/hornbeam").toAbsolutePath().toString());
    builder.environment().putAll(Map.of("HOME", home.toString(), "TERM", "xterm"));
    builder.environment().put("SHELL", "/bin/sh");
    builder.environment().putAll(environment);
    process = builder.directory(home.toFile()).redirectErrorStream(true).start();
    Thread watcher = new Thread(this::watch);
    watcher.setDaemon(true);
    watcher.start();
  }

  private void watch() {
    try (Reader output = new InputStreamReader(process.getInputStream(), UTF_8)) {
      for (int next = output.read(); next >= 0; next = output.read()) {
        screen.append((char) next);
      }
    } catch (IOException ended) {
      screen.append("\n").append(ended);
    }
  }

  /** Waits for a text to appear after the one that was last waited for. */
  PseudoTerminal expect(String text) throws InterruptedException {
    String wanted = text.replace("\n", "\r\n");
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (screen.indexOf(wanted, seen) < 0) {
      if (System.nanoTime() > deadline) {
        fail("no " + text + " in: " + screen.substring(seen).replace("\033", "^["));
      }
      Thread.sleep(10);
    }
    seen = screen.indexOf(wanted, seen) + wanted.length();
    return this;
  }

  /** Waits until the editor shows a prompt. */
  PseudoTerminal prompt(String text) throws InterruptedException {
    return expect(EDITING).expect(text);
  }

  PseudoTerminal press(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
    return this;
  }

  /** Enters a query at the next prompt. */
  PseudoTerminal ask(String query) throws IOException, InterruptedException {
    return prompt("?- ").press(query + "\r");
  }

  /** All that was written, escape codes included. */
  String screen() {
    return screen.toString();
  }

  int status() throws InterruptedException {
    assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), this::screen);
    return process.exitValue();
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
