package dev.hornbeam.compiler;

import dev.hornbeam.builtin.BuiltinTable;
import dev.hornbeam.engine.code.CostModel;
import dev.hornbeam.engine.code.Jit;
import dev.hornbeam.engine.machine.CompileMode;
import dev.hornbeam.engine.session.Program;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.BundledLibrary;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Term;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;

/** The ways to run a program, which must all give the same output. */
enum Tier {
  INTERPRETED(CompileMode.NEVER, 200, 1),
  COMPILED(CompileMode.ALWAYS, 200, 1),

  /** The Java stack unwinds at almost every call, so that code is entered through its frames. */
  SUSPENDING(CompileMode.ALWAYS, 2, 1),

  /** Code is compiled piece by piece as it gets hot, and takes over the interpreter's frames. */
  MIXED(CompileMode.AUTO, 5, 6);

  private static final Program PROGRAM =
      new Program(
          new BuiltinTable(),
          new BundledLibrary(),
          new Jit(new BytecodeGenerator(), new CostModel(12, 0)));

  private final CompileMode mode;
  private final int javaDepth;
  final int runs;

  Tier(CompileMode mode, int javaDepth, int runs) {
    this.mode = mode;
    this.javaDepth = javaDepth;
    this.runs = runs;
  }

  Session load(Path file) {
    return load(PROGRAM, file);
  }

  /** Loads a file on top of what a program has. */
  Session load(Program base, Path file) {
    Session session = base.newSession();
    session.flags().setCompileMode(mode);
    session.flags().setJavaDepth(javaDepth);
    Query.holds(session, Compound.of("consult", Atom.of(file.toString())));
    return session;
  }

  /** What {@code main/0} prints, and then what later runs print if that is different. */
  String output(Session session) {
    return output(session, runs);
  }

  String output(Session session, int runs) {
    Set<String> texts = new LinkedHashSet<>();
    for (int i = 0; i < runs; i++) {
      Term sink = session.newVar();
      Term goal = Compound.of("with_output_to", Compound.of("string", sink), Atom.of("main"));
      texts.add(
          Objects.requireNonNull(Query.first(session, goal, sink), "main/0 failed").toString());
    }
    return String.join("", texts);
  }
}
