package dev.hornbeam.cli;

import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Colour;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.Streams;
import dev.hornbeam.load.Expansion;
import dev.hornbeam.load.QuasiQuotations;
import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.tools.Debugger;

/**
 * Runs a query and shows its answers. A person at a terminal is asked before each further answer,
 * and a pipe gets them all. {@code system/toplevel.pl} writes the bindings.
 */
final class Answers {
  private static final Atom MODULE = Atom.of("$toplevel");
  private static final Atom EARLIER_ANSWERS = Atom.of("$earlier_answers");
  private static final String SYMBOLS = "+-*/\\^<>=~:.?@#&$";
  private static final int END_OF_TEXT = 4;
  private static final String KEYS =
      """

      ; or space   the next answer
      . or Enter   no more answers
      a            all the other answers
      t            trace the search for the next answer
      w, p         write answers in full, or abbreviated
      """;

  private enum Wish {
    STOP,
    NEXT,
    ALL
  }

  private final Session session;
  private final Options options;
  private final Streams streams;
  private final Debugger debugger;
  private final boolean edinburgh;
  private boolean inFull;

  Answers(Session session, Options options) {
    this.options = options;
    this.session = session;
    edinburgh = options.edinburgh;
    streams = session.state(Streams.class);
    debugger = session.state(Debugger.class);
  }

  void giveTo(ReadTerm asRead) {
    Atom module = Toplevel.typeinModule(session);
    boolean atTerminal = streams.userInput().isTerminal();
    ReadTerm read = QuasiQuotations.parsed(session, asRead, module, Atom.NIL);
    Term typed = read.term();
    Term goal = typed.is(Functor.of("?-", 1)) ? ((Compound) typed).arg(0) : typed;
    Term stored = Atom.NIL;
    if (atTerminal && recalls(goal, read.bindings())) {
      stored = session.newVar();
      goal = Qualified.term(MODULE, Compound.of("call_recalling", goal, read.bindings(), stored));
    } else if (read.hasDots() || !Expansion.modules(session).isEmpty()) {
      stored = session.newVar();
      goal = Qualified.term(MODULE, Compound.of("call_expanded", goal, stored));
    } else if (module != Atom.USER) {
      goal = Qualified.term(module, goal);
    }
    Term bindings = Compound.of(Functor.PAIR, read.bindings(), stored);
    debugger.beginQuery(read.variableNames());
    // A tool that draws the query, such as sld_tree/2, finds the names of its variables here.
    session.globals().set(Atom.of("$query_names"), read.bindings());
    Wish wish = atTerminal ? Wish.NEXT : Wish.ALL;
    String last = "";
    CommandLimits limits = new CommandLimits(session, options);
    Query query = new Query(session, goal);
    try {
      while (wish != Wish.STOP && limits.next(query)) {
        last = show(bindings, query.delays());
        if (!query.hasAlternatives()) {
          wish = Wish.STOP;
        } else if (wish == Wish.ALL) {
          out().write(" ;\n");
        } else {
          wish = ask(bindings, query.delays());
        }
      }
      if (wish != Wish.STOP) {
        startLine();
        out().write(paint(Colour.RED, edinburgh ? "no" : "false"));
      } else if (!last.isEmpty() && SYMBOLS.indexOf(last.charAt(last.length() - 1)) >= 0) {
        // Without a space, the full stop would be read as a part of the atom before it.
        out().write(' ');
      }
      out().write(edinburgh ? "\n\n" : ".\n\n");
    } finally {
      limits.close(query);
    }
  }

  /** Whether a query has a {@code $X}. */
  private boolean recalls(Term goal, Term bindings) {
    debugger.setPaused(true);
    try {
      return Query.holds(
          session, Qualified.term(EARLIER_ANSWERS, Compound.of("recalls", goal, bindings)));
    } finally {
      debugger.setPaused(false);
    }
  }

  /** Writes an answer, and returns its text. */
  private String show(Term bindings, Term delays) {
    debugger.setPaused(true);
    CommandLimits limits = CommandLimits.forShowing(session, options);
    limits.enter();
    try {
      if (streams.userInput().isTerminal()) {
        Term remember = Compound.of("remember", ((Compound) bindings).arg(0));
        Query.holds(session, Qualified.term(EARLIER_ANSWERS, remember));
      }
      Term text = session.newVar();
      Term goal = Compound.of("answer_text", bindings, delays, Atom.of(inFull), text);
      Term found = Query.first(session, Qualified.term(MODULE, goal), text);
      String answer =
          found == null ? paint(Colour.BOLD, edinburgh ? "yes" : "true") : found.toString();
      startLine();
      out().write(answer);
      return answer;
    } finally {
      limits.leave();
      debugger.setPaused(false);
    }
  }

  private Wish ask(Term bindings, Term delays) {
    while (true) {
      int key = streams.readKey(session, out(), " ");
      switch (key) {
        case ';', ' ', '\t', 'n', 'r', 'a' -> {
          out().write(";\n");
          return key == 'a' ? Wish.ALL : Wish.NEXT;
        }
        case '.', '\r', '\n', 'c', 'q', END_OF_TEXT, Input.END -> {
          return Wish.STOP;
        }
        case 't' -> {
          out().write("; [trace]\n");
          debugger.setTracing(true);
          return Wish.NEXT;
        }
        case 'w', 'p' -> {
          inFull = key == 'w';
          out().write(inFull ? "[write]\n" : "[print]\n");
        }
        default -> out().write(KEYS);
      }
      show(bindings, delays);
    }
  }

  private void startLine() {
    if (out().linePosition() > 0) {
      out().write('\n');
    }
  }

  private String paint(Colour colour, String text) {
    return colour.on(text, streams.console().isColoured(out()));
  }

  private Output out() {
    return streams.userOutput();
  }
}
