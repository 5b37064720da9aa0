package dev.hornbeam.cli;

import dev.hornbeam.builtin.database.PrologFlags;
import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.limit.Halt;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Console;
import dev.hornbeam.io.Streams;
import dev.hornbeam.load.Expansion;
import dev.hornbeam.load.Messages;
import dev.hornbeam.load.ResourceIndex;
import dev.hornbeam.load.SourceFiles;
import dev.hornbeam.load.Sources;
import dev.hornbeam.load.diagnostic.Passage;
import dev.hornbeam.syntax.ReadTerm;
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

  /** Returned in place of an exit status, to say that the toplevel comes next. */
  private static final int TOPLEVEL = -1;

  private final List<String> words;
  private final @Nullable String defaultCompile;
  private final StandardStreams streams;
  private volatile @Nullable Sessions sessions;

  Command(List<String> words, @Nullable String defaultCompile, StandardStreams streams) {
    this.words = words;
    this.defaultCompile = defaultCompile;
    this.streams = streams;
  }

  /** Returns the exit status. */
  int run() {
    int[] status = new int[1];
    DeepStack.perform(
        new Runnable() {
          @Override
          public void run() {
            status[0] = dispatch();
          }
        });
    return status[0];
  }

  private int dispatch() {
    try {
      Options options = new Options(words, defaultCompile);
      Sessions maker = new Sessions(options, streams);
      sessions = maker;
      if (options.task == Options.Task.RUN || options.task == Options.Task.TEST) {
        return runOrTest(options, maker);
      } else if (options.task == Options.Task.CHECK) {
        return new CheckRun(options, maker).run();
      } else if (options.task == Options.Task.FORMAT) {
        return new FormatRun(options, streams, maker).run();
      } else if (options.task == Options.Task.LSP) {
        return ServerRun.run(options, streams);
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

  private int runOrTest(Options options, Sessions maker) throws UsageException {
    CoverageRun coverage = options.coverage ? new CoverageRun(options, maker.program()) : null;
    int status =
        options.task == Options.Task.RUN
            ? runProgram(maker.open(), options)
            : new TestRun(options, streams, maker).run();
    if (coverage != null) {
      coverage.report(streams);
    }
    return status;
  }

  /** Saves what can be saved, when a signal or a fault of ours ends the process. */
  void stop() {
    Session session = sessions == null ? null : sessions.latest();
    if (session != null) {
      ShutdownFlush.of(session);
    }
  }

  /** Any report may find that its pipe is closed, which halts. The session is closed even then. */
  private int runProgram(Session session, Options options) {
    int status;
    try {
      try {
        status = runToEnd(session, options);
      } catch (PrologError error) {
        Sessions.report(session, error);
        status = RAISED;
      }
    } catch (Halt halt) {
      status = halt.status();
    }
    return Sessions.close(session, options) || status != 0 ? status : FAILED;
  }

  private int runToEnd(Session session, Options options) {
    Toplevel toplevel = new Toplevel(session, options, streams);
    Console console = session.state(Streams.class).console();
    console.setToplevel(toplevel);
    console.setExit(
        (thread, status) -> {
          Sessions.close(thread, options);
          Runtime.getRuntime().exit(status);
        });
    try {
      int status = guarded(session, options);
      if (status != TOPLEVEL) {
        return status;
      }
      return toplevel.runWithBanner() ? 0 : FAILED;
    } catch (Abort abort) {
      if (CommandLimits.reports(session, abort)) {
        return RAISED;
      }
      Messages.warning(session, "Execution aborted");
      return FAILED;
    }
  }

  /** Loading and the goals share the limits. So do the program's hooks for reporting an error. */
  private static int guarded(Session session, Options options) {
    CommandLimits limits = new CommandLimits(session, options);
    limits.enter();
    try {
      return loadAndRun(session, options);
    } catch (PrologError error) {
      Sessions.report(session, error);
      return RAISED;
    } finally {
      limits.leave();
    }
  }

  private static int loadAndRun(Session session, Options options) {
    List<Atom> paths = new ArrayList<>();
    try {
      for (String file : options.files) {
        paths.add(SourceFiles.findGiven(session, file));
      }
      for (String file : options.scripts) {
        session.state(Sources.class).scripts().add(SourceFiles.findGiven(session, file));
      }
      for (Atom path : paths) {
        SourceFiles.useGiven(session, path.text());
      }
    } catch (PrologError unreadable) {
      Sessions.report(session, unreadable);
      return FAILED;
    }
    for (String goal : options.goals) {
      int status = prove(session, goal);
      if (status != 0) {
        return status;
      }
    }
    if (options.shell != null) {
      Query.holds(
          session, Compound.of("use_module", Compound.of("library", Atom.of(options.shell))));
      Term start = Compound.of(options.shell, Atom.of(options.knowledgeBase));
      return holds(session, start, options.shell) ? 0 : FAILED;
    }
    Term main = session.state(Sources.class).mainGoal();
    if (main != null) {
      return holds(session, main, Messages.quoted(session, Qualified.of(main).term())) ? 0 : FAILED;
    } else if (options.toplevel != null && !options.toplevel.equals("prolog")) {
      return prove(session, options.toplevel);
    }
    return TOPLEVEL;
  }

  private static int prove(Session session, String text) {
    try {
      ReadTerm read = TermReader.ofText(text, session.syntax(Atom.USER), session).read();
      return holds(session, Expansion.query(session, read).term(), text) ? 0 : FAILED;
    } catch (SyntaxError error) {
      Messages.error(session, error, null, new Passage(1, text), 0);
      return RAISED;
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
