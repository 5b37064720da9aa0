package dev.hornbeam.builtin.control;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.code.DepthCounting;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.session.MetaCall;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.BundledLibrary;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;

/**
 * The common calls under {@code call_with_depth_limit/3}. A gauge is {@code gauge(Limit, Deepest)},
 * whose second argument changes in place.
 */
@Needs({})
public final class DepthLimitBuiltins {
  private static final Functor GAUGE = Functor.of("gauge", 2);
  private static final Term PROVE = inLibrary("prove");
  private static final Term RESOLVE = inLibrary("resolve");

  private DepthLimitBuiltins() {}

  /** Notes in `Gauge` that the search has come to `Level`, and fails if that is too deep. */
  @Deterministic("$reach_level(+Gauge, +Level)")
  public static boolean reachLevel(Machine machine, Term gauge, Term level) {
    if (!(gauge instanceof Compound state
        && state.is(GAUGE)
        && !state.isShared()
        && state.arg(0) instanceof Int limit
        && state.arg(1) instanceof Int deepest)) {
      throw Errors.expected("gauge", gauge);
    }
    long reached = Require.natural(level);
    if (reached > deepest.value) {
      state.setArg(1, level);
    }
    return reached <= limit.value;
  }

  /** Calls `Goal`, which is no control construct, in `Module` and at `Level`. */
  @Control("$call_at_level(@Goal, +Module, +Gauge, +Level)")
  public static int callAtLevel(
      Machine machine, Term goal, Term module, Term gauge, Term level, int depth) {
    Atom context = Require.atom(module);
    Session session = Session.of(machine);
    Predicate callee =
        goal.isCallable()
            ? session.database().resolve(context, Functor.ofCallable(goal), true)
            : null;
    if (callee == null || isUnusual(session, callee)) {
      return MetaCall.apply(machine, PROVE, depth, goal, module, gauge, level);
    } else if (!reachLevel(machine, gauge, level)) {
      return Status.FAILED;
    } else if (callee.isBuiltin()) {
      return MetaCall.apply(machine, Qualified.term(context, goal), depth);
    }
    Term next = Int.of(Require.natural(level) + 1);
    if (callee.isDynamic()) {
      return MetaCall.apply(machine, RESOLVE, depth, callee.module(), goal, gauge, next);
    }
    Predicate code = DepthCounting.of(callee, machine);
    int arity = callee.functor().arity;
    Term[] arguments = new Term[code.functor().arity];
    for (int i = 0; i < arity; i++) {
      Term argument = ((Compound) goal).arg(i);
      arguments[i] = callee.isQualified(i) ? qualified(context, argument) : argument;
    }
    if (code != callee) {
      arguments[arity] = gauge;
      arguments[arity + 1] = next;
    }
    return code.entry(machine).call(machine, arguments, depth - 1);
  }

  /** Whether a call has more to it than clauses, or than Java code that calls no goal. */
  private static boolean isUnusual(Session session, Predicate callee) {
    if (callee.isBuiltin()) {
      return callee.isMeta()
          || callee.functor().name == Functor.CALL.name
          || callee.functor().name.text().startsWith("$");
    }
    return callee.has(Predicate.Property.TABLED)
        || callee.isSingleSided()
        || callee.isTransparent()
        || (callee.isDynamic() && callee.isMeta())
        || (session.database().isBundled(callee.module())
            && (callee.isMeta() || BundledLibrary.isSystem(callee.module())));
  }

  private static Term qualified(Atom context, Term argument) {
    Qualified innermost = Qualified.of(context, argument);
    return Qualified.term(innermost.module(), innermost.term());
  }

  private static Term inLibrary(String name) {
    return Qualified.term(Atom.of("$depth_limit"), Atom.of(name));
  }
}
