package dev.hornbeam.load;

import dev.hornbeam.engine.Clause;
import dev.hornbeam.engine.Database;
import dev.hornbeam.engine.Module;
import dev.hornbeam.engine.Predicate;
import dev.hornbeam.io.Disk;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One load of a file: what it defined, so that loading it again can take that back. */
public final class Source {
  /** The file itself and those that it includes, with the times at which they were last changed. */
  final Map<Atom, Long> files = new HashMap<>();

  final Set<Module.Import> predicates = new LinkedHashSet<>();
  @Nullable Atom declaredModule;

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
    for (Module.Import name : predicates) {
      names.add(
          Compound.of("name", name.module(), name.functor().name, Int.of(name.functor().arity)));
    }
    return Compound.of(
        "source",
        path,
        context,
        declaredModule == null ? Int.ZERO : declaredModule,
        Lists.of(times),
        Lists.of(names));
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
          new Module.Import(
              (Atom) name.arg(0), ((Atom) name.arg(1)).functor((int) ((Int) name.arg(2)).value)));
    }
    return source;
  }

  /** Removes the clauses that came from the file. */
  void unload(Database database) {
    for (Module.Import name : predicates) {
      Predicate predicate = database.local(name.module(), name.functor());
      for (Clause clause : predicate == null ? List.<Clause>of() : predicate.clauses()) {
        if (files.containsKey(clause.file())) {
          database.erase(clause);
        }
      }
    }
  }
}
