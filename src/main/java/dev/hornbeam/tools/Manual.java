package dev.hornbeam.tools;

import dev.hornbeam.load.ResourceIndex;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * The predicate reference, as the build puts it in the jar. Each line has a name, an arity, the
 * library or nothing, the templates, and the description, with tabs between them and form feeds for
 * their line ends. A library's own line has no name and the arity -1.
 */
public final class Manual {
  /** Where the lines for the builtins in Java lie. */
  public static final String BUILTINS = "dev/hornbeam/builtin/HELP";

  /** Where the lines for what is written in Prolog lie. */
  public static final String LIBRARIES = "lib-prolog/HELP";

  private Manual() {}

  /** A list with {@code entry(Name/Arity, Library, Templates, Description)} for each line. */
  public static Term entries() {
    List<Term> entries = new ArrayList<>();
    String lines = ResourceIndex.read(BUILTINS) + ResourceIndex.read(LIBRARIES);
    for (String line : lines.lines().toList()) {
      String[] fields = line.replace('\f', '\n').split("\t", -1);
      Term name = Compound.of("/", Atom.of(fields[0]), Int.of(Integer.parseInt(fields[1])));
      entries.add(
          Compound.of("entry", name, Atom.of(fields[2]), Str.of(fields[3]), Str.of(fields[4])));
    }
    return Lists.of(entries);
  }
}
