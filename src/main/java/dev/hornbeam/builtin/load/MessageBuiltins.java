package dev.hornbeam.builtin.load;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Keyword;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.ErrorText;
import dev.hornbeam.load.Messages;
import dev.hornbeam.load.UnsupportedOptions;
import dev.hornbeam.load.diagnostic.Diagnostic;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import java.util.List;

/** What {@code print_message/2} needs from Java. */
@Needs({})
public final class MessageBuiltins {
  private MessageBuiltins() {}

  /** `Text` is our sentence for an error or another message term. */
  @Deterministic("$message_text(+Message, -Text)")
  public static boolean messageText(Machine machine, Term message, Term text) {
    return machine.unify(text, Str.of(new ErrorText(Session.of(machine)).of(message)));
  }

  /** Reports a message term in our own words, as an `error` or a `warning`. */
  @Deterministic("$report_message(+Kind, +Message)")
  public static boolean reportMessage(Machine machine, Term kind, Term message) {
    Messages.report(Session.of(machine), severity(kind), message, List.of());
    return true;
  }

  /** Reports a text as an `error` or a `warning`. */
  @Deterministic("$report_text(+Kind, +Text)")
  public static boolean reportText(Machine machine, Term kind, Term text) {
    Session session = Session.of(machine);
    Messages.deliver(session, Messages.located(session, severity(kind), Require.text(text).text()));
    return true;
  }

  /** Warns, once in a session, that `Predicate`, a `Name/Arity`, ignores `Option`. */
  @Deterministic("$unsupported_option(+Option, +Predicate)")
  public static boolean unsupportedOption(Machine machine, Term option, Term predicate) {
    Functor functor = Require.indicator(predicate, Dialect.DEFAULT);
    UnsupportedOptions.warn(Session.of(machine), option, functor.name.text(), functor.arity);
    return true;
  }

  static Diagnostic.Severity severity(Term kind) {
    return Keyword.parse(kind, Diagnostic.Severity.values(), "message_kind", kind);
  }

  /** `Short` is the name of `File` as messages give it. */
  @Deterministic("$short_file_name(+File, -Short)")
  public static boolean shortFileName(Machine machine, Term file, Term shortened) {
    return machine.unify(
        shortened, Atom.of(Messages.shortName(Session.of(machine), Require.atom(file).text())));
  }
}
