package dev.hornbeam.load;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.io.Disk;
import dev.hornbeam.io.FileNames;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One load of a file: what it defined, so that loading it again can take that back. */
public final class Source {
  private static final double MILLIS_PER_SECOND = 1000;

  /** The file itself and those that it includes, with the times at which they were last changed. */
  final Map<Atom, Long> files = new HashMap<>();

  final Set<PredicateName> predicates = new LinkedHashSet<>();
  final Declarations declarations = new Declarations();
  @Nullable Atom declaredModule;

  int loadCount = 1;

  boolean isLoading;

  /** The file from which this one was generated, or null. */
  @Nullable Atom original;

  /** The {@code File:Line} of the directive that loaded it, or else {@code user}. */
  Term loadedAt = Atom.USER;

  /** An {@code inclusion(File, Includer, Line)} for each {@code include/1} directive. */
  final List<Term> inclusions = new ArrayList<>();

  private final Atom path;
  private final Atom context;

  Source(Atom path, Atom context) {
    this.path = path;
    this.context = context;
    files.put(path, 0L);
  }

  /** The absolute name of the file. */
  public Atom path() {
    return path;
  }

  /** The module that it was loaded into. */
  public Atom context() {
    return context;
  }

  /** How often the file has been loaded, this time included. */
  public int loadCount() {
    return loadCount;
  }

  /** Whether a file is this one, or one that it includes. */
  public boolean isReadFrom(Atom file) {
    return files.containsKey(file);
  }

  /** Whether the file, or one that it includes, has changed since it was loaded. */
  public boolean isStale(Disk disk) {
    for (Map.Entry<Atom, Long> file : files.entrySet()) {
      String name = file.getKey().text();
      if (disk.isFile(name) && disk.lastModified(name) != file.getValue()) {
        return true;
      }
    }
    return false;
  }

  /** This record as a term, for {@link #of}. */
  Term toTerm() {
    List<Term> times = new ArrayList<>();
    for (Map.Entry<Atom, Long> file : files.entrySet()) {
      times.add(Compound.of(Functor.PAIR, file.getKey(), Int.of(file.getValue())));
    }
    List<Term> names = new ArrayList<>();
    for (PredicateName name : predicates) {
      names.add(
          Compound.of("name", name.module(), name.functor().name, Int.of(name.functor().arity)));
    }
    return Compound.of(
        "source",
        path,
        context,
        declaredModule == null ? Int.ZERO : declaredModule,
        Lists.of(times),
        Lists.of(names),
        declarations.toTerm(),
        Int.of(loadCount),
        loadedAt,
        Lists.of(inclusions));
  }

  static Source of(Compound term) {
    Source source = new Source((Atom) term.arg(0), (Atom) term.arg(1));
    source.declaredModule = term.arg(2) instanceof Atom module ? module : null;
    for (Term item : Lists.items(term.arg(3))) {
      Compound time = (Compound) item;
      source.files.put((Atom) time.arg(0), ((Int) time.arg(1)).value);
    }
    for (Term item : Lists.items(term.arg(4))) {
      Compound name = (Compound) item;
      source.predicates.add(
          new PredicateName(
              (Atom) name.arg(0), ((Atom) name.arg(1)).functor((int) ((Int) name.arg(2)).value)));
    }
    if (term.arity() > 5) {
      source.declarations.read(term.arg(5));
      source.loadCount = (int) ((Int) term.arg(6)).value;
      source.loadedAt = term.arg(7);
      source.inclusions.addAll(Lists.items(term.arg(8)));
    }
    return source;
  }

  /** A {@code File-Property} pair for each property of this file and of those that it includes. */
  public List<Term> properties(Database database) {
    List<Term> own = new ArrayList<>();
    boolean isFile = FileNames.isAbsolute(path.text());
    if (isFile) {
      own.add(Compound.of("modified", modified(path)));
    }
    own.add(Compound.of("source", Atom.of(isFile ? "file" : "stream")));
    if (declaredModule != null) {
      own.add(Compound.of("module", declaredModule));
    }
    if (original != null) {
      own.add(Compound.of("derived_from", original, modified(path)));
    }
    own.add(Compound.of("load_context", context, loadedAt, Atom.NIL));
    own.add(Compound.of("load_count", Int.of(loadCount)));
    if (loadCount > 1 && isLoading) {
      own.add(Atom.of("reloading"));
    }
    own.add(Compound.of("number_of_clauses", Int.of(clauses(database).size())));
    List<Term> pairs = new ArrayList<>();
    for (Term property : own) {
      pairs.add(Compound.of(Functor.PAIR, path, property));
    }
    for (Term item : inclusions) {
      Compound inclusion = (Compound) item;
      Atom included = (Atom) inclusion.arg(0);
      Term includer = inclusion.arg(1);
      pairs.add(
          Compound.of(
              Functor.PAIR, includer, Compound.of("includes", included, modified(included))));
      pairs.add(
          Compound.of(
              Functor.PAIR, included, Compound.of("included_in", includer, inclusion.arg(2))));
    }
    return pairs;
  }

  private Term modified(Atom file) {
    return Real.of(files.getOrDefault(file, 0L) / MILLIS_PER_SECOND);
  }

  /** The predicates that the file defines or declares. */
  Set<PredicateName> names() {
    Set<PredicateName> names = new LinkedHashSet<>(predicates);
    names.addAll(declarations.names());
    return names;
  }

  /** Removes the clauses that came from the file, and the declarations that only it made. */
  void unload(Database database, Collection<Source> others) {
    for (Clause clause : clauses(database)) {
      database.erase(clause);
    }
    declarations.withdraw(database, others);
  }

  private List<Clause> clauses(Database database) {
    List<Clause> found = new ArrayList<>();
    for (PredicateName name : predicates) {
      Predicate predicate = database.local(name.module(), name.functor());
      for (Clause clause : predicate == null ? List.<Clause>of() : predicate.clauses()) {
        if (files.containsKey(clause.file())) {
          found.add(clause);
        }
      }
    }
    return found;
  }
}
