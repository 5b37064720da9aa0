package dev.hornbeam.engine.session;

import dev.hornbeam.engine.machine.CompileMode;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.step.Inline;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Struct;
import dev.hornbeam.term.Struct1;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Struct4;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * {@code call/N}, for one module and one N. A loop mostly calls one closure again and again, so
 * this remembers the last. The session drops this object whenever it relinks.
 */
public final class MetaCall extends Procedure {
  static final Term[] NO_ARGUMENTS = {};

  private final Atom module;

  /** The atom or the functor of the last closure. */
  private @Nullable Object lastKey;

  private @Nullable Term lastHome;
  private @Nullable Procedure lastTarget;

  MetaCall(Atom module) {
    this.module = module;
  }

  /** Calls a closure with more arguments, in {@code user} unless it names a module. */
  public static int apply(Machine machine, Term closure, int depth, Term... extra) {
    machine.lenient = false;
    return call(machine, Atom.USER, closure, extra, 0, depth);
  }

  @Override
  public int call(Machine machine, Term[] arguments, int depth) {
    return call(machine, module, arguments[0], arguments, 1, depth);
  }

  @Override
  public int call2(Machine machine, Term closure, Term x, int depth) {
    Term goal = unqualified(closure);
    Procedure target = direct(machine, closure, goal, 1, depth);
    if (target == null) {
      return call(machine, module, closure, new Term[] {x}, 0, depth);
    }
    if (goal instanceof Struct1 one) {
      return target.call2(machine, one.arg0, x, depth - 1);
    }
    return goal instanceof Struct2 two
        ? target.call3(machine, two.arg0, two.arg1, x, depth - 1)
        : target.call1(machine, x, depth - 1);
  }

  @Override
  public int call3(Machine machine, Term closure, Term x, Term y, int depth) {
    Term goal = unqualified(closure);
    Procedure target = direct(machine, closure, goal, 2, depth);
    if (target == null) {
      return call(machine, module, closure, new Term[] {x, y}, 0, depth);
    }
    if (goal instanceof Struct1 one) {
      return target.call3(machine, one.arg0, x, y, depth - 1);
    }
    return goal instanceof Struct2 two
        ? target.call4(machine, two.arg0, two.arg1, x, y, depth - 1)
        : target.call2(machine, x, y, depth - 1);
  }

  @Override
  public int call4(Machine machine, Term closure, Term x, Term y, Term z, int depth) {
    Term goal = unqualified(closure);
    Procedure target = direct(machine, closure, goal, 3, depth);
    if (target == null) {
      return call(machine, module, closure, new Term[] {x, y, z}, 0, depth);
    }
    if (goal instanceof Struct1 one) {
      return target.call4(machine, one.arg0, x, y, z, depth - 1);
    }
    return goal instanceof Struct2 two
        ? target.call5(machine, two.arg0, two.arg1, x, y, z, depth - 1)
        : target.call3(machine, x, y, z, depth - 1);
  }

  /** A closure without its outermost module, if it has one. */
  private static Term unqualified(Term closure) {
    Term term = closure.deref();
    return term instanceof Struct2 colon && colon.functor == Functor.COLON
        ? colon.arg1.deref()
        : term;
  }

  /**
   * The procedure for a closure with at most two arguments of its own, if it can be called without
   * an array of arguments. Otherwise null.
   */
  private @Nullable Procedure direct(
      Machine machine, Term closure, Term goal, int extra, int depth) {
    Term whole = closure.deref();
    Term home = whole == goal ? module : ((Struct2) whole).arg0.deref();
    if (depth < 0) {
      return null;
    }
    Object key = goal instanceof Struct own ? own.functor : goal;
    return key == lastKey && home == lastHome ? lastTarget : lookUp(machine, home, goal, extra);
  }

  private @Nullable Procedure lookUp(Machine machine, Term home, Term goal, int extra) {
    if (!(home instanceof Atom context)) {
      return null;
    }
    Atom name;
    int arity = extra;
    if (goal instanceof Atom atom) {
      name = atom;
    } else if (goal instanceof Struct own
        && own.functor.arity <= 2
        && own.functor != Functor.COLON) {
      name = own.functor.name;
      arity += own.functor.arity;
    } else {
      return null;
    }
    Link link = Session.of(machine).linker().link(context, name, arity);
    lastTarget = needsClause(machine, link) ? null : machine.procedure(link);
    lastKey = goal instanceof Struct own ? own.functor : goal;
    lastHome = home;
    return lastTarget;
  }

  /** Calls a closure with the arguments of {@code extra} that start at {@code from}. */
  static int call(Machine machine, Atom context, Term closure, Term[] extra, int from, int depth) {
    if (closure.deref() instanceof Struct4 prepared
        && prepared.arg0.deref() instanceof Lambda lambda) {
      return lambda.call(machine, prepared, extra, from, depth);
    }
    Qualified qualified = Qualified.of(context, closure);
    Atom module = qualified.module();
    Term goal = qualified.term();
    Atom name;
    int own = 0;
    if (goal instanceof Compound compound) {
      if (compound.functor() == Functor.COLON) {
        throw Errors.expected("module", compound.arg(0));
      }
      name = compound.name();
      own = compound.arity();
    } else if (goal instanceof Atom atom) {
      name = atom;
    } else {
      throw Errors.expected("callable", goal);
    }
    Term[] arguments = new Term[own + extra.length - from];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = i < own ? ((Compound) goal).rawArg(i) : extra[i - own + from];
    }
    Link link = Session.of(machine).linker().link(module, name, arguments.length);
    // A cyclic goal such as G = call(G) loops here without any other call, so this must poll.
    if (depth < 0 && machine.mustYield(depth)) {
      return machine.suspend(
          Machine.goalFrame(Qualified.term(module, link.functor.apply(arguments))));
    }
    if (needsClause(machine, link)) {
      Term body = own == arguments.length ? goal : link.functor.apply(arguments);
      return Session.of(machine).program().shapes().call(machine, module, body, depth - 1);
    }
    return machine.procedure(link).call(machine, arguments, depth - 1);
  }

  private static boolean needsClause(Machine machine, Link link) {
    return link.isControl
        || (machine.compileMode == CompileMode.ALWAYS && Inline.of(link.functor) != null);
  }
}
