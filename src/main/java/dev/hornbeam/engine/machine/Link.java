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

  /** The index of this link in every session's table. */
  public final int slot;

  /** Whether this is a control construct, which has to become a clause before it can run. */
  public final boolean isControl;

  Link(Atom module, Functor functor, int slot) {
    this.module = module;
    this.functor = functor;
    this.slot = slot;
    this.isControl =
        Functor.isConnective(functor) || functor == Functor.NOT || functor == Functor.COLON;
  }
}
