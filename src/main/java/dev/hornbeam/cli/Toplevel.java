package dev.hornbeam.cli;

import dev.hornbeam.builtin.database.PrologFlags;
import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Console;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Output;
import dev.hornbeam.io.Streams;
import dev.hornbeam.load.Expansion;
import dev.hornbeam.load.Loader;
import dev.hornbeam.load.Messages;
import dev.hornbeam.load.diagnostic.Recording;
import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.syntax.SyntaxError;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.tools.Debugger;
import org.jspecify.annotations.Nullable;

/** Prompts for queries until the input ends. {@code break/0} runs it again inside a query. */
final class Toplevel implements Runnable {
  /** The prompt for the further lines of a query. */
  static final String CONTINUATION = "|    ";

  private static final Atom TYPEIN_MODULE = Atom.of("$typein_module");

  private final Session session;
  private final Options options;
  private final StandardStreams standard;
  private final Streams streams;
  private @Nullable Keyboard keyboard;

  /** How many queries are running around the one that is read now. */
  private int level;

  /** Whether the input cannot be read, or the answers cannot be written. */
  private boolean broken;

  Toplevel(Session session, Options options, StandardStreams standard) {
    this.session = session;
    this.options = options;
    this.standard = standard;
    streams = session.state(Streams.class);
  }

  /** Runs as the last step of the command. Tells whether it ended with its input. */
  boolean runWithBanner() {
    if (!options.quiet) {
      tell("Hornbeam " + PrologFlags.VERSION + ". Type help. for help, and halt. to leave.\n");
    }
    run();
    return !broken;
  }

  @Override
  public void run() {
    if (keyboard == null && standard.isTerminal(0) && standard.isOfProcess()) {
      keyboard = new Keyboard(session, standard);
    }
    if (level > 0) {
      tell("% Break level " + level + ". Ctrl-D goes back.");
    }
    Answers answers = new Answers(session, options);
    Atom outer = session.sourceModule();
    boolean more = true;
    while (more) {
      try {
        session.setSourceModule(typeinModule(session));
        more = respond(answers);
      } catch (Abort discarded) {
        // Ctrl-C at the prompt, or while a message was being made.
      } finally {
        session.setSourceModule(outer);
      }
    }
    if (standard.isTerminal(0) && !streams.console().hasEditor()) {
      streams.console().output().write('\n');
    }
  }

  /** The module in which queries are read and run, as {@code module/1} has set it. */
  static Atom typeinModule(Session session) {
    return session.globals().get(TYPEIN_MODULE) instanceof Atom module ? module : Atom.USER;
  }

  /** Deals with one query, and tells whether to ask for another. */
  private boolean respond(Answers answers) {
    ReadTerm query;
    try {
      query = read();
    } catch (PrologError unreadable) {
      // The toplevel ends here, since another read would raise the same error.
      Sessions.report(session, unreadable);
      broken = true;
      return false;
    }
    if (query == null || query.term() == Atom.END_OF_FILE) {
      return query == null;
    }
    level++;
    try {
      answers.giveTo(query);
    } catch (PrologError error) {
      report(error);
      broken = Sessions.isLostOutput(session, error);
      return !broken;
    } catch (Abort abort) {
      if (CommandLimits.reports(session, abort)) {
        return true;
      }
      Functor running = abort.running();
      Output output = streams.console().output();
      output.write(output.isTerminal() ? "\n" : "");
      say("% Execution aborted" + (running == null ? "" : " in " + running));
    } finally {
      level--;
    }
    return true;
  }

  private void report(PrologError error) {
    CommandLimits limits = CommandLimits.forShowing(session, options);
    limits.enter();
    try {
      Sessions.report(session, error);
    } catch (Abort abort) {
      CommandLimits.reports(session, abort);
    } finally {
      limits.leave();
    }
  }

  /** The next query, or null if it has a syntax error. */
  private @Nullable ReadTerm read() {
    Input input = streams.userInput();
    int column = input.column();
    Recording text = new Recording(input);
    Console console = streams.console();
    String programs = console.prompt();
    console.setPrompt(CONTINUATION);
    console.setNextPrompt(prompt());
    expectQuery(true);
    try {
      ReadTerm query = Loader.reader(session, text, session.syntax(typeinModule(session))).read();
      if (query.strayDot() != null && Expansion.modules(session).isEmpty()) {
        throw query.strayDot();
      }
      skipBlankRestOfLine(input);
      return query;
    } catch (SyntaxError error) {
      skipBlankRestOfLine(input);
      Messages.error(session, error, null, text.passage(), column);
      return null;
    } finally {
      console.setPrompt(programs);
      expectQuery(false);
    }
  }

  private void expectQuery(boolean expected) {
    if (keyboard != null) {
      keyboard.expectQuery(expected);
    }
  }

  /** Otherwise the query itself would read the end of the line on which it was typed. */
  private static void skipBlankRestOfLine(Input input) {
    boolean inComment = false;
    while (input.column() > 0 && (!input.isTerminal() || input.isReady())) {
      int next = input.peek(0);
      inComment |= next == '%';
      if (next == Input.END || !(inComment || Character.isWhitespace(next))) {
        return;
      }
      input.read();
    }
  }

  private String prompt() {
    String state = "";
    if (session.hasState(Debugger.class) && session.state(Debugger.class).isDebugging()) {
      state = session.state(Debugger.class).isTracing() ? "[trace] " : "[debug] ";
    }
    Atom module = typeinModule(session);
    state += module == Atom.USER ? "" : module.text() + ": ";
    return state + (level > 0 ? "[" + level + "] " : "") + (options.edinburgh ? "| ?- " : "?- ");
  }

  /** Prints a line that only a person at a terminal needs to see. */
  private void tell(String line) {
    if (standard.isTerminal(0)) {
      say(line);
    }
  }

  private void say(String line) {
    streams.console().error().write(line + "\n");
    streams.console().error().flush();
  }
}
