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
 * A table that the build wrote, as sorted lines of fields between tabs. Lookups search the text
 * directly, since parsing all of it would slow every start.
 */
public final class ResourceIndex {
  private final String text;

  /** Reads the table at this path in the jar. */
  public ResourceIndex(String path) {
    text = "\n" + read(path) + "\n";
  }

  /** The text of a resource that the build is known to have put in the jar. */
  public static String read(String path) {
    try (InputStream source = ResourceIndex.class.getResourceAsStream("/" + path)) {
      if (source == null) {
        throw new LinkageError(path + " is missing from Hornbeam's jar");
      }
      return new String(source.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  /** The fields of the line that starts with a predicate's name and arity, or null. */
  public String @Nullable [] find(Functor functor) {
    return find(functor.name.text() + "\t" + functor.arity);
  }

  /** The fields of the line that starts with these fields, or null. */
  public String @Nullable [] find(String key) {
    String prefix = key + "\t";
    int low = 1;
    int high = text.length();
    while (low < high) {
      int start = text.lastIndexOf('\n', (low + high) / 2 - 1) + 1;
      int end = text.indexOf('\n', start);
      String line = text.substring(start, end);
      if (line.startsWith(prefix)) {
        return line.split("\t", -1);
      } else if (line.compareTo(prefix) < 0) {
        low = end + 1;
      } else {
        high = start;
      }
    }
    return null;
  }

  /** The predicates that the lines start with. */
  public List<Functor> functors() {
    List<Functor> functors = new ArrayList<>();
    for (String line : text.substring(1, text.length() - 1).split("\n", -1)) {
      String[] fields = line.split("\t", -1);
      functors.add(Functor.of(fields[0], Integer.parseInt(fields[1])));
    }
    return functors;
  }
}
