package dev.hornbeam.engine.session;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.term.Functor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The predicates written in Java. An implementation is thread-safe. */
public interface Builtins {
  /** The builtin with this name and arity, or null. */
  @Nullable Predicate find(Functor functor);

  /** The names and arities of all builtins. */
  List<Functor> all();
}
