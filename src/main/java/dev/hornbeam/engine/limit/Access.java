package dev.hornbeam.engine.limit;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.PrologError;
import java.util.Locale;

/** A way to reach outside the session, which a sandbox may withhold. */
public enum Access {
  READ_FILES("read files"),
  WRITE_FILES("write files"),
  PROCESSES("use processes or the environment"),
  JAVA("call Java"),
  THREADS("start threads"),
  NETWORK("use the network");

  private final String action;

  Access(String action) {
    this.action = action;
  }

  /** The error for a program that lacks this access. */
  public PrologError refusal() {
    return Errors.permission("access", "sandboxed", Atom.of(name().toLowerCase(Locale.ROOT)))
        .because("this program may not " + action);
  }
}
