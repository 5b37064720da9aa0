package dev.hornbeam.engine.code;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import org.jspecify.annotations.Nullable;

/**
 * A predicate, by name.
 *
 * @param module the module in whose table it is
 * @param functor its name and arity there
 */
public record PredicateName(Atom module, Functor functor) {
  // A record's own methods are made on their first call, which every start would wait for.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PredicateName that && module == that.module && functor == that.functor;
  }

  @Override
  public int hashCode() {
    return module.hashCode() * 31 + functor.hashCode();
  }
}
