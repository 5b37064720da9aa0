package dev.hornbeam.engine.machine;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;

/**
 * A name that code calls, as seen from a module. Code holds links, never predicates: each session
 * keeps its own table from links to what they mean there, so sessions can share code and still
 * redefine what it calls.
 */
public final class Link {
  public final Atom module;
  public final Functor functor;

  /**
   * The module that goal arguments are meant in. It differs from {@link #module} only in a
   * transparent predicate, or under {@code @/2}.
   */
  public final Atom context;

  /** The index of this link in every session's table. */
  public final int slot;

  /** Whether this is a control construct, which has to become a clause before it can run. */
  public final boolean isControl;

  Link(Atom module, Functor functor, Atom context, int slot) {
    this.context = context;
    this.module = module;
    this.functor = functor;
    this.slot = slot;
    this.isControl =
        Functor.isConnective(functor) || functor == Functor.NOT || functor == Functor.COLON;
  }
}
