package dev.hornbeam.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A wait for standard input that never comes. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BlockedInputTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "catch(call_with_time_limit(0.05, read(_)), time_limit_exceeded, write(stopped))",
        "thread_create((alarm(0.05, throw(stopped), _), read(_)), T),"
            + " thread_join(T, exception(E)), write(E)"
      })
  void aTimeLimitOrASignalEndsIt(String goal) throws IOException {
    try (PipedOutputStream silent = new PipedOutputStream()) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      StandardStreams streams = new StandardStreams(new PipedInputStream(silent), out, out, "");
      int status = new Command(List.of("-g", goal, "-t", "halt"), null, streams).run();
      assertEquals("stopped", out.toString(UTF_8));
      assertEquals(0, status);
    }
  }
}
