package dev.hornbeam.load;

import dev.hornbeam.term.Functor;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table that the build wrote: lines of fields between tabs. It is searched where it lies, since
 * parsing all of it would slow every start.
 *
 * <p>Before the lines comes a hash table on their first fields, with linear probing. Its first
 * character is the number of slots. A slot is the place of a line in two characters, or 0.
 */
public final class ResourceIndex {
  /** Ends the message about a part that is loaded by its name, and that a packager has dropped. */
  public static final String MISSING =
      " is missing from Hornbeam's jar; a tool that shrinks jars must keep all of dev/hornbeam/**";

  private static final int SLOTS_PER_LINE = 2;
  private static final int PLACE_BITS = 8;

  private final String text;
  private final int slots;

  /** Reads the table at this path in the jar. */
  public ResourceIndex(String path) {
    text = EmbeddedText.read(path);
    slots = text.charAt(0);
  }

  /** The text of a table with these lines, for the build to embed. */
  public static String hashed(List<String> lines) {
    int slots = SLOTS_PER_LINE * lines.size() + 1;
    StringBuilder text = new StringBuilder().append((char) slots).append("\0".repeat(2 * slots));
    for (String line : lines) {
      int slot = Math.floorMod(line.split("\t", -1)[0].hashCode(), slots);
      while (text.charAt(2 * slot + 1) != 0 || text.charAt(2 * slot + 2) != 0) {
        slot = (slot + 1) % slots;
      }
      text.setCharAt(2 * slot + 1, (char) (text.length() >> PLACE_BITS));
      text.setCharAt(2 * slot + 2, (char) (text.length() % (1 << PLACE_BITS)));
      text.append(line).append('\n');
    }
    return text.toString();
  }

  /** The text of a resource that the build is known to have put in the jar. */
  public static String read(String path) {
    try (InputStream source = ResourceIndex.class.getResourceAsStream("/" + path)) {
      if (source == null) {
        throw new LinkageError(path + MISSING);
      }
      return new String(source.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  /** The fields of the line that starts with a predicate's name and arity, or null. */
  public String @Nullable [] find(Functor functor) {
    return find(functor.name.text(), functor.arity);
  }

  /** The fields of the first line that starts with this field, or null. */
  public String @Nullable [] find(String key) {
    return find(key, -1);
  }

  private String @Nullable [] find(String key, int arity) {
    for (int slot = Math.floorMod(key.hashCode(), slots); ; slot = (slot + 1) % slots) {
      int start = (text.charAt(2 * slot + 1) << PLACE_BITS) + text.charAt(2 * slot + 2);
      if (start == 0) {
        return null;
      }
      int end = start + key.length();
      if (text.startsWith(key, start)
          && text.startsWith("\t", end)
          && (arity < 0 || numberAt(end + 1) == arity)) {
        return text.substring(start, text.indexOf('\n', end)).split("\t", -1);
      }
    }
  }

  private int numberAt(int start) {
    int value = 0;
    for (int at = start; text.charAt(at) >= '0'; at++) {
      value = value * 10 + text.charAt(at) - '0';
    }
    return value;
  }

  /** The predicates that the lines start with. */
  public List<Functor> functors() {
    List<Functor> functors = new ArrayList<>();
    for (String[] fields : entries()) {
      functors.add(Functor.of(fields[0], Integer.parseInt(fields[1])));
    }
    return functors;
  }

  /** The fields of each line. */
  List<String[]> entries() {
    List<String[]> entries = new ArrayList<>();
    for (String line : text.substring(2 * slots + 1, text.length() - 1).split("\n", -1)) {
      entries.add(line.split("\t", -1));
    }
    return entries;
  }
}
