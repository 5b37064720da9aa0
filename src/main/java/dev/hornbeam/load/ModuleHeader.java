package dev.hornbeam.load;

import dev.hornbeam.engine.session.Module;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.LoadOptions.Redefinition;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code module/2} or {@code module/3} directive of a source. */
final class ModuleHeader {
  private final Session session;
  private final Source source;
  private final LoadOptions options;
  private final Compound directive;
  private final Atom name;

  ModuleHeader(Session session, Source source, LoadOptions options, Compound directive) {
    this.session = session;
    this.source = source;
    this.options = options;
    this.directive = directive;
    Atom given = options.module();
    name =
        session
            .state(Sources.class)
            .moduleFor(given != null ? given : declared(directive, source), source.path());
  }

  /** A variable stands for the name of the file, without its folder and extension. */
  private static Atom declared(Compound directive, Source source) {
    if (directive.arg(0) instanceof Var) {
      String path = source.path().text();
      String base = path.substring(path.lastIndexOf('/') + 1);
      int dot = base.lastIndexOf('.');
      return Atom.of(dot > 0 ? base.substring(0, dot) : base);
    } else if (directive.arg(0) instanceof Atom name) {
      return name;
    }
    throw Errors.expected("atom", directive.arg(0));
  }

  /** The error if the options forbid taking the module from another source, or else null. */
  @Nullable PrologError refusal() {
    Atom rival = rival();
    return rival != null && options.redefinition() == Redefinition.REFUSE
        ? Errors.permission("redefine", "module", name).because("it is loaded from " + rival.text())
        : null;
  }

  private @Nullable Atom rival() {
    Module module = session.database().findModule(name);
    return module == null || module.isBundled() || module.file() == source.path()
        ? null
        : module.file();
  }

  /** Opens the module, and makes it the one that the following clauses go to. */
  void declare() {
    List<Term> exports = Lists.items(directive.arg(1));
    Atom rival = rival();
    if (rival != null && options.redefinition() == Redefinition.REPLACE) {
      session.state(Sources.class).unload(rival, session);
    }
    Module module = session.database().declareModule(name, session.isLoadingLibrary());
    module.clearExports();
    module.setFile(source.path());
    source.declaredModule = name;
    session.setSourceModule(name);
    for (Term export : exports) {
      if (export.is(Operators.DECLARATION)) {
        Operators.declare(session, name, (Compound) export, Dialect.DEFAULT);
        module.exportOperator(session.copy(export));
      } else {
        module.export(Imports.indicated(export));
      }
    }
    if (directive.arity() == 3 && directive.arg(2) != Atom.NIL) {
      Messages.warning(
          session,
          "module/3: the dialects "
              + Messages.quoted(session, directive.arg(2))
              + " are not supported");
    }
  }
}
