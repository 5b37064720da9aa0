package dev.hornbeam.engine.session;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.term.Functor;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The predicates of a bundled module, each built when some thread first asks for it. */
public interface DeferredPredicates {
  /** The predicate with all its clauses, which is the same object each time, or null. */
  @Nullable Predicate find(Functor functor);

  /** The names of the predicates, in the order of the source. */
  Collection<Functor> functors();
}
