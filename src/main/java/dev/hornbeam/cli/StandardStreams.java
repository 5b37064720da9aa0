package dev.hornbeam.cli;

import dev.hornbeam.engine.limit.Halt;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Console;
import dev.hornbeam.io.Streams;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/**
 * The streams of a process.
 *
 * @param in standard input
 * @param out standard output
 * @param err standard error
 * @param terminals the numbers of those that are terminals, such as {@code "012"}
 */
record StandardStreams(InputStream in, OutputStream out, OutputStream err, String terminals) {
  boolean isTerminal(int descriptor) {
    return terminals.indexOf('0' + descriptor) >= 0;
  }

  /** Whether these are the real ones, and not stand-ins for them. */
  boolean isOfProcess() {
    return in instanceof FileInputStream;
  }

  /** Whether a terminal among them understands escape codes. */
  boolean isCapable() {
    return isOfProcess()
        && !terminals.isEmpty()
        && !System.getenv()
            .getOrDefault("TERM", File.separatorChar == '/' ? "dumb" : "")
            .equals("dumb");
  }

  boolean wantsColour() {
    return isCapable() && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
  }

  void attachTo(Session session) {
    Console console = session.state(Streams.class).console();
    console.attachInput(in, isTerminal(0));
    console.attachOutput(new PipedOutput(out), isTerminal(1));
    console.attachError(err, isTerminal(2));
    if (wantsColour()) {
      console.allowColour();
    }
  }

  /** Writes to standard output, and halts if that takes no more. */
  void print(String text) {
    try {
      new PipedOutput(out).write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException refused) {
      complain("hornbeam: cannot write the output: " + refused.getMessage() + "\n");
      throw new Halt(1);
    }
  }

  void complain(String text) {
    try {
      err.write(text.getBytes(StandardCharsets.UTF_8));
      err.flush();
    } catch (IOException nowhereToComplain) {
      // Nothing more can be written, so only the exit status can report the failure.
    }
  }
}
