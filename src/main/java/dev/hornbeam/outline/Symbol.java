package dev.hornbeam.outline;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;

/**
 * A predicate, as one load of a program knows it. Symbols are compared by identity, since two
 * programs in one folder may each have a {@code main/0} of their own.
 */
public final class Symbol {
  /** Who defines a predicate. */
  enum Origin {
    BUILTIN,
    LIBRARY,
    PROGRAM,
    /** The program, and any file may add clauses. */
    MULTIFILE,
    /** Nothing that was loaded. */
    UNKNOWN
  }

  final Atom module;
  final Functor functor;
  final Origin origin;

  /** Whether some clause of it is a grammar rule. */
  boolean isNonterminal;

  Symbol(Atom module, Functor functor, Origin origin) {
    this.module = module;
    this.functor = functor;
    this.origin = origin;
  }

  /** Whether it comes with Hornbeam. */
  boolean isProvided() {
    return origin == Origin.BUILTIN || origin == Origin.LIBRARY;
  }

  /** Whether its clauses are the tests of a plunit unit. */
  boolean isTest() {
    return module.text().startsWith("plunit_")
        && (functor == Functor.of("test", 1) || functor == Functor.of("test", 2));
  }

  /** {@code Name/Arity}, or {@code Name//Arity} for a nonterminal. */
  public String indicator() {
    return functor.name.text() + (isNonterminal ? "//" + (functor.arity - 2) : "/" + functor.arity);
  }

  /** The name of its module. */
  public String module() {
    return module.text();
  }
}
