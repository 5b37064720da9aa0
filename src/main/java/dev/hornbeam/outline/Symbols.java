package dev.hornbeam.outline;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Module;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.FileNames;
import dev.hornbeam.load.BundledLibrary;
import dev.hornbeam.load.Source;
import dev.hornbeam.load.SourceFiles;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the names of predicates and files mean in a session that has loaded a program. */
final class Symbols {
  /** A file that a program loads, and the module that it declares, if any. */
  record Loaded(String path, @Nullable Atom module) {}

  private final Session session;
  private final Database database;
  private final Map<PredicateName, Symbol> byName = new HashMap<>();
  private final Map<Symbol, Argument[]> arguments = new HashMap<>();
  private boolean hasNews;

  Symbols(Session session) {
    this.session = session;
    database = session.database();
  }

  /** The predicate that a name means in a module. */
  Symbol of(Atom module, Functor functor) {
    PredicateName name = new PredicateName(module, functor);
    Symbol symbol = byName.get(name);
    if (symbol == null) {
      Predicate found = database.resolve(module, functor, true);
      symbol =
          byName.computeIfAbsent(
              found == null ? name : new PredicateName(found.module(), found.functor()),
              home -> describe(home, found));
      byName.put(name, symbol);
    }
    return symbol;
  }

  private Symbol describe(PredicateName name, @Nullable Predicate predicate) {
    Symbol symbol = new Symbol(name.module(), name.functor(), originOf(predicate));
    boolean isOwn = !symbol.isProvided() && predicate != null;
    Argument[] kinds = isOwn ? null : Argument.of(name.functor());
    if (kinds == null && predicate != null && predicate.isMeta()) {
      kinds = declared(name);
    }
    if (kinds != null) {
      arguments.put(symbol, kinds);
    }
    return symbol;
  }

  private Symbol.Origin originOf(@Nullable Predicate predicate) {
    if (predicate == null) {
      return Symbol.Origin.UNKNOWN;
    } else if (predicate.isBuiltin()) {
      return Symbol.Origin.BUILTIN;
    } else if (database.isBundled(predicate.module())) {
      return Symbol.Origin.LIBRARY;
    }
    return predicate.has(Predicate.Property.MULTIFILE)
        ? Symbol.Origin.MULTIFILE
        : Symbol.Origin.PROGRAM;
  }

  private Argument @Nullable [] declared(PredicateName name) {
    Term[] parameters = new Term[name.functor().arity];
    Arrays.setAll(parameters, i -> session.newVar());
    Term head = Qualified.term(name.module(), name.functor().apply(parameters));
    Term marks = session.newVar();
    Term goal = Compound.of("predicate_property", head, Compound.of("meta_predicate", marks));
    if (!(Query.first(session, Qualified.term(Atom.SYSTEM, goal), marks) instanceof Compound all)) {
      return null;
    }
    Argument[] kinds = new Argument[parameters.length];
    Arrays.setAll(
        kinds,
        i ->
            all.arg(i) instanceof Int extra
                ? Argument.closure((int) extra.value)
                : Argument.marked(all.arg(i) instanceof Atom mark ? mark.text() : "?"));
    return kinds;
  }

  /** What a predicate does with an argument, counted from 0. */
  Argument argument(Symbol symbol, int place) {
    Argument[] kinds = arguments.get(symbol);
    return kinds == null ? Argument.DATA : kinds[place];
  }

  /** Notes what a clause does with an argument, unless that has been declared or seen already. */
  void infer(Symbol symbol, int place, Argument kind) {
    if (!symbol.isProvided() && argument(symbol, place).equals(Argument.DATA)) {
      Argument[] none = new Argument[symbol.functor.arity];
      Arrays.fill(none, Argument.DATA);
      arguments.computeIfAbsent(symbol, first -> none)[place] = kind;
      hasNews = true;
    }
  }

  /** Whether anything has been inferred since this was last asked. */
  boolean takeNews() {
    boolean had = hasNews;
    hasNews = false;
    return had;
  }

  /** What a specification in a file has loaded, or null. */
  @Nullable Loaded loaded(Term specification, Document importer) {
    if (specification instanceof Compound alias && alias.is(Functor.of("library", 1))) {
      Atom bundled = BundledLibrary.moduleAt(segments(alias.arg(0)));
      if (bundled != null) {
        return new Loaded(LibrarySources.resourceOf(bundled), bundled);
      }
    }
    try {
      String name = segments(specification);
      Term beside =
          name.isEmpty()
              ? specification
              : Atom.of(FileNames.absolute(name, FileNames.directory(importer.path())));
      Source source = SourceFiles.loaded(session, beside);
      Atom path = source != null ? source.path() : SourceFiles.find(session, beside);
      for (Atom moduleName : database.moduleNames()) {
        Module module = database.findModule(moduleName);
        if (module != null && module.file() == path) {
          return new Loaded(path.text(), moduleName);
        }
      }
      return new Loaded(path.text(), null);
    } catch (PrologError missing) {
      return null;
    }
  }

  /** The text of {@code Folder/Name}, which is empty for a term of another form. */
  private static String segments(Term name) {
    return name instanceof Compound slash && slash.is(Functor.SLASH)
        ? segments(slash.arg(0)) + "/" + segments(slash.arg(1))
        : name instanceof Text text ? text.text() : "";
  }
}
