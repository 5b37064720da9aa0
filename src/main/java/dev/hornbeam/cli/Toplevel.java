package dev.hornbeam.cli;

import dev.hornbeam.builtin.PrologFlags;
import dev.hornbeam.engine.Qualified;
import dev.hornbeam.engine.Query;
import dev.hornbeam.engine.Session;
import dev.hornbeam.io.Console;
import dev.hornbeam.io.Streams;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;

/** Prompts for queries until the input ends. The answers come from {@code system/toplevel.pl}. */
final class Toplevel {
  private final Session session;
  private final Options options;
  private final StandardStreams streams;

  Toplevel(Session session, Options options, StandardStreams streams) {
    this.session = session;
    this.options = options;
    this.streams = streams;
  }

  void run() {
    Console console = session.state(Streams.class).console();
    if (streams.isTerminal(0) && !options.quiet) {
      console
          .error()
          .write("Hornbeam " + PrologFlags.VERSION + ". Leave with halt. or Ctrl-D.\n\n");
      console.error().flush();
    }
    Term style = Atom.of(options.edinburgh ? "edinburgh" : "default");
    Term respond = Qualified.term(Atom.of("$toplevel"), Compound.of("respond", style));
    boolean more = true;
    while (more) {
      console.setNextPrompt(options.edinburgh ? "| ?- " : "?- ");
      try {
        more = Query.holds(session, respond);
      } catch (PrologError error) {
        Sessions.report(session, error);
        more = !Sessions.isClosedPipe(session, error);
      }
    }
    if (streams.isTerminal(0)) {
      console.output().write('\n');
    }
  }
}
