package dev.hornbeam.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** Shows a toplevel as its user sees it, with output and messages in the order of writing. */
public final class Screen {
  private Screen() {}

  /** All that a toplevel in this JVM prints for this piped input. */
  public static String after(String input) {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    ByteArrayInputStream keyboard = new ByteArrayInputStream(input.getBytes(UTF_8));
    new Command(List.of(), null, new StandardStreams(keyboard, screen, screen, "")).run();
    return screen.toString(UTF_8);
  }
}
