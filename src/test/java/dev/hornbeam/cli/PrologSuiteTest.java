package dev.hornbeam.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.hornbeam.cli.Outcome.Status;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** Runs {@code tests-prolog} in each tier, and reports each of its cases as a test. */
class PrologSuiteTest {
  @TestFactory
  Stream<DynamicNode> interpreted() throws UsageException {
    return suite("never");
  }

  @TestFactory
  Stream<DynamicNode> compiled() throws UsageException {
    return suite("always");
  }

  private static Stream<DynamicNode> suite(String mode) throws UsageException {
    Options options = new Options(List.of("--test", "tests-prolog"), mode);
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    StandardStreams streams =
        new StandardStreams(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, "");
    TestRun run = new TestRun(options, streams, new Sessions(options, streams));
    return run.files().stream()
        .map(
            file -> {
              err.reset();
              List<Outcome> outcomes = new ArrayList<>();
              DeepStack.perform(() -> run.run(file, outcomes::add));
              String messages = err.toString(UTF_8);
              return dynamicContainer(file, outcomes.stream().map(each -> test(each, messages)));
            });
  }

  private static DynamicNode test(Outcome outcome, String messages) {
    return dynamicTest(
        outcome.name(),
        () -> {
          assumeTrue(outcome.status() != Status.SKIPPED);
          assertNotEquals(
              Status.FAILED,
              outcome.status(),
              () -> outcome.report() + (messages.contains("ERROR") ? "\n" + messages : ""));
        });
  }
}
