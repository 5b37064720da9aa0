package dev.hornbeam.builtin;

import dev.hornbeam.engine.Access;
import dev.hornbeam.engine.Machine;
import dev.hornbeam.engine.Qualified;
import dev.hornbeam.engine.Session;
import dev.hornbeam.engine.Solutions;
import dev.hornbeam.engine.Status;
import dev.hornbeam.io.Disk;
import dev.hornbeam.io.FileNames;
import dev.hornbeam.io.Input;
import dev.hornbeam.load.Expansion;
import dev.hornbeam.load.Imports;
import dev.hornbeam.load.Loader;
import dev.hornbeam.load.Source;
import dev.hornbeam.load.SourceFiles;
import dev.hornbeam.load.Sources;
import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Loading programs. A file is named by an atom, by `Folder/Name` or by `library(Name)`, with or
 * without `.pl`. It is looked for beside the file that is being loaded, and then in the working
 * directory.
 */
@Reaches({})
public final class LoadBuiltins {
  private LoadBuiltins() {}

  /**
   * Loads a file or a list of files, in place of what they defined before. `user` means standard
   * input.
   */
  @Reaches(value = Access.READ_FILES, sometimes = true)
  @Control("consult(:Files)")
  public static int consult(Machine machine, Term files, int depth) {
    return loadAll(machine, files, true);
  }

  /** `[File1, File2]` as a goal is the same as `consult([File1, File2])`. */
  @Reaches(value = Access.READ_FILES, sometimes = true)
  @Control(".(:File, +Files)")
  public static int consultList(Machine machine, Term file, Term files, int depth) {
    Qualified first = Qualified.of(file);
    return loadAll(machine, Qualified.term(first.module(), new Cons(first.term(), files)), true);
  }

  /** Loads the files that are not loaded yet. */
  @Reaches(value = Access.READ_FILES, sometimes = true)
  @Control("ensure_loaded(:Files)")
  public static int ensureLoaded(Machine machine, Term files, int depth) {
    return loadAll(machine, files, false);
  }

  /** Loads the modules that are not loaded yet, and imports all that they export. */
  @Reaches(value = Access.READ_FILES, sometimes = true)
  @Control("use_module(:Files)")
  public static int useModule(Machine machine, Term files, int depth) {
    return loadAll(machine, files, false);
  }

  private static int loadAll(Machine machine, Term files, boolean again) {
    List<Declared> items = Declared.allIn(files);
    return machine.unwound(
        resumed -> {
          for (Declared file : items) {
            SourceFiles.use(resumed.session(), file.module(), file.term(), again);
          }
          return true;
        });
  }

  /**
   * Imports a list of `Name/Arity`, `Name/Arity as NewName` and `op(P, T, N)`, or all
   * `except(List)`.
   */
  @Reaches(value = Access.READ_FILES, sometimes = true)
  @Control("use_module(:File, +Imports)")
  public static int useModule(Machine machine, Term file, Term imports, int depth) {
    return importFrom(machine, file, imports, false);
  }

  /** As `use_module/1`, and exports what it imports. */
  @Reaches(value = Access.READ_FILES, sometimes = true)
  @Control("reexport(:Files)")
  public static int reexport(Machine machine, Term files, int depth) {
    return importFrom(machine, files, Atom.of("all"), true);
  }

  /** As `use_module/2`, and exports what it imports. */
  @Reaches(value = Access.READ_FILES, sometimes = true)
  @Control("reexport(:File, +Imports)")
  public static int reexport(Machine machine, Term file, Term imports, int depth) {
    return importFrom(machine, file, imports, true);
  }

  private static int importFrom(Machine machine, Term files, Term imports, boolean passOn) {
    List<Declared> items = Declared.allIn(files);
    Session session = machine.session();
    return machine.unwound(
        resumed -> {
          for (Declared file : items) {
            Atom exporter = SourceFiles.load(session, file.module(), file.term(), false);
            if (exporter != null) {
              new Imports(session, exporter, file.module(), passOn).some(imports);
            }
          }
          return true;
        });
  }

  /** Loads the text of a stream as the source `Name`. */
  @Reaches(value = Access.READ_FILES, sometimes = true)
  @Control("$load_stream(:Name, +Stream)")
  public static int loadStream(Machine machine, Term name, Term stream, int depth) {
    Qualified source = Qualified.of(name);
    Atom file = Require.atom(source.term());
    Input input = CharacterInput.input(machine, stream);
    return machine.unwound(
        resumed -> {
          SourceFiles.use(resumed.session(), source.module(), file, input);
          return true;
        });
  }

  /** Loads again each file that has changed since it was loaded. */
  @Reaches(Access.READ_FILES)
  @Control("make")
  public static int make(Machine machine, int depth) {
    Session session = machine.session();
    return machine.unwound(
        resumed -> {
          for (Source source : sources(machine).all()) {
            if (source.isStale(session.state(Disk.class))) {
              SourceFiles.use(session, source.context(), source.path(), true);
            }
          }
          return true;
        });
  }

  /** Removes the clauses that `File` defined. */
  @Reaches(Access.READ_FILES)
  @Deterministic("unload_file(+File)")
  public static boolean unloadFile(Machine machine, Term file) {
    sources(machine)
        .unload(SourceFiles.find(machine.session(), file), machine.session().database());
    return true;
  }

  /** `File` names a source or a library that can be loaded. */
  @Reaches(value = Access.READ_FILES, sometimes = true)
  @Deterministic("$exists_source(+File)")
  public static boolean existsSource(Machine machine, Term file) {
    return SourceFiles.exists(machine.session(), Require.bound(file));
  }

  /** `File` is the absolute name of a file that has been loaded. */
  @Backtracking("source_file(?File)")
  public static Solutions sourceFile(Machine machine, Term file) {
    return Solutions.among(file, sources(machine).all().stream().map(Source::path).toList());
  }

  /** Runs `Goal` when the file has been loaded. */
  @Control("initialization(:Goal)")
  public static int initialization(Machine machine, Term goal, int depth) {
    return initialization(machine, goal, Atom.of("after_load"), depth);
  }

  /**
   * Runs `Goal` `now`, `after_load`, or as the script's `main` goal, after which the program halts.
   */
  @Control("initialization(:Goal, +When)")
  public static int initialization(Machine machine, Term goal, Term when, int depth) {
    Require.callable(Qualified.of(goal).term());
    Loader loader = sources(machine).current();
    switch (Require.atom(when).text()) {
      case "main" -> sources(machine).setMainGoal(machine.copy(goal));
      case "now" -> {
        return ControlBuiltins.once(machine, goal, depth);
      }
      case "after_load", "program" -> {
        if (loader == null) {
          return ControlBuiltins.once(machine, goal, depth);
        }
        loader.defer(goal);
      }
      default -> throw Errors.domain("initialization_type", when);
    }
    return Status.EXITED;
  }

  /** Runs `Goal` when the program ends. */
  @Deterministic("at_halt(:Goal)")
  public static boolean atHalt(Machine machine, Term goal) {
    sources(machine).haltHooks().add(machine.copy(goal));
    return true;
  }

  /**
   * Turns the warning `singleton` or `discontiguous` on with `+`, or off with `-`, until the end of
   * the file. `hornbeam --check` also knows `left_recursion` and `undefined`.
   */
  @Deterministic("style_check(+Change)")
  public static boolean styleCheck(Machine machine, Term changes) {
    Set<String> disabled = sources(machine).disabledChecks();
    for (Declared item : Declared.allIn(changes)) {
      Compound change = Require.compound(item.term());
      String check = change.arg(0).toString();
      if (change.is(Functor.of("+", 1))) {
        disabled.remove(check);
      } else if (change.is(Functor.of("-", 1))) {
        disabled.add(check);
      } else if (!change.is(Functor.of("?", 1))) {
        throw Errors.domain("style_name", change);
      } else if (disabled.contains(check)) {
        return false;
      }
    }
    return true;
  }

  /** The term that is being loaded starts at `Line` of `File`. */
  @Deterministic("source_location(-File, -Line)")
  public static boolean sourceLocation(Machine machine, Term file, Term line) {
    Loader loader = sources(machine).current();
    return loader != null
        && machine.unify(file, loader.file())
        && machine.unify(line, Int.of(loader.line()));
  }

  /**
   * What is being loaded: the `module`, `source`, `file`, `directory`, `stream`, `term`,
   * `variable_names` or `dialect`.
   */
  @Backtracking("prolog_load_context(?Key, ?Value)")
  public static Solutions prologLoadContext(Machine machine, Term key, Term value) {
    Map<String, Term> context = new LinkedHashMap<>();
    context.put("module", machine.session().sourceModule());
    Loader loader = sources(machine).current();
    if (loader != null) {
      context.put("source", loader.source().path());
      context.put("file", loader.file());
      if (FileNames.isAbsolute(loader.file().text())) {
        context.put("directory", Atom.of(FileNames.directory(loader.file().text())));
      }
      context.put("dialect", Atom.of(machine.dialect() == Dialect.ISO ? "hornbeam" : "swi"));
      Input input = loader.input();
      ReadTerm read = loader.current();
      if (input != null && read != null) {
        context.put("stream", input);
        context.put("term", read.term());
        context.put("variable_names", read.bindings());
      }
    }
    List<Term> pairs = new ArrayList<>();
    for (Map.Entry<String, Term> entry : context.entrySet()) {
      if (key instanceof Var || key == Atom.of(entry.getKey())) {
        pairs.add(Compound.of(Functor.PAIR, Atom.of(entry.getKey()), entry.getValue()));
      }
    }
    return Solutions.unifying(Compound.of(Functor.PAIR, key, value), pairs);
  }

  /** Changes the module that clauses go to from `Old` to `New`. */
  @Deterministic("$set_source_module(-Old, +New)")
  public static boolean setSourceModule(Machine machine, Term old, Term next) {
    if (!machine.unify(old, machine.session().sourceModule())) {
      return false;
    }
    machine.session().setSourceModule(Require.atom(next.deref()));
    return true;
  }

  /** `Modules` are those whose expansion hooks apply now, innermost first. */
  @Deterministic("$expansion_modules(-Modules)")
  public static boolean expansionModules(Machine machine, Term modules) {
    return machine.unify(modules, Lists.of(Expansion.modules(machine.session())));
  }

  private static Sources sources(Machine machine) {
    return machine.session().state(Sources.class);
  }
}
