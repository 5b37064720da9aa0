package dev.hornbeam.load;

import dev.hornbeam.engine.Clause;
import dev.hornbeam.engine.Database;
import dev.hornbeam.engine.Module;
import dev.hornbeam.engine.Predicate;
import dev.hornbeam.io.Disk;
import dev.hornbeam.term.Atom;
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
