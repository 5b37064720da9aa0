package dev.hornbeam.builtin.thread;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Term;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something that a {@link Registry} holds. */
abstract class Named {
  /** Set when this is entered in its registry. */
  @Nullable Name name;

  volatile @Nullable Atom alias;
  volatile boolean destroyed;

  /** The alias if there is one, and else the handle. */
  final Term term() {
    Atom known = alias;
    return known != null ? known : Objects.requireNonNull(name);
  }
}
