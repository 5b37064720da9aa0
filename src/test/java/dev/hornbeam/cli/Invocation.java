package dev.hornbeam.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * What a run of the command did.
 *
 * @param status its exit status
 * @param out what it wrote to standard output
 * @param err what it wrote to standard error
 */
public record Invocation(int status, String out, String err) {
  /** Only ends a run that hangs; the slowest ones build the project. */
  private static final long PATIENCE_MINUTES = 10;

  /** Runs the command in this JVM, with empty input. */
  public static Invocation of(String... arguments) {
    return withInput("", arguments);
  }

  /** Runs the command in this JVM, with input from a pipe. */
  public static Invocation withInput(String input, String... arguments) {
    return inThisJvm(input, "", arguments);
  }

  /** Runs the command in this JVM, as if the input were typed. What is typed is not echoed. */
  public static Invocation typing(String input, String... arguments) {
    return inThisJvm(input, "012", arguments);
  }

  private static Invocation inThisJvm(String input, String terminals, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    StandardStreams streams = new StandardStreams(new Lines(input), out, err, terminals);
    int status = new Command(List.of(arguments), null, streams).run();
    return new Invocation(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs a process to its end, with empty input. */
  public static Invocation of(ProcessBuilder builder) throws IOException, InterruptedException {
    Path out = Files.createTempFile("hornbeam", ".out");
    Path err = Files.createTempFile("hornbeam", ".err");
    builder.redirectInput(new File("/dev/null"));
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
      return new Invocation(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** A run that ends well and prints only this. */
  public static Invocation printing(String out) {
    return new Invocation(0, out, "");
  }

  /** Hands out one line at a time, as a terminal does. */
  private static final class Lines extends ByteArrayInputStream {
    Lines(String text) {
      super(text.getBytes(UTF_8));
    }

    @Override
    public synchronized int read(byte[] buffer, int offset, int length) {
      int end = pos;
      while (end < count && buf[end] != '\n') {
        end++;
      }
      return super.read(buffer, offset, Math.min(length, end + 1 - pos));
    }
  }
}
