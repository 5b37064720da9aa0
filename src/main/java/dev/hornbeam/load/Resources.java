package dev.hornbeam.load;

import dev.hornbeam.io.Input;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The sources that a program loads from the class path. One may load another with no permission, so
 * only names that end as Prolog's do are found: no rule can read the application's settings.
 */
public final class Resources {
  private static final List<String> EXTENSIONS = List.of(".pl", ".prolog", ".pro", ".plt");

  private final ClassLoader loader;
  private final Set<Atom> known = new HashSet<>();

  /** The resources of a class loader. */
  public Resources(ClassLoader loader) {
    this.loader = loader;
  }

  /** The name by which a resource that the host asks for is loaded, or null if there is none. */
  public @Nullable Atom find(String path) {
    String name = normalised(path);
    if (loader.getResource(name) == null) {
      return null;
    }
    known.add(Atom.of(name));
    return Atom.of(name);
  }

  /** The resource that a name means in another: beside that one, or else from the root. */
  @Nullable Atom findFrom(Atom importer, String name) {
    String folder = importer.text().substring(0, importer.text().lastIndexOf('/') + 1);
    for (String place : name.startsWith("/") ? List.of(name) : List.of(folder + name, name)) {
      for (String extension : EXTENSIONS) {
        Atom found = find(place.endsWith(extension) ? place : place + extension);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** Whether a source's name is one that {@link #find} has given. */
  boolean has(Atom name) {
    return known.contains(name);
  }

  /** The text of a resource that has been found. */
  public Input open(Atom name) {
    try (InputStream bytes = loader.getResourceAsStream(name.text())) {
      if (bytes == null) {
        throw Errors.existence("source_sink", name);
      }
      return Input.of(new ByteArrayInputStream(bytes.readAllBytes())).asSource();
    } catch (IOException failure) {
      throw Errors.permission("open", "source_sink", name).because(failure.toString());
    }
  }

  /** A jar does not resolve {@code ..}, and one file must have one name. */
  private static String normalised(String path) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.split("/", -1)) {
      if (part.equals("..")) {
        parts.pollLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return String.join("/", parts);
  }
}
