package dev.hornbeam.builtin.database;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Module;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.BundledLibrary;
import dev.hornbeam.load.UnsupportedOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What modules there are, and which of them inherits from which. */
@Needs({})
public final class ModuleBuiltins {
  /** A module keeps a class that has been set among its flags, under this name. */
  private static final Atom CLASS = Atom.of("$class");

  private static final Atom TEMPORARY = Atom.of("temporary");

  private ModuleBuiltins() {}

  /**
   * `Plain` is `Term` without its module qualifiers, and `Module` is the one that it is meant in.
   */
  @Deterministic("strip_module(:Term, -Module, -Plain)")
  public static boolean stripModule(Machine machine, Term term, Term module, Term plain) {
    Qualified qualified = Qualified.of(term);
    return machine.unify(module, qualified.module()) && machine.unify(plain, qualified.term());
  }

  /**
   * `Module` is the module of the clause that makes this call, or its caller's if it is
   * transparent.
   */
  @Deterministic("context_module(:Module)")
  public static boolean contextModule(Machine machine, Term module) {
    Qualified qualified = Qualified.of(module);
    return machine.unify(qualified.term(), qualified.module());
  }

  /** `Module` is a module that has been loaded, or named in a clause or declaration. */
  @Backtracking("current_module(?Module)")
  public static Solutions currentModule(Machine machine, Term module) {
    Database database = Session.of(machine).database();
    return module instanceof Atom name
        ? Solutions.of(
            name == Atom.USER || name == Atom.SYSTEM || database.findModule(name) != null)
        : Solutions.among(module, database.moduleNames());
  }

  /**
   * `Module` has a `Property`: `class(Class)`, `file(File)`, `exports(Indicators)` or
   * `exported_operators(Operators)`. The classes are `user`, `library` and `system`, or what
   * `set_module/1` has set.
   */
  @Backtracking("module_property(?Module, ?Property)")
  public static Solutions moduleProperty(Machine machine, Term name, Term property) {
    Require.variableOrAtom(name);
    if (property instanceof Compound named
        && Set.of("line_count", "size", "program_size", "last_modified_generation")
            .contains(named.name().text())) {
      UnsupportedOptions.warn(Session.of(machine), property, "module_property", 2);
    }
    if (name instanceof Atom only) {
      if (only.text().startsWith("$")) {
        // A library's private modules load on first use, which this may be.
        Session.of(machine).program().loadLibrary(only);
      }
      return Solutions.among(property, properties(machine, only));
    }
    List<Term> found = new ArrayList<>();
    for (Atom each : Session.of(machine).database().moduleNames()) {
      for (Term fact : properties(machine, each)) {
        found.add(Compound.of(Functor.PAIR, each, fact));
      }
    }
    return Solutions.unifying(Compound.of(Functor.PAIR, name, property), found);
  }

  private static List<Term> properties(Machine machine, Atom name) {
    Module module = Session.of(machine).database().findModule(name);
    if (module == null && name != Atom.USER && name != Atom.SYSTEM) {
      return List.of();
    }
    boolean bundled = module != null && module.isBundled();
    Atom kind = bundled ? Atom.of("library") : Atom.USER;
    boolean system = name == Atom.SYSTEM || (bundled && BundledLibrary.isSystem(name));
    List<Term> exports = new ArrayList<>();
    for (Functor export : module == null ? Set.<Functor>of() : module.exports()) {
      exports.add(export.indicator());
    }
    Term operators = module == null ? Atom.NIL : Lists.of(module.exportedOperators());
    List<Term> properties = new ArrayList<>();
    Atom declared = module == null ? null : module.flag(CLASS);
    properties.add(Compound.of("class", declared != null ? declared : system ? Atom.SYSTEM : kind));
    properties.add(Compound.of("exports", Lists.of(exports)));
    properties.add(Compound.of("exported_operators", machine.copy(operators)));
    Atom file = module == null ? null : module.file();
    if (file != null) {
      properties.add(Compound.of("file", file));
    }
    return properties;
  }

  static void setClass(Session session, Atom name, Atom kind) {
    Module module = session.editModule(name);
    if (kind == TEMPORARY) {
      boolean isEmpty = name != Atom.USER && name != Atom.SYSTEM && !module.isBundled();
      for (Predicate predicate : session.database().predicates(name)) {
        isEmpty &= predicate.clauseCount() == 0 && !predicate.isBuiltin();
      }
      if (!isEmpty) {
        throw Errors.permission("module_property", "class", kind)
            .because("the module is not empty");
      }
    }
    module.setFlag(CLASS, kind);
  }

  /** Removes a temporary module, with all that is in it. */
  @Deterministic("$destroy_module(+Module)")
  public static boolean destroyModule(Machine machine, Term name) {
    Database database = Session.of(machine).database();
    Module module = database.findModule(Require.atom(name));
    if (module != null && module.flag(CLASS) != TEMPORARY) {
      throw Errors.permission("destroy", "module", name).because("it is not temporary");
    }
    database.removeModule(Require.atom(name));
    return true;
  }

  /** `Module` inherits directly from `Base`: most modules from `user`, and that from `system`. */
  @Backtracking("import_module(+Module, ?Base)")
  public static Solutions importModule(Machine machine, Term module, Term base) {
    return Solutions.among(base, Session.of(machine).database().basesOf(Require.atom(module)));
  }

  /** `Default` is `Module` itself, or one that it inherits from, directly or not. */
  @Backtracking("default_module(+Module, ?Default)")
  public static Solutions defaultModule(Machine machine, Term module, Term ancestor) {
    return Solutions.among(
        ancestor, List.copyOf(Session.of(machine).database().lineage(Require.atom(module))));
  }

  /** Makes `Module` inherit from `Base` too, which is searched at the `start` or at the `end`. */
  @Deterministic("add_import_module(+Module, +Base, +Where)")
  public static boolean addImportModule(Machine machine, Term module, Term base, Term where) {
    Database database = Session.of(machine).database();
    Atom heir = Require.atom(module);
    Atom added = Require.atom(base);
    boolean first = Require.atom(where) == Atom.of("start");
    if (!first && where != Atom.of("end")) {
      throw Errors.domain("start_or_end", where);
    }
    List<Atom> bases = new ArrayList<>(database.basesOf(heir));
    if (!bases.contains(added)) {
      bases.add(first ? 0 : bases.size(), added);
      database.setBases(heir, bases);
    }
    return true;
  }

  /** Stops `Module` inheriting directly from `Base`, and fails if it does not. */
  @Deterministic("delete_import_module(+Module, +Base)")
  public static boolean deleteImportModule(Machine machine, Term module, Term base) {
    Database database = Session.of(machine).database();
    Atom heir = Require.atom(module);
    List<Atom> bases = new ArrayList<>(database.basesOf(heir));
    if (!bases.remove(Require.atom(base))) {
      return false;
    }
    database.setBases(heir, bases);
    return true;
  }
}
