package dev.hornbeam.load;

import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Ratio;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import dev.hornbeam.term.Var;
import java.util.List;

/** Puts an error term into a plain sentence. */
public final class ErrorText {
  private static final Functor CONTEXT = Functor.of("context", 2);
  private static final Functor JAVA_EXCEPTION = Functor.of("java_exception", 3);
  private static final Functor STREAM = Functor.of("stream", 4);

  private final Session session;

  /** Terms are written with this session's operators. */
  public ErrorText(Session session) {
    this.session = session;
  }

  /** The sentence for an exception, or for another term given to {@code print_message/2}. */
  public String of(Term message) {
    if (message == Atom.of("time_limit_exceeded")) {
      return "Time limit exceeded";
    } else if (message instanceof Compound wrapper
        && wrapper.is(Functor.of("unhandled_exception", 1))) {
      return "Unhandled exception: " + quoted(wrapper.arg(0));
    } else if (message instanceof Compound ignored && ignored.is(UnsupportedOptions.MESSAGE)) {
      return quoted(ignored.arg(1))
          + ": The option "
          + quoted(ignored.arg(0))
          + " is not supported, and is ignored";
    } else if (message instanceof Compound death && death.is(Functor.of("thread_died", 3))) {
      return "Thread "
          + quoted(death.arg(0))
          + ", which was running "
          + quoted(Qualified.of(death.arg(1)).term())
          + (death.arg(2) instanceof Compound exception
              ? ", died on an exception: " + uncaught(exception.arg(0))
              : ", failed");
    }
    if (!(message instanceof Compound error && error.is(Functor.ERROR))) {
      return "Unknown message: " + quoted(message);
    }
    String text =
        error.arg(0) instanceof Compound thrown && thrown.is(JAVA_EXCEPTION)
            ? plain(thrown.arg(0))
                + (thrown.arg(1) == Atom.EMPTY ? "" : ": " + plain(thrown.arg(1)))
            : formal(error.arg(0));
    if (error.arg(1) instanceof Compound context && context.is(CONTEXT)) {
      String culprit =
          context.arg(0) instanceof Var ? "" : quoted(Qualified.of(context.arg(0)).term()) + ": ";
      Term detail = context.arg(1);
      return culprit
          + text
          + (detail instanceof Var || detail == Atom.EMPTY ? "" : " (" + plain(detail) + ")");
    } else if (error.arg(1) instanceof Compound place && place.is(STREAM)) {
      return text + " (line " + place.arg(1) + " of the input)";
    }
    return text;
  }

  private String uncaught(Term ball) {
    return ball.is(Functor.ERROR) ? of(ball) : quoted(ball);
  }

  private String formal(Term formal) {
    if (!(formal instanceof Compound error) || error.arity() == 0) {
      return switch (formal.toString()) {
        case "instantiation_error" -> "Arguments are not sufficiently instantiated";
        case "system_error" -> "System error";
        default -> "Unknown error term: " + quoted(formal);
      };
    }
    Term first = error.arg(0);
    Term last = error.arg(error.arity() - 1);
    return switch (error.name().text() + "/" + error.arity()) {
      case "type_error/2" ->
          first == Atom.of("evaluable")
              ? "Arithmetic: " + quoted(last) + " is not a function"
              : "Type error: expected " + words(first) + ", found " + quoted(last) + kindOf(last);
      case "domain_error/2" -> "Domain error: expected " + words(first) + ", found " + quoted(last);
      case "existence_error/2" -> missing(first, last);
      case "existence_error/3" -> missing(first, error.arg(1)) + " in " + quoted(last);
      case "permission_error/3" ->
          "No permission to " + words(first) + " " + words(error.arg(1)) + " " + quoted(last);
      case "uninstantiation_error/1" -> "Expected an unbound variable, found " + quoted(first);
      case "representation_error/1" ->
          "Cannot represent this, because of the limit " + quoted(first);
      case "evaluation_error/1" ->
          first == Atom.of("zero_divisor")
              ? "Arithmetic: division by zero"
              : "Arithmetic: " + words(first);
      case "resource_error/1" ->
          first instanceof Compound wire && wire.is(Functor.of("tripwire", 2))
              ? "The tabled call " + quoted(wire.arg(1)) + " has passed its " + plain(wire.arg(0))
              : "Not enough resources: " + words(first);
      case "syntax_error/1" ->
          "Syntax error: "
              + words(first.is(Functor.of("json", 1)) ? ((Compound) first).arg(0) : first);
      case "process_error/2" -> "The program " + quoted(first) + " ended with " + quoted(last);
      case "unintercepted_signal/1" -> "Nothing intercepts the signal " + quoted(first);
      case "occurs_check/2" ->
          "Cannot unify "
              + quoted(first)
              + " with "
              + quoted(last)
              + ": it would make an infinite term";
      case "duplicate_key/1" -> "A dict has the key " + quoted(first) + " twice";
      case "format/1" -> "Format error: " + plain(first);
      case "format_argument_type/2" ->
          "Format error: ~" + plain(first) + " cannot print " + quoted(last);
      case "determinism_error/4" ->
          quoted(first) + (error.arg(2) == Atom.FAIL ? " failed" : " left a choice point");
      case "context_error/2" -> quoted(last) + " can only be used as a directive";
      case "io_error/2" -> "Cannot " + words(first) + " " + quoted(last);
      case "faulty_knowledge/1" -> faults(first);
      case "assertion_failed/1" -> "Assertion failed: " + quoted(first);
      default -> "Unknown error term: " + quoted(formal);
    };
  }

  /** One line for each {@code fault(Place, Text)} that the check of a knowledge base found. */
  private String faults(Term list) {
    StringBuilder text = new StringBuilder("The knowledge base is faulty:");
    for (Term item : Lists.isProper(list) ? Lists.items(list) : List.of(list)) {
      text.append("\n  ");
      if (item instanceof Compound fault && fault.is(Functor.of("fault", 2))) {
        text.append(place(fault.arg(0))).append(": ").append(plain(fault.arg(1)));
      } else {
        text.append(quoted(item));
      }
    }
    return text.toString();
  }

  private String place(Term place) {
    return place instanceof Compound line && line.is(Functor.COLON)
        ? plain(line.arg(0)) + ":" + plain(line.arg(1))
        : plain(place);
  }

  private String missing(Term kind, Term culprit) {
    return switch (kind.toString()) {
      case "procedure" -> "Unknown procedure: " + quoted(culprit);
      case "source_sink" -> "Cannot find the file " + quoted(culprit);
      case "matching_rule" -> "No rule matches " + quoted(culprit);
      default -> "There is no " + words(kind) + " " + quoted(culprit);
    };
  }

  private static String kindOf(Term term) {
    if (term instanceof Cons || term == Atom.NIL) {
      return " (a list)";
    } else if (term instanceof Atom) {
      return " (an atom)";
    } else if (term instanceof Num) {
      return term instanceof Real
          ? " (a float)"
          : term instanceof Ratio ? " (a rational number)" : " (an integer)";
    }
    return term instanceof Str ? " (a string)" : "";
  }

  private String words(Term term) {
    return term instanceof Atom name ? name.text().replace('_', ' ') : plain(term);
  }

  private String plain(Term term) {
    return term instanceof Text text ? text.text() : quoted(term);
  }

  private String quoted(Term term) {
    return Messages.quoted(session, term);
  }
}
