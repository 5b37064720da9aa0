package dev.hornbeam.builtin.load;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Declared;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.control.ControlBuiltins;
import dev.hornbeam.builtin.stream.StreamPositionBuiltins;
import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Disk;
import dev.hornbeam.io.FileNames;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Streams;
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
@Needs({})
public final class LoadBuiltins {
  private LoadBuiltins() {}

  /**
   * Loads a file or a list of files, in place of what they defined before. `user` means standard
   * input. A name that is no file may have wildcards, `$VAR` and `~`, as in `expand_file_name/2`.
   */
  @Needs(value = Access.READ_FILES, sometimes = true)
  @Control("consult(:Files)")
  public static int consult(Machine machine, Term files, int depth) {
    return loadAll(machine, files, true);
  }

  /** `[File1, File2]` as a goal is the same as `consult([File1, File2])`. */
  @Needs(value = Access.READ_FILES, sometimes = true)
  @Control(".(:File, +Files)")
  public static int consultList(Machine machine, Term file, Term files, int depth) {
    Qualified first = Qualified.of(file);
    return loadAll(machine, Qualified.term(first.module(), new Cons(first.term(), files)), true);
  }

  /** Loads the files that are not loaded yet. */
  @Needs(value = Access.READ_FILES, sometimes = true)
  @Control("ensure_loaded(:Files)")
  public static int ensureLoaded(Machine machine, Term files, int depth) {
    return loadAll(machine, files, false);
  }

  /** Loads the modules that are not loaded yet, and imports all that they export. */
  @Needs(value = Access.READ_FILES, sometimes = true)
  @Control("use_module(:Files)")
  public static int useModule(Machine machine, Term files, int depth) {
    return loadAll(machine, files, false);
  }

  private static int loadAll(Machine machine, Term files, boolean again) {
    List<Declared> items = Declared.allIn(files);
    Term options =
        Lists.of(
            again ? Compound.of("expand", Atom.TRUE) : Compound.of("if", Atom.of("not_loaded")));
    return machine.unwound(
        resumed -> {
          for (Declared file : items) {
            if (SourceFiles.isLoadedByHook(
                Session.of(resumed), file.module(), file.term(), options)) {
              continue;
            }
            for (Term name : SourceFiles.expanded(Session.of(resumed), file.term())) {
              SourceFiles.use(Session.of(resumed), file.module(), name, again);
            }
          }
          return true;
        });
  }

  /**
   * Imports a list of `Name/Arity`, `Name/Arity as NewName` and `op(P, T, N)`, or all
   * `except(List)`.
   */
  @Needs(value = Access.READ_FILES, sometimes = true)
  @Control("use_module(:File, +Imports)")
  public static int useModule(Machine machine, Term file, Term imports, int depth) {
    return importFrom(machine, file, imports, false);
  }

  /** As `use_module/1`, and exports what it imports. */
  @Needs(value = Access.READ_FILES, sometimes = true)
  @Control("reexport(:Files)")
  public static int reexport(Machine machine, Term files, int depth) {
    return importFrom(machine, files, Atom.of("all"), true);
  }

  /** As `use_module/2`, and exports what it imports. */
  @Needs(value = Access.READ_FILES, sometimes = true)
  @Control("reexport(:File, +Imports)")
  public static int reexport(Machine machine, Term file, Term imports, int depth) {
    return importFrom(machine, file, imports, true);
  }

  private static int importFrom(Machine machine, Term files, Term imports, boolean passOn) {
    List<Declared> items = Declared.allIn(files);
    Session session = Session.of(machine);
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

  /**
   * As `consult/1`, with options. `if(When)` loads a file always (`true`), if it is `not_loaded`,
   * if it has also `changed`, or if that holds and it `exists`. `imports(List)` is as in
   * `use_module/2`, and `reexport(true)` as in `reexport/1`. `stream(Stream)` reads the source
   * named `Files` from `Stream`. `module(Name)` replaces the name in the module header, which
   * `must_be_module(true)` insists on. If another file has declared that module,
   * `redefine_module(true)` unloads it, and `false` raises an error. `expand(true)` expands
   * wildcards, `$VAR` and `~`, and `encoding(Name)` is as in `open/4`. Options about messages,
   * speed and development tools have no effect, and any other gets a warning. A load is first
   * offered to the hook `user:prolog_load_file(Module:File, Options)`.
   */
  @Needs(value = Access.READ_FILES, sometimes = true)
  @Control("load_files(:Files, +Options)")
  public static int loadFiles(Machine machine, Term files, Term options, int depth) {
    List<Declared> items = Declared.allIn(files);
    LoadRequest request = new LoadRequest(machine, options);
    return machine.unwound(
        resumed -> {
          request.load(items);
          return true;
        });
  }

  /**
   * Loads again each file that has changed since it was loaded. At a terminal, it then runs
   * `list_undefined/0`.
   */
  @Needs(Access.READ_FILES)
  @Control("make")
  public static int make(Machine machine, int depth) {
    Session session = Session.of(machine);
    return machine.unwound(
        resumed -> {
          boolean loaded = false;
          for (Source source : sources(machine).all()) {
            if (source.isStale(session.state(Disk.class))) {
              SourceFiles.use(session, source.context(), source.path(), true);
              loaded = true;
            }
          }
          if (loaded && session.state(Streams.class).userInput().isTerminal()) {
            Query.holds(session, Qualified.term(Atom.SYSTEM, Atom.of("list_undefined")));
          }
          return true;
        });
  }

  /** Removes the clauses and declarations of `File`, which may be the name given to a stream. */
  @Needs(Access.READ_FILES)
  @Deterministic("unload_file(+File)")
  public static boolean unloadFile(Machine machine, Term file) {
    Session session = Session.of(machine);
    Source source = SourceFiles.loaded(session, file);
    sources(machine)
        .unload(source != null ? source.path() : SourceFiles.find(session, file), session);
    return true;
  }

  /**
   * The loaded `File` has a `Property`: `modified(Time)`, `source(Kind)`, `module(Module)`,
   * `load_context(Module, Place, [])`, `load_count(N)`, `reloading`, `number_of_clauses(N)`,
   * `derived_from(Original, Time)`, `includes(Other, Time)` or `included_in(Other, Line)`.
   */
  @Backtracking("source_file_property(?File, ?Property)")
  public static Solutions sourceFileProperty(Machine machine, Term file, Term property) {
    List<Term> pairs = new ArrayList<>();
    for (Source source : sources(machine).all()) {
      if (file instanceof Var || (file instanceof Atom path && source.isReadFrom(path))) {
        for (Term pair : source.properties(Session.of(machine).database())) {
          Term found = ((Compound) pair).arg(1);
          if (!property.isCallable() || Functor.ofCallable(found) == Functor.ofCallable(property)) {
            pairs.add(machine.copy(pair));
          }
        }
      }
    }
    return Solutions.unifying(Compound.of(Functor.PAIR, file, property), pairs);
  }

  /** `Source` is loaded, for the `Count`th time. */
  @Deterministic("$load_count(+Source, ?Count)")
  public static boolean loadCount(Machine machine, Term source, Term count) {
    Source known = sources(machine).find(Require.atom(source));
    return known != null && machine.unify(count, Int.of(known.loadCount()));
  }

  /** `File` names a source or a library that can be loaded. */
  @Needs(value = Access.READ_FILES, sometimes = true)
  @Deterministic("$exists_source(+File)")
  public static boolean existsSource(Machine machine, Term file) {
    return SourceFiles.exists(Session.of(machine), Require.bound(file));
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
   * With `program`, it waits for the files that are loading this one too. There are no saved
   * states, so a goal for `prepare_state`, `restore` or `restore_state` never runs.
   */
  @Control("initialization(:Goal, +When)")
  public static int initialization(Machine machine, Term goal, Term when, int depth) {
    Require.callable(Qualified.of(goal).term());
    Loader loader =
        when == Atom.of("program") ? sources(machine).outermost() : sources(machine).current();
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
      case "prepare_state", "restore", "restore_state" -> {}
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
   * the file. `hornbeam --check` also knows `left_recursion` and `undefined`, and a strict build
   * `strings`.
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
   * `term_position`, `variable_names`, `dialect`, `reloading` or `reload`. `script` is `true` for a
   * file that the command line names after `-s` or `-l`.
   */
  @Backtracking("prolog_load_context(?Key, ?Value)")
  public static Solutions prologLoadContext(Machine machine, Term key, Term value) {
    if (key instanceof Atom name && name.text().equals("module")) {
      // Expansion hooks ask this for every term.
      return Solutions.of(machine.unify(value, Session.of(machine).sourceModule()));
    }
    Map<String, Term> context = new LinkedHashMap<>();
    context.put("module", Session.of(machine).sourceModule());
    Loader loader = sources(machine).current();
    if (loader != null) {
      context.put("source", loader.source().path());
      context.put("file", loader.file());
      if (FileNames.isAbsolute(loader.file().text())) {
        context.put("directory", Atom.of(FileNames.directory(loader.file().text())));
      }
      context.put("dialect", Atom.of(machine.dialect() == Dialect.ISO ? "hornbeam" : "swi"));
      if (loader.source().loadCount() > 1) {
        context.put("reloading", Atom.TRUE);
      }
      context.put("reload", loader.source().loadCount() > 1 ? Atom.TRUE : Atom.FALSE);
      context.put("script", Atom.of(sources(machine).scripts().contains(loader.source().path())));
      Input input = loader.input();
      ReadTerm read = loader.current();
      if (input != null && read != null) {
        context.put("stream", input);
        context.put("term", read.term());
        context.put("term_position", StreamPositionBuiltins.term(loader.termStart()));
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
    if (!machine.unify(old, Session.of(machine).sourceModule())) {
      return false;
    }
    Session.of(machine).setSourceModule(Require.atom(next.deref()));
    return true;
  }

  private static Sources sources(Machine machine) {
    return Session.of(machine).state(Sources.class);
  }
}
