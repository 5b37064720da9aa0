package dev.hornbeam.engine.code;

import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.engine.store.Skeleton.Template;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;

/**
 * Makes a goal such as {@code nb_linkarg(1, State, best(Cost))} keep the value of {@code Cost}.
 *
 * <p>A new compound may refer to a value through a bound variable, which backtracking would free
 * again. Nothing else can refer to a compound that is written in the goal itself, so its arguments
 * can safely be replaced by their values first.
 */
public final class LinkedValues {
  static final Functor LINK_NEW = Functor.of("$link_new", 2);

  private static final Functor LINK_ARGUMENT = Functor.of("nb_linkarg", 3);
  private static final Functor LINK_GLOBAL = Functor.of("nb_linkval", 2);

  private LinkedValues() {}

  /** The libraries' private modules link in their inner loops, and need no such care. */
  static boolean linksNewTerm(Atom module, Functor functor, Term[] arguments) {
    return (functor == LINK_ARGUMENT || functor == LINK_GLOBAL)
        && arguments[functor.arity - 1] instanceof Template
        && !module.text().startsWith("$");
  }

  /** The stored arguments of {@link #LINK_NEW} for a stored goal that links this value. */
  static Term[] arguments(Atom module, Term goal, Term value) {
    return new Term[] {new Template(Functor.COLON, new Term[] {module, goal}), outline(value)};
  }

  /** A ground term that has a compound wherever the stored one builds a new compound. */
  private static Term outline(Term stored) {
    Functor functor = Skeleton.functorOf(stored);
    if (functor == null || !(stored instanceof Template)) {
      return Atom.NIL;
    }
    Term[] parts = new Term[functor.arity];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = outline(Skeleton.argumentOf(stored, i));
    }
    Compound outline = Compound.of(functor, parts);
    outline.share();
    return outline;
  }

  /** Replaces bound variables by their values, in the compounds that the outline has too. */
  public static void settle(Term value, Term outline) {
    if (outline instanceof Compound shape
        && value instanceof Compound made
        && made.functor() == shape.functor()
        && !made.isShared()) {
      for (int i = 0; i < made.arity(); i++) {
        made.setArg(i, made.arg(i));
        settle(made.arg(i), shape.arg(i));
      }
    }
  }
}
