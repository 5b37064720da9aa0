package dev.hornbeam.builtin.database;

import dev.hornbeam.builtin.Declared;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Module;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.Definitions;
import dev.hornbeam.load.Imports;
import dev.hornbeam.load.Messages;
import dev.hornbeam.load.Sources;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/** Declarations of predicates. Each takes an indicator, or a list or sequence of them. */
@Needs({})
public final class DeclarationBuiltins {

  private DeclarationBuiltins() {}

  /**
   * The clauses of the predicates may be changed at run time, and there may be none. `as` adds
   * `incremental`, `multifile`, `discontiguous`, or `local` for `thread_local/1`. The options about
   * saved states have no effect, and any other gets a warning.
   */
  @Deterministic("dynamic(:Indicators)")
  public static boolean dynamic(Machine machine, Term indicators) {
    return declare(machine, indicators, Predicate.Property.DYNAMIC);
  }

  /** As `dynamic/1`, but each thread and engine has clauses of its own, and starts with none. */
  @Deterministic("thread_local(:Indicators)")
  public static boolean threadLocal(Machine machine, Term indicators) {
    return dynamic(machine, indicators)
        && declare(machine, indicators, Predicate.Property.THREAD_LOCAL);
  }

  /** The clauses of the predicates may be scattered through a file. */
  @Deterministic("discontiguous(:Indicators)")
  public static boolean discontiguous(Machine machine, Term indicators) {
    return declare(machine, indicators, Predicate.Property.DISCONTIGUOUS);
  }

  /** The clauses of the predicates may come from several files. */
  @Deterministic("multifile(:Indicators)")
  public static boolean multifile(Machine machine, Term indicators) {
    return declare(machine, indicators, Predicate.Property.MULTIFILE);
  }

  private static boolean declare(Machine machine, Term indicators, Predicate.Property property) {
    // Programs write `discontiguous _:p/1` of a predicate that they assert, so it must not be
    // static.
    boolean withUnboundModules = property != Predicate.Property.DISCONTIGUOUS;
    for (Declared item : Declared.allIn(indicators, withUnboundModules)) {
      Functor functor = Require.indicator(item.term(), machine.dialect());
      declare(machine, item.module(), functor, property);
      for (Term option : item.options()) {
        Predicate.Property added = property(machine, Require.bound(option));
        if (added != null) {
          declare(machine, item.module(), functor, added);
        }
      }
    }
    return true;
  }

  /** The property that an option after {@code as} gives, or null if it gives none. */
  private static Predicate.@Nullable Property property(Machine machine, Term option) {
    String name = Messages.quoted(Session.of(machine), option);
    return switch (name) {
      case "local", "private" -> Predicate.Property.THREAD_LOCAL;
      case "incremental", "monotonic" -> Predicate.Property.INCREMENTAL;
      case "dynamic" -> Predicate.Property.DYNAMIC;
      case "multifile" -> Predicate.Property.MULTIFILE;
      case "discontiguous" -> Predicate.Property.DISCONTIGUOUS;
      case "opaque", "lazy", "volatile", "shared", "abstract(0)" -> null;
      default -> {
        Messages.warning(Session.of(machine), "The declaration `as " + name + "` is not supported");
        yield null;
      }
    };
  }

  private static void declare(
      Machine machine, Atom module, Functor functor, Predicate.Property property) {
    Session session = Session.of(machine);
    Database database = session.database();
    Predicate visible = database.definedOrImported(module, functor);
    boolean isShared =
        visible != null
            && (visible.has(property)
                || (property == Predicate.Property.INCREMENTAL && visible.isDynamic()));
    if (visible != null && !isShared && property == Predicate.Property.DYNAMIC) {
      requireNotPinned(database, module, visible);
    }
    Predicate predicate =
        visible != null && isShared ? visible : Definitions.own(session, module, functor);
    if (property == Predicate.Property.DYNAMIC
        && machine.dialect() == Dialect.ISO
        && predicate.clauseCount() > 0) {
      Definitions.requireModifiable(session, predicate);
    }
    session.state(Sources.class).noteDeclaration(predicate);
    if (!predicate.has(property)) {
      database.declare(database.edit(predicate.module(), predicate.functor()), property, true);
    }
  }

  private static void requireNotPinned(Database database, Atom importer, Predicate visible) {
    Module module = database.findModule(importer);
    if (visible.module() != importer
        && module != null
        && module.isPinnedImport(visible.functor())) {
      throw Errors.permission(
          "redefine",
          "imported_procedure",
          Definitions.indicator(visible.module(), visible.functor()));
    }
  }

  /**
   * Says which arguments are goals, with a head such as `twice(0)`. An argument marked `0` to `9`,
   * `:`, `^` or `//` arrives as `Module:Term`, with the module of the caller.
   */
  @Deterministic("meta_predicate(:Heads)")
  public static boolean metaPredicate(Machine machine, Term heads) {
    for (Declared item : Declared.allIn(heads)) {
      if (item.term() instanceof Atom) {
        continue;
      }
      Compound head = Require.compound(item.term());
      boolean[] qualified = new boolean[head.arity()];
      for (int i = 0; i < qualified.length; i++) {
        qualified[i] = isModuleSensitive(Require.bound(head.arg(i)));
      }
      Predicate predicate = Definitions.own(Session.of(machine), item.module(), head.functor());
      Session.of(machine).database().declareMeta(predicate, head, qualified);
    }
    return true;
  }

  private static boolean isModuleSensitive(Term mark) {
    return switch (mark.toString()) {
      case "0", "1", "2", "3", "4", "5", "6", "7", "8", "9", ":", "^", "//" -> true;
      case "?", "+", "-", "*", "@", "++", "--" -> false;
      default -> throw Errors.domain("meta_argument_specifier", mark);
    };
  }

  /** Adds predicates to those that importing the module brings. */
  @Deterministic("export(:Indicators)")
  public static boolean export(Machine machine, Term indicators) {
    for (Declared item : Declared.allIn(indicators)) {
      Session.of(machine).editModule(item.module()).export(Imports.indicated(item.term()));
    }
    return true;
  }

  /** Makes `Module:Name/Arity` visible in the calling module. */
  @Deterministic("$import(+Importer, +Indicator)")
  public static boolean importInto(Machine machine, Term importer, Term indicator) {
    Qualified name = Qualified.of(indicator);
    new Imports(Session.of(machine), name.module(), Require.atom(importer), false)
        .some(Lists.of(name.term()));
    if (name.term().is(Functor.SLASH) || name.term().is(Functor.NONTERMINAL)) {
      Session.of(machine)
          .editModule(Require.atom(importer))
          .pinImport(Imports.indicated(name.term()));
    }
    return true;
  }

  /**
   * With `base(Other)`, makes the module inherit the predicates and operators of `Other` in place
   * of those of `user`. `class(Class)` is for `module_property/2`; only an empty module can become
   * `temporary`.
   */
  @Deterministic("set_module(:Property)")
  public static boolean setModule(Machine machine, Term property) {
    Qualified setting = Qualified.of(property);
    Compound option = Require.compound(setting.term());
    if (option.is(Functor.of("base", 1))) {
      Session.of(machine).database().setBase(setting.module(), Require.atom(option.arg(0)));
    } else if (option.is(Functor.of("class", 1))) {
      ModuleBuiltins.setClass(Session.of(machine), setting.module(), Require.atom(option.arg(0)));
    } else {
      throw Errors.domain("module_property", option);
    }
    return true;
  }
}
