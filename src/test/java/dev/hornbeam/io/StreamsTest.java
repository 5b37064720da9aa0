package dev.hornbeam.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.PrologError;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

/** The stream table, and the order in which the standard streams reach the user. */
class StreamsTest {
  private final Streams streams = new Streams();
  private final Console console = streams.console();
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  private void type(String text, boolean terminal) {
    console.attachInput(new ByteArrayInputStream(text.getBytes(UTF_8)), terminal);
  }

  private Output brokenOutput() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    Output output = streams.add(Output.of(closed));
    output.write("lost");
    return output;
  }

  @Test
  void errorsComeAfterEarlierOutput() {
    console.attachOutput(screen, false);
    console.attachError(screen, false);
    streams.userOutput().write("one\n");
    assertEquals("", screen.toString(UTF_8));
    streams.userError().write("two");
    assertEquals("one\ntwo", screen.toString(UTF_8));
  }

  @Test
  void terminalGetsEachLineAsItEnds() {
    console.attachOutput(screen, true);
    streams.userOutput().write("one");
    assertEquals("", screen.toString(UTF_8));
    streams.userOutput().write('\n');
    assertEquals("one\n", screen.toString(UTF_8));
  }

  @Test
  void questionIsShownBeforeItsAnswerIsRead() {
    console.attachOutput(screen, true);
    type("x\n", true);
    streams.userOutput().write("Name? ");
    streams.userInput().read();
    assertEquals("Name? ", screen.toString(UTF_8));
  }

  @Test
  void onlyATerminalIsPrompted() {
    console.attachOutput(screen, false);
    type("x", false);
    streams.userInput().read();
    assertEquals("", screen.toString(UTF_8));
    type("y\n", true);
    streams.userInput().read();
    assertEquals("|: ", screen.toString(UTF_8));
  }

  @Test
  void standardInputEndsOnceAndIsThenTriedAgain() {
    assertEquals(Input.END, streams.userInput().peek(0));
    type("x", false);
    assertEquals(Input.END, streams.userInput().read());
    assertEquals('x', streams.userInput().read());
  }

  @Test
  void closingAStreamGivesItsRolesBackToTheStandardOnes() {
    Output output = streams.add(Output.inMemory());
    streams.setAlias(Atom.of("user_output"), output);
    streams.setCurrentOutput(output);
    streams.close(output);
    assertSame(console.output(), streams.userOutput());
    assertSame(console.output(), streams.currentOutput());
  }

  @Test
  void oneFailureAtExitCostsNoOtherStreamItsText() throws IOException {
    Output broken = brokenOutput();
    streams.add(Output.of(screen)).write("kept");
    assertEquals("io_error/2", assertThrows(PrologError.class, streams::closeAll).getMessage());
    assertTrue(broken.isClosed());
    assertEquals("kept", screen.toString(UTF_8));
  }
}
