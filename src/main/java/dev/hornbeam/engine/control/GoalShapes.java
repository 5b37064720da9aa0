package dev.hornbeam.engine.control;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;

/**
 * Runs control constructs that are made at run time, such as {@code call((A, B))}. The {@link
 * Shape} of such a goal becomes the body of an anonymous predicate, which serves every goal of that
 * shape, and is compiled like any other when it is hot. Each program has one instance, which caches
 * its shapes.
 */
public final class GoalShapes {
  /** The cache is emptied when its shapes have more tokens than this in all. */
  private static final int MAX_TOKENS = 50_000;

  private static final int MAX_REMEMBERED_LENGTH = 400;
  private static final int CHARACTERS_PER_TOKEN = 64;

  private volatile Shape root = new Shape();

  /** The number of tokens in the cache. Threads update it without a lock, so it may be too low. */
  private int tokens;

  public int call(Machine machine, Atom module, Term goal, int depth) {
    ShapeScan scan = new ShapeScan(this, module, machine);
    if (!scan.body(goal, true)) {
      // The part that is not callable may be inside a negation, where it is an error only if the
      // negation is reached.
      scan = new ShapeScan(this, module, machine);
      if (!scan.body(goal, false)) {
        throw Errors.type("callable", goal);
      }
    }
    return scan.predicate().entry(machine).call(machine, scan.arguments(0), depth);
  }

  Shape root() {
    return root;
  }

  /** A new shape, one token longer than another. */
  Shape extend(Shape shape, Object token) {
    Shape longer = new Shape(shape, token);
    if (longer.length <= MAX_REMEMBERED_LENGTH) {
      shape.remember(longer);
      // The shapes belong to no session, so a long name must not stay here beyond any memory limit.
      Object name = token instanceof Functor functor ? functor.name : token;
      tokens += name instanceof Atom atom ? 1 + atom.length() / CHARACTERS_PER_TOKEN : 1;
      if (tokens > MAX_TOKENS) {
        tokens = 0;
        root = new Shape();
      }
    }
    return longer;
  }
}
