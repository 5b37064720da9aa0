package dev.hornbeam.engine.session;

import dev.hornbeam.syntax.OperatorTable;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The operators and flags that hold in each module of a session, with those that it inherits. */
public final class ModuleSettings {
  public static final Atom DOUBLE_QUOTES = Atom.of("double_quotes");
  public static final Atom BACK_QUOTES = Atom.of("back_quotes");
  public static final Atom UNKNOWN = Atom.of("unknown");
  public static final Atom RATIONAL_SYNTAX = Atom.of("rational_syntax");
  private static final Atom NATURAL = Atom.of("natural");
  private static final Atom COMPATIBILITY = Atom.of("compatibility");
  private static final Atom CODES = Atom.of("codes");
  private static final Atom STRING = Atom.of("string");
  private static final Atom ERROR = Atom.of("error");

  private final Database database;
  private final Flags flags;

  ModuleSettings(Database database, Flags flags) {
    this.database = database;
    this.flags = flags;
  }

  /** How text is read and written in a module. */
  public Syntax syntax(Atom name) {
    Module user = name == Atom.USER ? database.findModule(name) : null;
    if (user != null) {
      // Each answer of an embedded query asks for this module, which inherits no syntax.
      Dialect dialect = flags.dialect();
      return new Syntax(
          dialect,
          user.operators().over(OperatorTable.standard(dialect)),
          flagOf(user, name, DOUBLE_QUOTES),
          flagOf(user, name, BACK_QUOTES),
          dialect != Dialect.ISO && flagOf(user, name, RATIONAL_SYNTAX) == NATURAL);
    }
    Dialect dialect = database.isBundled(name) ? Dialect.DEFAULT : flags.dialect();
    return new Syntax(
        dialect,
        operatorsOf(name, dialect),
        moduleFlag(name, DOUBLE_QUOTES),
        moduleFlag(name, BACK_QUOTES),
        dialect != Dialect.ISO && moduleFlag(name, RATIONAL_SYNTAX) == NATURAL);
  }

  private OperatorTable operatorsOf(Atom name, Dialect dialect) {
    Atom above = database.baseOf(name);
    OperatorTable base =
        above == null ? OperatorTable.standard(dialect) : operatorsOf(above, dialect);
    Module module = database.findModule(name);
    return module == null ? base : module.operators().over(base);
  }

  /**
   * The value in a module of one of the flags that are named above: its own, else that of {@code
   * user} unless the module is bundled, else the dialect's.
   */
  public Atom moduleFlag(Atom name, Atom flag) {
    return flagOf(database.findModule(name), name, flag);
  }

  private Atom flagOf(@Nullable Module module, Atom name, Atom flag) {
    Atom value = module == null ? null : module.flag(flag);
    if (value != null) {
      return value;
    }
    boolean bundled = module != null && module.isBundled();
    if (!bundled && name != Atom.USER) {
      return moduleFlag(Objects.requireNonNullElse(database.baseOf(name), Atom.USER), flag);
    }
    if (flag == UNKNOWN || flag == RATIONAL_SYNTAX) {
      return flag == UNKNOWN ? ERROR : COMPATIBILITY;
    }
    return flag == DOUBLE_QUOTES && (bundled || flags.dialect() == Dialect.DEFAULT)
        ? STRING
        : CODES;
  }
}
