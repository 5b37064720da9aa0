package dev.hornbeam.cli;

import dev.hornbeam.builtin.BuiltinTable;
import dev.hornbeam.builtin.database.PrologFlags;
import dev.hornbeam.builtin.thread.Threads;
import dev.hornbeam.compiler.BytecodeGenerator;
import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.limit.Halt;
import dev.hornbeam.engine.machine.CompileMode;
import dev.hornbeam.engine.machine.OccursCheck;
import dev.hornbeam.engine.session.Flags;
import dev.hornbeam.engine.session.Program;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Disk;
import dev.hornbeam.io.Environment;
import dev.hornbeam.io.Streams;
import dev.hornbeam.load.BundledLibrary;
import dev.hornbeam.load.EdinburghDialect;
import dev.hornbeam.load.Messages;
import dev.hornbeam.load.Sources;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.io.File;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes and ends sessions as the command line asks. */
final class Sessions {
  private static final int JAVA_DEPTH = 1000;

  /** How long the end of a run waits for its threads to clean up. */
  private static final long ENDING_MILLIS = 300;

  private final Program program =
      new Program(new BuiltinTable(), new BundledLibrary(), new BytecodeGenerator());
  private final Options options;
  private final StandardStreams streams;
  private volatile @Nullable Session latest;

  Sessions(Options options, StandardStreams streams) {
    this.options = options;
    this.streams = streams;
  }

  /** What all the sessions share. */
  Program program() {
    return program;
  }

  /** The session that was opened last. Any thread may ask. */
  @Nullable Session latest() {
    return latest;
  }

  Session open() {
    Session session = program.newSession();
    latest = session;
    streams.attachTo(session);
    restoreLocale(session);
    Flags flags = session.flags();
    flags.setJavaDepth(JAVA_DEPTH);
    flags.setDialect(options.iso ? Dialect.ISO : Dialect.DEFAULT);
    if (options.compile != null) {
      flags.setCompileMode(CompileMode.valueOf(options.compile.toUpperCase(Locale.ROOT)));
    }
    if (options.occursCheck != null) {
      flags.setOccursCheck(OccursCheck.valueOf(options.occursCheck.toUpperCase(Locale.ROOT)));
    }
    if (options.stackLimit != null) {
      flags.imposeMemoryLimit(options.stackLimit);
    }
    if (options.sandbox) {
      flags.allowOnly(Set.of());
    }
    if (options.quiet) {
      flags.set(Atom.of("verbose"), Atom.of("silent"));
    }
    flags.set(Atom.of("argv"), atoms(options.arguments));
    flags.set(
        Atom.of("os_argv"),
        Compound.of(Functor.LIST, Atom.of("hornbeam"), atoms(options.commandLine)));
    if (options.edinburgh) {
      EdinburghDialect.applyTo(session);
    }
    for (Map.Entry<String, String> flag : options.flags.entrySet()) {
      setFlag(session, flag.getKey(), flag.getValue());
    }
    for (String setting : options.searchPaths) {
      addSearchPath(session, setting);
    }
    return session;
  }

  /** A directory such as {@code library(dcg)} is one below another alias. */
  private static void addSearchPath(Session session, String setting) {
    String[] sides = setting.split("=", 2);
    for (String directory : sides[1].split(File.pathSeparator, -1)) {
      int open = directory.indexOf('(');
      Term place =
          open > 0 && directory.endsWith(")") && directory.lastIndexOf('/', open) < 0
              ? Compound.of(
                  directory.substring(0, open),
                  Atom.of(directory.substring(open + 1, directory.length() - 1)))
              : Atom.of(directory);
      Term fact = Compound.of("file_search_path", Atom.of(sides[0]), place);
      Query.holds(session, Compound.of("assertz", fact));
    }
  }

  private static Term atoms(List<String> words) {
    List<Term> atoms = new ArrayList<>();
    for (String word : words) {
      atoms.add(Atom.of(word));
    }
    return Lists.of(atoms);
  }

  /** A flag that refuses its value ends the run, as any other mistake in the command line does. */
  private void setFlag(Session session, String name, String value) {
    try {
      new PrologFlags(session).setFromText(name, value);
    } catch (PrologError refused) {
      streams.complain("hornbeam: cannot set the flag " + name + " to '" + value + "'\n");
      report(session, refused);
      throw new Halt(1);
    }
  }

  /** The launcher changes the locale for the JVM's sake. Child processes get the user's. */
  private static void restoreLocale(Session session) {
    String locale = System.getProperty("hornbeam.LC_ALL");
    if (locale == null) {
      return;
    }
    Environment environment = session.state(Environment.class);
    if (locale.isEmpty()) {
      environment.unset("LC_ALL");
    } else {
      environment.set("LC_ALL", locale);
    }
  }

  /**
   * Runs the halt hooks, and ends the threads and streams. Tells whether all output was written.
   */
  static boolean close(Session session, Options options) {
    CommandLimits limits = new CommandLimits(session, options);
    Deque<Term> hooks = session.state(Sources.class).haltHooks();
    while (!hooks.isEmpty()) {
      limits.enter();
      try {
        runHook(session, hooks.remove());
      } catch (Halt | Abort again) {
        hooks.clear();
      } finally {
        limits.leave();
      }
    }
    session.endThreads(ENDING_MILLIS);
    session.state(Disk.class).deleteTemporaries();
    try {
      if (session.groupIfAny() != null && session.main() == session) {
        session.state(Threads.class).reportUnjoined();
      }
      return closeStreams(session.state(Streams.class));
    } catch (PrologError error) {
      report(session, error);
      return false;
    }
  }

  private static boolean closeStreams(Streams streams) {
    try {
      streams.closeAll();
      return true;
    } catch (Halt closedPipe) {
      // Standard output takes anything from now on, and the other streams still need closing.
      streams.closeAll();
      return false;
    }
  }

  private static void runHook(Session session, Term hook) {
    try {
      Query.holds(session, hook);
    } catch (PrologError error) {
      report(session, error);
    }
  }

  /** Reports an exception, and then any loss of output that the report has brought to light. */
  static void report(Session session, PrologError error) {
    try {
      Messages.error(session, error);
    } catch (PrologError lostOutput) {
      try {
        Messages.error(session, lostOutput);
      } catch (PrologError nowhereToReport) {
        // Nothing more can be written, so only the exit status can report the failure.
      }
    }
  }

  /** Whether an error is that standard output takes no more. */
  static boolean isLostOutput(Session session, PrologError error) {
    Streams streams = session.state(Streams.class);
    return error.ball(session) instanceof Compound ball
        && ball.is(Functor.ERROR)
        && ball.arg(0) instanceof Compound formal
        && formal.is(Functor.of("io_error", 2))
        && streams.find(formal.arg(1)) == streams.console().output();
  }
}
