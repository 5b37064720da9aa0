package dev.hornbeam.load;

import dev.hornbeam.engine.session.Module;
import dev.hornbeam.engine.session.ModuleSettings;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.syntax.Specifier;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.term.Atom;

/** The settings that programs written for DEC-10 Prolog and C-Prolog expect. */
public final class EdinburghDialect {
  private static final int NOT_PRIORITY = 900;

  private EdinburghDialect() {}

  /** Gives a session these settings, before it loads anything. */
  public static void applyTo(Session session) {
    Module user = session.editModule(Atom.USER);
    user.setFlag(ModuleSettings.UNKNOWN, Atom.FAIL);
    user.setFlag(ModuleSettings.DOUBLE_QUOTES, Syntax.CODES);
    user.setOperators(user.operators().with(NOT_PRIORITY, Specifier.FY, Atom.of("not")));
    session.flags().set(Definitions.MODIFY_STATIC, Atom.TRUE);
    session.state(Sources.class).disabledChecks().add("discontiguous");
  }
}
