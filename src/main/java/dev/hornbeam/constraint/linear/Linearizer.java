package dev.hornbeam.constraint.linear;

import dev.hornbeam.arithmetic.Evaluator;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Turns an expression into a sum. A part that is not linear, such as {@code X*Y}, stands in the sum
 * as if it were a variable.
 */
final class Linearizer {
  /** How deep products and functions may nest. Sums and constant factors have no limit. */
  private static final int MAX_DEPTH = 256;

  private static final int STEPS_PER_POLL = 1 << 12;
  private static final Functor CONSTANT = Functor.of("#", 1);

  private final Machine machine;
  private final Field field;
  private int steps;

  Linearizer(Machine machine, Field field) {
    this.machine = machine;
    this.field = field;
  }

  /** The sum, or null if the expression has no value, as after a division by zero. */
  @Nullable Sum<Term> sum(Term expression) {
    return sum(expression, 0);
  }

  private @Nullable Sum<Term> sum(Term expression, int depth) {
    if (depth > MAX_DEPTH) {
      throw Errors.resource("nesting")
          .because("products and functions nest more than " + MAX_DEPTH + " deep");
    }
    Sum<Term> sum = new Sum<>(field);
    ArrayDeque<Part> parts = new ArrayDeque<>();
    parts.push(new Part(expression.deref(), field.one));
    while (!parts.isEmpty()) {
      step(expression);
      Part part = parts.pop();
      if (part.term instanceof Num number) {
        sum.addConstant(field.multiply(part.factor, field.of(number)));
      } else if (part.term instanceof Var) {
        sum.add(part.term, part.factor);
      } else if (!(part.term instanceof Compound operation)) {
        throw Errors.type(field.name.text() + "_expression", part.term);
      } else if (!split(operation, part.factor, parts)) {
        Sum<Term> value = application(operation, depth + 1);
        if (value == null) {
          return null;
        }
        sum.addMultiple(value, part.factor);
      }
    }
    return sum;
  }

  private void step(Term expression) {
    if (++steps % STEPS_PER_POLL == 0) {
      machine.poll();
      if (Integer.bitCount(steps) == 1 && !Traversal.isAcyclic(expression)) {
        throw Errors.type("expression", expression).because("cyclic term");
      }
    }
  }

  /** Queues the operands, leftmost on top, if the operation is plainly linear in them. */
  private boolean split(Compound operation, Num factor, ArrayDeque<Part> parts) {
    int arity = operation.arity();
    String name = operation.name().text();
    if ((arity == 1 || arity == 2) && (name.equals("+") || name.equals("-"))) {
      parts.push(
          new Part(operation.arg(arity - 1), name.equals("-") ? field.negate(factor) : factor));
      if (arity == 2) {
        parts.push(new Part(operation.arg(0), factor));
      }
      return true;
    }
    for (int i = 0; arity == 2 && name.equals("*") && i < 2; i++) {
      if (operation.arg(i) instanceof Num number) {
        parts.push(new Part(operation.arg(1 - i), field.multiply(factor, field.of(number))));
        return true;
      }
    }
    return false;
  }

  private @Nullable Sum<Term> application(Compound operation, int depth) {
    if (operation.is(CONSTANT) && !field.isExact() && operation.arg(0) instanceof Atom name) {
      return constant(Evaluator.evaluate(name, machine));
    }
    String name = operation.name().text();
    if (operation.arity() != arityOf(name)) {
      throw Errors.type(field.name.text() + "_expression", operation);
    }
    Sum<Term> x = sum(operation.arg(0), depth);
    Sum<Term> y = operation.arity() == 1 ? x : sum(operation.arg(1), depth);
    if (x == null || y == null) {
      return null;
    } else if (name.equals("*") && (x.isConstant() || y.isConstant())) {
      return x.isConstant() ? y.times(x.constant) : x.times(y.constant);
    } else if (!y.isConstant()) {
      return Sum.of(field, operation);
    }
    return switch (name) {
      case "/" -> Field.exactSign(y.constant) == 0 ? null : quotient(x, y.constant);
      case "^", "**", "pow", "exp" -> power(operation, x, y.constant);
      case "min", "max" ->
          x.isConstant()
              ? valueOf(Compound.of(name, x.constant, y.constant))
              : Sum.of(field, operation);
      default -> valueOf(Compound.of(name, x.constant));
    };
  }

  private static int arityOf(String function) {
    return switch (function) {
      case "abs", "sin", "cos", "tan" -> 1;
      case "*", "/", "^", "**", "pow", "exp", "min", "max" -> 2;
      default -> -1;
    };
  }

  private Sum<Term> quotient(Sum<Term> dividend, Num divisor) {
    return dividend.isConstant()
        ? constant(field.divide(dividend.constant, divisor))
        : dividend.times(field.divide(field.one, divisor));
  }

  private @Nullable Sum<Term> power(Compound operation, Sum<Term> base, Num exponent) {
    int sign = Field.exactSign(exponent);
    if (sign == 0 || exponent.equals(field.one)) {
      return sign == 0 ? constant(field.one) : base;
    } else if (!base.isConstant()) {
      return Sum.of(field, operation);
    } else if (sign > 0) {
      return valueOf(Compound.of("^", base.constant, exponent));
    }
    return Field.exactSign(base.constant) == 0
        ? null
        : valueOf(Compound.of("^", field.divide(field.one, base.constant), field.negate(exponent)));
  }

  private Sum<Term> valueOf(Term expression) {
    return constant(Evaluator.evaluate(expression, machine));
  }

  private Sum<Term> constant(Num value) {
    Sum<Term> sum = new Sum<>(field);
    sum.constant = field.of(value);
    return sum;
  }

  private record Part(Term term, Num factor) {}
}
