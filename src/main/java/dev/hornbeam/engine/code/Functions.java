package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.term.Term;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The {@linkplain Function functions} of one predicate, by mode. One of them, the <i>entry</i>,
 * also serves calls from general code. It has the mode of the call that made the predicate hot.
 */
final class Functions {
  private final Map<Mode, Function> byMode = new ConcurrentHashMap<>();

  private volatile @Nullable Function entry;
  private boolean entryWasTried;

  boolean isEmpty() {
    return byMode.isEmpty();
  }

  @Nullable Function find(Mode mode) {
    return byMode.get(mode);
  }

  void add(Function function) {
    byMode.put(function.mode, function);
  }

  /** The code of the entry, if it holds in a session and is not retired. */
  @Nullable Procedure entry(Jit.Provider session) {
    Function function = entry;
    return function != null && !function.isRetired() && function.holdsIn(session)
        ? function.code
        : null;
  }

  /** Tries, once only, to compile an entry for calls like this one. Returns its code. */
  @Nullable Procedure compileEntry(Predicate predicate, Machine machine, Term[] arguments) {
    if (entryWasTried || arguments.length > Procedure.MAX_DIRECT_ARITY) {
      return null;
    }
    entryWasTried = true;
    Mode mode = Mode.of(arguments);
    Callees callees = new Callees(machine, arguments);
    Function function = callees.compiled(predicate, mode);
    entry =
        function != null
            ? function
            : Jit.of(machine).generator().function(predicate, mode, callees);
    return entry((Jit.Provider) machine.host());
  }
}
