package dev.hornbeam.tools;

import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Colour;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.Streams;
import dev.hornbeam.syntax.Abbreviation;
import dev.hornbeam.syntax.TermWriter;
import dev.hornbeam.syntax.WriteOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import dev.hornbeam.tools.PortTracer.Port;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Writes what the debugger shows, on standard error. The query's variables keep their names, and
 * the others are numbered as they appear, so a trace reads the same every time.
 */
final class TraceLines {
  private static final int MAX_DEPTH = 10;
  private static final int ROOM = 400;
  private static final int MAX_GOALS = 20;

  private final Session session;
  private final Streams streams;
  private final Map<Term, String> names = new IdentityHashMap<>();
  private int numbered;
  private boolean inFull;

  TraceLines(Session session) {
    this.session = session;
    streams = session.state(Streams.class);
  }

  void nameVariables(Map<String, Var> query) {
    names.clear();
    numbered = 0;
    for (Map.Entry<String, Var> named : query.entrySet()) {
      names.put(named.getValue(), named.getKey());
    }
  }

  void setInFull(boolean on) {
    inFull = on;
  }

  /** The line for a port. It is to be shown next, so a line that the program began is ended. */
  String of(Port port, Box box, @Nullable Term ball, boolean spied) {
    Output output = streams.userOutput();
    if (output.isTerminal() && output.linePosition() > 0) {
      output.write('\n');
    }
    Colour colour =
        switch (port) {
          case CALL, EXIT -> Colour.GREEN;
          case REDO -> Colour.YELLOW;
          case FAIL, EXCEPTION -> Colour.RED;
        };
    String name = port.name().charAt(0) + port.name().substring(1).toLowerCase(Locale.ROOT) + ":";
    return (spied ? " * " : "   ")
        + colour.on(name, streams.console().isColoured(streams.userError()))
        + " "
        + goal(box)
        + (ball == null ? "" : " raised " + text(ball));
  }

  String goalStack(Box innermost) {
    StringJoiner lines = new StringJoiner("\n");
    Box box = innermost;
    for (int count = 0; box != null && count < MAX_GOALS; count++, box = box.parent()) {
      lines.add("      " + goal(box));
    }
    return box == null ? lines.toString() : lines + "\n      ...";
  }

  private String goal(Box box) {
    Atom module = box.link().module;
    Term goal = module == Atom.USER ? box.goal() : Qualified.term(module, box.goal());
    return "(" + box.level() + ") " + text(goal);
  }

  private String text(Term whole) {
    Term term = inFull ? whole : Abbreviation.of(whole, ROOM);
    for (Var variable : Traversal.variables(term)) {
      names.computeIfAbsent(variable, unnamed -> "_" + ++numbered);
    }
    return TermWriter.text(
        term,
        WriteOptions.writeq(session.syntax(Atom.USER))
            .with(WriteOptions.Flag.SPACED_ARGUMENTS, true)
            .withMaxDepth(inFull ? 0 : MAX_DEPTH)
            .withVariableNames(names));
  }

  /** Whether a person is there to press keys. */
  boolean canAsk() {
    return streams.userInput().isTerminal();
  }

  int ask(String line) {
    return streams.readKey(session, streams.userError(), line + " ? ");
  }

  void say(String line) {
    streams.userOutput().flush();
    streams.userError().write(line + "\n");
    streams.userError().flush();
  }
}
