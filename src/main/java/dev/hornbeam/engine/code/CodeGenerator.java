package dev.hornbeam.engine.code;

import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Resumption;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tier 1, as the engine sees it. Each method returns null for code that is beyond its limits, which
 * then stays interpreted. With {@code checksBindings}, the code checks for woken goals and
 * occurrences. An implementation is thread-safe, and its code refers to no session.
 */
public interface CodeGenerator {
  /** Compiles a whole static predicate, given the bodies of its clauses. */
  @Nullable Procedure predicate(Predicate predicate, List<Body> clauses, boolean checksBindings);

  /**
   * Compiles a static predicate and all that it calls as functions, if it can, and {@linkplain
   * Callees#publish publishes} them.
   */
  void functions(Predicate predicate, Mode mode, Callees callees);

  /** Compiles one clause of a predicate that is too large to compile whole, or is dynamic. */
  @Nullable ClauseCode clause(Body clause, boolean checksBindings);

  /** Compiles the rest of a clause, from a site in it. */
  @Nullable Resumption continuation(GoalSite site, boolean checksBindings);
}
