package dev.hornbeam.engine.step;

import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.term.Term;

/** A call that a clause makes: the name that it calls, and its arguments. */
public final class Invocation {
  public final Link link;
  public final Operand[] operands;

  /** The call of a link on some stored arguments. */
  public Invocation(Link link, Term[] arguments, OperandDecoder decoder) {
    this(link, decoder.decodeEach(arguments));
  }

  Invocation(Link link, Operand... operands) {
    this.link = link;
    this.operands = operands;
  }

  /** The arguments, at the start of a new array of this size. */
  public static Term[] arguments(
      Operand[] operands, int size, Term[] environment, Machine machine) {
    Term[] arguments = new Term[size];
    for (int i = 0; i < operands.length; i++) {
      arguments[i] = operands[i].build(environment, machine);
    }
    return arguments;
  }

  /** Makes the call, and returns its {@link Status}. */
  public static int call(
      Procedure callee, Operand[] operands, Term[] environment, Machine machine, int depth) {
    int arity = operands.length;
    if (arity == 0 || arity > 4) {
      return callee.call(machine, arguments(operands, arity, environment, machine), depth);
    }
    Term a = operands[0].build(environment, machine);
    if (arity == 1) {
      return callee.call1(machine, a, depth);
    }
    Term b = operands[1].build(environment, machine);
    if (arity == 2) {
      return callee.call2(machine, a, b, depth);
    }
    Term c = operands[2].build(environment, machine);
    return arity == 3
        ? callee.call3(machine, a, b, c, depth)
        : callee.call4(machine, a, b, c, operands[3].build(environment, machine), depth);
  }

  /** Calls a builtin that can only succeed, fail or raise an error. */
  boolean holds(Term[] environment, Machine machine) {
    return call(machine.procedure(link), operands, environment, machine, 0) != Status.FAILED;
  }
}
