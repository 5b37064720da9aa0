package dev.hornbeam.load.diagnostic;

import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;

/** The features of SWI-Prolog that Hornbeam leaves out, so that an error can say so. */
public final class Omissions {
  private Omissions() {}

  /** What to add to the report of a missing {@code Name/Arity} or {@code library(Name)}. */
  public static String remarkOn(Term missing) {
    if (!(Qualified.of(missing).term() instanceof Compound named
        && (named.is(Functor.SLASH) || named.is(Functor.of("library", 1))))) {
      return "";
    }
    return switch (named.arg(0).toString()) {
      case "thread_create",
          "thread_join",
          "thread_send_message",
          "thread_get_message",
          "message_queue_create",
          "engine_create" ->
          " (threads and engines are not supported; see concurrent_maplist/3)";
      default -> "";
    };
  }
}
