package dev.hornbeam.outline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The present text of each file: the editor's if it is open there, and otherwise the disk's. A text
 * that has not changed stays the same object, which is how an outline knows that it is current.
 */
public final class Documents {
  static final int MAX_MEGABYTES = 16;

  private record Saved(long modified, long size, Document document) {}

  private final Map<String, Document> open = new LinkedHashMap<>();
  private final Map<String, Saved> saved = new HashMap<>();

  Documents() {}

  /** Takes the editor's text of a file, which need not exist. */
  public void edit(String path, String text) {
    Document edited = new Document(path, text);
    Document known = find(path);
    open.put(path, known != null && known.hasTextOf(edited) ? known : edited);
  }

  /** Goes back to the disk for a file. */
  public void close(String path) {
    open.remove(path);
  }

  /** The files that are open in the editor. */
  public Set<String> open() {
    return open.keySet();
  }

  /** The text of a file, or null if it is gone, unreadable, too large or no regular file. */
  public @Nullable Document find(String path) {
    Document edited = open.get(path);
    if (edited != null) {
      return edited;
    }
    File file = new File(path);
    Saved known = saved.get(path);
    long modified = file.lastModified();
    long size = file.length();
    if (known != null && known.modified() == modified && known.size() == size) {
      return known.document();
    }
    saved.remove(path);
    if (!file.isFile() || isTooLarge(size)) {
      return null;
    }
    try {
      Document document = new Document(path, decoded(Files.readAllBytes(file.toPath())));
      saved.put(path, new Saved(modified, size, document));
      return document;
    } catch (IOException unreadable) {
      return null;
    }
  }

  static boolean isTooLarge(long size) {
    return size > MAX_MEGABYTES << 20;
  }

  /**
   * The text that an editor would show: with no byte order mark, and in Latin-1 as a last resort.
   */
  private static String decoded(byte[] bytes) {
    String latin = new String(bytes, ISO_8859_1);
    if (latin.startsWith("\u00FE\u00FF") || latin.startsWith("\u00FF\u00FE")) {
      return new String(bytes, UTF_16);
    }
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException notUtf8) {
      return latin;
    }
  }
}
