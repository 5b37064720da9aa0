package dev.hornbeam.cli;

import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Disk;
import dev.hornbeam.load.NearNames;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** What the Tab key offers: predicates, the atoms of the program, and the names of files. */
final class Completions implements Completer {
  /** The text before a word that names a file to load. */
  private static final Pattern LOADING =
      Pattern.compile("(?s)\\s*\\[(.*,)?\\s*|.*\\b(consult|ensure_loaded|use_module)\\(\\[?\\s*");

  private static final Pattern PLAIN = Pattern.compile("(?U)\\p{Lower}\\w*");

  private final Session session;

  Completions(Session session) {
    this.session = session;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    String before = line.line().substring(0, line.cursor() - line.wordCursor());
    for (String text : of(before, line.word())) {
      candidates.add(new Candidate(text, text, null, null, null, null, false));
    }
  }

  /** The texts that may take the place of a word, given what stands before it. */
  Set<String> of(String before, String word) {
    Set<String> texts = new TreeSet<>();
    try {
      if (before.endsWith("'") || before.endsWith("\"")) {
        String quote = before.substring(before.length() - 1);
        addFiles(word, quote, texts);
        atoms(word).forEach(atom -> texts.add(escaped(atom.toString(), quote) + quote));
      } else if (LOADING.matcher(before).matches()) {
        entries("").forEach(name -> texts.add(name.endsWith(".pl") ? stem(name) : ""));
        texts.removeIf(text -> !PLAIN.matcher(text).matches());
      } else if (!word.isEmpty()) {
        NearNames.defined(session, Toplevel.typeinModule(session))
            .forEach(known -> texts.add(known.name.text()));
        NearNames.provided(session).forEach(known -> texts.add(known.name.text()));
        atoms(word).forEach(atom -> texts.add(atom.toString()));
        texts.removeIf(text -> !PLAIN.matcher(text).matches());
      }
    } catch (PrologError unreadable) {
      // The error is dropped, since the completions that were found so far are still of use.
    }
    texts.removeIf(text -> !text.startsWith(word));
    return texts;
  }

  private static String stem(String source) {
    return source.substring(0, source.lastIndexOf('.'));
  }

  private void addFiles(String word, String quote, Set<String> texts) {
    String folder = word.substring(0, word.lastIndexOf('/') + 1);
    for (String name : entries(folder)) {
      if (!name.startsWith(".") || word.startsWith(folder + ".")) {
        boolean isFolder = session.state(Disk.class).unguarded().isDirectory(folder + name);
        texts.add(folder + escaped(name, quote) + (isFolder ? "/" : quote));
      }
    }
  }

  private static String escaped(String text, String quote) {
    return text.replace("\\", "\\\\").replace(quote, "\\" + quote).replace("\n", "\\n");
  }

  private List<String> entries(String folder) {
    return Objects.requireNonNullElse(
        session.state(Disk.class).unguarded().entries(folder + "."), List.of());
  }

  private List<Term> atoms(String start) {
    Term atoms = session.newVar();
    Term goal = Compound.of("program_atoms", Atom.of(start), atoms);
    Term found =
        start.isEmpty()
            ? null
            : Query.first(session, Qualified.term(Atom.of("$completion"), goal), atoms);
    return found == null ? List.of() : Lists.items(found);
  }
}
