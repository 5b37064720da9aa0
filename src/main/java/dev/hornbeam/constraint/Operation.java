package dev.hornbeam.constraint;

import dev.hornbeam.arithmetic.Evaluator;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions that are not linear. One of one argument ignores {@code y}. */
enum Operation {
  TIMES("*", 2),
  QUOTIENT("//", 2),
  DIV("div", 2),
  REM("rem", 2),
  MOD("mod", 2),
  POWER("^", 2),
  MIN("min", 2),
  MAX("max", 2),
  ABS("abs", 1),
  SHIFT_LEFT("<<", 2),
  SHIFT_RIGHT(">>", 2),
  AND("/\\", 2),
  OR("\\/", 2),
  XOR("xor", 2),
  MSB("msb", 1),
  LSB("lsb", 1),
  POPCOUNT("popcount", 1);

  private static final Map<Functor, Operation> BY_FUNCTOR = byFunctor();

  private final String name;
  private final int arity;

  Operation(String name, int arity) {
    this.name = name;
    this.arity = arity;
  }

  private static Map<Functor, Operation> byFunctor() {
    Map<Functor, Operation> all = new HashMap<>();
    for (Operation operation : values()) {
      all.put(Functor.of(operation.name, operation.arity), operation);
    }
    return all;
  }

  static @Nullable Operation of(Functor functor) {
    return BY_FUNCTOR.get(functor);
  }

  Term expression(Term x, Term y) {
    return arity == 1 ? Compound.of(name, x) : Compound.of(name, x, y);
  }

  /** The result, or null if there is none. */
  @Nullable Num apply(Machine machine, Num x, Num y) {
    if (this == TIMES && x instanceof Int && y instanceof Int) {
      return Bounds.multiply(x, y);
    }
    return isDefined(Domain.of(x), Domain.of(y))
        ? Evaluator.evaluate(expression(x, y), machine)
        : null;
  }

  boolean divides() {
    return this == QUOTIENT || this == DIV || this == REM || this == MOD;
  }

  /** Whether there is a result for all of these arguments. */
  boolean isDefined(Domain x, Domain y) {
    return switch (this) {
      case QUOTIENT, DIV, REM, MOD -> !y.contains(Int.ZERO);
      case POWER ->
          Bounds.sign(y.min()) >= 0 || x.without(Int.ONE).without(Bounds.MINUS_ONE).isEmpty();
      case MSB, LSB -> Bounds.sign(x.min()) > 0;
      case POPCOUNT -> Bounds.sign(x.min()) >= 0;
      default -> true;
    };
  }
}
