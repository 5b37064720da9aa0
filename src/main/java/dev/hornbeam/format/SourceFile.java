package dev.hornbeam.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;

/** The text of a file, which can be replaced in the encoding that it came in. */
public final class SourceFile {
  private final Path path;
  private final Charset charset;
  private final String text;

  private SourceFile(Path path, Charset charset, String text) {
    this.path = path;
    this.charset = charset;
    this.text = text;
  }

  /**
   * Reads a file as UTF-16 if it starts with that byte order mark, or else as UTF-8. Bytes that are
   * not valid in those are read as Latin-1, from which any bytes can be written back.
   */
  public static SourceFile read(Path path) throws Refusal {
    try {
      if (!Files.isRegularFile(path)) {
        throw new Refusal(0, "This is not a regular file");
      }
      Formatter.requireSize(Files.size(path));
      byte[] bytes = Files.readAllBytes(path);
      for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
        String text = new String(bytes, charset);
        if ((charset.equals(UTF_8) || text.startsWith(Formatter.BYTE_ORDER_MARK))
            && Arrays.equals(text.getBytes(charset), bytes)) {
          return new SourceFile(path, charset, text);
        }
      }
      return new SourceFile(path, ISO_8859_1, new String(bytes, ISO_8859_1));
    } catch (IOException error) {
      throw new Refusal(0, "Cannot read the file: " + reason(error));
    }
  }

  /** The text, with its byte order mark if it has one. */
  public String text() {
    return text;
  }

  /**
   * Writes a copy with the new text, and renames that over the file, so that the file is never half
   * written. A symbolic link stays, and its target is replaced.
   */
  public void replace(String newText) throws Refusal {
    try {
      Path real = path.toRealPath();
      if (!Files.isWritable(real)) {
        throw new Refusal(0, "The file is read-only");
      }
      Path copy = Files.createTempFile(real.getParent(), ".hornbeam", ".tmp");
      try {
        Files.copy(
            real, copy, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
        Files.write(
            copy,
            newText.getBytes(charset),
            StandardOpenOption.TRUNCATE_EXISTING,
            StandardOpenOption.DSYNC);
        Files.move(copy, real, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(copy);
      }
    } catch (IOException error) {
      throw new Refusal(0, "Cannot write the file: " + reason(error));
    }
  }

  private static String reason(IOException error) {
    return error instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(error.getMessage());
  }
}
