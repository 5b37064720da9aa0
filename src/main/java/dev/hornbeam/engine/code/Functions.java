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

  /** The mode of the entry, once one has been tried, by whether the session checks bindings. */
  private final Map<Boolean, Mode> entries = new ConcurrentHashMap<>();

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
  @Nullable Procedure entry(Jit.Provider session, boolean checksBindings) {
    Mode mode = entries.get(checksBindings);
    Function function = mode == null ? null : find(mode);
    return function != null && !function.isRetired() && function.holdsIn(session)
        ? function.code
        : null;
  }

  /** Tries, once only, to compile an entry for calls like this one. Returns its code. */
  @Nullable Procedure compileEntry(Predicate predicate, Machine machine, Term[] arguments) {
    if (arguments.length > Procedure.MAX_DIRECT_ARITY) {
      return null;
    }
    Mode mode = Mode.of(arguments, machine.checksBindings);
    if (entries.putIfAbsent(machine.checksBindings, mode) != null) {
      return null;
    }
    Callees callees = new Callees(machine, arguments);
    if (callees.compiled(predicate, mode) == null) {
      Jit.of(machine).generator().functions(predicate, mode, callees);
    }
    return entry((Jit.Provider) machine.host(), machine.checksBindings);
  }
}
