package dev.hornbeam.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the editor's output into the bodies of messages. LSP4J's own reader loses its place for good
 * after a faulty header or a long faulty body, where this one goes on at the next header.
 */
final class Frames {
  private static final int MAX_MEGABYTES = 128;
  private static final int MAX_HEADER_LENGTH = 1000;
  private static final Pattern LENGTH =
      Pattern.compile("(?i).*Content-Length: *(\\d{1,9}) *\r?\n", Pattern.DOTALL);

  private final InputStream in;
  private final Consumer<String> log;

  Frames(InputStream in, Consumer<String> log) {
    this.in = new BufferedInputStream(in);
    this.log = log;
  }

  /** The next body, or null at the end of the input. */
  @Nullable String next() throws IOException {
    StringBuilder header = new StringBuilder();
    for (int next = in.read(); next >= 0; next = in.read()) {
      header.append((char) next);
      if (header.length() > 2 * MAX_HEADER_LENGTH) {
        header.delete(0, MAX_HEADER_LENGTH);
      }
      if (next == '\n'
          && (header.toString().endsWith("\n\r\n") || header.toString().endsWith("\n\n"))) {
        Matcher length = LENGTH.matcher(header);
        int bytes = length.lookingAt() ? Integer.parseInt(length.group(1)) : -1;
        if (bytes >= 0 && bytes <= MAX_MEGABYTES << 20) {
          return new String(in.readNBytes(bytes), UTF_8);
        }
        log.accept("ignored a message with no Content-Length of at most " + MAX_MEGABYTES + " MB");
        header.setLength(0);
      }
    }
    return null;
  }
}
