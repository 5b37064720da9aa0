package dev.hornbeam.cli;

import dev.hornbeam.builtin.PrologFlags;
import dev.hornbeam.engine.Halt;
import dev.hornbeam.engine.Qualified;
import dev.hornbeam.engine.Query;
import dev.hornbeam.engine.Session;
import dev.hornbeam.io.Streams;
import dev.hornbeam.load.Messages;
import dev.hornbeam.load.ResourceIndex;
import dev.hornbeam.load.SourceFiles;
import dev.hornbeam.load.Sources;
import dev.hornbeam.syntax.SyntaxError;
import dev.hornbeam.syntax.TermReader;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of the command line: loads the files, runs the goals, and then the toplevel. */
final class Command {
  private static final int FAILED = 1;
  private static final int RAISED = 2;

  private final List<String> words;
  private final @Nullable String defaultCompile;
  private final StandardStreams streams;
  private volatile @Nullable Session running;

  Command(List<String> words, @Nullable String defaultCompile, StandardStreams streams) {
    this.words = words;
    this.defaultCompile = defaultCompile;
    this.streams = streams;
  }

  /** Returns the exit status. */
  int run() {
    try {
      Options options = new Options(words, defaultCompile);
      if (options.task == Options.Task.RUN) {
        return runProgram(options);
      } else if (options.task == Options.Task.TEST) {
        return new TestRun(options, streams).run();
      }
      streams.print(
          options.task == Options.Task.HELP
              ? ResourceIndex.read("dev/hornbeam/cli/help.txt")
              : "Hornbeam " + PrologFlags.VERSION + "\n");
      return 0;
    } catch (UsageException slip) {
      streams.complain("hornbeam: " + slip.getMessage() + "\n");
      return FAILED;
    } catch (Halt halt) {
      return halt.status();
    }
  }

  /** Passes on what was written so far, when the process is ended from outside. */
  void flush() {
    Session session = running;
    try {
      if (session != null) {
        session.state(Streams.class).console().output().flush();
      }
    } catch (PrologError closed) {
      // Nobody is reading any more.
    }
  }

  private int runProgram(Options options) {
    Session session = new Sessions(options, streams).open();
    running = session;
    int status;
    try {
      status = loadAndRun(session, options);
    } catch (Halt halt) {
      status = halt.status();
    } catch (PrologError error) {
      Sessions.report(session, error);
      status = RAISED;
    }
    return Sessions.close(session) || status != 0 ? status : FAILED;
  }

  private int loadAndRun(Session session, Options options) {
    List<Atom> paths = new ArrayList<>();
    try {
      for (String file : options.files) {
        paths.add(SourceFiles.find(session, Atom.of(file)));
      }
      for (Atom path : paths) {
        SourceFiles.use(session, Atom.USER, path, false);
      }
    } catch (PrologError unreadable) {
      Sessions.report(session, unreadable);
      return FAILED;
    }
    for (String goal : options.goals) {
      if (!holds(session, read(session, goal), goal)) {
        return FAILED;
      }
    }
    Term main = session.state(Sources.class).mainGoal();
    if (main != null) {

      return holds(session, main, Messages.quoted(session, Qualified.of(main).term())) ? 0 : FAILED;
    }
    String toplevel = options.toplevel;
    if (toplevel != null && !toplevel.equals("prolog")) {
      return holds(session, read(session, toplevel), toplevel) ? 0 : FAILED;
    }
    new Toplevel(session, options, streams).run();
    return 0;
  }

  private static Term read(Session session, String goal) {
    try {
      return TermReader.ofText(goal, session.syntax(Atom.USER), session).read().term();
    } catch (SyntaxError error) {
      throw error.withContext(
          Compound.of("context", session.newVar(), Atom.of("in the goal " + goal)));
    }
  }

  private static boolean holds(Session session, Term goal, String text) {
    if (Query.holds(session, goal)) {
      return true;
    }
    Messages.warning(session, "Goal failed: " + text);
    return false;
  }
}
