package dev.hornbeam.load;

import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import java.util.HashSet;
import java.util.Set;

/**
 * Tells the user of an option or a flag that would change a result in SWI-Prolog and is ignored
 * here. A session hears of each once, so that a call in a loop does not flood it.
 */
public final class UnsupportedOptions {
  /** The message, whose arguments are the option and the indicator of the predicate. */
  static final Functor MESSAGE = Functor.of("unsupported_option", 2);

  private final Set<String> reported = new HashSet<>();

  public UnsupportedOptions() {}

  /** Warns that the predicate of this name and arity ignores the option. */
  public static void warn(Session session, Term option, String name, int arity) {
    Term optionName = option instanceof Compound compound ? compound.name() : option;
    if (session.state(UnsupportedOptions.class).reported.add(optionName + " " + name)) {
      Term predicate = Compound.of(Functor.SLASH, Atom.of(name), Int.of(arity));
      Messages.warning(session, Compound.of(MESSAGE, option, predicate));
    }
  }

  /** Warns that setting this flag has no effect, unless a bundled library sets it. */
  public static void warnOfFlag(Session session, Atom flag) {
    String text = "Setting the flag " + flag + " is not supported, and has no effect";
    if (!session.isLoadingLibrary() && session.state(UnsupportedOptions.class).reported.add(text)) {
      Messages.warning(session, text);
    }
  }
}
