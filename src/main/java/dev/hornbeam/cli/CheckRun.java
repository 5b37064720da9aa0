package dev.hornbeam.cli;

import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.Messages;
import dev.hornbeam.load.NearNames;
import dev.hornbeam.load.SourceFiles;
import dev.hornbeam.load.Sources;
import dev.hornbeam.load.diagnostic.Diagnostic;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * {@code hornbeam --check}: loads programs without running them, and has {@code system/check.pl}
 * look them over. The files may be separate programs or the parts of one, so each is loaded on its
 * own, and a predicate that any of them defines counts as defined.
 */
final class CheckRun {
  private final Options options;
  private final Sessions sessions;

  /** Several files may load the same one, whose faults are still reported once. */
  private final Set<List<Object>> reported = new HashSet<>();

  CheckRun(Options options, Sessions sessions) {
    this.options = options;
    this.sessions = sessions;
  }

  int run() throws UsageException {

    List<Session> loaded = new ArrayList<>();
    Set<Functor> defined = new HashSet<>();
    for (String file : SourcePaths.expand(options.files, any -> true)) {
      Session session = sessions.open();
      session.state(Sources.class).checkOnly();
      session.state(Messages.class).setListener(diagnostic -> show(session, diagnostic));
      guard(session, () -> SourceFiles.useGiven(session, file));
      defined.addAll(NearNames.defined(session, Atom.USER));
      loaded.add(session);
    }
    if (loaded.isEmpty()) {
      throw new UsageException("there is no Prolog file to check");
    }
    Term elsewhere = Lists.of(defined.stream().map(Functor::indicator).toList());
    Term check = Qualified.term(Sources.CHECKER, Compound.of("check_program", elsewhere));
    int errors = 0;
    for (Session session : loaded) {
      guard(session, () -> Query.holds(session, check));
      errors += session.state(Messages.class).errors();
    }
    return errors > 0 ? 1 : 0;
  }

  private void show(Session session, Diagnostic diagnostic) {
    if (reported.add(List.of(diagnostic.file() + ":" + diagnostic.line(), diagnostic.text()))) {
      Messages.print(session, diagnostic, null);
    }
  }

  private static void guard(Session session, Runnable step) {
    try {
      step.run();
    } catch (PrologError error) {
      Sessions.report(session, error);
    }
  }
}
